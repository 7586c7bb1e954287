// When all demands are met, `<a*>p` may still be put off for ever. The stages of such an eventuality
// are literals, and a stage at a world is fulfilled if a path of stages that the worlds have leads
// from it to the goal. Working back from the goals finds them all; what is left is for `traps.ts`.
import type { Demands } from "./demand.ts";
import type { Setting } from "./encoding.ts";
import type { Graph } from "./graph.ts";
import { reachable, type World } from "./world.ts";

/** A stage of an eventuality at a world. */
export interface Stage {
  readonly world: World;
  readonly literal: number;
  readonly next: Stage[];
  readonly previous: Stage[];
  fulfilled: boolean;
}

/** What may come after a stage that is no diamond: further stages of the same star, or the goal. */
export function continuations(graph: Graph, stage: number): number[] {
  return graph.isAnd(stage) ? graph.parts(stage).slice(1) : graph.parts(stage);
}

export function isGoal(graph: Graph, stage: number, continuation: number): boolean {
  return graph.stages.get(continuation) !== graph.stages.get(stage);
}

/** The stages of all worlds that the roots lead to, nearest first. */
export function markStages(
  { graph, budget }: Setting,
  roots: readonly World[],
  demands: Demands,
): Stage[] {
  const byWorld = new Map<World, Map<number, Stage>>(), all: Stage[] = [], done: Stage[] = [];
  const stageAt = (world: World, literal: number): Stage => {
    const own = byWorld.get(world) ?? new Map<number, Stage>();
    if (!own.has(literal)) {
      const stage = { world, literal, next: [], previous: [], fulfilled: false };
      byWorld.set(world, own.set(literal, stage));
      all.push(stage);
    }
    return own.get(literal)!;
  };
  const link = (from: Stage, to: Stage): void => {
    from.next.push(to);
    to.previous.push(from);
  };
  for (const world of reachable(roots)) {
    budget.tick(4 + world.literals.length);
    world.diamonds.forEach((diamond, i) => {
      if (!graph.stages.has(diamond)) return;
      link(stageAt(world, diamond), stageAt(world.successors[i]!, graph.body(diamond)));
    });
    for (const literal of world.literals) {
      if (!graph.stages.has(literal) || graph.isDiamond(literal)) continue;
      const stage = stageAt(world, literal);
      budget.tick(8);
      for (const next of continuations(graph, literal)) {
        if (!demands.has(world, next)) continue;
        if (isGoal(graph, literal, next)) done.push(stage);
        else link(stage, stageAt(world, next));
      }
    }
  }
  while (done.length > 0) {
    const stage = done.pop()!;
    if (!stage.fulfilled) { for (const previous of stage.previous) done.push(previous); }
    stage.fulfilled = true;
  }
  return all;
}

/** The stages that one leads to, the furthest first. */
export function closure(start: Stage): Stage[] {
  const closed = new Set([start]);
  for (const stage of closed) for (const next of stage.next) closed.add(next);
  return [...closed].reverse();
}
