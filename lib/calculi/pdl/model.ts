// A demo is a set of clauses, or Hintikka sets, in which everything is realised. It is a model as it
// stands: its members are the worlds, and an atom is true where it is written.
import type { Structure } from "../../semantics/structure.ts";
import type { Budget } from "../../syntax/budget.ts";
import type { Formula } from "../../syntax/formula.ts";
import { roleOf } from "../../syntax/frame.ts";
import type { Query } from "../../syntax/query.ts";
import type { ModalLiteral } from "./unfolding.ts";

/** States with their literals, and for each diamond literal the state that realises it. */
export interface Demo<State> {
  readonly root: State;
  readonly states: ReadonlyMap<State, readonly Formula[]>;
  readonly links: readonly { from: State; diamond: ModalLiteral; to: State }[];
}

/** The model that a demo describes. Its root is world 0. */
export function readModel<State>(
  { root, states, links }: Demo<State>,
  query: Query,
  budget: Budget,
): Structure {
  const worlds = new Map([...new Set([root, ...states.keys()])].map((state, at) => [state, at]));
  const { props, relations } = query.signature, named = new Set(query.signature.nominals);
  const valuation = new Map<string, number[]>(props.map((name) => [name, []]));
  const edges = new Map<string, number[]>(relations.map((name) => [name, []]));
  const nominals = new Map<string, number>(), drawn = new Set<string>();
  for (const [state, world] of worlds) {
    for (const atom of states.get(state)!) {
      budget.tick();
      if (atom.kind === "prop") valuation.get(atom.name)!.push(world);
      if (atom.kind === "nominal" && named.has(atom.name)) nominals.set(atom.name, world);
    }
  }
  for (const { from, diamond, to } of links) {
    budget.tick(10);
    const { name, converse } = roleOf(diamond.program)!;
    const [x, y] = (converse ? [to, from] : [from, to]).map((state) => worlds.get(state)!);
    if (drawn.size < drawn.add(`${x} ${y} ${name}`).size) edges.get(name)!.push(x, y);
  }
  return { size: worlds.size, root: 0, edges, valuation, nominals, frame: query.frame };
}
