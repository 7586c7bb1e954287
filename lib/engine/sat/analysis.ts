// What a conflict teaches. Resolving back to the first unique implication point gives a clause that
// propagates after the backjump, and dropping the literals that the others imply keeps it short.
// Resolving all the way back to the assumptions gives a core.
import { grown } from "./arrays.ts";
import { Order } from "./order.ts";
import { binaryReason, GLUE, HEADER, NONE, Propagator, USED } from "./propagator.ts";

const IMPLIED = 1, NOT_IMPLIED = 2;
const MAX_MINIMISE_DEPTH = 100;

/** A propagator that can explain its conflicts. */
export class Analyser extends Propagator {
  /** The number of conflicts so far. */
  conflicts = 0;
  protected readonly order: Order = new Order();
  /** The clause being built. */
  protected clause: Int32Array = new Int32Array(0);
  /** By variable; all zero between calls. */
  protected seen: Uint8Array = new Uint8Array(0);
  /** By variable: the last `era` in which it took part in a conflict. */
  protected eras: Int32Array = new Int32Array(0);
  protected era = 1;
  /** The number of levels in the clause that `analyse` last built. */
  protected glue = 0;
  private marked: Int32Array = new Int32Array(0);
  private markedCount = 0;
  /** By level: the last conflict whose clause had a literal of it. */
  private levelStamps: Int32Array = new Int32Array(0);

  protected override reserve(variables: number): void {
    super.reserve(variables);
    this.order.reserve(variables);
    this.clause = new Int32Array(variables + 1);
    this.marked = new Int32Array(variables);
    this.seen = grown(this.seen, variables);
    this.eras = grown(this.eras, variables);
  }

  protected bump(variable: number): void {
    this.order.bump(variable);
    if (this.eras[variable] < this.era) this.eras[variable] = this.era;
  }

  /** Builds the clause to learn, with its two latest literals first, and returns its size. */
  protected analyse(conflict: number): number {
    const { arena, seen, levels, trail, clause, level } = this;
    let size = 1, open = 0, index = this.assigned, reason = conflict, skip = 0;
    for (;;) {
      const isLong = reason >= 0, count = isLong ? arena[reason] : 2;
      if (isLong && arena[reason + GLUE] > 0) arena[reason + USED] = this.conflicts;
      this.work += 4 * count;
      for (let i = skip; i < count; i++) {
        const literal = isLong ? arena[reason + HEADER + i] : binaryReason(reason);
        const variable = literal >> 1;
        if (seen[variable] !== 0 || levels[variable] === 0) continue;
        this.mark(variable, IMPLIED);
        this.bump(variable);
        if (levels[variable] === level) open++;
        else clause[size++] = literal;
      }
      do index--; while (seen[trail[index] >> 1] === 0);
      if (--open === 0) break;
      reason = this.reasons[trail[index] >> 1];
      skip = 1;
    }
    clause[0] = trail[index] ^ 1;
    size = this.minimise(size);
    this.unmark();
    this.raiseLatest(1, size);
    return size;
  }

  /** Swaps the literal of the highest level, among those of `clause` from `at` on, to `at`. */
  protected raiseLatest(at: number, size: number): void {
    const { clause, levels } = this;
    for (let i = at + 1; i < size; i++) {
      const literal = clause[i];
      if (levels[literal >> 1] <= levels[clause[at] >> 1]) continue;
      clause[i] = clause[at];
      clause[at] = literal;
    }
  }

  private minimise(size: number): number {
    if (this.levelStamps.length <= this.level) this.levelStamps = new Int32Array(2 * this.level);
    const { clause, levels, levelStamps, conflicts } = this;
    this.glue = 1;
    for (let i = 1; i < size; i++) {
      const level = levels[clause[i] >> 1];
      if (levelStamps[level] !== conflicts) this.glue++;
      levelStamps[level] = conflicts;
    }
    let kept = 1;
    for (let i = 1; i < size; i++) {
      if (!this.hasImpliedReason(clause[i] >> 1, 0)) clause[kept++] = clause[i];
    }
    return kept;
  }

  private hasImpliedReason(variable: number, depth: number): boolean {
    const reason = this.reasons[variable], { arena } = this;
    if (reason === NONE || depth > MAX_MINIMISE_DEPTH) return false;
    if (reason < 0) return this.isImplied(binaryReason(reason) >> 1, depth);
    for (let i = reason + HEADER + 1, end = reason + HEADER + arena[reason]; i < end; i++) {
      if (!this.isImplied(arena[i] >> 1, depth)) return false;
    }
    return true;
  }

  private isImplied(variable: number, depth: number): boolean {
    if (this.seen[variable] !== 0) return this.seen[variable] === IMPLIED;
    const level = this.levels[variable];
    if (level === 0) return true;
    if (this.levelStamps[level] !== this.conflicts) return false;
    const implied = this.hasImpliedReason(variable, depth + 1);
    this.mark(variable, implied ? IMPLIED : NOT_IMPLIED);
    return implied;
  }

  /** The assumption `failed`, which is false, and the decisions that made it so. */
  protected blame(failed: number): number[] {
    const { arena, marked, values } = this, core = [failed];
    this.markOnce(failed >> 1);
    for (let next = 0; next < this.markedCount; next++) {
      const variable = marked[next], reason = this.reasons[variable];
      if (reason === NONE) core.push(2 * variable + (values[2 * variable] > 0 ? 0 : 1));
      else if (reason < 0) this.markOnce(binaryReason(reason) >> 1);
      else for (let i = 1; i < arena[reason]; i++) this.markOnce(arena[reason + HEADER + i] >> 1);
    }
    this.unmark();
    return core;
  }

  private markOnce(variable: number): void {
    if (this.seen[variable] === 0 && this.levels[variable] > 0) this.mark(variable, IMPLIED);
  }

  private mark(variable: number, how: number): void {
    this.seen[variable] = how;
    this.marked[this.markedCount++] = variable;
  }

  private unmark(): void {
    this.work += this.markedCount;
    while (this.markedCount > 0) this.seen[this.marked[--this.markedCount]] = 0;
  }
}
