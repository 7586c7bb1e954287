// Programs without the star abbreviate nothing that relations cannot say, so they are written out.
import type { Budget } from "../../syntax/budget.ts";
import { HyLabError } from "../../syntax/errors.ts";
import * as F from "../../syntax/formula.ts";
import type { Formula, Tree } from "../../syntax/formula.ts";
import { roleOf } from "../../syntax/frame.ts";
import { rebuild } from "../../syntax/rewrite.ts";
import { children, fold, type Recursion, run } from "../../syntax/traverse.ts";
import { decompose, pushConverse } from "../common/programs.ts";

/** Rewrites each subtree of a formula, from the leaves up. */
export function rewriteUp(root: Formula, step: (tree: Tree) => Tree, budget?: Budget): Formula {
  return fold<Tree>([root], (tree, done) => {
    const parts = children(tree), same = parts.every((part) => done(part) === part);
    return step(same ? tree : rebuild(tree, parts.map(done)));
  }, budget)(root) as Formula;
}

/** An equivalent formula in which every program is a relation or the converse of one. */
export function withoutPrograms(formula: Formula, budget?: Budget): Formula {
  const done = new Map<Tree, Tree>();
  function* visit(tree: Tree): Recursion<Tree> {
    if (done.has(tree)) return done.get(tree)!;
    const parts: Tree[] = [], next = unfolded(tree);
    for (const part of next ? [next] : children(tree)) parts.push(yield visit(part));
    done.set(tree, next ? parts[0] : rebuild(tree, parts));
    return done.get(tree)!;
  }
  return run(visit(pushConverse([formula], budget)[0]), budget) as Formula;
}

/** A diamond or box without the outermost operator of its program, if that has one. */
function unfolded(tree: Tree): Formula | undefined {
  if (tree.kind !== "diamond" && tree.kind !== "box") return undefined;
  if (roleOf(tree.program)) return undefined;
  if (tree.program.kind === "star") {
    throw new HyLabError("The method binder has no rule for the star.");
  }
  const [guard, join] = tree.kind === "box" ? [F.implies, F.and] : [F.and, F.or];
  return decompose(tree).map(({ guards: [test], rest }) => test ? guard(test, rest) : rest)
    .reduce((all, way) => join(all, way));
}
