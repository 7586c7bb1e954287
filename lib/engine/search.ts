// Model repair, depth first. Each demand of a world is met from the pool or by a new world from a
// SAT solver. If it cannot be, the lemma goes to the solver that made the world, the world is
// dropped, and the demand that it was to meet is open again.
//
// Worlds may lean on ancestors that are still being searched. Such a world is only provisional
// until its strongly connected component is finished, and is searched again if one of them falls.
import { Agenda } from "./agenda.ts";
import { ANYWHERE, type Demand, Demands } from "./demand.ts";
import type { Encoding, Setting } from "./encoding.ts";
import { NOMINAL } from "./graph.ts";
import { Layer } from "./layer.ts";
import type { NamedWorlds } from "./named.ts";
import { nameOrRefute, type Refutation } from "./naming.ts";
import { Pool } from "./pool.ts";
import { isOutside, UNNAMED, World } from "./world.ts";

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
  private readonly agenda: Agenda;
  /** The ticks spent on making cores small. */
  private shrinking = 0;

  constructor(private readonly setting: Setting, private readonly named: NamedWorlds) {
    this.agenda = new Agenda(setting.strategy.jump);
    this.pool = new Pool(setting);
    this.demands = new Demands(setting, named, this.pool);
  }

  get conflicts(): number {
    return this.layers.reduce((sum, layer) => sum + layer.conflicts, this.named.conflicts);
  }

  /** Meets all demands that the named worlds lead to. False if those have to be solved again. */
  meetDemands(): boolean {
    const { named } = this, { universals } = named, { budget, strategy } = this.setting;
    if (universals.some((universal) => !this.universals.has(universal))) this.distrust();
    if (universals.length + this.universals.size > 0) this.universals = new Set(universals);
    this.epoch++;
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

  /** Once something has failed, goes on for more lemmas only until the budget is at `patience`. */
  private explore(root: World, patience: number): void {
    const { stack } = this, { budget } = this.setting;
    this.enter(root);
    while (stack.length > 0) {
      const visit = stack[stack.length - 1];
      if (this.agenda.jumps(this.made, this.provisional.length)) this.retreat(1);
      else if (visit.next === visit.world.diamonds.length) this.leave(visit);
      else if (this.named.isStale && budget.spent > patience) this.retreat(0);
      else this.advance(visit);
    }
  }

  /** Works on the diamond at hand. */
  private advance(visit: Visit): void {
    const { world } = visit, diamond = world.diamonds[visit.next];
    this.setting.budget.tick();
    let successor = world.successors[visit.next];
    if (successor === undefined || !this.isUsable(successor)) {
      const found = this.findSuccessor(visit, diamond);
      if (!(found instanceof World)) return this.fail(visit, diamond, found);
      if (!this.agrees(world, diamond, found)) return this.fail(visit, diamond);
      successor = world.successors[visit.next] = found;
    }
    if (successor.place === UNNAMED && !this.isSearched(successor)) return this.enter(successor);
    visit.low = Math.min(visit.low, successor.entered);
    if (successor.contingent || successor.place !== UNNAMED) world.contingent = true;
    visit.next++;
  }

  /** An unnamed world is dropped. A named one has to wait for the next round, and goes on. */
  private fail({ world }: Visit, diamond: number, refutation?: Refutation): void {
    const { stack } = this, maker = this.maker();
    this.agenda.noteFailure(diamond);
    if (refutation) {
      for (const step of refutation.steps) maker.learnOnce(step, world.place);
      maker.learn(refutation.lemma, world.place);
    }
    if (world.place === UNNAMED) {
      this.pool.remove(world);
      if (!refutation?.isUndecided) return this.retreat(stack.length - 1);
    } else if (refutation?.isHopeless) return this.retreat(0);
    this.retreat(1);
    stack[0].next++;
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
    if (world.isBound && world.literals.some((f) => isOutside(graph, f) && !named.grants(f))) {
      pool.remove(world);
      return false;
    }
    return named.universals.every((universal) => pool.has(world, graph.body(universal)));
  }

  private findSuccessor(visit: Visit, diamond: number): World | Refutation {
    const { pool } = this, { graph } = this.setting, body = graph.body(diamond);
    const demand = visit.demand = this.demands.of(visit.world, diamond, visit.demand);
    if (graph.kind(body) === NOMINAL && (body & 1) === 0) {
      return this.settle(demand, [body, body ^ 1]);
    }
    for (let known; (known = pool.find(demand.wanted));) {
      if (this.isUsable(known)) return known;
      pool.remove(known);
    }
    const layer = this.layer(this.stack.length), fresh = this.make(layer, demand.wanted);
    if (fresh) pool.add(fresh, demand.wanted);
    return fresh ?? this.settle(demand, this.coreOf(layer));
  }

  /** Making cores small may take its share of all the work. */
  private coreOf(layer: Layer): number[] {
    const { budget, strategy } = this.setting, start = budget.spent;
    const core = layer.core(strategy.shrink * start - this.shrinking);
    this.shrinking += budget.spent - start;
    return core;
  }

  private settle(demand: Demand, core: number[]): World | Refutation {
    const { demands } = this;
    return nameOrRefute(this.setting, this.named, demands, demand, demands.blame(demand, core));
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
    this.agenda.arrange(world);
    world.epoch = this.epoch;
    world.entered = ++this.entries;
    world.contingent = world.isBound;
    const base = this.provisional.push(world) - 1;
    this.stack.push({ world, next: 0, demand: undefined, low: world.entered, base });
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

  /** Cuts the stack down to a height, and withdraws the trust in what may lean on the rest. */
  private retreat(height: number): void {
    const { stack, provisional } = this;
    while (stack.length > height) {
      const { base } = stack.pop()!;
      while (provisional.length > base) provisional.pop()!.epoch = 0;
    }
  }
}
