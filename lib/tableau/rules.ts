// The words that rule tables are written in: four kinds of fact, and four shapes of rule.
import type { Formula } from "../syntax/formula.ts";
import type { Alternatives, Conclusion, Fact, Inference, Line, Provisos } from "./calculus.ts";

/** `formula` is true at `world`. */
export function holds(world: string, formula: Formula): Fact {
  return { kind: "formula", world, formula };
}

/** `from` sees `to` by `relation`. */
export function edge(from: string, relation: string, to: string): Fact {
  return { kind: "edge", from, relation, to };
}

/** The two names are of one world. */
export function same(left: string, right: string): Fact {
  return { kind: "same", left, right };
}

/** The two names are of different worlds. */
export function distinct(left: string, right: string): Fact {
  return { kind: "distinct", left, right };
}

/** Whether a fact is `i: i`, which says nothing. */
export function isOwnName(fact: Fact): boolean {
  return fact.kind === "formula" && fact.formula.kind === "nominal" &&
    fact.formula.name === fact.world;
}

/** A rule that adds its conclusions to the branch. */
export function infer(
  rule: string,
  premisses: readonly Line[],
  conclusions: readonly Conclusion[],
  provisos?: Provisos,
): Inference {
  return { rule, premisses, conclusions: [conclusions], ...provisos };
}

/** A rule that splits the branch, one way for each list of conclusions. */
export function split(
  rule: string,
  premisses: readonly Line[],
  alternatives: Alternatives,
  provisos?: Provisos,
): Inference {
  return { rule, premisses, conclusions: alternatives, ...provisos };
}

/** A rule whose conclusions speak of a new world. */
export function create(
  rule: string,
  premisses: readonly Line[],
  conclusions: (world: string) => readonly Conclusion[],
  provisos?: Provisos,
): Inference {
  return { rule, premisses, conclusions: (fresh) => [conclusions(fresh())], ...provisos };
}

/** A rule that closes the branch. */
export function close(rule: string, premisses: readonly Line[], provisos?: Provisos): Inference {
  return { rule, premisses, conclusions: [], ...provisos };
}
