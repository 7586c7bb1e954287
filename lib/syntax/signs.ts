// Formulas up to one negation, as provers that keep negations where they stand see them.
import { type Formula, not } from "./formula.ts";

/** The negation of a formula, without a double negation. */
export function opposite(formula: Formula): Formula {
  return formula.kind === "not" ? formula.body : not(formula);
}

/** A formula without its negation, if it has one. */
export function unsigned(formula: Formula): Formula {
  return formula.kind === "not" ? formula.body : formula;
}
