// A model with n worlds can be numbered in (n - 1)! ways, and a solver that refutes a size would
// refute each of them. So the numbering is fixed as far as is cheap: first the root, then the
// worlds that have names in the order of the names, then the rest breadth first. The witness of a
// diamond that is only ever asked at the root counts as a name, and individuals are ordered
// likewise.
import type { Candidate } from "./candidate.ts";
import { type Clauses, FALSE, type Steps, tabulate, TRUE } from "./clauses.ts";

/** By world or individual: that it is the one meant. */
export type Name = readonly number[];

/** Has each name mean something named before, or the first thing that is not. Marks the `named`. */
function* orderNames(names: readonly Name[], named: number[], clauses: Clauses): Steps {
  for (const name of names) {
    for (let v = named.length - 1; v >= 0; v--) {
      const allowed = v === 0 ? TRUE : named[v - 1];
      clauses.add(name[v] ^ 1, allowed);
      if (allowed !== FALSE) named[v] = clauses.either(named[v], name[v]);
    }
    yield 4 * named.length;
  }
}

/** Orders the individuals by the constants' values at the root, then by `witnesses`. */
export function orderIndividuals(model: Candidate, witnesses: Name[], clauses: Clauses): Steps {
  const constants = [...model.query.signature.functions].filter(([, arity]) => arity === 0);
  const names = constants.map(([name]): Name => model.functions.get(name)![0]);
  const named = tabulate(model.size.individuals, () => FALSE);
  return orderNames(names.concat(witnesses), named, clauses);
}

/** The edges by which formulas at `from` can look at `to`. */
export function links(model: Candidate, from: number, to: number): number[] {
  const forward = model.edgesBetween(from, to);
  if (!model.query.features.has("converse")) return forward;
  return forward.concat(model.edgesBetween(to, from));
}

/** Orders the worlds. If `connected`, each must be reachable from the root or a named world. */
export function* orderWorlds(
  model: Candidate,
  witnesses: readonly Name[],
  connected: boolean,
  clauses: Clauses,
): Steps {
  const { worlds } = model.size;
  const named = tabulate(worlds, (w): number => w === 0 ? TRUE : FALSE);
  yield* orderNames([...model.nominals.values(), ...witnesses], named, clauses);
  for (let v = 1; v < worlds; v++) {
    // That `v` is named, or is linked to from a world up to `u`. The next world is found no sooner.
    let found = named[v];
    for (let u = 0; u < v; u++) {
      for (const edge of links(model, u, v)) found = clauses.either(found, edge);
      if (v + 1 < worlds) {
        for (const edge of links(model, u, v + 1)) clauses.add(edge ^ 1, found);
      }
    }
    if (connected) clauses.add(model.present[v] ^ 1, found);
    yield 6 * v;
  }
}
