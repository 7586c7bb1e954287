// Reading a model off a complete open branch: its worlds, its edges and its atoms. Calculi differ
// only in which world stands for which, and in what they have left unwritten.
import type { Structure } from "../../semantics/structure.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Fact } from "../../tableau/calculus.ts";
import { Hierarchy } from "./roles.ts";

/** How a branch is to be read. */
export interface Reading {
  /**
   * The world of the model that a name stands for: itself, its representative or its blocker.
   * `undefined` leaves it out, with its edges.
   */
  worldOf?(name: string): string | undefined;
  /** Edges and atoms that the branch does not spell out, such as those of blocked diamonds. */
  readonly unwritten?: Iterable<Fact>;
  /** Edges and atoms that are no part of the model, though their worlds are. */
  ignores?(fact: Fact): boolean;
}

/** The model of a complete open branch. A world that a serial relation leaves out sees itself. */
export function readModel(branch: Branch, reading: Reading = {}): Structure {
  const { query: { frame, signature }, budget } = branch;
  const worldOf = reading.worldOf ?? ((name) => name);
  const numbers = new Map<string, number>(), places = new Map<string, number | undefined>();
  const place = (name: string): number | undefined => {
    if (places.has(name)) return places.get(name);
    const world = worldOf(name);
    if (world !== undefined && !numbers.has(world)) numbers.set(world, numbers.size);
    places.set(name, world === undefined ? undefined : numbers.get(world));
    return places.get(name);
  };
  const root = place(branch.root)!;
  for (const name of branch.worlds.all) place(name);

  const edges = new Map<string, number[]>(signature.relations.map((name) => [name, []]));
  const truths = new Map<string, Set<number>>(), seen = new Set<string>();
  for (const facts of [branch.lines.now(), reading.unwritten ?? []]) {
    for (const fact of facts) {
      budget.tick(3);
      if (reading.ignores?.(fact)) continue;
      if (fact.kind === "formula" && fact.formula.kind === "prop") {
        const { name } = fact.formula, world = place(fact.world);
        if (world !== undefined) truths.set(name, (truths.get(name) ?? new Set()).add(world));
      } else if (fact.kind === "edge") {
        const from = place(fact.from), to = place(fact.to);
        if (from === undefined || to === undefined) continue;
        if (seen.size < seen.add(`${from} ${to} ${fact.relation}`).size) {
          edges.get(fact.relation)?.push(from, to);
        }
      }
    }
  }
  closeDeadEnds(edges, numbers.size, branch);
  return {
    size: numbers.size,
    root,
    edges,
    valuation: new Map(
      [...truths].map(([name, worlds]) => [name, [...worlds].sort((a, b) => a - b)]),
    ),
    nominals: new Map(signature.nominals.map((name) => [name, place(name) ?? root])),
    frame,
    // Beside its tableau, a model calls its worlds what the tableau calls them.
    ...branch.recorded && { names: [...numbers.keys()] },
  };
}

function closeDeadEnds(edges: Map<string, number[]>, size: number, branch: Branch): void {
  for (const [name, stated] of branch.query.frame.conditions) {
    if (!stated.has("serial") || stated.has("reflexive")) continue;
    const roles = branch.use(Hierarchy), seeing = new Set<number>();
    for (const [other, pairs] of edges) {
      branch.budget.tick(1 + pairs.length);
      for (const end of [0, 1]) {
        if (!roles.within(roles.named(other, end === 1), roles.named(name))) continue;
        for (let i = end; i < pairs.length; i += 2) seeing.add(pairs[i]);
      }
    }
    for (let world = 0; world < size; world++) {
      if (!seeing.has(world)) edges.get(name)!.push(world, world);
    }
  }
}
