// The one road from a problem to a verdict. Whatever method was used, its model is checked here.
import { faultOf } from "../semantics/check.ts";
import type { Outcome, Switches } from "../semantics/outcome.ts";
import type { Structure } from "../semantics/structure.ts";
import { type Budget, Exhausted } from "../syntax/budget.ts";
import { HyLabError } from "../syntax/errors.ts";
import { Problem } from "../syntax/problem.ts";
import { type Query, toQuery } from "../syntax/query.ts";
import type { Derivation } from "../tableau/derivation.ts";
import { auto, type Finding, withModel } from "./auto.ts";
import { customMethod } from "./custom.ts";
import type { Options } from "./input.ts";
import {
  calculusFor,
  finite,
  type Method,
  methodNamed,
  METHODS,
  requireLanguage,
  solverOf,
  takes,
} from "./methods.ts";
import { requireSwitches } from "./wellformed.ts";

/** What a subformula costs as a tree, as clauses and as a gate of the evaluator. */
const BYTES_PER_SUBFORMULA = 1000;

/** An outcome whose model has been checked. `rejected` marks one that was `sat` until then. */
export type Certified = Outcome & { readonly rejected?: true };

/** All that is known of a problem after one method has had its go. A `sat` in it is checked. */
export interface Decision extends Finding {
  readonly outcome: Certified;
  readonly query: Query;
  /** The method that the user chose, if it was not `auto`. */
  readonly chosen?: Method;
  readonly switches?: Switches;
  readonly derivation?: Derivation;
  readonly ms: number;
  /** The seconds of the timeout that were left. */
  readonly left?: number;
}

/** The method that the options name; nothing for `auto`. */
function chosenMethod({ method = "auto" }: Options): Method | undefined {
  if (typeof method !== "string") return customMethod(method);
  return method.toLowerCase() === "auto" ? undefined : methodNamed(method);
}

/** The calculus to draw a tableau with: the one that was chosen, or else the most readable. */
export function calculusToUse(query: Query, chosen?: Method): Method {
  const method = chosen ?? calculusFor(query);
  if (!method) {
    throw new HyLabError(
      "No calculus takes all the features of this problem, so it has no tableau.",
    );
  }
  if (!method.calculus) {
    const calculi = METHODS.filter((other) => other.calculus && takes(other, query));
    const names = calculi.map(({ name }) => name).join(", ") || "none";
    throw new HyLabError(`The method ${method.name} builds no tableau. These do here: ${names}.`);
  }
  requireLanguage(method, query);
  return method;
}

/** How to decide: by which method if not `auto`, and whether by a calculus that shows its work. */
export interface Plan {
  readonly chosen?: Method;
  readonly switches?: Switches;
  readonly record?: boolean;
}

/** The plan that a user's options describe. */
export function planOf(options: Options, record = false): Plan {
  return { chosen: chosenMethod(options), switches: options.switches, record };
}

/** Decides the problem that `read` gives. Reading it counts against the budget too. */
export function decide(
  read: () => Problem,
  { chosen, switches, record }: Plan,
  budget: Budget,
): Decision {
  const start = performance.now();
  let method = chosen?.name ?? "auto";
  let query: Query | undefined, derivation: Derivation | undefined, outcome: Outcome;
  try {
    // Until the problem has been measured, all memory is put down to it.
    budget.inputBytes = Infinity;
    query = toQuery(read(), budget);
    budget.inputBytes = query.size * BYTES_PER_SUBFORMULA;
    if (record) method = (chosen = calculusToUse(query, chosen)).name;
    if (chosen) requireFit(chosen, query, switches);
    else {
      requireSwitches(undefined, switches);
      if (takes(methodNamed("engine"), query)) method = "engine";
    }

    if (record) {
      ({ outcome, derivation } = chosen!.calculus!.get().prover.trace(query, budget, switches));
    } else if (chosen) outcome = solverOf(chosen)(query, budget, switches);
    else ({ method, outcome } = auto(query, budget, switches));
    outcome = certify(query, outcome, budget, chosen);
  } catch (error) {
    outcome = { status: "unknown", reason: reasonFor(error) };
  }
  query ??= toQuery(new Problem({}));
  const ms = performance.now() - start;
  return { query, chosen, switches, method, outcome, derivation, ms, left: budget.left };
}

/** Throws unless the method takes the query and has the switches. */
export function requireFit(method: Method, query: Query, switches?: Switches): void {
  requireLanguage(method, query);
  if (method.name === "binder") finite.get();
  requireSwitches(method, switches);
}

/** Why a search stopped, if `error` is a limit. Any other error is thrown on. */
export function reasonFor(error: unknown): string {
  if (error instanceof Exhausted) return error.message;
  if (error instanceof RangeError) return `it ran out of memory (${error.message})`;
  throw error;
}

/** The outcome, if its model passes the evaluator; otherwise `unknown`. */
export function certify(query: Query, outcome: Outcome, budget: Budget, by?: Method): Certified {
  if (outcome.status === "open") {
    // Only the fragment's theorem vouches for an open branch, and only under the paper's rules.
    if (by?.custom) return { status: "unknown", reason: outcome.note };
    outcome = withModel(query, outcome, budget);
  }
  if (outcome.status !== "sat") return outcome;
  const structure = fitted(query, outcome.structure), fault = faultOf(query, structure, budget);
  if (fault === undefined) return { ...outcome, structure };
  const blame = by?.custom ? "the calculus may lack a rule" : "this is a fault in HyLab";
  const reason = `the evaluator rejects the model that was found, since ${fault}; ${blame}`;
  return { status: "unknown", stats: outcome.stats, reason, rejected: true };
}

/** A structure on the query's frame, with exactly the query's names. */
function fitted({ frame, signature }: Query, structure: Structure): Structure {
  const only = <T>(
    names: readonly string[],
    map: ReadonlyMap<string, T>,
    absent: T,
  ): Map<string, T> => new Map(names.map((name) => [name, map.get(name) ?? absent]));
  return {
    ...structure,
    frame,
    edges: only(signature.relations, structure.edges, []),
    valuation: only(signature.props, structure.valuation, []),
    nominals: only(signature.nominals, structure.nominals, structure.root),
  };
}
