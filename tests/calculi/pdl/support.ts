// What the tests of the three procedures for programs share.
import * as clausal from "../../../lib/calculi/clausal/mod.ts";
import * as demo from "../../../lib/calculi/demo/mod.ts";
import * as pruning from "../../../lib/calculi/pruning/mod.ts";
import { Budget } from "../../../lib/syntax/budget.ts";
import { cases } from "../../support/cases.ts";
import { ask } from "../../support/solve.ts";

export const METHODS = { clausal, demo, pruning };

/** Whether the query is in the method's language. */
export const takes = (method, query) =>
  [...query.features].every((feature) => method.features.includes(feature));

/** The cases in the method's language, each with its query. */
export const casesFor = (method) =>
  cases().map((one) => ({ ...one, query: ask(one.problem) }))
    .filter(({ query }) => takes(method, query));

/** The status and the proof graph of a traced run. */
export function traced({ prover }, text, budget = new Budget(20)) {
  const { outcome, derivation } = prover.trace(ask(text), budget);
  return { ...outcome, ...derivation };
}

/** The formulas of a node, printed. */
export const written = (node) => node.formulas.map(({ formula }) => String(formula));
