// The quotient of a model by its largest bisimulation. It keeps the truth of every formula without
// D, the binder, counting or quantifiers; with converse, only if the bisimulation runs both ways.
import type { Role } from "../syntax/frame.ts";
import { Relations } from "./closure.ts";
import { mapValues, range } from "./minimise.ts";
import { type Structure, worldNames } from "./structure.ts";

/** Merges the worlds that no formula tells apart. Each merged world keeps its first name. */
export function quotient(structure: Structure, twoWay: boolean): Structure {
  const blocks = refine(structure, twoWay), names = worldNames(structure);
  const numbers = new Map<number, number>(), kept: string[] = [];
  blocks.forEach((block, world) => {
    if (!numbers.has(block)) numbers.set(block, kept.push(names[world]) - 1);
  });
  const image = (world: number): number => numbers.get(blocks[world])!, size = kept.length;
  return {
    size,
    names: kept,
    root: image(structure.root),
    frame: structure.frame,
    nominals: mapValues(structure.nominals, image),
    valuation: mapValues(structure.valuation, (worlds) => [...new Set(Array.from(worlds, image))]),
    edges: mapValues(structure.edges, (pairs) => {
      const codes = range(pairs.length / 2).map((i) =>
        image(pairs[2 * i]) * size + image(pairs[2 * i + 1])
      );
      return [...new Set(codes)].flatMap((code) => [Math.floor(code / size), code % size]);
    }),
  };
}

/** Splits blocks until they are stable, looking again only at worlds whose successors moved. */
function refine(structure: Structure, twoWay: boolean): number[] {
  const relations = new Relations(structure);
  const roles: Role[] = [...structure.edges.keys()]
    .flatMap((name) => (twoWay ? [false, true] : [false]).map((converse) => ({ name, converse })));
  const atoms = range(structure.size).map((): number[] => []);
  [...structure.valuation.values(), ...[...structure.nominals.values()].map((world) => [world])]
    .forEach((worlds, atom) =>
      new Set(Array.from(worlds)).forEach((world) => atoms[world].push(atom))
    );

  const blocks = atoms.map(() => 0), sizes = [structure.size];
  const describe = (world: number): string =>
    JSON.stringify([
      atoms[world],
      roles.map((role) =>
        [...new Set(relations.successors(role, world).map((next) => blocks[next]))].sort()
      ),
    ]);
  for (let suspects = range(structure.size); suspects.length > 0;) {
    const leaving: number[][] = [];
    for (const [block, members] of Map.groupBy(suspects, (world) => blocks[world])) {
      const groups = [...Map.groupBy(members, describe).values()].sort((a, b) =>
        b.length - a.length
      );
      // A suspect sees a new block, so it differs from every member that is no suspect.
      for (const group of groups.slice(members.length === sizes[block] ? 1 : 0)) {
        leaving.push(group);
      }
    }
    for (const group of leaving) {
      sizes[blocks[group[0]]] -= group.length;
      const block = sizes.push(group.length) - 1;
      for (const world of group) blocks[world] = block;
    }
    const seers = (world: number): number[] =>
      roles.flatMap(({ name, converse }) =>
        relations.successors({ name, converse: !converse }, world)
      );
    suspects = [...new Set(leaving.flat().flatMap(seers))];
  }
  return blocks;
}
