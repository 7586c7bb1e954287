// `deno task bench DIR`: HyLab and its peers on the public suites, each run as a whole process.
import { mkdirSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { methodNamed } from "../../lib/api/methods.ts";
import { alternatives } from "../fuzz/switches.ts";
import { cactus } from "./plot.ts";
import { hylab, peer, PEER_NAMES } from "./provers.ts";
import { faults, markdown } from "./report.ts";
import { isWrong, problemKey, Results } from "./results.ts";
import { runAll } from "./schedule.ts";
import { problemsOf, Store, SUITE_NAMES, suitesNamed } from "./suites.ts";

const DEFAULT_SUITES = "lwb,mqbf,3cnf,hybrid-cnf,modal-cube,hybrid-examples,pdl-exp," +
  "qmltp-constant-D,qmltp-constant-T,qmltp-constant-S4,qmltp-multimodal,papers";

const USAGE = `Usage: deno task bench DIR [options]

DIR has the suites, as NAME.tar.xz or unpacked.

  --suites A,B       lwb-K, lwb-KT, lwb-S4, mqbf, 3cnf, hybrid-cnf, modal-cube, hybrid-examples,
                     pdl-exp, qmltp-DOMAINS-LOGIC, qmltp-multimodal, papers. A first part such as
                     lwb or qmltp-constant stands for all that it begins. By default all, but of
                     QMLTP's fifteen settings only D, T and S4 with constant domains
  --only REGEX       just the problems whose SUITE/CLASS/NAME matches
  --every N          just every Nth problem of each class
  --provers A,B      methods of HyLab, each perhaps with +SWITCH=VALUE; or none (auto)
  --peer KIND=PATH   also run ${PEER_NAMES.join(", ")}; may be repeated
  --switches METHOD  run the method as it is, and with each of its switches changed in turn
  --timeout S        seconds for each run (5)
  --patience N       give up a graded class after N misses in a row; 0 for never (2)
  --jobs N           processes at a time (1)
  --work DIR         for unpacked suites and the peers' inputs (hylab-bench in the temporary folder)
  --results FILE     where runs are appended (results.jsonl there). Those in it are not run again
  --redo             run them again all the same
  --report           run nothing, and report what the results have; needs no DIR
  --out DIR          write benchmark.md and benchmark.svg here (the work folder)

The exit status is 1 if HyLab gave a wrong verdict, disagreed with a peer or crashed.`;

function readOptions(args) {
  const text = (value) => ({ type: "string", default: value }), flag = { type: "boolean" };
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      suites: text(),
      only: text(""),
      every: text("1"),
      provers: text(),
      peer: { type: "string", multiple: true, default: [] },
      switches: text(),
      timeout: text("5"),
      patience: text("2"),
      jobs: text("1"),
      work: text(join(tmpdir(), "hylab-bench")),
      results: text(),
      redo: flag,
      report: flag,
      out: text(),
      help: { ...flag, short: "h" },
    },
  });
  for (const [name, least] of Object.entries({ every: 1, timeout: 0.1, patience: 0, jobs: 1 })) {
    const value = Number(values[name]);
    if (!(value >= least && value < Infinity)) {
      throw new Error(`--${name} takes a number from ${least}, not "${values[name]}".`);
    }
    values[name] = value;
  }
  if (positionals.length !== 1 && !values.report && !values.help) throw new Error(USAGE);
  return { ...values, only: new RegExp(values.only), dir: positionals[0] };
}

/** The specs of HyLab's own runs. */
async function ownProvers({ provers, switches }) {
  const specs = (provers ?? (switches ? "none" : "auto")).split(",").filter((spec) =>
    spec !== "none"
  );
  for (const spec of specs) if (!/^auto\b/.test(spec)) methodNamed(spec.split("+")[0]);
  if (!switches) return specs;
  const method = methodNamed(switches);
  await method.calculus?.load();
  const variants = alternatives(method).flatMap(([key, values]) =>
    values.map((value) => `${method.name}+${key}=${value}`)
  );
  return [...specs, method.name, ...variants];
}

function selected({ suites, only, every }, store) {
  const names = new Set((suites ?? DEFAULT_SUITES).split(",").flatMap(suitesNamed));
  return [...names].flatMap((suite) => {
    const problems = problemsOf(suite, store).filter((problem) => only.test(problemKey(problem)));
    return [...Map.groupBy(problems, ({ group }) => group).values()]
      .flatMap((group) => group.filter((_, i) => i % every === 0));
  });
}

/** Shows wrong verdicts at once, and progress: in place on a terminal, else now and then. */
function progress(total) {
  const live = Deno.stderr.isTerminal(),
    say = (text) => Deno.stderr.writeSync(new TextEncoder().encode(text));
  let done = 0;
  return (result) => {
    const line = `${++done}/${total} ${result.prover} ${problemKey(result)}: ${result.verdict}`;
    if (live) say(`\r\x1b[K${done < total ? line.slice(0, Deno.consoleSize().columns - 1) : ""}`);
    if (isWrong(result)) say(`${live ? "" : line} is WRONG\n`);
    else if (!live && done % 200 === 0) say(`${line}\n`);
  };
}

async function bench(options) {
  const { dir, suites, only, timeout, report } = options, work = resolve(options.work);
  mkdirSync(work, { recursive: true });
  const results = new Results(options.results ?? join(work, "results.jsonl"), timeout);
  const ours = (await ownProvers(options)).map(hylab),
    provers = [...ours, ...options.peer.map(peer)];
  let shown;
  if (report) {
    const wanted = suites?.split(",").flatMap(suitesNamed) ?? SUITE_NAMES;
    shown = wanted.flatMap((suite) =>
      results.all().filter((run) => run.suite === suite && only.test(problemKey(run)))
    );
  } else {
    const store = new Store(resolve(dir), work), problems = selected(options, store);
    const onResult = progress(problems.length * provers.length);
    await runAll(problems, { ...options, provers, store, results, onResult });
    shown = problems.flatMap((problem) => provers.map(({ name }) => results.get(problem, name)));
  }
  if (shown.length === 0) {
    throw new Error("There is nothing to report for this selection and timeout.");
  }

  const out = options.out ?? work, text = markdown(shown);
  mkdirSync(out, { recursive: true });
  writeFileSync(join(out, "benchmark.md"), text);
  writeFileSync(join(out, "benchmark.svg"), cactus(shown));
  console.log(`${text}\nThis report and its plot are benchmark.md and benchmark.svg in ${out}.`);
  const own = new Set(ours.map(({ name }) => name));
  return faults(shown).some(({ provers }) => provers.some((name) => own.has(name))) ? 1 : 0;
}

try {
  const options = readOptions(Deno.args);
  if (options.help) console.log(USAGE);
  else Deno.exit(await bench(options));
} catch (error) {
  console.error(error.message);
  Deno.exit(2);
}
