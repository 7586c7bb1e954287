// Building new trees from old ones.
import type { Budget } from "./budget.ts";
import * as F from "./formula.ts";
import type { Formula, Place, Program, Term, Tree } from "./formula.ts";
import { children, type Recursion, run } from "./traverse.ts";
import type { Variable } from "./variables.ts";

/** `tree` with other children, given in the order of `children(tree)`. */
export function rebuild<T extends Tree>(tree: T, parts: readonly Tree[]): T {
  return rebuilt(tree, parts) as T;
}

function rebuilt(tree: Tree, parts: readonly Tree[]): Tree {
  const [f, g] = parts as Formula[], [a, b] = parts as Program[], terms = parts as Term[];
  switch (tree.kind) {
    case "not":
    case "everywhere":
    case "somewhere":
    case "elsewhere":
    case "test":
      return F[tree.kind](f);
    case "and":
    case "or":
    case "implies":
    case "iff":
      return F[tree.kind](f, g);
    case "diamond":
    case "box":
      return F[tree.kind](a, g);
    case "atLeast":
    case "atMost":
      return F[tree.kind](a, tree.count, g);
    case "at":
      return F.at(f as Place, g);
    case "down":
    case "forall":
    case "exists":
      return F[tree.kind](tree.variable, f);
    case "predicate":
    case "apply":
      return F[tree.kind](tree.name, terms);
    case "equals":
      return F.equals(terms[0], terms[1]);
    case "converse":
    case "star":
      return F[tree.kind](a);
    case "choice":
    case "sequence":
      return F[tree.kind](a, b);
    default:
      return tree;
  }
}

/** Replaces, from the top down, each subtree for which `replacement` gives one. */
export function replace<T extends Tree>(
  root: T,
  replacement: (tree: Tree) => Tree | undefined,
  budget?: Budget,
  /** What has been replaced by what. Calls with one `replacement` may share it. */
  done: Map<Tree, Tree> = new Map(),
): T {
  function* visit(tree: Tree): Recursion<Tree> {
    let result = replacement(tree);
    if (result === undefined) {
      const parts: Tree[] = [];
      for (const child of children(tree)) parts.push(done.get(child) ?? (yield visit(child)));
      result = rebuild(tree, parts);
    }
    done.set(tree, result);
    return result;
  }
  return run(visit(root), budget) as T;
}

/** Puts `value` for the free occurrences of a variable. No binder in `root` may capture `value`. */
export function substitute<T extends Tree>(
  root: T,
  variable: Variable,
  value: Place | Term,
  budget?: Budget,
): T {
  const shadows = (tree: Tree): boolean =>
    "variable" in tree && tree.variable === variable.name &&
    (tree.kind === "down") === (variable.kind === "variable");
  return replace(root, (t) => t === variable ? value : shadows(t) ? t : undefined, budget);
}
