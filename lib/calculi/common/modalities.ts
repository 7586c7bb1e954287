// The rules for the modalities, each written once. Calculi differ in what they call a rule, and in
// the side conditions that make it end. A line `x: F` is the @x F of an internalised calculus.
import type { Formula } from "../../syntax/formula.ts";
import { type Role, roleOf } from "../../syntax/frame.ts";
import type { Of } from "../../syntax/tree.ts";
import type { Branch } from "../../tableau/branch.ts";
import type {
  Fact,
  Inference,
  Inferences,
  Line,
  Obstacle,
  Provisos,
} from "../../tableau/calculus.ts";
import type { Feed } from "../../tableau/feed.ts";
import { create, edge, holds, infer } from "../../tableau/rules.ts";
import { asEdge } from "./relational.ts";

type Premiss = Line<"formula">;

/** What knows which worlds have been merged or deleted. */
export interface Census {
  /** The obstacle to saying anything more of `world`, if it is one of them. */
  absence(world: string): Obstacle | undefined;
}

/** The edge by which x sees y in a relation or its converse. */
export function sees(x: string, { name, converse }: Role, y: string): Fact {
  return converse ? edge(y, name, x) : edge(x, name, y);
}

/** `x: @i F` gives `i: F`. */
export function at(rule: string, line: Premiss, i: string, body: Formula): Inference {
  return infer(rule, [line], [holds(i, body)]);
}

/** `x: ◇F` gives `x r y` and `y: F`, for a new y. */
export function diamond(
  rule: string,
  line: Premiss,
  role: Role,
  body: Formula,
  provisos?: Provisos,
): Inference {
  return create(rule, [line], (y) => [sees(line.world, role, y), holds(y, body)], provisos);
}

/** `x: ◇i` gives `x r i`: the nominal is its own witness. */
export function diamondTo(rule: string, line: Premiss, role: Role, i: string): Inference {
  return infer(rule, [line], [sees(line.world, role, i)]);
}

/** `x: □F` and `x r y` give `y: F`. `links` are the relational lines at x. */
export function box(
  rule: string,
  line: Premiss,
  { program, body }: Of<"box">,
  links: Feed<Line>,
): Inferences {
  return eachSuccessor(
    roleOf(program)!,
    links,
    (y, link) => infer(rule, [line, link], [holds(y, body)]),
  );
}

/** `x: A F` gives `y: F`, for every y. */
export function everywhere(
  rule: string,
  line: Premiss,
  body: Formula,
  branch: Branch,
  census: Census,
): Inferences {
  return eachWorld(
    branch,
    census,
    (y, provisos) => infer(rule, [line], [holds(y, body)], provisos),
  );
}

/** `x: E F` gives `y: F`, for a new y, which is no child of x. */
export function somewhere(
  rule: string,
  line: Premiss,
  body: Formula,
  provisos?: Provisos,
): Inference {
  return create(rule, [line], (y) => [holds(y, body)], provisos);
}

/** What follows for the far end of each of `links`, present or future, that is in a role. */
export function eachSuccessor(
  { name, converse }: Role,
  links: Feed<Line>,
  rule: (y: string, link: Line) => Inferences,
): Inferences {
  return links.each((link) => {
    const { from, relation, to } = asEdge(link)!;
    return relation === name ? rule(converse ? from : to, link) : undefined;
  });
}

/** What follows for each world that is still there. It relies on the line that introduced that. */
export function eachWorld(
  branch: Branch,
  census: Census,
  rule: (y: string, provisos: Provisos) => Inferences,
): Inferences {
  return branch.worlds.each((y) => {
    if (census.absence(y)) return undefined;
    const origin = branch.origin(y);
    return rule(y, { unless: () => census.absence(y), context: () => origin ? [origin] : [] });
  });
}
