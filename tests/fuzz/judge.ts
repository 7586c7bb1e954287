// A first-order prover on the standard translation: a judge that shares no code with ours but the
// translation itself.
import { write } from "../../lib/formats/write.ts";

const JUDGES = {
  eprover: {
    args: ["--auto", "--silent", "--cpu-limit=1"],
    unsat: /SZS status (Theorem|Unsatisfiable|ContradictoryAxioms)/,
    sat: /SZS status (CounterSatisfiable|Satisfiable)/,
    unknown: /SZS status (ResourceOut|GaveUp)|limit exceeded/,
  },
  SPASS: {
    args: ["-TPTP", "-TimeLimit=1", "-PGiven=0", "-PProblem=0"],
    unsat: /Proof found/,
    sat: /Completion found/,
    unknown: /Ran out of time/,
  },
};

export const JUDGE_NAMES = Object.keys(JUDGES);

/** "sat", "unsat" or "unknown", after at most a second. */
export function askJudge(name, problem) {
  const judge = JUDGES[name], file = Deno.makeTempFileSync({ suffix: ".p" });
  try {
    Deno.writeTextFileSync(file, write(problem, "fof"));
    const { stdout, stderr } = new Deno.Command(name, { args: [...judge.args, file] }).outputSync();
    const text = new TextDecoder().decode(stdout) + new TextDecoder().decode(stderr);
    const verdict = ["unsat", "sat", "unknown"].find((verdict) => judge[verdict].test(text));
    if (!verdict) throw new Error(`it gave no answer: ${text.slice(-300)}`);
    return verdict;
  } finally {
    Deno.removeSync(file);
  }
}
