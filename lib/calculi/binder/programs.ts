// Programs without the star abbreviate nothing that relations cannot say, so they are written out.
import type { Budget } from "../../syntax/budget.ts";
import { HyLabError } from "../../syntax/errors.ts";
import * as F from "../../syntax/formula.ts";
import type { Formula, Of, Program, Tree } from "../../syntax/formula.ts";
import { rebuild } from "../../syntax/rewrite.ts";
import { children, fold, type Recursion, run } from "../../syntax/traverse.ts";

/** Rewrites each subtree of a formula, from the leaves up. */
export function rewriteUp(root: Formula, step: (tree: Tree) => Tree, budget?: Budget): Formula {
  return fold<Tree>([root], (tree, done) => {
    const parts = children(tree), same = parts.every((part) => done(part) === part);
    return step(same ? tree : rebuild(tree, parts.map(done)));
  }, budget)(root) as Formula;
}

/** An equivalent formula in which every program is a relation or the converse of one. */
export function withoutPrograms(formula: Formula, budget?: Budget): Formula {
  return rewriteUp(formula, (tree) => {
    if ((tree.kind !== "diamond" && tree.kind !== "box") || tree.program.kind === "relation") {
      return tree;
    }
    return run(unfold(tree.kind, tree.program, false, tree.body), budget);
  }, budget);
}

function* unfold(
  kind: Of<"diamond" | "box">["kind"],
  program: Program,
  backwards: boolean,
  body: Formula,
): Recursion<Formula> {
  switch (program.kind) {
    case "relation":
      return F[kind](backwards ? F.converse(program) : program, body);
    case "converse":
      return yield unfold(kind, program.body, !backwards, body);
    case "test":
      return (kind === "box" ? F.implies : F.and)(program.formula, body);
    case "choice":
      return (kind === "box" ? F.and : F.or)(
        yield unfold(kind, program.left, backwards, body),
        yield unfold(kind, program.right, backwards, body),
      );
    case "sequence": {
      const { left, right } = program, [first, second] = backwards ? [right, left] : [left, right];
      return yield unfold(kind, first, backwards, yield unfold(kind, second, backwards, body));
    }
    case "star":
      throw new HyLabError("The method binder has no rule for the star.");
  }
}
