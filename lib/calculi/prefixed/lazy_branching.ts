// Lazy branching. A disjunction with a literal that nothing at its world contradicts needs no split
// yet: the model can make that literal true. Likewise a box is true for as long as its world has no
// successor. Many such disjunctions are never split at all.
import type { Formula } from "../../syntax/formula.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Fact, Inference, Obstacle } from "../../tableau/calculus.ts";
import { Hierarchy } from "../common/roles.ts";
import { isBox } from "./boxes.ts";

const DELAYED: Obstacle = {
  kind: "note",
  text: "the split is not needed: the model can make one side true as it is",
};

/** The literals that delayed disjunctions count on, for `branch.use`. */
export class LazyBranching {
  /** For each world and proposition, the one literal of it that may be counted on. */
  private readonly claims = new Map<string, Map<Formula, Fact & { kind: "formula" }>>();
  /** The worlds that have a diamond, or may get an edge. */
  private readonly seeing = new Set<string>();
  private readonly forBoxes: boolean;

  constructor(private readonly branch: Branch) {
    const { switches, query: { features } } = branch;
    this.forBoxes = !!switches.lazyBranching && !!switches.lazyBoxes &&
      branch.use(Hierarchy).forwardOnly && !features.has("reflexive") && !features.has("serial");
    if (!this.forBoxes) return;
    branch.lines.watch((line) => {
      if (line.kind === "edge") branch.trail.add(this.seeing, line.from);
      else if (line.kind === "formula" && isDiamond(line.formula)) {
        branch.trail.add(this.seeing, line.world);
      }
    });
  }

  /** The same inference, set aside for as long as one of its alternatives comes free. */
  delay(inference: Inference): Inference {
    const { conclusions } = inference;
    if (typeof conclusions === "function" || conclusions.length < 2) return inference;
    const unless = (): Obstacle | undefined => {
      this.branch.budget.tick(conclusions.length);
      // A disjunction that is already true must not claim a literal.
      const single = conclusions.filter((facts) => facts.length === 1).map(([fact]) => fact);
      if (single.some((fact) => this.branch.find(fact))) return undefined;
      return single.some((fact) => this.comesFree(fact)) ? DELAYED : undefined;
    };
    return { ...inference, unless };
  }

  /** The atoms that the model must make true for the disjunctions that were not split. */
  *unwrittenAtoms(isInModel: (world: string) => boolean): Iterable<Fact> {
    for (const [world, claims] of this.claims) {
      if (claims.size === 0 || !isInModel(world)) continue;
      for (const fact of claims.values()) if (this.stands(fact)) yield fact;
    }
  }

  /** Whether nothing on the branch contradicts a literal. */
  private stands(fact: Fact): boolean {
    return !this.branch.against(fact);
  }

  private comesFree(fact: Fact): boolean {
    if (fact.kind !== "formula") return false;
    const { world, formula } = fact, atom = formula.kind === "not" ? formula.body : formula;
    if (isBox(formula)) return this.forBoxes && !this.seeing.has(world);
    if (atom.kind !== "prop" || !this.stands(fact)) return false;
    let claims = this.claims.get(world);
    if (!claims) this.claims.set(world, claims = new Map());
    const claimed = claims.get(atom);
    if (claimed && this.stands(claimed)) return claimed.formula === formula;
    this.branch.trail.set(claims, atom, fact);
    return true;
  }
}

function isDiamond(formula: Formula): boolean {
  return formula.kind === "diamond" || (formula.kind === "not" && formula.body.kind === "box");
}
