// Further questions that people ask of a formula.
import type { Structure } from "../semantics/structure.ts";
import { type Budget, Exhausted } from "../syntax/budget.ts";
import { HyLabError } from "../syntax/errors.ts";
import * as F from "../syntax/formula.ts";
import { combine } from "../syntax/combine.ts";
import { freshNames, type Query, toQuery } from "../syntax/query.ts";
import { auto } from "./auto.ts";
import { certify, decide, planOf } from "./decide.ts";
import { budgetOf, type Input, type Options, problemOf } from "./input.ts";
import { Model } from "./model.ts";
import { Part } from "./parts.ts";
import { Result } from "./result.ts";
import type { Narrowing } from "./verdicts.ts";
import { EQUIVALENT } from "./wording.ts";

const enumeration = new Part(() => import("../engine/finite/models.ts"));
const writers = new Part(() => import("../formats/write.ts"));

/** The largest bound on the size of models that is looked for, and the work spent on each. */
const MOST_COUNTED = 8;
const BOUND_TICKS = 500_000;

/** The result of `equivalent`. */
export type EquivalenceResult = Narrowing<"inequivalent", "equivalent">;

/**
 * Are two formulas true at the same worlds of every model? If not, the result's model tells them
 * apart, and its `why()` says how.
 *
 * ```ts
 * import { equivalent, hl } from "../../mod.ts";
 * console.assert(equivalent(hl`[]p`, hl`[][]p`, { logic: "S4" }).verdict === "equivalent");
 * ```
 */
export function equivalent(first: Input, second: Input, options: Options = {}): EquivalenceResult {
  const budget = budgetOf(options);
  const read = () => {
    const [a, b] = [first, second].map((input) => problemOf(input, options, budget));
    if (a.conclusion || b.conclusion) {
      throw new HyLabError("Expected two formulas to compare, but found an entailment.");
    }
    return combine(a, b).with({
      formulas: [],
      conclusion: F.iff(F.conjunction(a.formulas), F.conjunction(b.formulas)),
    });
  };
  return new Result(decide(read, planOf(options), budget), EQUIVALENT) as EquivalenceResult;
}

/**
 * The models of a problem, smallest first and no two isomorphic; of an entailment, its
 * countermodels. The sequence is lazy and usually endless. The timeout is for each model, and
 * throws when it runs out.
 *
 * ```ts
 * import { hl, models } from "../../mod.ts";
 * for (const m of models(hl`<>p`).take(3)) console.log(m);
 * ```
 */
export function models(
  input: Input,
  options: Omit<Options, "method" | "switches"> = {},
): Generator<Model, void> {
  const query = toQuery(problemOf(input, options, budgetOf(options)));
  const sequence = enumeration.get().models(query);
  let reached = 0, asked = 0, most = Infinity;
  const next = (): Structure | undefined => {
    const budget = budgetOf(options);
    try {
      if (asked < reached && hasNoneLarger(query, asked = reached, budget)) most = reached;
      const structure = sequence.next(budget, most),
        outcome = structure && certify(query, { status: "sat", structure }, budget);
      if (outcome?.status === "unknown") throw new Exhausted(outcome.reason);
      reached = structure?.size ?? reached;
      return outcome?.status === "sat" ? outcome.structure : undefined;
    } catch (error) {
      throw error instanceof Exhausted
        ? new HyLabError(`No further model was found: ${error.message}.`)
        : error;
    }
  };
  return (function* () {
    const { outcome } = decide(() => query.problem, {}, budgetOf(options));
    if (outcome.status === "unknown") {
      throw new HyLabError(`No model was found: ${outcome.reason}.`);
    }
    if (outcome.status === "unsat") return;
    for (let structure; (structure = next());) yield new Model(structure);
  })();
}

/** Whether a short search proves that no model has more than `size` worlds that matter. */
function hasNoneLarger(query: Query, size: number, budget: Budget): boolean {
  const { features, signature: { relations, nominals }, problem } = query;
  if (size > MOST_COUNTED || features.has("quantifiers")) return false;
  const steps = relations.map(F.relation)
    .flatMap((step): F.Program[] => features.has("converse") ? [step, F.converse(step)] : [step]);
  const inSight = (f: F.Formula): F.Formula => {
    if (features.has("global") || features.has("difference")) return F.somewhere(f);
    const near = steps.length > 0
      ? F.diamond(F.star(steps.reduce((a, b) => F.choice(a, b))), f)
      : f;
    return F.disjunction([near, ...nominals.map((name) => F.at(F.nominal(name), near))]);
  };
  const fresh = freshNames(query, "n");
  const names = Array.from({ length: size + 1 }, () => F.nominal(fresh()));
  const distinct = names.map((name, at) =>
    inSight(F.conjunction([name, ...names.slice(0, at).map(F.not)]))
  );
  const larger = toQuery(problem.with({ formulas: [...problem.formulas, ...distinct] }), budget);
  return budget.attempt(BOUND_TICKS, (share) => auto(larger, share))?.outcome.status === "unsat";
}

/**
 * A problem in another prover's format, or in TPTP first-order logic (`"fof"`). Throws, naming the
 * feature, if the format cannot say it.
 *
 * ```ts
 * import { convert, hl } from "../../mod.ts";
 * console.log(convert(hl`@i <>p`, { to: "fof" }));
 * ```
 */
export function convert(
  input: Input,
  options: Omit<Options, "method" | "switches"> & { readonly to: string },
): string {
  const budget = budgetOf(options, "to"), { write } = writers.get();
  try {
    return write(problemOf(input, options, budget), options.to, budget);
  } catch (error) {
    throw error instanceof Exhausted
      ? new HyLabError(`The problem was not converted: ${error.message}.`)
      : error;
  }
}
