// How to run each prover on a problem. A prover is { name, grace, command(problem, store, limit),
// verdict(output, code) }. `command` gives nothing for a problem outside the prover's language. A
// peer gets the problem in its own format, written beforehand and not timed.
import { write } from "../../lib/formats/write.ts";
import { asEntailment, toQuery } from "../../lib/syntax/query.ts";
import { cleanText } from "../../lib/syntax/text.ts";
import { readEntries } from "../support/read.ts";
import { GOAL, lisp, owl } from "./concepts.ts";
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

const MOD = fileURLToPath(new URL("../../mod.ts", import.meta.url));
const WORDS = { sat: "sat", invalid: "sat", unsat: "unsat", valid: "unsat", unknown: "unknown" };
const BAD_INPUT = 2;

/** HyLab's command line. `spec` is a method, then any switches: `prefixed+backjumping=false`. */
export function hylab(spec) {
  const [method, ...switches] = spec.split("+");
  return {
    name: spec === "auto" ? "HyLab" : spec,
    grace: 2,
    command: ({ ask, logic, domains, file }, _, limit) => [
      ...[Deno.execPath(), "run", "-A", MOD, ask, "--quiet", "--timeout", `${limit}`],
      ...method === "auto" ? [] : ["--method", method],
      ...switches.flatMap((setting) => ["--switch", setting]),
      ...logic ? ["--logic", logic] : [],
      ...domains ? ["--domains", domains] : [],
      file,
    ],
    verdict(output, code) {
      if (code === BAD_INPUT && /does not take/.test(output)) return "refused";
      return WORDS[output.match(/^(sat|unsat|valid|invalid|unknown)$/m)?.[1]];
    },
  };
}

const plain = ({ formulas, problem }, format) =>
  write(problem.with({ formulas, conclusion: undefined, logic: undefined }), format);
const HYBRID = ["nominals", "at", "global"];

const PEERS = {
  cegarbox: {
    name: "CEGARBox++",
    logics: { K: [], T: ["-t"], S4: ["-t", "-4"] },
    features: [],
    text: (query) => plain(query, "cegarbox"),
    args: (file) => ["-f", file],
    answers: { sat: /^Satisfiable/m, unsat: /^Unsatisfiable/m },
  },
  spartacus: {
    name: "Spartacus",
    logics: {
      K: [],
      D: ["--serial"],
      T: ["--reflexive"],
      K4: ["--transitive"],
      D4: ["--serial", "--transitive"],
      S4: ["--reflexive", "--transitive"],
    },
    features: HYBRID,
    text: (query) => plain(query, "intohylo"),
    args: (file) => [`--intohyloFile=${file}`],
    answers: { sat: /^satisfiable/m, unsat: /^unsatisfiable/m },
  },
  fact: {
    name: "FaCT++",
    logics: { K: [], T: [], K4: [], S4: [] },
    features: [],
    text: lisp,
    args: (file, derive) => [
      derive("conf", () => `[Tuning]\n\n[LeveLogger]\n\n[Query]\nTBox = ${file}\nTarget = goal\n`),
    ],
    answers: { sat: /is satisfiable/, unsat: /is unsatisfiable/ },
  },
  konclude: {
    name: "Konclude",
    logics: { K: [], T: [], K4: [], S4: [] },
    features: HYBRID,
    text: owl,
    args: (file) => ["satisfiability", "-w", "2", "-i", file, "-x", GOAL],
    answers: { sat: /is satisfiable/, unsat: /is (not |un)satisfiable|is inconsistent/ },
  },
};

export const PEER_NAMES = Object.keys(PEERS);

let latest;

/** The query of a problem. The peers ask in turn, so the last one is kept. */
function queryOf(problem) {
  if (latest?.problem === problem) return latest.query;
  const { file, ask, logic } = problem;
  const [entry] = readEntries(cleanText(readFileSync(file, "utf8")), { fileName: file });
  const stated = ask === "prove" ? asEntailment(entry.problem()) : entry.problem();
  latest = { problem, query: toQuery(logic ? stated.with({ logic }) : stated) };
  return latest.query;
}

/** Another prover. `spec` is its kind and its executable: `spartacus=/opt/bin/spartacus`. */
export function peer(spec) {
  const [, kind, path] = spec.match(/^([^=]*)=(.+)$/) ?? [];
  if (!PEER_NAMES.includes(kind)) {
    throw new Error(
      `--peer takes KIND=PATH, not "${spec}". The kinds are ${PEER_NAMES.join(", ")}.`,
    );
  }
  const { name, logics, features, text, args, answers } = PEERS[kind];
  const takes = (problem) => {
    const { problem: stated } = queryOf(problem), own = toQuery(stated.with({ logic: undefined }));
    return [...own.features].every((feature) => features.includes(feature));
  };
  return {
    name,
    grace: 0,
    command(problem, store) {
      const flags = logics[problem.logic ?? "K"];
      if (!flags || /^(qmltp|pdl)/.test(problem.suite)) return undefined;
      const stem = `${kind}/${problem.suite}/${problem.group}/${problem.name}`.replace(
        /[^\w/.+-]/g,
        "_",
      );
      const derive = (ending, make) => store.derived(`${stem}.${ending}`, make);
      // An empty file records that the problem is outside the peer's language.
      const file = derive("in", () => takes(problem) ? text(queryOf(problem)) : "");
      return Deno.statSync(file).size > 0 ? [path, ...args(file, derive), ...flags] : undefined;
    },
    verdict: (output) => Object.keys(answers).find((verdict) => answers[verdict].test(output)),
  };
}
