// A tableau starts from the formulas as the user wrote them. A calculus that is defined on negation
// normal form gets there by a step that the reader can see.
import { Normaliser } from "../../syntax/nnf.ts";
import type { Branch, Helper } from "../../tableau/branch.ts";
import type { Fact, Inference, Line, Provisos } from "../../tableau/calculus.ts";
import { holds, infer } from "../../tableau/rules.ts";

/** The problem's formulas, at the root. */
export function input({ query, root }: Branch): Fact[] {
  return query.formulas.map((formula) => holds(root, formula));
}

/** The start of a calculus that keeps these helpers for `branch.use`. */
export function startWith(...helpers: Helper[]): (branch: Branch) => Fact[] {
  return (branch) => {
    for (const helper of helpers) branch.use(helper);
    return input(branch);
  };
}

/** Negation normal forms, for `branch.use`. */
export class NormalForms extends Normaliser {
  constructor(branch: Branch) {
    super(branch.budget);
  }
}

/** The step from an input line to its normal form; `undefined` if it needs none. */
export function normalForm(line: Line<"formula">, branch: Branch): Inference | undefined {
  return line.inference.rule === "input" ? normalise(line, branch) : undefined;
}

/** The same step for any line. */
export function normalise(
  line: Line<"formula">,
  branch: Branch,
  provisos?: Provisos,
): Inference | undefined {
  const normal = branch.use(NormalForms).nnf(line.formula);
  if (normal === line.formula) return undefined;
  return infer("NNF", [line], [holds(line.world, normal)], provisos);
}

/** Semantic branching for a calculus on normal forms. */
export function normalDenial(fact: Fact, branch: Branch): Fact | undefined {
  if (fact.kind !== "formula") return undefined;
  return holds(fact.world, branch.use(NormalForms).negate(fact.formula));
}
