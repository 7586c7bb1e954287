// Which frame conditions a model's relations happen to meet.
import { type Condition, CONDITIONS, consequences } from "../syntax/frame.ts";
import { Relations } from "./closure.ts";
import { range } from "./minimise.ts";
import type { Structure } from "./structure.ts";

/** The conditions that hold of one relation. */
export function conditionsMet(structure: Structure, name: string): Condition[] {
  const relations = new Relations(structure), rows = new Map<number, Set<number>>();
  const seen = (world: number): Set<number> =>
    rows.get(world) ??
      rows.set(world, new Set(relations.successors({ name, converse: false }, world))).get(world)!;
  const everyEdge = (x: number, holds: (y: number) => boolean): boolean =>
    [...seen(x)].every(holds);
  const within = (a: Set<number>, b: Set<number>): boolean => [...a].every((world) => b.has(world));
  const holdsAt: Record<Condition, (x: number) => boolean> = {
    reflexive: (x) => seen(x).has(x),
    serial: (x) =>
      relations.graph({ name, converse: false }).starts[x] <
        relations.graph({ name, converse: false }).starts[x + 1],
    transitive: (x) => everyEdge(x, (y) => within(seen(y), seen(x))),
    symmetric: (x) => everyEdge(x, (y) => seen(y).has(x)),
    euclidean: (x) => everyEdge(x, (y) => within(seen(x), seen(y))),
  };
  const given = consequences(structure.frame.conditions.get(name) ?? []);
  return CONDITIONS.filter((condition) =>
    given.has(condition) || range(structure.size).every(holdsAt[condition])
  );
}
