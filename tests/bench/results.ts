// The results of a benchmark, a line of JSON for each run, so that it can be stopped, resumed and
// reported at any time. A result is { suite, group, name, prover, limit, expect?, verdict, seconds,
// mb, note? }. Besides sat and unsat, a verdict may be unknown, timeout, crash, refused (outside
// the prover's language) or skipped (after it gave up on easier problems of the group).
import { appendFileSync, existsSync, readFileSync } from "node:fs";

export const problemKey = ({ suite, group, name }) => `${suite}/${group}/${name}`;
export const isDecided = ({ verdict }) => verdict === "sat" || verdict === "unsat";
export const isWrong = (result) =>
  isDecided(result) && result.verdict !== (result.expect ?? result.verdict);
export const isSolved = (result) =>
  isDecided(result) && !isWrong(result) && result.seconds <= result.limit;

/** The results in a file that were got under one time limit. A later line replaces an earlier. */
export class Results {
  #byRun = new Map();

  constructor(file, limit) {
    Object.assign(this, { file, limit });
    const lines = existsSync(file) ? readFileSync(file, "utf8").split("\n") : [];
    for (const line of lines.filter(Boolean)) this.#keep(JSON.parse(line));
  }

  #keep(result) {
    if (result.limit === this.limit) {
      this.#byRun.set(`${problemKey(result)} ${result.prover}`, result);
    }
  }

  get(problem, prover) {
    return this.#byRun.get(`${problemKey(problem)} ${prover}`);
  }

  add({ suite, group, name, expect }, prover, outcome) {
    const result = { suite, group, name, prover, limit: this.limit, expect, ...outcome };
    appendFileSync(this.file, `${JSON.stringify(result)}\n`);
    this.#keep(result);
    return result;
  }

  all() {
    return [...this.#byRun.values()];
  }
}
