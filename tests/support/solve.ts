// Runs one solver directly, with its model checked as lib/api would check it.
import { faultOf } from "../../lib/semantics/check.ts";
import { Budget, Exhausted } from "../../lib/syntax/budget.ts";
import { parseNative } from "../../lib/syntax/parse.ts";
import { toQuery } from "../../lib/syntax/query.ts";

/** The query of a text in the native notation. */
export const ask = (text) => toQuery(parseNative(text));

/** "sat", "unsat" or "unknown". Throws if the solver's model is none. */
export function verdictOf(solver, input, { seconds = 20, ticks = Infinity, switches = {} } = {}) {
  const query = typeof input === "string" ? ask(input) : input;
  let outcome;
  try {
    outcome = solver(query, new Budget(seconds, ticks), switches);
  } catch (error) {
    if (error instanceof Exhausted) return "unknown";
    throw error;
  }
  const fault = outcome.status === "sat" && faultOf(query, outcome.structure);
  if (fault) throw new Error(`A bad model (${fault}) for:\n${query.problem}`);
  return outcome.status === "open" ? "sat" : outcome.status;
}

/** The solver that runs a prover's search with recording on. */
export const traced = (prover) => (query, budget, switches) =>
  prover.trace(query, budget, switches).outcome;
