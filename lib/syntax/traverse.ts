// Ways over a tree that use no call stack, since real formulas nest far deeper than it goes.
import type { Budget } from "./budget.ts";
import { enforce } from "./limits.ts";
import type { Tree } from "./tree.ts";

const NONE: readonly Tree[] = [];
const PROGRAM_KINDS = ["relation", "converse", "star", "choice", "sequence", "test"];

/** The trees directly inside `tree`, left to right. */
export function children(tree: Tree): readonly Tree[] {
  switch (tree.kind) {
    case "true":
    case "false":
    case "prop":
    case "nominal":
    case "variable":
    case "relation":
    case "bound":
      return NONE;
    case "and":
    case "or":
    case "implies":
    case "iff":
    case "equals":
    case "choice":
    case "sequence":
      return [tree.left, tree.right];
    case "diamond":
    case "box":
    case "atLeast":
    case "atMost":
      return [tree.program, tree.body];
    case "at":
      return [tree.target, tree.body];
    case "predicate":
    case "apply":
      return tree.args;
    case "test":
      return [tree.formula];
    default:
      return [tree.body];
  }
}

/** Which of the three sorts of syntax `tree` is. */
export function sortOf({ kind }: Tree): "formula" | "program" | "term" {
  if (kind === "bound" || kind === "apply") return "term";
  return PROGRAM_KINDS.includes(kind) ? "program" : "formula";
}

/** Every distinct tree in `roots`, children before parents, left to right. */
export function subtrees(roots: readonly Tree[], budget?: Budget): Tree[] {
  const order: Tree[] = [];
  const seen = new Set<Tree>();
  // `undefined` on the stack says that the children of the tree below it are done.
  const stack: (Tree | undefined)[] = roots.toReversed();
  while (stack.length > 0) {
    const tree = stack.pop();
    if (tree === undefined) order.push(stack.pop()!);
    else if (seen.size < seen.add(tree).size) {
      budget?.tick(2);
      enforce("formula size", seen.size);
      stack.push(tree, undefined);
      const inside = children(tree);
      for (let i = inside.length - 1; i >= 0; i--) stack.push(inside[i]);
    }
  }
  return order;
}

/** Computes a value for each distinct tree from its children's, and returns how to look them up. */
export function fold<T>(
  roots: readonly Tree[],
  step: (tree: Tree, valueOf: (child: Tree) => T) => T,
  budget?: Budget,
): (tree: Tree) => T {
  const values = new Map<Tree, T>();
  const valueOf = (tree: Tree): T => values.get(tree)!;
  for (const tree of subtrees(roots, budget)) {
    budget?.tick(3);
    values.set(tree, step(tree, valueOf));
  }
  return valueOf;
}

/** A recursive function written as a generator: `yield f(x)` stands for the call `f(x)`. */
export type Recursion<T> = Generator<Recursion<T>, T, T>;

/** Runs a recursion on the heap. */
export function run<T>(call: Recursion<T>, budget?: Budget): T {
  const stack = [call];
  let value: T | undefined;
  while (stack.length > 0) {
    budget?.tick(2);
    const next = stack[stack.length - 1].next(value as T);
    if (next.done) {
      value = next.value;
      stack.pop();
    } else stack.push(next.value);
  }
  return value as T;
}
