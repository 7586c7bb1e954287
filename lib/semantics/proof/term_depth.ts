// Unification, matching and term orders recurse on terms, as formulas never do. So the first-order
// provers decline terms that are deep enough to threaten the call stack.
import type { Budget } from "../../syntax/budget.ts";
import type { Query } from "../../syntax/query.ts";
import { children, fold } from "../../syntax/traverse.ts";

/** The deepest term that the first-order provers take. */
const TERM_DEPTH = 500;

/** The reason for not trying to prove the query, if one of its terms is too deep. */
export function tooDeep(query: Query, budget: Budget): string | undefined {
  const depthOf = fold<number>(
    query.formulas,
    (tree, depthOf) =>
      children(tree).reduce((most, child) => Math.max(most, depthOf(child)), 0) +
      (tree.kind === "apply" ? 1 : 0),
    budget,
  );
  if (query.formulas.every((formula) => depthOf(formula) <= TERM_DEPTH)) return undefined;
  return `the search for proofs does not take terms nested more than ${TERM_DEPTH} deep`;
}
