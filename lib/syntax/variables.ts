import type { Budget } from "./budget.ts";
import { children, fold } from "./traverse.ts";
import type { Of, Tree } from "./tree.ts";

/** An occurrence of a state variable or of a first-order variable. */
export type Variable = Of<"variable" | "bound">;

const CLOSED: readonly Variable[] = [];

/** Returns how to look up the free variables of any tree in `roots`. */
export function freeVariables(
  roots: readonly Tree[],
  budget?: Budget,
): (tree: Tree) => readonly Variable[] {
  return fold<readonly Variable[]>(roots, (tree, freeIn) => {
    if (tree.kind === "variable" || tree.kind === "bound") return [tree];
    let free = CLOSED;
    for (const child of children(tree)) {
      const more = freeIn(child);
      if (free.length === 0) free = more;
      else if (more.length > 0) free = [...new Set([...free, ...more])];
    }
    budget?.tick(free.length);
    if (free.length === 0 || !("variable" in tree)) return free;
    const sort = tree.kind === "down" ? "variable" : "bound";
    return free.filter(({ kind, name }) => kind !== sort || name !== tree.variable);
  }, budget);
}
