// Taking programs apart, one operator at a time: the decomposition rules of Kaminski and Smolka,
// "A Goal-Directed Decision Procedure for Hybrid PDL". They want converse on relations only.
import { match } from "../../deps.ts";
import type { Budget } from "../../syntax/budget.ts";
import * as F from "../../syntax/formula.ts";
import type { Formula, Program, Tree } from "../../syntax/formula.ts";
import { rebuild } from "../../syntax/rewrite.ts";
import { children, fold } from "../../syntax/traverse.ts";

/** A relation or its converse: one step of a program. */
export type Action = F.Of<"relation"> | (F.Of<"converse"> & { body: F.Of<"relation"> });

/** A diamond or a box. */
export type Modal = F.Of<"diamond" | "box">;

/** A diamond or box of a single action. */
export type ModalLiteral = Modal & { readonly program: Action };

/** One way to start a program: pass these tests here, and then `rest` remains. */
export interface Way {
  readonly guards: readonly Formula[];
  readonly rest: Formula;
}

/** Whether `formula` is a diamond or box of a single action. */
export function isModalLiteral(formula: Formula): formula is ModalLiteral {
  return (formula.kind === "diamond" || formula.kind === "box") &&
    (formula.program.kind === "relation" || formula.program.kind === "converse");
}

/** The decomposition rules: the ways that come of the outermost operator of a program. */
export function decompose({ kind, program, body }: Modal): Way[] {
  const modal = (first: Program, then: Formula): Formula => F[kind](first, then);
  const unguarded = (...rests: Formula[]): Way[] => rests.map((rest) => ({ guards: [], rest }));
  return match(program)
    .with({ kind: "test" }, ({ formula }) => [{ guards: [formula], rest: body }])
    .with({ kind: "choice" }, ({ left, right }) => unguarded(modal(left, body), modal(right, body)))
    .with({ kind: "sequence" }, ({ left, right }) => unguarded(modal(left, modal(right, body))))
    .with({ kind: "star" }, (star) => unguarded(body, modal(star.body, modal(star, body))))
    .with({ kind: "relation" }, { kind: "converse" }, () => unguarded(modal(program, body)))
    .exhaustive();
}

/** Equivalent trees in which converse stands on relations only. */
export function pushConverse(roots: readonly Tree[], budget?: Budget): Tree[] {
  // Each tree gives itself and, if it is a program, its converse.
  const both = fold<[Tree, Tree]>(roots, (tree, done) => {
    if (tree.kind === "relation") return [tree, F.converse(tree)];
    if (tree.kind === "converse") return [done(tree.body)[1], done(tree.body)[0]];
    const parts = children(tree).map(done), back = parts.map((part) => part[1]);
    const forth = rebuild(tree, parts.map((part) => part[0]));
    if (tree.kind === "sequence") return [forth, rebuild(tree, back.reverse())];
    return [forth, tree.kind === "choice" || tree.kind === "star" ? rebuild(tree, back) : forth];
  }, budget);
  return roots.map((root) => both(root)[0]);
}
