// Reading a model off a complete open branch: its worlds, its edges and its atoms. Calculi differ
// only in which world stands for which, and in what they have left unwritten.
import type { Structure } from "../../semantics/structure.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Fact } from "../../tableau/calculus.ts";
import { Hierarchy } from "./roles.ts";
import { Sketch } from "./sketch.ts";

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
  const { query, budget } = branch, places = new Map<string, string | undefined>();
  const place = (name: string): string | undefined => {
    if (!places.has(name)) places.set(name, reading.worldOf ? reading.worldOf(name) : name);
    return places.get(name);
  };
  const root = place(branch.root)!, sketch = new Sketch(query, root);
  for (const world of branch.worlds.all.map(place)) if (world !== undefined) sketch.add(world);

  for (const facts of [branch.lines.now(), reading.unwritten ?? []]) {
    for (const fact of facts) {
      budget.tick(3);
      if (reading.ignores?.(fact)) continue;
      if (fact.kind === "formula" && fact.formula.kind === "prop") {
        const world = place(fact.world);
        if (world !== undefined) sketch.assert(fact.formula.name, world);
      } else if (fact.kind === "edge") {
        const from = place(fact.from), to = place(fact.to);
        if (from !== undefined && to !== undefined) sketch.link(from, fact.relation, to);
      }
    }
  }
  for (const nominal of query.signature.nominals) sketch.name(nominal, place(nominal) ?? root);
  closeDeadEnds(sketch, branch);
  // Beside its tableau, a model calls its worlds what the tableau calls them.
  return { ...sketch.structure(), ...branch.recorded && { names: [...sketch.worlds.keys()] } };
}

function closeDeadEnds({ edges, worlds: { size } }: Sketch<string>, branch: Branch): void {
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
