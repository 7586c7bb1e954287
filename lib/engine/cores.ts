// A core straight from propagation often has literals to spare, and each makes its lemma apply to
// fewer worlds. Trying the core without each in turn takes as many SAT calls, which pays only in
// moderation: the caller sets an allowance, and no call may run into many conflicts.
import type { Budget } from "../syntax/budget.ts";
import type { RelevanceSolver } from "./sat/relevance.ts";

export const FEW_CONFLICTS = 100;

/** A subset of the core that is still one. The urgent literals are tried first. */
export function shrunkCore(
  solver: RelevanceSolver,
  core: readonly number[],
  isUrgent: (literal: number) => boolean,
  budget: Budget,
  allowance: number,
): number[] {
  const limit = budget.spent + allowance, kept: number[] = [];
  let open = core.toSorted((a, b) =>
    +isUrgent(a) - +isUrgent(b) || solver.levelOf(b) - solver.levelOf(a)
  );
  solver.needFrom(0);
  while (open.length > 0 && budget.spent < limit) {
    const candidate = open.pop()!;
    budget.tick(2 + open.length);
    if (solver.tryToSolve(open.concat(kept), budget, FEW_CONFLICTS) !== false) kept.push(candidate);
    else {
      const smaller = new Set(solver.core);
      open = open.filter((literal) => smaller.has(literal));
    }
  }
  return open.concat(kept);
}
