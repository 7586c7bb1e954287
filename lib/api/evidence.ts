// Evidence that is worked out only when someone asks for it, each under a small allowance of work.
import { inReadingOrder, minimise, range } from "../semantics/minimise.ts";
import type { Structure } from "../semantics/structure.ts";
import { Budget, Exhausted } from "../syntax/budget.ts";
import { toQuery } from "../syntax/query.ts";
import { auto } from "./auto.ts";
import { certify, decide, type Decision } from "./decide.ts";
import { calculusFor, finite } from "./methods.ts";

/** Past this many subformulas, nobody reads the evidence, and it is left as the method gave it. */
const SMALL = 2000;
const SMALLEST_MODEL_TICKS = 300_000;
const MINIMISE_TICKS = 300_000;
const TABLEAU_TICKS = 3_000_000;
const CORE_TICKS = 5_000_000;

/** The seconds that evidence may take even if the verdict used up the timeout. */
const GRACE = 0.25;

function budgetAfter({ left = Infinity }: Decision, ticks?: number): Budget {
  return new Budget(Math.max(left, GRACE), ticks);
}

/** Runs `task` until it ends, the timeout does, or the host interrupts it. */
function unlessStopped<T>(decision: Decision, task: (budget: Budget) => T, otherwise: T): T {
  try {
    return task(budgetAfter(decision));
  } catch (error) {
    if (error instanceof Exhausted) return otherwise;
    throw error;
  }
}

/** The model to show: a smallest one if that is quickly found, with nothing in it that is idle. */
export function polished(decision: Decision, checked: Structure): Structure {
  const { query, chosen, derivation } = decision;
  // A user's rules may ask things of a model that the evaluator knows nothing of.
  if (query.size > SMALL || chosen?.custom) return checked;
  // A calculus's model belongs to its open branch, so it is not swapped for another.
  const mayReplace = !chosen?.calculus && chosen?.name !== "finite" && checked.size > 1;
  const solve = mayReplace ? finite.get().solve : undefined;
  return unlessStopped(decision, (budget) => {
    const smaller = solve && budget.attempt(SMALLEST_MODEL_TICKS, (share) => {
      return certify(query, solve(query, share, { maxWorlds: checked.size - 1 }), share);
    });
    const best = minimise(
      query,
      smaller?.status === "sat" ? smaller.structure : checked,
      budget,
      MINIMISE_TICKS,
    );
    return derivation || best.names ? best : inReadingOrder(best);
  }, checked);
}

/** The same query decided by a calculus that shows its work, if one takes it. */
export function traced(decision: Decision): Decision | undefined {
  const { query, chosen, switches } = decision;
  const own = chosen?.calculus ? chosen : undefined, method = own ?? calculusFor(query);
  if (!method || query.size > SMALL * 10) return undefined;
  const plan = { chosen: method, switches: own && switches, record: true };
  return decide(() => query.problem, plan, budgetAfter(decision, TABLEAU_TICKS));
}

/** The indices of premisses that suffice for an `unsat`, none of them idle if time allows. */
export function neededPremisses(decision: Decision): number[] {
  const { query } = decision, { formulas } = query.problem;
  let needed = range(formulas.length);
  const attempt = (indices: number[], budget: Budget): void => {
    const part = toQuery(
      query.problem.with({ formulas: indices.map((at) => formulas[at]) }),
      budget,
    );
    const { outcome } = auto(part, budget, { core: true });
    if (outcome.status !== "unsat") return;
    const core = outcome.core && new Set(outcome.core);
    needed = indices.filter((_, at) => core?.has(at) ?? true);
  };
  unlessStopped(decision, (budget) => {
    budget.attempt(CORE_TICKS * 4, (share) => attempt(needed, share));
    budget.attempt(CORE_TICKS * 4, (all) => {
      for (const candidate of needed) {
        if (!needed.includes(candidate)) continue;
        all.tick(needed.length);
        all.attempt(
          CORE_TICKS / 5,
          (share) => attempt(needed.filter((at) => at !== candidate), share),
        );
      }
    });
  }, undefined);
  return needed;
}
