// A demo is a set of clauses, or Hintikka sets, in which everything is realised. It is a model as it
// stands: its members are the worlds, and an atom is true where it is written.
import type { Structure } from "../../semantics/structure.ts";
import type { Budget } from "../../syntax/budget.ts";
import type { Formula } from "../../syntax/formula.ts";
import { roleOf } from "../../syntax/frame.ts";
import type { Query } from "../../syntax/query.ts";
import type { ModalLiteral } from "../common/programs.ts";
import { Sketch } from "../common/sketch.ts";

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
  const sketch = new Sketch(query, root, query.signature.props);
  const named = new Set(query.signature.nominals);
  for (const state of new Set([root, ...states.keys()])) {
    sketch.add(state);
    for (const atom of states.get(state)!) {
      budget.tick();
      if (atom.kind === "prop") sketch.assert(atom.name, state);
      if (atom.kind === "nominal" && named.has(atom.name)) sketch.name(atom.name, state);
    }
  }
  for (const { from, diamond, to } of links) {
    budget.tick(10);
    const { name, converse } = roleOf(diamond.program)!;
    sketch.link(converse ? to : from, name, converse ? from : to);
  }
  return sketch.structure();
}
