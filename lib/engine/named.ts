// The named worlds are solved together, in one SAT problem with a copy of each literal for each
// place that comes to need it. `@i F` is nothing but the copy of F at i's place. A solution settles
// the rigid literals for a round, in which the unnamed worlds are searched; what the round learns
// waits for its end, so that the solution stands still meanwhile.
import { identify } from "./congruence.ts";
import { Encoding, type Setting } from "./encoding.ts";
import { AT, BOX, EVERYWHERE, FALSE, NOMINAL, TRUE } from "./graph.ts";
import { IntMap } from "./sat/arrays.ts";
import type { Translation } from "./translate.ts";
import { isDemanding, ROOT, withoutIdle, World } from "./world.ts";

/** The root, the worlds of the nominals, and the values of all that is rigid. */
export class NamedWorlds extends Encoding {
  round = 0;
  /** The ticks that it took to start this round. */
  effort = 0;
  /** By place. Two nominals of one world have a world each, with the same atoms. */
  worlds: World[] = [];
  /** By place: the first place of a nominal that names the same world, or else itself. */
  representatives: number[] = [];
  /** Not a world of the model: its diamonds are the literals `E F` that need a witness. */
  witnesses: World = new World(ROOT, [], []);
  /** The literals `A F` that are in force. */
  universals: number[] = [];
  private readonly variables: IntMap[];
  /** The solver's literals that unnamed worlds may rely on. */
  private readonly shared = new Set<number>();
  private readonly assumptions: number[];
  private postponed: (() => void)[] = [];

  /** With `assume`, the formulas are assumptions and not clauses, so that a core can name them. */
  constructor(setting: Setting, { formulas, axioms, nominals }: Translation, assume: boolean) {
    super(setting);
    this.variables = Array.from({ length: nominals + 1 }, () => new IntMap());
    const facts = assume ? axioms : axioms.concat(formulas);
    for (const fact of facts) this.solver.addPart(TRUE, this.load(fact, ROOT));
    this.assumptions = (assume ? formulas : []).map((formula) => this.load(formula, ROOT));
    this.assumptions.push(TRUE);
    this.shareRigid(axioms.concat(formulas));
  }

  /** Starts a round. False if there is no solution, and so no model. */
  solve(): boolean {
    const start = this.setting.budget.spent;
    // Most variables here are about worlds and rigid literals that the next solution can do without.
    if (this.variables.length > 1 || this.shared.size > 0) this.solver.coolDown();
    do {
      for (const change of this.postponed) change();
      this.postponed = [];
      if (!this.solver.solve(this.assumptions, this.setting.budget)) return false;
      this.readWorlds();
      this.representatives = identify(this.setting, this.worlds, this.require.bind(this));
    } while (this.postponed.length > 0);
    this.round++;
    this.effort = this.setting.budget.spent - start;
    return true;
  }

  /** After `solve` failed: the indices of the formulas to blame. */
  core(): number[] {
    const blamed = new Set(this.solver.core);
    return this.assumptions.flatMap((local, index) => blamed.delete(local) ? [index] : []);
  }

  /** The worlds from which the model grows. */
  roots(): World[] {
    const isNamed = this.representatives[ROOT] !== ROOT;
    return this.worlds.slice(isNamed ? 1 : 0).concat(this.witnesses);
  }

  /** Whether the literal has the value true at the place, though perhaps nothing makes it so. */
  isTrue(literal: number, place = ROOT): boolean {
    return this.solver.isTrue(this.local(literal, place));
  }

  /** Whether the literal will be true at the place in the model, if this round finds one. */
  grants(literal: number, place = ROOT): boolean {
    return this.solver.isNeeded(this.local(literal, place));
  }

  /** Whether the rigid literal holds in every model of the problem. */
  isFixed(literal: number): boolean {
    return this.solver.isFixed(this.local(literal, ROOT));
  }

  /** From the next round on, the rigid literal is either false or granted. */
  share(literal: number): void {
    this.postponed.push(() => {
      const local = this.load(literal, ROOT);
      if (this.shared.size === this.shared.add(local).size) return;
      this.solver.avoid(local);
      const holder = this.newVariable(TRUE, ROOT);
      this.solver.addOption(holder, local, false);
      this.solver.addPart(TRUE, holder);
    });
  }

  /** Whether something has been learned that only a new round can take up. */
  get isStale(): boolean {
    return this.postponed.length > 0;
  }

  override learn(lemma: readonly number[], place: number): void {
    this.postponed.push(() => super.learn(lemma, place));
  }

  override require(literal: number, part: number, place: number): void {
    this.postponed.push(() => super.require(literal, part, place));
  }

  protected local(literal: number, place: number): number {
    const { graph } = this;
    while (graph.kind(literal) === AT) {
      place = graph.label(literal);
      literal = graph.body(literal);
    }
    if (literal <= FALSE) return literal;
    if (graph.kind(literal) === NOMINAL && graph.label(literal) === place) return literal & 1;
    if (graph.isRigid(literal)) place = ROOT;
    let local = this.variables[place].get(literal >> 1);
    if (local < 0) {
      this.variables[place].set(literal >> 1, local = this.newVariable(literal, place));
      const kind = graph.kind(literal);
      if (kind === NOMINAL || kind === EVERYWHERE) this.solver.avoid(local);
    }
    return local ^ (literal & 1);
  }

  protected override define(local: number, literal: number, place: number): void {
    const { graph } = this;
    if (graph.kind(literal) !== EVERYWHERE || literal & 1) {
      return super.define(local, literal, place);
    }
    this.setting.budget.tick(4 * this.variables.length);
    for (let other = 0; other < this.variables.length; other++) {
      this.solver.addPart(local, this.mention(graph.body(literal), other));
    }
  }

  /** Shares each rigid literal that stands where an unnamed world may need it. */
  private shareRigid(roots: readonly number[]): void {
    const { graph } = this, seen = new Uint8Array(4 * graph.size);
    // An item is a literal and, in the lowest bit, whether an unnamed world can get to it.
    const stack = roots.map((root) => 2 * root);
    while (stack.length > 0) {
      const item = stack.pop()!, literal = item >> 1, kind = graph.kind(literal);
      if (seen[item]) continue;
      seen[item] = 1;
      this.setting.budget.tick();
      if (item & 1 && (kind === AT || kind === EVERYWHERE)) this.share(literal);
      const inside = kind === BOX || kind === EVERYWHERE ? 1 : kind === AT ? 0 : item & 1;
      for (const part of graph.parts(literal)) stack.push(2 * part + inside);
    }
  }

  private readWorlds(): void {
    const { graph } = this, { needed, neededCount } = this.solver;
    const literals = this.variables.map((): number[] => []), witnessed: number[] = [];
    this.setting.budget.tick(literals.length + (neededCount >> 2));
    this.universals = [];
    for (let i = 0; i < neededCount; i++) {
      const literal = this.meaning(needed[i]);
      if (graph.kind(literal) === EVERYWHERE) {
        (literal & 1 ? witnessed : this.universals).push(literal);
      } else if (literal > FALSE && !graph.isRigid(literal)) {
        literals[this.places[needed[i] >> 1]].push(literal);
      }
    }
    for (const world of this.worlds) world.dead = true;
    this.witnesses = new World(ROOT, [], witnessed);
    this.worlds = literals.map((own, place) => {
      const diamonds = own.filter((f) => isDemanding(graph, f) && !this.isMetHere(f, place));
      return new World(place, own, withoutIdle(graph, diamonds));
    });
  }
}
