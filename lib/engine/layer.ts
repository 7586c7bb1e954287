// The solver that makes unnamed worlds. It assumes that no nominal is true and that each rigid
// literal has the value that the named worlds gave it, so a core says how far those are to blame.
import { FEW_CONFLICTS, shrunkCore } from "./cores.ts";
import { Encoding } from "./encoding.ts";
import { AT, EVERYWHERE, FALSE, NOMINAL } from "./graph.ts";
import type { NamedWorlds } from "./named.ts";
import { IntMap } from "./sat/arrays.ts";
import { isOutside, isWorthKeeping, UNNAMED, withoutIdle, World } from "./world.ts";

/** One SAT solver for the unnamed worlds of some depths. */
export class Layer extends Encoding {
  private readonly variables = new IntMap();
  /** The solver's literals for nominals and for rigid atoms. */
  private readonly outside: number[] = [];
  private readonly assumptions: number[] = [];
  /** Scratch space, so that a world's own lists are no longer than they need be. */
  private readonly literals: number[] = [];
  private readonly diamonds: number[] = [];
  /** The round and the length of `outside` for which the first assumptions were made. */
  private round = -1;
  private outsideCount = 0;
  private contextSize = 0;

  /** A world that has all of `wanted`, if there is one. If not, see `core`. */
  solve(wanted: readonly number[], named: NamedWorlds): World | undefined {
    const { assumptions, solver } = this;
    let size = 0;
    do {
      if (this.round !== named.round || this.outsideCount < this.outside.length) this.assume(named);
      size = this.contextSize;
      for (let i = 0; i < wanted.length; i++) assumptions[size++] = this.load(wanted[i], UNNAMED);
    } while (this.outsideCount < this.outside.length);
    if (assumptions.length > size) assumptions.length = size;
    return solver.solve(assumptions, this.setting.budget) ? this.world() : undefined;
  }

  /** Wanted literals, rigid literals and negated nominals that clash. Spends ticks on making it small. */
  core(allowance = 0): number[] {
    let { core } = this.solver;
    if (allowance > 0 && core.length > 2) {
      // A nominal in the core makes the lemma speak of a named world, so those go first.
      const { solver, assumptions, contextSize } = this, { budget } = this.setting;
      const isNominal = (local: number): boolean =>
        this.graph.kind(this.meaning(local)) === NOMINAL;
      if (core.some(isNominal)) {
        const rest = assumptions.filter((local, i) => i >= contextSize || !isNominal(local));
        solver.needFrom(rest.length - (assumptions.length - contextSize));
        if (solver.tryToSolve(rest, budget, FEW_CONFLICTS) === false) core = solver.core;
      }
      core = shrunkCore(solver, core, isNominal, budget, allowance);
      this.round = -1;
    }
    return core.map((local) => this.meaning(local));
  }

  protected local(literal: number): number {
    if (literal <= FALSE) return literal;
    let local = this.variables.get(literal >> 1);
    if (local < 0) {
      this.variables.set(literal >> 1, local = this.newVariable(literal, UNNAMED));
      const kind = this.graph.kind(literal);
      if (kind === NOMINAL || kind === AT || kind === EVERYWHERE) this.outside.push(local);
    }
    return local ^ (literal & 1);
  }

  private assume(named: NamedWorlds): void {
    const { assumptions, graph } = this;
    const universals = named.universals.map((all) => this.load(graph.body(all), UNNAMED));
    assumptions.length = 0;
    for (const local of this.outside) {
      const literal = this.meaning(local);
      if (graph.kind(literal) === NOMINAL || named.isTrue(literal ^ 1)) assumptions.push(local ^ 1);
      else if (named.isTrue(literal)) assumptions.push(local);
    }
    this.solver.needFrom(assumptions.length);
    for (const local of universals) assumptions.push(local);
    this.setting.budget.tick(assumptions.length);
    this.round = named.round;
    this.outsideCount = this.outside.length;
    this.contextSize = assumptions.length;
  }

  private world(): World {
    const { graph } = this, { needed, neededCount } = this.solver;
    const { literals, diamonds } = this;
    let kept = 0, demanding = 0;
    for (let i = 0; i < neededCount; i++) {
      const literal = this.meaning(needed[i]);
      if (isWorthKeeping(graph, literal)) literals[kept++] = literal;
      if (graph.isDiamond(literal) && !this.isMetHere(literal, UNNAMED)) {
        diamonds[demanding++] = literal;
      }
    }
    const own = literals.slice(0, kept);
    const world = new World(UNNAMED, own, withoutIdle(graph, diamonds.slice(0, demanding)));
    world.isBound = this.outside.length > 0 && own.some((literal) => isOutside(graph, literal));
    return world;
  }
}
