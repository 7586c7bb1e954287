// Replacing nominals by others, inside formulas and along chains of equalities.
import { type Formula, nominal } from "../../syntax/formula.ts";
import { replace } from "../../syntax/rewrite.ts";
import type { Tree } from "../../syntax/tree.ts";
import type { Branch } from "../../tableau/branch.ts";

/** Replaces nominals inside formulas. The lines of a branch share most of their parts. */
export function replacing(
  names: ReadonlyMap<string, string>,
  { budget }: Branch,
): (f: Formula) => Formula {
  const done = new Map<Tree, Tree>();
  const renamed = (tree: Tree): Tree | undefined =>
    tree.kind === "nominal" && names.has(tree.name) ? nominal(names.get(tree.name)!) : undefined;
  return (formula) => done.get(formula) as Formula ?? replace(formula, renamed, budget, done);
}

/** The end of the chain of replacements that starts at `name`. */
export function last(names: ReadonlyMap<string, string>, name: string, { budget }: Branch): string {
  for (; names.has(name); name = names.get(name)!) budget.tick();
  return name;
}
