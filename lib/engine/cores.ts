// A core straight from propagation often has literals to spare, and each makes its lemma apply to
// fewer worlds. Trying the core without each in turn takes as many SAT calls, which pays only in
// moderation: the caller sets an allowance, and no call may run into many conflicts.
import type { Budget } from "../syntax/budget.ts";
import type { RelevanceSolver } from "./sat/relevance.ts";

const MAX_CONFLICTS = 100;

/** A subset of the solver's core that is still one. The literals with most `urge` go first. */
export function shrunkCore(
  solver: RelevanceSolver,
  urge: (literal: number) => number,
  budget: Budget,
  allowance: number,
): number[] {
  const limit = budget.spent + allowance, kept: number[] = [];
  let open = solver.core.toSorted((a, b) =>
    urge(a) - urge(b) || solver.levelOf(b) - solver.levelOf(a)
  );
  solver.needFrom(0);
  while (open.length > 0 && budget.spent < limit) {
    const candidate = open.pop()!;
    budget.tick(2 + open.length);
    if (solver.tryToSolve(open.concat(kept), budget, MAX_CONFLICTS) !== false) kept.push(candidate);
    else {
      const core = new Set(solver.core);
      open = open.filter((literal) => core.has(literal));
    }
  }
  return open.concat(kept);
}
