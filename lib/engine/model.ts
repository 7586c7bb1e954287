// Reads the model off the worlds that the named ones lead to. Only the edges that diamonds asked
// for are written; the closure under the frame conditions stays implicit.
import type { Structure } from "../semantics/structure.ts";
import type { Query } from "../syntax/query.ts";
import type { Setting } from "./encoding.ts";
import { BOX, PROP } from "./graph.ts";
import type { NamedWorlds } from "./named.ts";
import { ROOT, type World } from "./world.ts";

export function readModel(
  query: Query,
  props: readonly string[],
  { graph, roles, budget }: Setting,
  named: NamedWorlds,
): Structure {
  const worlds: World[] = [], edges = roles.names.map((): number[] => []);
  const valuation = props.map((): number[] => []);
  let size = 0;
  const indexOf = (world: World): number => {
    if (world.index < 0) {
      const first = world.place < 0 ? world : named.worlds[named.representatives[world.place]];
      world.index = first === world ? size++ : indexOf(first);
      if (first === world || world.place !== ROOT) worlds.push(world);
    }
    return world.index;
  };
  const places = named.worlds.map(indexOf);
  for (const witness of named.witnesses.successors) indexOf(witness!);
  for (const { index, place, literals, diamonds, successors } of worlds) {
    budget.tick(2 + (literals.length >> 3));
    diamonds.forEach((diamond, i) => {
      const role = graph.label(diamond), next = indexOf(successors[i]!);
      if (graph.kind(diamond) !== BOX) return;
      if (role & 1) edges[role >> 1].push(next, index);
      else edges[role >> 1].push(index, next);
    });
    if (place >= 0 && named.representatives[place] !== place) continue;
    for (const literal of literals) {
      if (graph.kind(literal) === PROP && (literal & 1) === 0) {
        valuation[graph.label(literal)].push(index);
      }
    }
  }
  // Serial, symmetric and transitive make reflexive, but only once each world has an edge.
  roles.names.forEach((name, relation) => {
    const conditions = query.frame.conditions.get(name)!;
    if (!conditions.has("serial") || conditions.has("reflexive")) return;
    if (roles.isReflexive(2 * relation)) {
      for (let w = 0; w < size; w++) edges[relation].push(w, w);
    }
  });
  return {
    size,
    root: places[ROOT],
    edges: new Map(roles.names.map((name, relation) => [name, edges[relation]])),
    valuation: new Map(props.map((name, label) => [name, valuation[label]])),
    nominals: new Map(query.signature.nominals.map((name, i) => [name, places[i + 1]])),
    frame: query.frame,
  };
}
