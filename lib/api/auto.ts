// `auto`: the engine where it is complete. Elsewhere no one method is, so a search for a proof and a
// search for a model take turns. Turns are measured in work, not time, so the winner never varies.
import { faultOf } from "../semantics/check.ts";
import type { Outcome, Switches } from "../semantics/outcome.ts";
import { type Budget, Exhausted } from "../syntax/budget.ts";
import { print } from "../syntax/print.ts";
import { type Feature, FEATURES, type Query } from "../syntax/query.ts";
import { engine, finite, methodNamed, resolution, solverOf, takes } from "./methods.ts";
import { Part } from "./parts.ts";

/** An outcome, and the method that reached it. */
export interface Finding {
  readonly method: string;
  readonly outcome: Outcome;
}

/** A method in a race. `turn` gives its outcome, or nothing if it needs more than `ticks`. */
interface Runner {
  readonly method: string;
  turn(ticks: number, budget: Budget): Outcome | undefined;
}

export const fragmentTest = new Part(() => import("../calculi/binder/fragment.ts"));
const weakening = new Part(() => import("../syntax/weaken.ts"));

const FIRST_TURN = 50_000;
/** A turn that is too short to read the problem in would be wasted. */
const TICKS_PER_SUBFORMULA = 100;
/** The work to spend on a model for an open branch, once the verdict is known. */
const MODEL_EFFORT = 20_000_000;

/** Decides a query by the best means that there are for its features. */
export function auto(query: Query, budget: Budget, switches?: Switches): Finding {
  if (takes(methodNamed("engine"), query)) {
    return { method: "engine", outcome: engine.get().solve(query, budget, switches) };
  }
  const has = (feature: Feature): boolean => query.features.has(feature);
  const firstOrder = has("quantifiers") || has("equality");
  const runners = [
    modelSearch(query),
    ...takes(methodNamed("binder"), query) ? [tableauSearch(query)] : [],
    ...firstOrder || has("programs") || has("star") ? [] : [relaxation(query)],
    ...takes(methodNamed("resolution"), query) ? [proofSearch(query, budget)] : [],
  ];
  const why = obstacle(query, runners, budget);
  return race(runners, Math.max(FIRST_TURN, query.size * TICKS_PER_SUBFORMULA), budget, why);
}

/** Why the race might never end, if it might not. */
function obstacle(query: Query, runners: readonly Runner[], budget: Budget): string | undefined {
  const neither = "neither a proof nor a finite model was found";
  if (runners.length === 1) {
    const mix = (["star", "programs", "binder", "counting", "quantifiers"] as const)
      .filter((feature) => query.features.has(feature)).map((feature) => FEATURES[feature]);
    const lack = `no prover takes ${mix.join(" with ")}`;
    return `${lack}, so only a finite model could decide it, and none was found`;
  }
  if (runners[1].method !== "binder") {
    return `no method is complete for this problem, and ${neither}`;
  }
  const outside = fragmentTest.get().outsideFragment(query, budget);
  const culprit = outside && print(outside.subformula, "unicode", { limit: 80 });
  return culprit && `${culprit} puts the problem outside the decidable fragment, and ${neither}`;
}

/** Turns an open branch without a model into `sat` with one, if one can be found. */
export function withModel(query: Query, open: Outcome, budget: Budget): Outcome {
  try {
    const found = modelSearch(query).turn(MODEL_EFFORT, budget);
    return found?.status === "sat" ? { ...found, stats: open.stats } : open;
  } catch (error) {
    if (error instanceof Exhausted) return open;
    throw error;
  }
}

function tableauSearch(query: Query): Runner {
  const solve = solverOf(methodNamed("binder"));
  return {
    method: "binder",
    turn: (ticks, budget) => budget.attempt(ticks, (share) => solve(query, share)),
  };
}

function proofSearch(query: Query, budget: Budget): Runner {
  const search = new (resolution.get().ProofSearch)(query, budget);
  return { method: "resolution", turn: (ticks) => search.advance(ticks) };
}

function modelSearch(query: Query): Runner {
  const search = new (finite.get().FiniteSearch)(query, { minimal: false });
  return { method: "finite", turn: (ticks, budget) => search.advance(ticks, budget) };
}

/** The engine on a weaker problem: its `unsat` stands, and its model may happen to be one. */
function relaxation(query: Query): Runner {
  const { weaken } = weakening.get(), { solve } = engine.get();
  const decide = (budget: Budget): Outcome => {
    const outcome = solve(weaken(query, budget), budget);
    if (outcome.status !== "sat" || !faultOf(query, outcome.structure, budget)) return outcome;
    return {
      status: "unknown",
      reason: "the problem is satisfiable without its binders and counts",
    };
  };
  return { method: "engine", turn: (ticks, budget) => budget.attempt(ticks, decide) };
}

function race(
  entrants: readonly Runner[],
  firstTurn: number,
  budget: Budget,
  why?: string,
): Finding {
  const running = new Set(entrants);
  let reason = "";
  try {
    for (let ticks = firstTurn; running.size > 0; ticks *= 2) {
      for (const runner of running) {
        const outcome = runner.turn(ticks, budget);
        if (outcome === undefined) continue;
        if (outcome.status !== "unknown") return { method: runner.method, outcome };
        reason ||= outcome.reason;
        running.delete(runner);
      }
    }
  } catch (error) {
    // The end of a share of someone's budget is theirs to catch.
    if (!(error instanceof Exhausted) || error.budget?.isShare) throw error;
    reason = error.message;
  }
  return {
    method: "auto",
    outcome: { status: "unknown", reason: why ? `${why}: ${reason}` : reason },
  };
}
