// Unfulfilled demands that lead only to each other either have a way out or are a trap. A way out
// is a successor that reaches the goal, or that steps on with a demand that includes none of theirs.
// If no member has one, all are unsatisfiable: in a model, the member nearest to its goal would.
//
// Most boxes have no part in a trap, and ways out that differ only in those are legion. So each
// member starts as its diamond alone, and takes on a box only once a core has named it.
import type { Demand } from "./demand.ts";
import type { Setting } from "./encoding.ts";
import { closure, continuations, isGoal, type Stage } from "./eventualities.ts";
import { AND, CHOSEN, FALSE, WEAK } from "./graph.ts";
import type { Layer } from "./layer.ts";
import type { NamedWorlds } from "./named.ts";
import type { Search } from "./search.ts";
import { UNNAMED, type World } from "./world.ts";

const MAX_HAVENS = 32;

interface Member {
  readonly stage: Stage;
  readonly demand: Demand;
  /** The boxes that it is known to depend on. */
  readonly boxes: Set<number>;
}

/** Finds ways out of unfulfilled demands, or learns that there are none. All in one layer. */
export class Traps {
  private readonly layer: Layer;
  /** For each stage, the literal that says that the way to the goal goes through it. */
  private readonly ways = new Map<number, number>();
  private readonly made = new Map<string, World>();
  /** The boxes that some core has named. */
  private readonly blamed = new Set<number>();
  private hypotheses = 0;
  /** The rigid literals that the failures so far depend on. */
  private rigid = new Set<number>();
  /** The stages at named worlds that were all that kept a member from a way out. */
  private passed = new Set<Stage>();

  constructor(
    private readonly setting: Setting,
    private readonly named: NamedWorlds,
    private readonly search: Search,
  ) {
    this.layer = search.layer(1);
    // The parts of a stage were made before it, except for a loop's, which follows its loop.
    for (const stage of setting.graph.stages.keys()) this.ways.set(stage, this.wayThrough(stage));
    for (const [stage, way] of this.ways) this.defineLoop(stage, way);
  }

  /** Adds a successor, or learns something. One of the stages must be unfulfilled. */
  repair(stages: readonly Stage[]): void {
    if (!this.redirect(stages)) {
      this.examine(closure(stages.findLast((stage) => !stage.fulfilled)!));
    }
  }

  /** The cheapest way out is to a world where the next stage is fulfilled already. */
  private redirect(stages: readonly Stage[]): boolean {
    const { graph, budget } = this.setting, { demands } = this.search;
    const fulfilled = Map.groupBy(
      stages.filter((stage) => stage.fulfilled),
      (stage) => stage.literal,
    );
    let found = false;
    for (const stage of stages) {
      if (stage.fulfilled || !graph.isDiamond(stage.literal)) continue;
      const { wanted } = demands.of(stage.world, stage.literal);
      const haven = fulfilled.get(graph.body(stage.literal))?.slice(-MAX_HAVENS).find(
        ({ world }) => {
          budget.tick(1 + (world.literals.length >> 3));
          return world.place === UNNAMED && wanted.every((literal) => demands.has(world, literal));
        },
      );
      if (haven) this.link(stage, haven.world);
      found ||= haven !== undefined;
    }
    return found;
  }

  private examine(stages: readonly Stage[]): void {
    const { graph } = this.setting, { demands } = this.search;
    const members = stages.filter(({ literal }) => graph.isDiamond(literal)).map((stage) => {
      const demand = demands.of(stage.world, stage.literal);
      return {
        stage,
        demand,
        boxes: new Set(demand.origins.filter((box) => this.blamed.has(box))),
      };
    });
    const size = (): number => members.reduce((sum, { boxes }) => sum + boxes.size, 0);
    for (let before = -1; before < size();) {
      before = size();
      this.rigid = new Set();
      this.passed = new Set();
      const hypothesis = this.suppose(members);
      const isOpen = members.some((member) => this.leadOut(member, hypothesis));
      this.layer.learn([hypothesis ^ 1], UNNAMED);
      if (isOpen) return;
    }
    this.blameNamed(members);
    this.close(members);
  }

  private wayThrough(stage: number): number {
    const { graph } = this.setting;
    if (!graph.isAnd(stage) && !graph.isOr(stage)) return graph.node(CHOSEN, 0, [stage]);
    return graph.node(AND, 0, [stage, graph.or(this.waysOn(stage))]);
  }

  private defineLoop(stage: number, way: number): void {
    const { graph } = this.setting;
    if (graph.kind(way) !== CHOSEN || graph.isDiamond(stage)) return;
    this.layer.require(way, this.waysOn(stage)[0], UNNAMED);
  }

  private waysOn(stage: number): number[] {
    const { graph } = this.setting;
    return continuations(graph, stage).map((next) => {
      return isGoal(graph, stage, next) ? next : this.ways.get(next)!;
    });
  }

  /** A new literal, which says that the way leads to no member. */
  private suppose(members: readonly Member[]): number {
    const hypothesis = this.setting.graph.node(WEAK, ++this.hypotheses, [FALSE ^ 1]);
    for (const { stage, boxes } of members) {
      const premisses = [hypothesis, this.ways.get(stage.literal)!, ...boxes];
      this.layer.learn(premisses.map((premiss) => premiss ^ 1), UNNAMED);
    }
    return hypothesis;
  }

  /** Looks for a way out. If there is none, notes what is to blame. */
  private leadOut(member: Member, hypothesis: number): boolean {
    const { graph } = this.setting, { demands } = this.search;
    const { stage, demand, boxes } = member, goal = graph.body(stage.literal);
    const known = demand.wanted.filter((_, i) => boxes.has(demand.origins[i]));
    const wanted = [hypothesis, this.ways.get(goal)!, ...known, ...demand.wanted];
    const fresh = this.search.make(this.layer, wanted);
    if (fresh) {
      this.link(stage, this.unique(fresh, hypothesis, demand));
      return true;
    }
    const { premisses, places } = demands.blame(demand, this.layer.core());
    for (const place of places) {
      const obstacles = demands.obstacles(demand, place), world = this.named.worlds[place];
      const there = stage.next.find((next) => next.world === world);
      if (there) {
        this.passed.add(there);
        continue;
      }
      if (obstacles.length === 0) {
        this.link(stage, world);
        return true;
      }
      premisses.push(...obstacles.find(([origin]) => boxes.has(origin)) ?? obstacles[0]);
    }
    for (const premiss of premisses) {
      if (graph.isRigid(premiss)) this.rigid.add(premiss);
      else if (premiss !== stage.literal) {
        boxes.add(premiss);
        this.blamed.add(premiss);
      }
    }
    return false;
  }

  /** No way out is made twice, so there are only so many. */
  private unique(fresh: World, hypothesis: number, { wanted }: Demand): World {
    const key = fresh.literals.filter((literal) => literal !== hypothesis).sort().join();
    const known = this.made.get(key);
    this.setting.budget.tick(4 * fresh.literals.length);
    if (known && !known.dead) return known;
    this.made.set(key, fresh);
    this.search.pool.add(fresh, wanted);
    return fresh;
  }

  private link({ world, literal }: Stage, successor: World): void {
    const maker = world.place === UNNAMED ? this.layer : this.named;
    if (this.search.agrees(world, literal, successor, maker)) world.extend(literal, successor);
    else this.search.pool.remove(world);
  }

  /** At a named world each way on is either false or leads to a member. */
  private blameNamed(members: readonly Member[]): void {
    const { graph } = this.setting;
    const boxesOf = new Map(members.map(({ stage, boxes }) => [stage, boxes]));
    for (const stage of this.passed) {
      const { literal, world: { place } } = stage;
      if (graph.isDiamond(literal)) {
        for (const box of boxesOf.get(stage)!) this.rigid.add(graph.at(place, box));
        continue;
      }
      for (const next of stage.next) this.passed.add(next);
      for (const next of continuations(graph, literal)) {
        if (!this.named.grants(next, place)) this.rigid.add(graph.at(place, next) ^ 1);
      }
    }
  }

  private close(members: readonly Member[]): void {
    const { named } = this, { demands, pool } = this.search;
    for (const premiss of this.rigid) if (!named.isTrue(premiss)) named.share(premiss ^ 1);
    for (const { stage: { world, literal }, demand, boxes } of members) {
      const lemma = demands.lemma(demand, [literal, ...boxes, ...this.rigid]);
      this.setting.budget.tick(lemma.length);
      this.layer.learn(lemma, UNNAMED);
      if (world.place === UNNAMED) pool.remove(world);
      else named.learn(lemma, world.place);
    }
  }
}
