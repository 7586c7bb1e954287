// `deno task fuzz`: random problems through every method, brute force and perhaps an outside judge.
import { parseArgs } from "node:util";
import { METHOD_NAMES } from "./compare.ts";
import { JUDGE_NAMES } from "./judge.ts";
import { PROFILES } from "./random.ts";

const USAGE = `Usage: deno task fuzz [options]

  --count N        problems in all, shared among the profiles (2000)
  --seed N         the first seed (1)
  --profile A,B    of ${Object.keys(PROFILES).join(", ")} (all)
  --methods A,B    of ${METHOD_NAMES.join(", ")} (all)
  --size N         about the most operators in a problem (16)
  --ticks N        the work that a method may spend on a problem (100000)
  --judge NAME     also ask ${JUDGE_NAMES.join(" or ")} about the standard translation
  --judge-every N  but only about every Nth problem (1)
  --failures N     stop after so many errors or disagreements (5)
  --jobs N         workers (1)

Each failure is shrunk, and printed with the flags that repeat it. The exit status is then 1.`;

const BATCH = 250;

function readOptions(args) {
  const text = (value) => ({ type: "string", default: value });
  const { values } = parseArgs({
    args,
    options: {
      count: text("2000"),
      seed: text("1"),
      profile: text(Object.keys(PROFILES).join()),
      methods: text(METHOD_NAMES.join()),
      size: text("16"),
      ticks: text("100000"),
      judge: { type: "string" },
      "judge-every": text("1"),
      failures: text("5"),
      jobs: text("1"),
      help: { type: "boolean", short: "h" },
    },
  });
  const number = (flag, least = 1) => {
    const value = Number(values[flag]);
    if (Number.isInteger(value) && value >= least) return value;
    throw new Error(`--${flag} takes a whole number from ${least}, not "${values[flag]}".`);
  };
  const names = (flag, known) =>
    values[flag]?.split(",").map((name) => {
      if (known.includes(name)) return name;
      throw new Error(`--${flag} takes ${known.join(", ")}, not "${name}".`);
    });
  return {
    help: values.help,
    profiles: names("profile", Object.keys(PROFILES)),
    count: number("count"),
    seed: number("seed", 0),
    failures: number("failures"),
    jobs: number("jobs"),
    settings: {
      methods: names("methods", METHOD_NAMES),
      size: number("size"),
      ticks: number("ticks"),
      judge: names("judge", JUDGE_NAMES)?.[0],
      judgeEvery: number("judge-every"),
    },
  };
}

/** The profiles take turns, so that a run that stops early has seen them all. */
function* batches({ profiles, count, seed, settings }) {
  for (let done = 0; done * profiles.length < count; done += BATCH) {
    for (const [i, profile] of profiles.entries()) {
      const left = Math.ceil((count - i) / profiles.length) - done;
      if (left > 0) yield { ...settings, profile, seed: seed + done, count: Math.min(BATCH, left) };
    }
  }
}

/** Feeds one worker from `queue` until that is empty or `onFailure` says to stop. */
function work(queue, onTally, onFailure) {
  const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
  let batch;
  return new Promise((resolve) => {
    worker.onmessage = ({ data: { tally, failure } }) => {
      if (failure && onFailure(failure)) return;
      if (tally) onTally(batch.profile, tally);
      if (failure) queue.return();
      batch = queue.next().value;
      if (batch) return worker.postMessage(batch);
      worker.terminate();
      resolve();
    };
  });
}

function printTallies(tallies) {
  const row = (name, cells) =>
    console.log(name.padEnd(16) + cells.map((cell) => `${cell}`.padStart(9)).join(""));
  for (const [profile, tally] of tallies) {
    console.log();
    row(profile, ["problems", "sat", "unsat", "unknown", "failed", "seconds"]);
    const rows = Object.entries(tally).sort(([a], [b]) => (a === "any") - (b === "any"));
    for (const [name, { sat, unsat, unknown, error, ms }] of rows) {
      row(`  ${name}`, [
        sat + unsat + unknown + error,
        sat,
        unsat,
        unknown,
        error,
        (ms / 1000).toFixed(1),
      ]);
    }
  }
}

async function fuzz(options) {
  const tallies = new Map(options.profiles.map((profile) => [profile, {}]));
  const queue = batches(options), live = Deno.stderr.isTerminal();
  const progress = (text) =>
    live && Deno.stderr.writeSync(new TextEncoder().encode(`\r\x1b[K${text}`));
  let failures = 0, done = 0;
  const onTally = (profile, tally) => {
    for (const [name, counts] of Object.entries(tally)) {
      const sum = tallies.get(profile)[name] ??= {};
      for (const [key, count] of Object.entries(counts)) sum[key] = (sum[key] ?? 0) + count;
    }
    const { sat, unsat, unknown, error } = tally.any;
    progress(`${done += sat + unsat + unknown + error} of ${options.count}`);
  };
  const onFailure = (failure) => {
    progress("");
    console.log(`${failure}\n`);
    return ++failures < options.failures;
  };
  await Promise.all(Array.from({ length: options.jobs }, () => work(queue, onTally, onFailure)));
  progress("");
  printTallies([...tallies].filter(([, tally]) => tally.any));
  const stopped = failures >= options.failures ? ", so the run was stopped" : "";
  console.log(
    failures > 0
      ? `\nErrors or disagreements: ${failures}${stopped}.`
      : `\nNo error or disagreement in ${done} problems.`,
  );
  return failures > 0 ? 1 : 0;
}

let options;
try {
  options = readOptions(Deno.args);
} catch (error) {
  console.error(`${error.message}\n\n${USAGE}`);
  Deno.exit(2);
}
if (options.help) console.log(USAGE);
else Deno.exit(await fuzz(options));
