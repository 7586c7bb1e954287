// Takes out of a model whatever its formulas can do without, so that all that is drawn matters.
import type { Budget } from "../syntax/budget.ts";
import type { Query } from "../syntax/query.ts";
import { faultOf } from "./check.ts";
import { Relations } from "./closure.ts";
import type { Structure } from "./structure.ts";

const CHECK_OVERHEAD = 100;

/** Drops worlds, then edges, then true atoms, one at a time, for as long as `ticks` last. */
export function minimise(
  query: Query,
  structure: Structure,
  budget: Budget,
  ticks: number,
): Structure {
  let best = structure;
  budget.attempt(ticks, (share) => {
    const adopt = (smaller: Structure): boolean => {
      share.tick(CHECK_OVERHEAD + query.size + smaller.size);
      if (faultOf(query, smaller, share)) return false;
      best = smaller;
      return true;
    };
    let before: Structure | undefined;
    while (before !== best) {
      before = best;
      for (let world = best.size - 1; world >= 0; world--) {
        if (world === best.root || [...best.nominals.values()].includes(world)) continue;
        adopt(restrict(best, range(best.size).filter((other) => other !== world)));
      }
      for (const [part, width] of [["edges", 2], ["valuation", 1]] as const) {
        for (const [name, list] of best[part]) {
          for (let at = list.length - width; at >= 0; at -= width) {
            const fewer = Array.from(best[part].get(name)!).toSpliced(at, width);
            adopt({ ...best, [part]: new Map(best[part]).set(name, fewer) });
          }
        }
      }
      for (const [name, byWorld] of best.firstOrder?.predicates ?? []) {
        byWorld.forEach((tuples, world) => {
          for (const tuple of tuples) {
            const predicates = new Map(best.firstOrder!.predicates), now = predicates.get(name)!;
            predicates.set(name, now.with(world, now[world].filter((other) => other !== tuple)));
            adopt({ ...best, firstOrder: { ...best.firstOrder!, predicates } });
          }
        });
      }
    }
  });
  return best;
}

/** The same model with the root first, and each world after one that leads to it. */
export function inReadingOrder(structure: Structure): Structure {
  const given = new Relations({ ...structure, frame: { conditions: new Map(), inclusions: [] } });
  const order = new Set<number>();
  for (const start of [structure.root, ...structure.nominals.values(), ...range(structure.size)]) {
    const found = order.has(start) ? [] : [start];
    for (const world of found) {
      order.add(world);
      for (const name of structure.edges.keys()) {
        for (const next of given.successors({ name, converse: false }, world)) {
          if (order.size < order.add(next).size) found.push(next);
        }
      }
    }
  }
  return restrict(structure, [...order]);
}

/** The part of a structure on `worlds`, numbered in that order. They have the root and nominals. */
export function restrict(structure: Structure, worlds: readonly number[]): Structure {
  const { root, edges, valuation, nominals, frame, names, firstOrder } = structure;
  const index = new Int32Array(structure.size).fill(-1);
  worlds.forEach((world, at) => index[world] = at);
  const pick = <T>(byWorld: readonly T[]): T[] => worlds.map((world) => byWorld[world]);
  const renumber = (list: ArrayLike<number>): number[] => Array.from(list, (world) => index[world]);
  return {
    size: worlds.length,
    root: index[root],
    edges: mapValues(
      edges,
      (pairs) => renumber(pairs).filter((end, at, all) => end >= 0 && all[at ^ 1] >= 0),
    ),
    valuation: mapValues(
      valuation,
      (list) => renumber(list).filter((world) => world >= 0).sort((a, b) => a - b),
    ),
    nominals: mapValues(nominals, (world) => index[world]),
    frame,
    names: names && pick(names),
    firstOrder: firstOrder && {
      ...firstOrder,
      domains: pick(firstOrder.domains),
      predicates: mapValues(firstOrder.predicates, pick),
      functions: mapValues(
        firstOrder.functions,
        ({ arity, values }) => ({ arity, values: pick(values) }),
      ),
    },
  };
}

/** The numbers below `length`. */
export function range(length: number): number[] {
  return Array.from({ length }, (_, at) => at);
}

/** A map with the same keys and changed values. */
export function mapValues<A, B>(
  map: ReadonlyMap<string, A>,
  change: (value: A) => B,
): Map<string, B> {
  return new Map([...map].map(([name, value]) => [name, change(value)]));
}
