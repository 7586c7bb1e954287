// An incremental CDCL solver, built for many small calls that resemble each other. The trail
// outlives a call: the next one keeps the assumptions that both begin with, and a clause added in
// between undoes only as much as it contradicts.
import type { Budget } from "../../syntax/budget.ts";
import { Analyser } from "./analysis.ts";
import { grown } from "./arrays.ts";
import { NONE } from "./propagator.ts";

const NO_LIMIT = -1;
const RESTART_UNIT = 100;
const FIRST_REDUCTION = 1000, REDUCTION_GROWTH = 40;
/** As a variable's era: it is always to be decided. */
const EVERY_ERA = 0x7fffffff;

/** Added to a phase, which is then kept for good. */
export const LOCKED = 4;

/** A SAT solver. A literal is an integer from `newLiteral`, and `literal ^ 1` is its negation. */
export class SatSolver extends Analyser {
  /** After `solve` returned false: assumptions that cannot all hold. Empty if the clauses cannot. */
  core: number[] = [];
  /** The assumptions of the last call. Number `i` was made at level `i + 1`. */
  protected readonly assumptions: number[] = [];
  /** By variable: 1 if it was last true. */
  protected phases: Uint8Array = new Uint8Array(0);
  /** The lowest level since a subclass last reset this. */
  protected lowestLevel = 0;
  /** By level: the length of the trail when the next level began. */
  private readonly levelEnds: number[] = [];
  private consistent = true;
  private restarts = 0;
  private nextRestart = RESTART_UNIT;
  private reductions = 0;
  private nextReduction = FIRST_REDUCTION;

  /** Makes a variable and returns its positive literal: 0, 2, 4, … It is tried false first. */
  newLiteral(): number {
    const literal = this.newLazyLiteral();
    this.eras[literal >> 1] = EVERY_ERA;
    this.order.insert(literal >> 1);
    return literal;
  }

  /** A variable that is decided only once it has been in a conflict of the current era. */
  protected newLazyLiteral(): number {
    if (this.variables === this.levels.length) this.reserve(Math.max(16, 2 * this.variables));
    return 2 * this.variables++;
  }

  protected override reserve(variables: number): void {
    super.reserve(variables);
    this.phases = grown(this.phases, variables);
  }

  /** Has the literal's variable tried this way first, the next time that it is decided. */
  prefer(literal: number): void {
    this.phases[literal >> 1] = ~literal & 1;
  }

  /** Whether the literal is true in the model. Valid until the next `addClause` or `solve`. */
  isTrue(literal: number): boolean {
    return this.values[literal] > 0;
  }

  /** A lasting copy of the model: by literal, 1 if it is true and -1 if it is false. */
  model(): Int8Array {
    return this.values.slice(0, 2 * this.variables);
  }

  /** Adds a clause for good. It may be empty, repeat literals, or be a tautology. */
  addClause(literals: ArrayLike<number>): void {
    const size = this.normalise(literals), { clause, values, levels } = this;
    if (size < 0) return;
    if (size === 0) this.consistent = false;
    else if (size === 1) this.learn(1, 0);
    else {
      let open = 0;
      for (let i = 0; i < size && open < 2; i++) {
        const literal = clause[i];
        if (values[literal] < 0) continue;
        clause[i] = clause[open];
        clause[open++] = literal;
      }
      for (let at = open; at < 2; at++) this.raiseLatest(at, size);
      const first = levels[clause[0] >> 1], second = levels[clause[1] >> 1];
      if (open === 0 && first === second) this.backtrack(first - 1);
      else if (open < 2 && !(values[clause[0]] > 0 && first <= second)) return this.learn(size, 0);
      this.attach(clause, size, 0, 0);
    }
  }

  /** Copies the literals that matter to `clause` and counts them; -1 if the clause always holds. */
  private normalise(literals: ArrayLike<number>): number {
    const { clause, seen, values, levels } = this;
    let size = 0, holds = false;
    for (let i = 0; i < literals.length && !holds; i++) {
      const literal = literals[i], variable = literal >> 1, sign = 1 + (literal & 1);
      if (values[literal] !== 0 && levels[variable] === 0) holds = values[literal] > 0;
      else if (seen[variable] !== 0) holds = seen[variable] !== sign;
      else {
        seen[variable] = sign;
        clause[size++] = literal;
      }
    }
    for (let i = 0; i < size; i++) seen[clause[i] >> 1] = 0;
    this.work += 8 + literals.length;
    return holds ? -1 : size;
  }

  /** Jumps back to where `clause` implies its first literal, and adds it. */
  private learn(size: number, glue: number): void {
    const { clause } = this;
    this.backtrack(size === 1 ? 0 : this.levels[clause[1] >> 1]);
    this.assign(clause[0], size === 1 ? NONE : this.attach(clause, size, glue, this.conflicts));
  }

  /**
   * Whether the clauses and the assumptions can all hold. Put first the assumptions that change
   * least. If the budget throws, the solver can still be used, and keeps what it has learned.
   */
  solve(assumptions: ArrayLike<number>, budget: Budget): boolean {
    return this.tryToSolve(assumptions, budget, NO_LIMIT)!;
  }

  /** As `solve`, but `undefined` after more than so many conflicts. */
  tryToSolve(
    assumptions: ArrayLike<number>,
    budget: Budget,
    conflicts: number,
  ): boolean | undefined {
    const start = this.conflicts;
    this.assume(assumptions);
    while (this.consistent) {
      if (this.work > 256) this.report(budget);
      const conflict = this.propagate();
      if (conflict !== NONE) this.resolve(conflict);
      else if (this.level < assumptions.length) {
        const literal = assumptions[this.level];
        if (this.values[literal] < 0) {
          this.core = this.blame(literal);
          return false;
        }
        this.decide(literal);
      } else if (conflicts !== NO_LIMIT && this.conflicts - start > conflicts) return undefined;
      else if (this.conflicts >= this.nextRestart) {
        this.nextRestart = this.conflicts + RESTART_UNIT * luby(++this.restarts);
        this.backtrack(assumptions.length);
        this.restarted(this.restarts);
      } else if (this.conflicts >= this.nextReduction) {
        this.nextReduction = this.conflicts + FIRST_REDUCTION +
          REDUCTION_GROWTH * ++this.reductions;
        this.reduce();
      } else {
        const literal = this.pick();
        if (literal === NONE) return true;
        this.decide(literal);
      }
    }
    this.core = [];
    return false;
  }

  /** Eight steps of propagation take about as long as a tick. */
  private report(budget: Budget): void {
    const ticks = this.work >> 3;
    this.work = 0;
    budget.tick(ticks);
  }

  private assume(next: ArrayLike<number>): void {
    const { assumptions } = this, common = Math.min(assumptions.length, next.length);
    let same = 0;
    while (same < common && assumptions[same] === next[same]) same++;
    this.work += 8 + (next.length >> 2);
    if (same === next.length && same === assumptions.length) return;
    this.changeAssumptions();
    this.restarts = 0;
    this.nextRestart = this.conflicts + RESTART_UNIT;
    this.backtrack(same);
    for (let i = same; i < next.length; i++) assumptions[i] = next[i];
    if (assumptions.length > next.length) assumptions.length = next.length;
  }

  /** Called when a call's assumptions differ from the last one's. */
  protected changeAssumptions(): void {}

  /** Called after each restart, with their number since the assumptions changed. */
  protected restarted(_count: number): void {}

  private resolve(conflict: number): void {
    this.conflicts++;
    if (this.level === 0) this.consistent = false;
    else this.learn(this.analyse(conflict), this.glue);
    this.order.decay();
  }

  /** The next decision, or `NONE` if the assignment will do as a model. */
  protected pick(): number {
    const { order, values } = this;
    while (order.size > 0) {
      const variable = order.pop();
      this.work += 4;
      if (values[2 * variable] === 0) return 2 * variable + (~this.phases[variable] & 1);
    }
    return NONE;
  }

  protected decide(literal: number): void {
    this.levelEnds[this.level++] = this.assigned;
    if (this.values[literal] === 0) this.assign(literal, NONE);
  }

  protected backtrack(level: number): void {
    if (level >= this.level) return;
    const { trail, values, phases, eras, era } = this, end = this.levelEnds[level];
    for (let i = this.assigned - 1; i >= end; i--) {
      const literal = trail[i], variable = literal >> 1;
      values[literal] = values[literal ^ 1] = 0;
      if (phases[variable] < LOCKED) phases[variable] = ~literal & 1;
      if (eras[variable] >= era) this.order.insert(variable);
    }
    this.assigned = end;
    if (this.propagated > end) this.propagated = end;
    this.level = level;
    if (level < this.lowestLevel) this.lowestLevel = level;
  }
}

/** Term `index` of 1, 1, 2, 1, 1, 2, 4, 1, …, counting from 0. */
function luby(index: number): number {
  for (let n = index + 1;;) {
    const half = 1 << (31 - Math.clz32(n));
    if (n === 2 * half - 1) return half;
    n -= half - 1;
  }
}
