// A world is the set of literals that a SAT solver found needed. Whatever it does not mention is
// free, and a proposition that is free is false in the model.
import { AND, AT, BOX, EVERYWHERE, type Graph, IS_BODY, PROP, TRUE } from "./graph.ts";

/** Places: none, and the root's. Place `n` from 1 is that of nominal `n`. */
export const UNNAMED = -1, ROOT = 0;

export class World {
  /** For each diamond, the world that meets its demand. */
  readonly successors: (World | undefined)[];
  /** Set once it is known that the world cannot be part of a model, or will not be. */
  dead = false;
  /** The last epoch in which the search entered it. */
  epoch = 0;
  /** The search's count when it entered; `Infinity` once all that it leads to is finished. */
  entered = Infinity;
  /** Whether it relies on a rigid literal, which the named worlds may withdraw. */
  isBound = false;
  /** Whether it, or a world that it leads to, relies on a rigid literal or a named world. */
  contingent = false;
  /** Its number in the pool, and in the model. */
  slot = -1;
  index = -1;

  /** `diamonds` may also have literals `E F`, and may have one literal several times. */
  constructor(readonly place: number, readonly literals: number[], readonly diamonds: number[]) {
    this.successors = new Array(diamonds.length).fill(undefined);
  }

  putFirst(index: number): void {
    const { diamonds, successors } = this;
    [diamonds[0], diamonds[index]] = [diamonds[index], diamonds[0]];
    [successors[0], successors[index]] = [successors[index], successors[0]];
  }

  /** Adds a further successor for one of the diamonds. */
  extend(diamond: number, successor: World): void {
    this.diamonds.push(diamond);
    this.successors.push(successor);
  }
}

/** Whether it can matter later that a world has this literal. */
export function isWorthKeeping(graph: Graph, literal: number): boolean {
  const node = literal >> 1, kind = graph.kinds[node];
  const isSilent = kind === AND || (kind === PROP && (literal & 1) === 1);
  return !isSilent || (graph.flags[node] & IS_BODY) !== 0 || graph.stages.size > 0;
}

/** Whether it is for the named worlds to make the literal true. */
export function isOutside(graph: Graph, literal: number): boolean {
  const kind = graph.kinds[literal >> 1];
  return kind === AT || kind === EVERYWHERE;
}

/** Whether the literal asks for a world: a diamond, or `E F`. */
export function isDemanding(graph: Graph, literal: number): boolean {
  const kind = graph.kinds[literal >> 1];
  return (literal & 1) === 1 && (kind === BOX || kind === EVERYWHERE);
}

/** Leaves out each `<r>true` that another of the diamonds provides for. */
export function withoutIdle(graph: Graph, diamonds: number[]): number[] {
  if (diamonds.length < 2 || diamonds.every((diamond) => graph.body(diamond) !== TRUE)) {
    return diamonds;
  }
  const busy = diamonds.filter((diamond) => graph.body(diamond) !== TRUE);
  const roles = new Set(busy.map((diamond) => graph.label(diamond)));
  return busy.concat(diamonds.filter((diamond) => !roles.has(graph.label(diamond))));
}

/** The worlds that the roots lead to, breadth first. All demands must be met. */
export function reachable(roots: readonly World[]): Set<World> {
  const found = new Set(roots);
  for (const world of found) for (const next of world.successors) found.add(next!);
  return found;
}
