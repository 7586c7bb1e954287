// What the tests of the three procedures for programs share.
import { Budget } from "../../../lib/syntax/budget.ts";
import { ask } from "../../support/solve.ts";

/** The status and the proof graph of a traced run. */
export function traced({ prover }, text, budget = new Budget(20)) {
  const { outcome, derivation } = prover.trace(ask(text), budget);
  return { ...outcome, ...derivation };
}

/** The formulas of a node, printed. */
export const written = (node) => node.formulas.map(({ formula }) => String(formula));
