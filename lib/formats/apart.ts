// Spartacus and KRSS let a nominal and a proposition have one name, and a HyLab problem does not.
import type { Budget } from "../syntax/budget.ts";
import { type Formula, nominal, type Tree } from "../syntax/formula.ts";
import { replace } from "../syntax/rewrite.ts";
import { subtrees } from "../syntax/traverse.ts";

/** Puts a prime, which no name in those formats has, on each nominal named as a proposition is. */
export function nominalsApart(formulas: Formula[], budget?: Budget): Formula[] {
  const trees = subtrees(formulas, budget);
  const props = new Set(trees.flatMap((tree) => tree.kind === "prop" ? [tree.name] : []));
  const primed = (tree: Tree): Tree | undefined =>
    tree.kind === "nominal" && props.has(tree.name) ? nominal(`${tree.name}'`) : undefined;
  return trees.some(primed)
    ? formulas.map((formula) => replace(formula, primed, budget))
    : formulas;
}
