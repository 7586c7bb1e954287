// Finds the few edges from which the frame conditions give all the rest. An S5 cluster of six worlds
// has 36 edges and needs five. An edge goes only if the closure that the evaluator trusts restores
// it, so the picture and its caption always determine the relation.
import { Relations } from "../semantics/closure.ts";
import type { Frame } from "../syntax/frame.ts";

/** An edge of a named relation. */
export interface Pair {
  readonly name: string;
  readonly from: number;
  readonly to: number;
}

/** Edges and worlds handed to closures, after which the remaining edges are simply kept. */
const MOST_WORK = 150_000;

/** Those of `pairs`, among the worlds below `size`, that do not follow from the others. */
export function generators(pairs: readonly Pair[], size: number, frame: Frame): readonly Pair[] {
  const included = new Set(frame.inclusions.map(({ sup }) => sup));
  const mayFollow = ({ name }: Pair): boolean =>
    included.has(name) || closureConditions(frame, name).length > 0;
  const proper = pairs.filter(({ name, from, to }) => {
    return from !== to || !frame.conditions.get(name)?.has("reflexive");
  });
  const doubtful = proper.filter(mayFollow).sort((a, b) => length(a) - length(b));
  const kept = new Set(proper.filter((pair) => !mayFollow(pair)));
  let work = 0, closure: Relations | undefined;
  const follows = ({ name, from, to }: Pair): boolean => {
    if (work > MOST_WORK) return false;
    work += closure ? size / 4 : size + kept.size + frame.conditions.size + included.size;
    closure ??= closureOf(kept, size, frame);
    return Array.from(closure.successors({ name, converse: false }, from)).includes(to);
  };
  // Adding only what is new keeps the closures small. A later edge may still imply an earlier one.
  for (const pair of doubtful) {
    if (follows(pair)) continue;
    kept.add(pair);
    closure = undefined;
  }
  for (const pair of doubtful.reverse()) {
    if (!kept.delete(pair)) continue;
    closure = undefined;
    if (!follows(pair)) kept.add(pair);
  }
  return proper.filter((pair) => kept.has(pair));
}

/** The conditions on a relation that add edges to it. */
export function closureConditions(frame: Frame, name: string): string[] {
  return [...frame.conditions.get(name) ?? []].filter((condition) => condition !== "serial");
}

/** Short forward edges read best, so they are tried first; loops come last. */
function length({ from, to }: Pair): number {
  return from === to ? 2 ** 40 : to > from ? to - from : 2 ** 32 + from - to;
}

function closureOf(pairs: Iterable<Pair>, size: number, frame: Frame): Relations {
  const edges = new Map<string, number[]>();
  for (const { name, from, to } of pairs) {
    if (!edges.has(name)) edges.set(name, []);
    edges.get(name)!.push(from, to);
  }
  return new Relations({ size, root: 0, edges, valuation: new Map(), nominals: new Map(), frame });
}
