// Clauses, the trail and unit propagation: where a SAT solver spends its time. A long clause is
// watched by its first two literals, each watch with a blocker that often saves the look at the
// clause. Binary clauses are kept apart, as lists of implied literals.
import { grown, Lists } from "./arrays.ts";

/** As a reason: a decision. As the result of propagation: no conflict. */
export const NONE = -1;

/** A clause in the arena is its size, its glue (0 if it is never deleted), its last use, its literals. */
export const GLUE = 1, USED = 2, HEADER = 3;

/** The arena's first clause is scratch space, where a binary clause in conflict is written out. */
const SCRATCH = 0, FIRST_CLAUSE = HEADER + 2;

/** The reason that is a binary clause with this other literal, and the other way round. */
export function binaryReason(literal: number): number {
  return -2 - literal;
}

/** A partial assignment under clauses. Variable `v` has the literals `2v` and, negated, `2v + 1`. */
export class Propagator {
  /** The number of variables. */
  variables = 0;
  /** The number of literals propagated so far. */
  propagations = 0;
  /** By literal: 1 true, -1 false, 0 open. */
  protected values: Int8Array = new Int8Array(0);
  protected levels: Int32Array = new Int32Array(0);
  protected reasons: Int32Array = new Int32Array(0);
  protected trail: Int32Array = new Int32Array(0);
  protected assigned = 0;
  protected propagated = 0;
  protected level = 0;
  protected arena: Int32Array = new Int32Array(16);
  protected arenaSize = FIRST_CLAUSE;
  /** Steps of work not yet reported to a budget. */
  protected work = 0;
  /** By literal: those that must be true when it is false. */
  protected readonly binaries: Lists = new Lists();
  /** By literal: a blocker and a clause, for each clause to visit when it becomes false. */
  private readonly watches = new Lists();

  /** The memory held, roughly. */
  get bytes(): number {
    return this.arena.byteLength + this.binaries.bytes + this.watches.bytes +
      64 * this.levels.length;
  }

  protected reserve(variables: number): void {
    this.values = grown(this.values, 2 * variables);
    this.levels = grown(this.levels, variables);
    this.reasons = grown(this.reasons, variables);
    this.trail = grown(this.trail, variables);
    this.binaries.reserve(2 * variables);
    this.watches.reserve(2 * variables);
  }

  protected assign(literal: number, reason: number): void {
    this.values[literal] = 1;
    this.values[literal ^ 1] = -1;
    this.levels[literal >> 1] = this.level;
    this.reasons[literal >> 1] = reason;
    this.trail[this.assigned++] = literal;
  }

  /** Stores and watches a clause of two or more literals. Returns it as a reason for the first. */
  protected attach(literals: Int32Array, size: number, glue: number, now: number): number {
    if (size === 2) {
      this.binaries.push(literals[0], literals[1]);
      this.binaries.push(literals[1], literals[0]);
      return binaryReason(literals[1]);
    }
    const clause = this.arenaSize;
    this.arenaSize += HEADER + size;
    if (this.arenaSize > this.arena.length) this.arena = grown(this.arena, 2 * this.arenaSize);
    const { arena } = this;
    arena[clause] = size;
    arena[clause + GLUE] = glue;
    arena[clause + USED] = now;
    for (let i = 0; i < size; i++) arena[clause + HEADER + i] = literals[i];
    this.watch(clause);
    return clause;
  }

  private watch(clause: number): void {
    const first = this.arena[clause + HEADER], second = this.arena[clause + HEADER + 1];
    this.watches.pushPair(first, second, clause);
    this.watches.pushPair(second, first, clause);
  }

  /** Assigns all that follows by unit clauses. Returns a clause that is false, or `NONE`. */
  protected propagate(): number {
    const { values, trail, arena } = this, { data, bounds } = this.binaries;
    while (this.propagated < this.assigned) {
      const falsified = trail[this.propagated++] ^ 1;
      const start = bounds[3 * falsified], end = bounds[3 * falsified + 1];
      this.propagations++;
      this.work += 2 + ((end - start) >> 1);
      for (let i = start; i < end; i++) {
        const implied = data[i], value = values[implied];
        if (value === 0) this.assign(implied, binaryReason(falsified));
        else if (value < 0) {
          arena[SCRATCH] = 2;
          arena[SCRATCH + HEADER] = implied;
          arena[SCRATCH + HEADER + 1] = falsified;
          return SCRATCH;
        }
      }
      const conflict = this.visitWatches(falsified);
      if (conflict !== NONE) return conflict;
    }
    return NONE;
  }

  private visitWatches(falsified: number): number {
    const { values, arena, watches } = this, { bounds } = watches;
    const end = bounds[3 * falsified + 1];
    let data = watches.data, from = bounds[3 * falsified], to = from, conflict = NONE;
    this.work += (end - from) >> 1;
    while (from < end) {
      const blocker = data[from], clause = data[from + 1];
      from += 2;
      if (values[blocker] > 0) {
        data[to] = blocker;
        data[to + 1] = clause;
        to += 2;
        continue;
      }
      const first = clause + HEADER, other = arena[first] ^ arena[first + 1] ^ falsified;
      if (values[other] <= 0) {
        const last = first + arena[clause];
        let k = first + 2;
        while (k < last && values[arena[k]] < 0) k++;
        arena[first] = other;
        if (k < last) {
          const replacement = arena[first + 1] = arena[k];
          arena[k] = falsified;
          watches.pushPair(replacement, other, clause);
          data = watches.data;
          continue;
        }
        arena[first + 1] = falsified;
        if (values[other] < 0) {
          conflict = clause;
          from -= 2;
          while (from < end) data[to++] = data[from++];
          break;
        }
        this.assign(other, clause);
      }
      data[to] = other;
      data[to + 1] = clause;
      to += 2;
    }
    bounds[3 * falsified + 1] = to;
    return conflict;
  }

  /** Deletes the half of the learned clauses that has lain unused longest, but for low glue. */
  protected reduce(): void {
    const { arena, reasons, values } = this;
    const worth = (clause: number): number => arena[clause + USED] - 200 * arena[clause + GLUE];
    const worths: number[] = [];
    for (let clause = FIRST_CLAUSE; clause < this.arenaSize; clause += HEADER + arena[clause]) {
      if (arena[clause + GLUE] > 2) worths.push(worth(clause));
    }
    const median = Float64Array.from(worths).sort()[worths.length >> 1];
    this.watches.clear();
    let to = FIRST_CLAUSE;
    for (let clause = FIRST_CLAUSE, length; clause < this.arenaSize; clause += length) {
      length = HEADER + arena[clause];
      const first = arena[clause + HEADER];
      if (values[first] > 0 && reasons[first >> 1] === clause) reasons[first >> 1] = to;
      else if (arena[clause + GLUE] > 2 && worth(clause) < median) continue;
      else if (this.isSettled(clause)) continue;
      for (let i = 0; i < length; i++) arena[to + i] = arena[clause + i];
      this.watch(to);
      to += length;
    }
    this.work += this.arenaSize;
    this.arenaSize = to;
  }

  /** Whether the clause is true for good. */
  private isSettled(clause: number): boolean {
    const { arena, values, levels } = this;
    for (let i = clause + HEADER, end = i + arena[clause]; i < end; i++) {
      if (values[arena[i]] > 0 && levels[arena[i] >> 1] === 0) return true;
    }
    return false;
  }
}
