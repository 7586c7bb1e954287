// Runs the provers side by side: each problem goes to all of them before the next is begun, so that
// a change in the machine's load falls on all alike.
import { measure } from "./measure.ts";
import { isSolved } from "./results.ts";

async function attempt(prover, command, { results: { limit }, store }) {
  const { output, code, stopped, seconds, mb } = await measure(
    command,
    limit + prover.grace,
    store.work,
  );
  const verdict = prover.verdict(output, code) ?? (stopped ? "timeout" : "crash");
  const note = verdict === "crash" ? `exit ${code}: ${output.trim().slice(-200)}` : undefined;
  return { verdict, seconds, mb, note };
}

/** Problems to run in order. A prover gives up on the rest after `patience` misses in a row. */
async function runLane(lane, options) {
  const { provers, results, patience, redo, onResult } = options;
  const misses = new Map();
  for (const { problem, commands } of lane) {
    for (const [i, prover] of provers.entries()) {
      const givenUp = patience > 0 && misses.get(prover) >= patience;
      let result = redo ? undefined : results.get(problem, prover.name);
      if (!result || (result.verdict === "skipped" && !givenUp)) {
        const outcome = !commands[i] || givenUp
          ? { verdict: commands[i] ? "skipped" : "refused", seconds: 0, mb: 0 }
          : await attempt(prover, commands[i], options);
        result = results.add(problem, prover.name, outcome);
      }
      if (!givenUp) misses.set(prover, isSolved(result) ? 0 : (misses.get(prover) ?? 0) + 1);
      onResult(result);
    }
  }
}

/**
 * Runs whatever `results` lacks, `jobs` processes at a time. The peers' inputs are all written
 * first, since that would hold up the clock of a run that ended meanwhile.
 */
export async function runAll(problems, options) {
  const { provers, store, results, jobs } = options;
  const runs = problems.map((problem) => ({
    problem,
    commands: provers.map((prover) => prover.command(problem, store, results.limit)),
  }));
  const lanes = Map.groupBy(runs, (run) => {
    const { graded, suite, group } = run.problem;
    return graded ? `${suite}/${group}` : run;
  }).values();
  await Promise.all(Array.from({ length: jobs }, async () => {
    for (let lane; (lane = lanes.next().value);) await runLane(lane, options);
  }));
}
