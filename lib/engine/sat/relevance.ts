// Deciding only what is relevant. A world that asserts little triggers few boxes and diamonds, and
// is found in time that depends on its own size, not on the solver's. So literals have parts, and
// the search follows them from the assumptions: all parts of a conjunction are needed, and one of a
// disjunction. Other variables are decided only after they have been in a conflict.
//
// The assignment is partial, so it need not extend to all clauses. The caller must add only such
// clauses, beyond the definitions, as hold in every model of what the literals stand for.
import { grown, Lists } from "./arrays.ts";
import { NONE } from "./propagator.ts";
import { LOCKED, SatSolver } from "./solver.ts";

/** The phase of a variable that has had no value yet. */
const UNTRIED = 2;

/** A solver whose answer is the list of the literals that the assumptions need. */
export class RelevanceSolver extends SatSolver {
  /** The first `neededCount` are the answer. */
  needed: Int32Array = new Int32Array(0);
  neededCount = 0;
  protected readonly parts: Lists = new Lists();
  /** By literal: 1 if one part is enough. */
  protected isChoice: Uint8Array = new Uint8Array(0);
  private firstNeeded = 0;
  private neededFlags: Uint8Array = new Uint8Array(0);
  /** By literal: its option, and the decision to make if that is open; 0 for none. */
  private options: Int32Array = new Int32Array(0);
  /** The needed literals that have a choice or an option, and how many of them are settled. */
  private agenda: Int32Array = new Int32Array(0);
  private agendaSize = 0;
  private settled = 0;
  /** For each stretch of work: its level, and the three counts before it. */
  private readonly checkpoints: number[] = [];
  private checkpointsSize = 0;

  constructor() {
    super();
    this.addClause([this.newLiteral()]);
  }

  override get bytes(): number {
    return super.bytes + this.parts.bytes + 80 * this.levels.length;
  }

  /** Literal 0 is made already, and is true. */
  override newLiteral(): number {
    const literal = this.newLazyLiteral();
    this.phases[literal >> 1] = UNTRIED;
    return literal;
  }

  protected override reserve(variables: number): void {
    super.reserve(variables);
    this.parts.reserve(2 * variables);
    this.isChoice = grown(this.isChoice, 2 * variables);
    this.neededFlags = grown(this.neededFlags, 2 * variables);
    this.options = grown(this.options, 4 * variables);
    this.needed = grown(this.needed, variables);
    this.agenda = grown(this.agenda, variables);
  }

  /** The assumptions before this index only restrict; those from it on are needed. */
  needFrom(index: number): void {
    this.firstNeeded = index;
    this.lowestLevel = -1;
  }

  /** `literal` implies `part`, and needs it. */
  addPart(literal: number, part: number): void {
    this.parts.push(literal, part);
    this.addClause([literal ^ 1, part]);
    if (this.isNeeded(literal)) this.lowestLevel = -1;
  }

  /** `literal` implies one of `parts`, the cheapest first, and needs one that is true. */
  addChoice(literal: number, parts: readonly number[]): void {
    this.isChoice[literal] = 1;
    for (const part of parts) this.parts.push(literal, part);
    this.addClause(parts.concat(literal ^ 1));
  }

  /** Where `literal` is needed, `option` gets a value, `first` if it can, and is needed if true. */
  addOption(literal: number, option: number, first: boolean): void {
    this.options[2 * literal] = option;
    this.options[2 * literal + 1] = first ? option : option ^ 1;
    if (this.isNeeded(literal)) this.lowestLevel = -1;
  }

  /** Adds a clause that the last answer broke, and treats that as a conflict. */
  addLemma(literals: readonly number[]): void {
    this.conflicts++;
    for (const literal of literals) this.bump(literal >> 1);
    this.order.decay();
    this.addClause(literals);
  }

  /** The literal is never decided while there is another way. */
  avoid(literal: number): void {
    this.phases[literal >> 1] = LOCKED + (literal & 1);
  }

  /** Has the next call start from what is needed, and not from the variables of past conflicts. */
  coolDown(): void {
    this.backtrack(0);
    this.era++;
    this.order.clear();
    this.lowestLevel = -1;
  }

  levelOf(literal: number): number {
    return this.levels[literal >> 1];
  }

  isNeeded(literal: number): boolean {
    return this.neededFlags[literal] !== 0;
  }

  /** Whether the literal follows from the clauses alone, as far as is known. */
  isFixed(literal: number): boolean {
    return this.values[literal] > 0 && this.levels[literal >> 1] === 0;
  }

  protected override changeAssumptions(): void {
    this.era++;
    this.order.clear();
    this.lowestLevel = -1;
  }

  protected override pick(): number {
    const active = super.pick();
    if (active !== NONE) return active;
    this.rewind();
    let expanded = this.neededCount;
    if (expanded === 0) {
      const { assumptions } = this;
      for (let i = this.firstNeeded; i < assumptions.length; i++) this.need(assumptions[i]);
    }
    for (;; this.settled++) {
      while (expanded < this.neededCount) this.expand(this.needed[expanded++]);
      if (this.settled === this.agendaSize) return NONE;
      const literal = this.agenda[this.settled];
      const decision = this.isChoice[literal] ? this.choose(literal) : this.consider(literal);
      if (decision !== NONE) return decision;
    }
  }

  /** Forgets what was worked out at levels that have since been undone, and sets a checkpoint. */
  private rewind(): void {
    const { checkpoints, needed, neededFlags } = this;
    let top = this.checkpointsSize;
    while (top > 0 && checkpoints[top - 4] > this.lowestLevel) top -= 4;
    if (top < this.checkpointsSize) {
      const count = checkpoints[top + 1];
      for (let i = count; i < this.neededCount; i++) neededFlags[needed[i]] = 0;
      this.neededCount = count;
      this.agendaSize = checkpoints[top + 2];
      this.settled = checkpoints[top + 3];
    }
    if (top === 0 || checkpoints[top - 4] < this.level) {
      checkpoints[top++] = this.level;
      checkpoints[top++] = this.neededCount;
      checkpoints[top++] = this.agendaSize;
      checkpoints[top++] = this.settled;
    }
    this.checkpointsSize = top;
    this.lowestLevel = this.level;
  }

  private need(literal: number): void {
    if (this.neededFlags[literal] !== 0) return;
    this.neededFlags[literal] = 1;
    this.needed[this.neededCount++] = literal;
  }

  private expand(literal: number): void {
    const isChoice = this.isChoice[literal] !== 0;
    this.work += 2;
    if (isChoice || this.options[2 * literal] !== 0) this.agenda[this.agendaSize++] = literal;
    if (isChoice) return;
    const { data, bounds } = this.parts;
    for (let i = bounds[3 * literal], end = bounds[3 * literal + 1]; i < end; i++) {
      this.need(data[i]);
    }
  }

  /** Settles a disjunction by a part that is true, or else returns the part to decide. */
  private choose(literal: number): number {
    const { values, phases, neededFlags } = this, { data, bounds } = this.parts;
    const start = bounds[3 * literal], end = bounds[3 * literal + 1];
    let holding = NONE, open = NONE, inPhase = NONE;
    this.work += end - start;
    for (let i = end - 1; i >= start; i--) {
      const part = data[i], value = values[part];
      if (value > 0) {
        if (neededFlags[part] !== 0) return NONE;
        holding = part;
      } else if (value === 0) {
        open = part;
        if ((phases[part >> 1] & ~LOCKED) !== (part & 1)) inPhase = part;
      }
    }
    if (holding === NONE) return inPhase === NONE ? open : inPhase;
    this.need(holding);
    return NONE;
  }

  private consider(literal: number): number {
    const option = this.options[2 * literal], value = this.values[option];
    if (value > 0) this.need(option);
    return value === 0 ? this.options[2 * literal + 1] : NONE;
  }
}
