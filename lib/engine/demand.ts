// A diamond demands a world with its body, with what the boxes beside it pass on, and with the
// bodies of the universals. If there is none, the core is traced back to the boxes and the rigid
// literals that caused it. That they exclude the diamond is a lemma for every world of every model.
import type { Setting } from "./encoding.ts";
import { BAN, BOX, CUT, FALSE, NOMINAL, TRUE, WEAK } from "./graph.ts";
import type { NamedWorlds } from "./named.ts";
import type { Pool } from "./pool.ts";
import { Marks } from "./sat/arrays.ts";
import { UNNAMED, type World } from "./world.ts";

/** As a role: that of `E F`, which no box follows. */
export const ANYWHERE = -1;

/** What a world's diamonds of one role ask. */
export interface Demand {
  readonly role: number;
  /** The last is the body of the diamond at hand. */
  readonly wanted: number[];
  /** For each wanted literal, the box, universal or diamond that it comes from. */
  readonly origins: number[];
  /** The same world's demands and boxes, by role. */
  siblings: { demands: Map<number, Demand>; boxes: Map<number, number[]> } | undefined;
}

/** Literals that cannot all hold at a world unless the demand is met by one of the `places`. */
export interface Blame {
  readonly premisses: number[];
  readonly places: number[];
}

/** Makes demands and explains their failures. */
export class Demands {
  private readonly origins = new Marks();

  constructor(
    private readonly setting: Setting,
    private readonly named: NamedWorlds,
    private readonly pool: Pool,
  ) {}

  /** The demand of one of the world's diamonds. It reuses the `last` of that world if it can. */
  of(world: World, diamond: number, last?: Demand): Demand {
    const { graph } = this.setting, role = this.roleOf(diamond);
    const demand = last === undefined
      ? this.passedOn(world.literals, role)
      : last.role === role
      ? last
      : this.sibling(world, role, last);
    demand.wanted[demand.wanted.length - 1] = graph.body(diamond);
    demand.origins[demand.origins.length - 1] = diamond;
    return demand;
  }

  roleOf(diamond: number): number {
    const { graph } = this.setting;
    return graph.kind(diamond) === BOX ? graph.label(diamond) : ANYWHERE;
  }

  /** With several roles at one world, its boxes are sorted by role once. */
  private sibling(world: World, role: number, last: Demand): Demand {
    const { graph, roles } = this.setting;
    const siblings = last.siblings ??= {
      demands: new Map([[last.role, last]]),
      boxes: Map.groupBy(world.literals, (literal) => graph.label(literal)),
    };
    if (!siblings.demands.has(role)) {
      const sources = role === ANYWHERE ? [] : [...roles.including(role)];
      const demand = this.passedOn(
        sources.flatMap((source) => siblings.boxes.get(source) ?? []),
        role,
      );
      demand.siblings = siblings;
      siblings.demands.set(role, demand);
    }
    return siblings.demands.get(role)!;
  }

  private passedOn(literals: readonly number[], role: number): Demand {
    const { graph, roles, budget } = this.setting, origins = this.named.universals.slice();
    const wanted = origins.map((universal) => graph.body(universal));
    budget.tick(1 + ((literals.length + wanted.length) >> 3));
    for (let i = 0; i < literals.length && role !== ANYWHERE; i++) {
      const literal = literals[i], kind = graph.kind(literal);
      if (kind === BOX && (literal & 1) === 0) roles.pass(literal, role, wanted);
      else if (kind === BAN && graph.label(literal) === role) wanted.push(graph.body(literal));
      while (origins.length < wanted.length) origins.push(literal);
    }
    wanted.push(TRUE);
    origins.push(TRUE);
    return { role, wanted, origins, siblings: undefined };
  }

  has(world: World, literal: number): boolean {
    if (world.place !== UNNAMED) return this.named.grants(literal, world.place);
    return literal === TRUE || this.pool.has(world, literal);
  }

  /** Traces a layer's core back to the world that made the demand. */
  blame({ wanted, origins }: Demand, core: readonly number[]): Blame {
    const { graph, budget } = this.setting, premisses: number[] = [], places: number[] = [];
    budget.tick(2 + (wanted.length >> 3));
    this.origins.reset(2 * graph.size);
    for (let i = wanted.length - 1; i >= 0; i--) this.origins.set(wanted[i], origins[i]);
    for (const literal of core) {
      if (this.origins.has(literal)) premisses.push(this.origins.get(literal));
      else if (graph.kind(literal) === NOMINAL) places.push(graph.label(literal));
      else if (graph.isRigid(literal)) premisses.push(literal);
    }
    return { premisses, places };
  }

  /** For each wanted literal that the named world lacks, two premisses that rule that world out. */
  obstacles({ wanted, origins }: Demand, place: number): [origin: number, lack: number][] {
    const { named } = this, { graph, budget } = this.setting, found: [number, number][] = [];
    budget.tick(wanted.length);
    for (let i = wanted.length - 1; i >= 0; i--) {
      if (named.grants(wanted[i], place)) continue;
      found.push([origins[i], graph.at(place, wanted[i]) ^ 1]);
    }
    return found;
  }

  /** The clause that says that the premisses of a failed demand do not all hold. */
  lemma({ role, origins }: Demand, premisses: readonly number[]): number[] {
    const { graph, roles } = this.setting, { named } = this, lemma: number[] = [];
    for (const premiss of premisses) {
      if (!graph.isRigid(premiss) || !named.isFixed(premiss)) lemma.push(premiss ^ 1);
    }
    // Without the diamond's body to blame, there can be no successor at all.
    const isIdle = !premisses.includes(origins[origins.length - 1]);
    if (isIdle && role !== ANYWHERE && !roles.isReflexive(role)) lemma.push(graph.box(role, FALSE));
    return lemma;
  }

  /**
   * A successor's boxes may ask something of its predecessor. For each such literal that is missing
   * here is a cut: the predecessor either has it, or has no such successor.
   */
  cuts(world: World, role: number, successor: World): number[] {
    const { graph, roles, budget } = this.setting, cuts: number[] = [], owed: number[] = [];
    budget.tick(1 + (successor.literals.length >> 2));
    for (const box of successor.literals) {
      if (graph.isBox(box)) roles.pass(box, role ^ 1, owed);
      while (owed.length > 0) {
        const literal = owed.pop()!;
        if (this.has(world, literal)) continue;
        const ban = graph.node(BAN, role, [graph.node(WEAK, 0, [box ^ 1])]);
        cuts.push(graph.node(CUT, 0, [literal, ban]));
      }
    }
    return cuts;
  }
}
