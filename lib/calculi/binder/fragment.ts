// The decidable fragment HL \ □↓□ of Cialdea Mayer, "A Prover Dealing with Nominals, Binders,
// Transitivity and Relation Hierarchies", section 2. In negation normal form:
//
//   1. no universal modality is under a binder that is itself under a universal modality;
//   2. no "at most" is under a universal modality;
//   3. no "at least" is both under and over a universal modality.
//
// "At most 0" and "at least 1" are a box and a diamond, and count as such. D's dual is universal.
import type { Budget } from "../../syntax/budget.ts";
import type { Formula, Tree } from "../../syntax/formula.ts";
import { Normaliser } from "../../syntax/nnf.ts";
import type { Query } from "../../syntax/query.ts";
import { children, type Recursion, run } from "../../syntax/traverse.ts";
import { euclideanAxioms } from "./frames.ts";
import { withoutPrograms } from "./programs.ts";

/** What puts a problem outside the fragment. */
export interface Outside {
  /** In negation normal form. */
  readonly subformula: Formula;
  /** A phrase in lower case, without a full stop. */
  readonly reason: string;
}

/** Whether a tree in negation normal form is a universal modality. */
export function isUniversal(tree: Tree): boolean {
  return tree.kind === "box" || tree.kind === "everywhere" || tree.kind === "atMost" ||
    (tree.kind === "not" && tree.body.kind === "elsewhere");
}

/** The first of the innermost subformulas that break a condition, if any does. */
export function outsideFragment(query: Query, budget?: Budget): Outside | undefined {
  const normaliser = new Normaliser(budget);
  const uncovered = new Map<Tree, boolean>(), covered = new Map<Tree, boolean>();
  let outside: Outside | undefined;

  /** Whether `tree` is or has a universal modality. `isCovered` says whether it is under one. */
  function* visit(tree: Tree, isCovered: boolean): Recursion<boolean> {
    const known = isCovered ? covered : uncovered;
    if (known.has(tree) || (tree.kind === "atLeast" && tree.count === 0)) return !!known.get(tree);
    // "At most n F" says that F fails at all successors but n.
    const parts = tree.kind === "atMost" ? [normaliser.negate(tree.body)] : children(tree);
    let covers = false;
    for (const part of parts) {
      covers = (yield visit(part, isCovered || isUniversal(tree))) || covers;
    }
    const reason = isCovered && faultUnderUniversal(tree, covers);
    if (reason) outside ??= { subformula: tree as Formula, reason };
    known.set(tree, covers || isUniversal(tree));
    return known.get(tree)!;
  }

  for (const f of query.formulas) {
    run(visit(normaliser.nnf(withoutPrograms(f, budget)), false), budget);
    if (outside) return outside;
  }
  const [axiom] = euclideanAxioms(query);
  const reason = "a Euclidean relation that is included in another needs this axiom, " +
    "whose binder is both under and over a universal modality";
  return axiom && { subformula: axiom, reason };
}

function faultUnderUniversal(tree: Tree, coversUniversal: boolean): string | undefined {
  if (tree.kind === "atMost" && tree.count > 0) {
    return "this upper bound is under a universal modality";
  }
  if (!coversUniversal) return undefined;
  const between = "is both under and over a universal modality";
  if (tree.kind === "down") return `this binder ${between}`;
  return tree.kind === "atLeast" && tree.count > 1 ? `this lower bound ${between}` : undefined;
}
