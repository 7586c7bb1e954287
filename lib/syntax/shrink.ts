// A random problem that shows a fault is mostly noise. Shrinking takes away whatever the fault does
// not need, one piece at a time, until a person can see what is wrong.
import * as F from "./formula.ts";
import type { Formula, Tree } from "./formula.ts";
import { LOGICS } from "./frame.ts";
import type { Problem } from "./problem.ts";
import { replace } from "./rewrite.ts";
import { children, subtrees } from "./traverse.ts";
import { freeVariables } from "./variables.ts";

/** A problem that still `fails`, and from which no single piece can be taken. */
export function shrink(problem: Problem, fails: (problem: Problem) => boolean): Problem {
  for (;;) {
    const smaller = simplifications(problem).find(fails);
    if (!smaller) return problem;
    problem = smaller;
  }
}

/** The problems one step simpler, the boldest steps first. None has a feature that is new. */
function* simplifications(problem: Problem): Generator<Problem, undefined> {
  const { formulas, conclusion } = problem;
  if (conclusion) {
    yield problem.with({ conclusion: undefined });
    yield problem.with({ conclusion: undefined, formulas: [...formulas, F.not(conclusion)] });
  }
  for (const [i, formula] of formulas.entries()) {
    yield problem.with({ formulas: formulas.toSpliced(i, 1) });
    if (formula.kind !== "and") continue;
    yield problem.with({ formulas: formulas.toSpliced(i, 1, formula.left, formula.right) });
  }
  yield* looserSettings(problem);
  for (const tree of subtrees(formulas).reverse()) {
    for (const simpler of standIns(tree)) {
      const swap = (old: Tree): Tree | undefined => old === tree ? simpler : undefined;
      const swapped = formulas.map((formula) => replace(formula, swap));
      const freeIn = freeVariables(swapped);
      if (swapped.every((f) => freeIn(f).length === 0)) yield problem.with({ formulas: swapped });
    }
  }
}

function* looserSettings(problem: Problem): Generator<Problem> {
  const { logic, conditions, inclusions, nominals, designations } = problem;
  if (logic && LOGICS[logic].length > 0) yield problem.with({ logic: undefined });
  for (const [name, own] of conditions) {
    for (const condition of own) {
      const rest = new Map(conditions).set(name, own.difference(new Set([condition])));
      if (own.size === 1) rest.delete(name);
      yield problem.with({ conditions: rest });
    }
  }
  for (const i of inclusions.keys()) yield problem.with({ inclusions: inclusions.toSpliced(i, 1) });
  if (nominals.length > 0) yield problem.with({ nominals: [] });
  if (designations.size > 0) yield problem.with({ designations: new Map() });
  for (const setting of ["domains", "terms", "designation"] as const) {
    if (problem[setting]) yield problem.with({ [setting]: undefined });
  }
}

/** Smaller trees of the same sort. */
function standIns(tree: Tree): readonly Tree[] {
  switch (tree.kind) {
    case "converse":
    case "star":
    case "choice":
    case "sequence":
    case "apply":
      return children(tree);
    case "predicate":
    case "equals":
      return [F.TRUE, F.FALSE];
    case "atLeast":
    case "atMost":
      if (tree.count === 0) break;
      return [tree.body, F[tree.kind](tree.program, tree.count - 1, tree.body)];
  }
  const parts: Formula[] = "left" in tree ? [tree.left, tree.right] as Formula[] : [];
  if ("body" in tree) parts.push(tree.body as Formula);
  return parts.length === 0 ? [] : [...parts, F.TRUE, F.FALSE];
}
