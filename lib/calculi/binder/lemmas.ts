// Semantic branching, Figure 5 of the paper, where it is safe. The negation of a diamond is a box,
// and a box that mentions a new nominal makes its world compatible with no other. So the figure as
// printed never ends on `A (↓x.◇(x ∧ q) ∨ p) ∧ A ¬q ∧ A ◇⊤`.
import type { Formula, Tree } from "../../syntax/formula.ts";
import { children, fold } from "../../syntax/traverse.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Fact } from "../../tableau/calculus.ts";
import { normalDenial } from "../common/input.ts";
import { Preprocessing } from "./preprocessing.ts";

/** A tree has nothing to fear, or has a variable or non-top nominal, or has one under ◇ or E. */
const [FIXED, MOVING, UNSAFE] = [0, 1, 2];

/** The disjuncts that may be denied once they have failed, for `branch.use`. */
export class Lemmas {
  private readonly safe = new Map<Formula, boolean>();

  constructor(private readonly branch: Branch) {}

  /** The denial of a disjunct, unless that has a universal modality over a non-top nominal. */
  deny(fact: Fact): Fact | undefined {
    if (fact.kind !== "formula") return undefined;
    const { formula } = fact;
    if (!this.safe.has(formula)) this.safe.set(formula, this.riskOf(formula) !== UNSAFE);
    return this.safe.get(formula) ? normalDenial(fact, this.branch) : undefined;
  }

  private riskOf(formula: Formula): number {
    const { top } = this.branch.use(Preprocessing);
    const step = (tree: Tree, riskOf: (child: Tree) => number): number => {
      if (tree.kind === "variable" || (tree.kind === "nominal" && !top.has(tree.name))) {
        return MOVING;
      }
      const risk = Math.max(FIXED, ...children(tree).map(riskOf));
      return risk === MOVING && (tree.kind === "diamond" || tree.kind === "somewhere")
        ? UNSAFE
        : risk;
    };
    return fold([formula], step, this.branch.budget)(formula);
  }
}
