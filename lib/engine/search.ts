// Model repair, depth first. Each demand of a world is met from the pool or by a new world from a
// SAT solver. If it cannot be, the lemma goes to the solver that made the world, the world is
// dropped, and the demand that it was to meet is open again.
//
// Worlds may lean on ancestors that are still being searched. Such a world is only provisional
// until its strongly connected component is finished, and is searched again if one of them falls.
import { ANYWHERE, type Demand, Demands } from "./demand.ts";
import type { Encoding, Setting } from "./encoding.ts";
import { AT, EVERYWHERE, NOMINAL } from "./graph.ts";
import { Layer } from "./layer.ts";
import type { NamedWorlds } from "./named.ts";
import { nameOrRefute } from "./naming.ts";
import { Pool } from "./pool.ts";
import { scramble } from "./sat/arrays.ts";
import { UNNAMED, type World } from "./world.ts";

interface Visit {
  readonly world: World;
  /** The index of the diamond at hand. */
  next: number;
  demand: Demand | undefined;
  /** The earliest entry of an unfinished world that this one leads to. */
  low: number;
  /** The number of provisional worlds before this one. */
  readonly base: number;
}

/** The search for the unnamed worlds. */
export class Search {
  readonly pool: Pool;
  readonly demands: Demands;
  /** The number of worlds made. */
  made = 0;
  private readonly layers: Layer[] = [];
  private readonly stack: Visit[] = [];
  private readonly provisional: World[] = [];
  private entries = 0;
  private epoch = 0;
  /** Worlds that are not contingent need no new search if they were searched in this epoch or since. */
  private trustedSince = 1;
  private universals = new Set<number>();
  /** By diamond: when its demand last failed. */
  private readonly failures = new Map<number, number>();
  private failureCount = 0;
  private nextJump: number;
  private failuresAtJump = -1;
  /** The ticks spent on making cores small. */
  private shrinking = 0;
  /** Whether the last lemma was about the boxes alone, so that all diamonds would fail alike. */
  private isHopeless = false;
  /** Whether the last lemma has a rigid literal with no value yet, and so prevents nothing. */
  private isUndecided = false;

  constructor(private readonly setting: Setting, private readonly named: NamedWorlds) {
    this.nextJump = setting.strategy.jump;
    this.pool = new Pool(setting);
    this.demands = new Demands(setting, named, this.pool);
  }

  get conflicts(): number {
    return this.layers.reduce((sum, layer) => sum + layer.conflicts, this.named.conflicts);
  }

  /** Meets all demands that the named worlds lead to. False if those have to be solved again. */
  meetDemands(): boolean {
    const { universals } = this.named;
    if (universals.some((universal) => !this.universals.has(universal))) this.distrust();
    this.epoch++;
    if (universals.length + this.universals.size > 0) this.universals = new Set(universals);
    const { budget, strategy } = this.setting, { named } = this;
    const patience = budget.spent + strategy.patience * named.effort;
    for (const root of named.roots()) {
      if (!named.isStale || budget.spent <= patience) this.explore(root, patience);
    }
    return !named.isStale;
  }

  /** Has every world searched again. */
  distrust(): void {
    this.trustedSince = this.epoch + 1;
  }

  /** The solver for the worlds at a depth from 1. */
  layer(depth: number): Layer {
    const { layers, band } = this.setting.strategy;
    const index = depth <= layers ? depth - 1 : layers + Math.floor((depth - layers) / band);
    return this.layers[index] ??= new Layer(this.setting);
  }

  /** Makes a world for a demand. */
  make(layer: Layer, wanted: readonly number[]): World | undefined {
    const world = layer.solve(wanted, this.named);
    if (world) this.made++;
    return world;
  }

  /** A named world that fails is searched on for more lemmas, since a new round is dear. */
  private explore(root: World, patience: number): void {
    const { stack } = this, { budget } = this.setting;
    this.enter(root);
    while (stack.length > 0) {
      const visit = stack[stack.length - 1];
      if (this.made > this.nextJump) this.jump();
      else if (visit.next === visit.world.diamonds.length) this.leave(visit);
      else if (this.named.isStale && budget.spent > patience) this.retreat();
      else if (!this.advance(visit)) {
        while (this.isUndecided && stack.length > 1) this.retreat();
        if (stack.length === 1 && (visit === stack[0] || this.isUndecided)) stack[0].next++;
        else this.retreat();
        if (stack.length === 1 && this.isHopeless && (visit === stack[0])) this.retreat();
        this.isHopeless = false;
        this.isUndecided = false;
      }
    }
  }

  /**
   * Depth first, a flaw beside a huge sound subtree is found late. So the search now and then goes
   * back to the top and takes the diamonds in another order. The worlds made so far are kept.
   */
  private jump(): void {
    const { stack } = this, { jump } = this.setting.strategy;
    this.nextJump = this.made * 1.1 + jump + 8 * this.provisional.length;
    this.failuresAtJump = this.failureCount;
    while (stack.length > 1) this.retreat();
  }

  /** Works on the diamond at hand. False if its world has to go. */
  private advance(visit: Visit): boolean {
    const { world } = visit, diamond = world.diamonds[visit.next];
    this.setting.budget.tick();
    let successor = world.successors[visit.next];
    if (successor === undefined || !this.isUsable(successor)) {
      successor = this.findSuccessor(visit, diamond);
      if (successor === undefined || !this.agrees(world, diamond, successor)) {
        this.failures.set(diamond, ++this.failureCount);
        if (world.place === UNNAMED) this.pool.remove(world);
        return false;
      }
      world.successors[visit.next] = successor;
    }
    if (successor.place !== UNNAMED) world.contingent = true;
    else if (!this.isSearched(successor)) this.enter(successor);
    else {
      visit.low = Math.min(visit.low, successor.entered);
      if (successor.contingent) world.contingent = true;
    }
    if (visit === this.stack[this.stack.length - 1]) visit.next++;
    return true;
  }

  private isSearched({ epoch, contingent }: World): boolean {
    return epoch === this.epoch || (!contingent && epoch >= this.trustedSince);
  }

  /** Whether a world is alive, and fits this round's universals and rigid literals. */
  private isUsable(world: World): boolean {
    if (world.dead) return false;
    if (world.place !== UNNAMED || this.isSearched(world)) return true;
    const { named, pool } = this, { graph, budget } = this.setting;
    budget.tick(1 + (world.literals.length >> 2));
    if (world.literals.some((literal) => this.isOutside(literal) && !named.grants(literal))) {
      pool.remove(world);
      return false;
    }
    return named.universals.every((universal) => pool.has(world, graph.body(universal)));
  }

  private isOutside(literal: number): boolean {
    const kind = this.setting.graph.kind(literal);
    return kind === AT || kind === EVERYWHERE;
  }

  private findSuccessor(visit: Visit, diamond: number): World | undefined {
    const { pool } = this;
    const demand = visit.demand = this.demands.of(visit.world, diamond, visit.demand);
    const { graph } = this.setting, body = graph.body(diamond);
    if (graph.kind(body) === NOMINAL && (body & 1) === 0) {
      return this.settle(visit.world, demand, [body, body ^ 1]);
    }
    for (let known; (known = pool.find(demand.wanted));) {
      if (this.isUsable(known)) return known;
      pool.remove(known);
    }
    const layer = this.layer(this.stack.length), fresh = this.make(layer, demand.wanted);
    if (fresh) pool.add(fresh, demand.wanted);
    return fresh ?? this.settle(visit.world, demand, this.coreOf(layer));
  }

  /** Making cores small may take its share of all the work. */
  private coreOf(layer: Layer): number[] {
    const { budget, strategy } = this.setting, start = budget.spent;
    const core = layer.core(strategy.shrink * start - this.shrinking);
    this.shrinking += budget.spent - start;
    return core;
  }

  /** No unnamed world will do: finds a named one among those in the core, or learns why not. */
  private settle(world: World, demand: Demand, core: number[]): World | undefined {
    const { demands, named } = this, maker = this.maker();
    const found = nameOrRefute(this.setting, named, demands, demand, demands.blame(demand, core));
    if (typeof found === "number") return named.worlds[found];
    for (const step of found.steps) maker.learnOnce(step, world.place);
    maker.learn(found.lemma, world.place);
    this.isUndecided = found.isUndecided;
    this.isHopeless = found.isHopeless;
    return undefined;
  }

  /** Whether the successor asks nothing of the world that it lacks. If it does, that is learned. */
  agrees(world: World, diamond: number, successor: World, maker = this.maker()): boolean {
    const role = this.demands.roleOf(diamond);
    if (!this.setting.roles.looksBack || role === ANYWHERE) return true;
    const cuts = this.demands.cuts(world, role, successor);
    for (const cut of cuts) maker.require(diamond, cut, world.place);
    return cuts.length === 0;
  }

  /** The solver that answers for the world on top of the stack. */
  private maker(): Encoding {
    return this.stack.length === 1 ? this.named : this.layer(this.stack.length - 1);
  }

  private enter(world: World): void {
    if (world.diamonds.length > 1) this.arrange(world);
    world.epoch = this.epoch;
    world.entered = ++this.entries;
    world.contingent = world.literals.some((literal) => this.isOutside(literal));
    const base = this.provisional.push(world) - 1;
    this.stack.push({ world, next: 0, demand: undefined, low: world.entered, base });
  }

  /** A world that is to fall should fall before work is spent on its other diamonds. */
  private arrange(world: World): void {
    const { diamonds, successors } = world, { failures } = this;
    if (world.epoch === 0 && failures.size > 0 && successors.every((next) => next === undefined)) {
      diamonds.sort((a, b) => (failures.get(b) ?? 0) - (failures.get(a) ?? 0));
    }
    if ((failures.get(diamonds[0]) ?? 0) <= this.failuresAtJump) {
      world.putFirst(scramble(this.entries) % diamonds.length);
    }
  }

  private leave({ world, low, base }: Visit): void {
    const { stack, provisional } = this;
    stack.pop();
    while (low === world.entered && provisional.length > base) {
      const member = provisional.pop()!;
      member.entered = Infinity;
      member.contingent = world.contingent;
    }
    if (stack.length === 0) return;
    const parent = stack[stack.length - 1];
    if (world.entered !== Infinity) parent.low = Math.min(parent.low, low);
    if (world.contingent) parent.world.contingent = true;
    parent.next++;
  }

  /** Gives up the world on top of the stack, and the trust in those that may lean on it. */
  private retreat(): void {
    const { base } = this.stack.pop()!;
    while (this.provisional.length > base) this.provisional.pop()!.epoch = -1;
  }
}
