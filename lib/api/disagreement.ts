// Testing a user's calculus against the built-in provers on random formulas.
import type { Block } from "../render/document.ts";
import { Budget, Exhausted } from "../syntax/budget.ts";
import { HyLabError } from "../syntax/errors.ts";
import type { Formula } from "../syntax/formula.ts";
import { CONDITIONS } from "../syntax/frame.ts";
import { Problem } from "../syntax/problem.ts";
import { type Feature, toQuery } from "../syntax/query.ts";
import type { CalculusDefinition } from "../tableau/define.ts";
import { customMethod } from "./custom.ts";
import { decide, type Plan } from "./decide.ts";
import { budgetOf, type Options, problemOf } from "./input.ts";
import { requireLanguage, takes } from "./methods.ts";
import { Part } from "./parts.ts";
import { Result, Tableau } from "./result.ts";
import { BLOCKS, Shown } from "./shown.ts";
import { SATISFIABLE } from "./wording.ts";

const random = new Part(() => import("../syntax/random.ts"));
const shrinking = new Part(() => import("../syntax/shrink.ts"));

/** The work allowed for one formula, since a user's rules need not end. */
const TICKS = 100_000;
const LARGEST = 14;
/** How many disagreements are shrunk, to pick the smallest. */
const CANDIDATES = 8;

/** How to test a calculus. */
export interface DisagreementOptions extends Pick<Options, "logic" | "timeout"> {
  /** How many formulas to try: 1,000 by default. */
  readonly count?: number;
  /** Another seed gives other formulas. */
  readonly seed?: number;
}

/** A formula that a calculus gets wrong. It displays with both answers. */
export class Disagreement extends Shown {
  /** The formula. No part of it can be dropped without ending the disagreement. */
  readonly formula: Formula;
  /** The right answer. */
  readonly expected: Result;
  /** The calculus's tableau: closed wrongly, or open with a model that the evaluator rejects. */
  readonly actual: Tableau;

  /** @ignore */
  constructor(formula: Formula, expected: Result, actual: Tableau) {
    super();
    this.formula = formula;
    this.expected = expected;
    this.actual = actual;
  }

  /** @ignore */
  [BLOCKS](): readonly Block[] {
    const word = `${this.actual.method} is ${
      this.actual.verdict === "unsat" ? "unsound" : "incomplete"
    }`;
    const columns = [this.actual, this.expected].map((result) => ({
      title: result.method,
      blocks: result[BLOCKS]().slice(0, -1),
    }));
    return [{ kind: "headline", word, tone: "no", about: [this.formula] }, {
      kind: "columns",
      columns,
    }];
  }
}

/**
 * Runs a calculus against the engine on random formulas of its language, small ones first, and
 * returns a smallest formula on which they disagree, or `undefined` if they never do.
 *
 * ```ts
 * import { defineCalculus, disagreement } from "../../mod.ts";
 * const lazy = defineCalculus({ name: "lazy", extends: "prefixed", without: ["@"], rules: () => [] });
 * console.log(disagreement(lazy)?.formula);
 * ```
 */
export function disagreement(
  calculus: CalculusDefinition,
  options: DisagreementOptions = {},
): Disagreement | undefined {
  const budget = budgetOf(options, "count", "seed"), { count = 1000, seed = 1 } = options;
  const { Random, randomFormula } = random.get(), { shrink } = shrinking.get();
  const chosen = customMethod(calculus), dice = new Random(seed);
  const base = problemOf(new Problem({}), options);
  requireLanguage(chosen, toQuery(base));
  const features = chosen.features.filter((feature) =>
    ![...CONDITIONS, "inclusions"].includes(feature)
  ) as Feature[];

  const run = (problem: Problem, plan: Plan) => decide(() => problem, plan, new Budget(0, TICKS));
  const differs = (problem: Problem): boolean => {
    if (
      problem.logic !== base.logic || problem.formulas.length !== 1 ||
      !takes(chosen, toQuery(problem))
    ) return false;
    const { status, rejected } = run(problem, { chosen, record: true }).outcome;
    if (status !== "unsat" && !rejected) return false;
    return run(problem, {}).outcome.status === (rejected ? "unsat" : "sat");
  };

  const found: Problem[] = [];
  for (let tried = 0; tried < count && found.length < CANDIDATES; tried++) {
    if (isSpent(budget)) {
      if (found.length > 0) break;
      throw new HyLabError(
        `The timeout ran out after ${tried} formulas, with no disagreement among them.`,
      );
    }
    const size = 1 + Math.floor(LARGEST * Math.sqrt(tried / count));
    const problem = base.with({ formulas: [randomFormula(dice, { features, size })] });
    if (differs(problem)) found.push(shrink(problem, differs));
  }
  const [smallest] = found.sort((a, b) => String(a).length - String(b).length);
  if (!smallest) return undefined;
  const actual = new Tableau(run(smallest, { chosen, record: true }), SATISFIABLE);
  return new Disagreement(smallest.formulas[0], new Result(run(smallest, {}), SATISFIABLE), actual);
}

function isSpent(budget: Budget): boolean {
  try {
    budget.tick(TICKS);
    return false;
  } catch (error) {
    if (error instanceof Exhausted) return true;
    throw error;
  }
}
