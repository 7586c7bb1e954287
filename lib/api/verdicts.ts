// The three questions that everything else is built on.
import { asEntailment } from "../syntax/query.ts";
import { decide, planOf } from "./decide.ts";
import { budgetOf, type Input, type Options, problemOf } from "./input.ts";
import { Result, Tableau } from "./result.ts";
import { SATISFIABLE, VALID } from "./wording.ts";

/**
 * A result whose type narrows by its verdict: `Open` has a model, and `"unknown"` a reason. The
 * type leaves out one rare case: a result with a `note` has no model.
 *
 * @internal
 */
export type Narrowing<Open extends string, Closed extends string> =
  | Result<Open> & { readonly model: NonNullable<Result["model"]> }
  | Result<Closed> & { readonly model: undefined; readonly needed: NonNullable<Result["needed"]> }
  | Result<"unknown"> & { readonly model: undefined; readonly reason: string };

/** The result of `sat`. */
export type SatResult = Narrowing<"sat", "unsat">;

/** The result of `prove`. */
export type ProofResult = Narrowing<"invalid", "valid">;

/**
 * Can the formulas all be true at one world? For an entailment: can its premisses, while its
 * conclusion is false?
 *
 * ```ts
 * import { hl, sat } from "../../mod.ts";
 * console.assert(sat(hl`@i <>j & [r]p`).verdict === "sat");
 * ```
 */
export function sat(input: Input, options: Options = {}): SatResult {
  const budget = budgetOf(options);
  const decision = decide(() => problemOf(input, options, budget), planOf(options), budget);
  return new Result(decision, SATISFIABLE) as SatResult;
}

/**
 * Does the entailment hold? With no `|-`: are the formulas true at every world of every model?
 *
 * ```ts
 * import { hl, prove } from "../../mod.ts";
 * console.assert(prove(hl`[]p -> [][]p`, { logic: "T" }).verdict === "invalid");
 * console.assert(prove("transitive r; []p |- [][]p").verdict === "valid");
 * ```
 */
export function prove(input: Input, options: Options = {}): ProofResult {
  const budget = budgetOf(options);
  const decision = decide(
    () => asEntailment(problemOf(input, options, budget)),
    planOf(options),
    budget,
  );
  return new Result(decision, VALID) as ProofResult;
}

/**
 * The tableau for the formulas themselves: closed if they are `unsat`, and open if `sat`. For an
 * entailment it starts from the premisses and the negated conclusion.
 *
 * ```ts
 * import { hl, tableau } from "../../mod.ts";
 * console.assert(tableau(hl`@i p & @i ~p`, { method: "seligman" }).verdict === "unsat");
 * ```
 */
export function tableau(input: Input, options: Options = {}): Tableau<"sat" | "unsat" | "unknown"> {
  const budget = budgetOf(options);
  const decision = decide(() => problemOf(input, options, budget), planOf(options, true), budget);
  return new Tableau(decision, SATISFIABLE);
}
