// What the REPL says of a bare formula: valid, unsatisfiable, or neither.
import type { Block } from "../render/document.ts";
import { conjunction } from "../syntax/formula.ts";
import type { Problem } from "../syntax/problem.ts";
import { decide, planOf } from "./decide.ts";
import { budgetOf, type Options, problemOf } from "./input.ts";
import { DECISION, Result } from "./result.ts";
import { BLOCKS, Page, type Shown } from "./shown.ts";
import { footnotes, SATISFIABLE, statementOf, VALID } from "./wording.ts";

/** The answer to show, and the results behind it; the one to follow up comes first. */
export interface Classification {
  readonly shown: Shown;
  readonly results: readonly Result[];
}

/** Classifies the conclusion of `claim`, given its premisses. */
export function classify(claim: Problem, options: Options): Classification {
  const budget = budgetOf(options), plan = planOf(options), problem = problemOf(claim, options);
  const refutation = new Result(decide(() => problem, plan, budget), VALID);
  if (refutation.verdict === "valid") return { shown: refutation, results: [refutation] };
  const assertion = problem.with({
    formulas: [...problem.formulas, problem.conclusion ?? conjunction([])],
    conclusion: undefined,
  });
  const instance = new Result(decide(() => assertion, plan, budget), SATISFIABLE);
  if (instance.verdict === "unsat") return { shown: instance, results: [instance] };
  if (instance.verdict === "unknown" && refutation.verdict === "unknown") {
    return { shown: refutation, results: [refutation] };
  }

  const word = instance.verdict === "unknown"
    ? "not valid"
    : refutation.verdict === "unknown"
    ? "satisfiable"
    : "satisfiable but not valid";
  const column = (
    title: string,
    open: string,
    result: Result,
  ): { title: string; blocks: readonly Block[] } => {
    const blocks = result.model?.[BLOCKS]() ??
      [{ kind: "paragraph", phrase: [`${result.reason ?? result.note}.`] }];
    return { title: result.verdict === "unknown" ? open : title, blocks };
  };
  const shown = new Page([
    { kind: "headline", word, tone: "strong", about: statementOf(problem) },
    {
      kind: "columns",
      columns: [
        column("True at the root of", "Satisfiable? Unknown", instance),
        column("False at the root of", "Valid? Unknown", refutation),
      ],
    },
    ...footnotes(instance[DECISION]),
  ]);
  return { shown, results: refutation.model ? [refutation, instance] : [instance, refutation] };
}
