// Groups of formulas that a rule table treats alike. With them each table names every kind, so that
// a new kind of formula does not compile until every calculus has said what to do with it.
import { P } from "../../deps.ts";
import type { Formula } from "../../syntax/formula.ts";
import { unsigned } from "../../syntax/signs.ts";

/** No rule takes these apart: they can only clash. */
export const ATOM = P.union("true", "false", "prop");

/** The binary connectives. */
export const BOOLEAN = P.union("and", "or", "implies", "iff");

/** The connectives that negation normal form does without. */
export const ARROW = P.union("implies", "iff");

/** The binder, counting and first-order logic: left to other calculi, or to rules that users add. */
export const BEYOND = P.union(
  "down",
  "variable",
  "atLeast",
  "atMost",
  "forall",
  "exists",
  "predicate",
  "equals",
);

/** Whether a formula is @, A or E, perhaps negated, and so says the same at every world. */
export function isGlobal(formula: Formula): boolean {
  const { kind } = unsigned(formula);
  return kind === "at" || kind === "everywhere" || kind === "somewhere";
}
