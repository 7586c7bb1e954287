// Lazy branching. A disjunction with a literal that nothing at its world contradicts needs no split
// yet: the model can make that literal true. Likewise a box is true for as long as its world has no
// successor. Many such disjunctions are never split at all.
import type { Formula } from "../../syntax/formula.ts";
import { unsigned } from "../../syntax/signs.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Alternatives, Fact, Inference, Line, Obstacle } from "../../tableau/calculus.ts";
import { Feeds } from "../../tableau/feed.ts";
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
  /** For each world, its first diamond or edge, which ends the laziness of its boxes. */
  private readonly exits: Feeds<Line>;
  private readonly forBoxes: boolean;

  constructor(private readonly branch: Branch) {
    const { switches, query: { features } } = branch;
    this.exits = new Feeds(branch.trail);
    this.forBoxes = !!switches.lazyBranching && !!switches.lazyBoxes &&
      branch.use(Hierarchy).forwardOnly && !features.has("reflexive") && !features.has("serial");
    if (!this.forBoxes) return;
    branch.lines.watch((line) => {
      if (line.kind === "edge") this.noteExit(line.from, line);
      else if (line.kind === "formula" && isDiamond(line.formula)) this.noteExit(line.world, line);
    });
  }

  /** The same inference, set aside for as long as one of its alternatives comes free. */
  delay(inference: Inference, world: string): Inference {
    const { rule, premisses, conclusions } = inference;
    if (typeof conclusions === "function" || conclusions.length < 2) return inference;
    const unless = (): Obstacle | undefined => this.canWait(conclusions) ? DELAYED : undefined;
    const retryOn = this.forBoxes ? this.exits.at(world) : undefined;
    return { rule, premisses, conclusions, unless, retryOn };
  }

  /** The atoms that the model must make true for the disjunctions that were not split. */
  *unwrittenAtoms(isInModel: (world: string) => boolean): Iterable<Fact> {
    for (const [world, claims] of this.claims) {
      if (claims.size === 0 || !isInModel(world)) continue;
      for (const fact of claims.values()) if (!this.branch.against(fact)) yield fact;
    }
  }

  /** A split that is met already, or that leaves no choice, has nothing to gain by waiting. */
  private canWait(alternatives: Alternatives): boolean {
    const { branch } = this, open: (readonly Fact[])[] = [];
    for (const facts of alternatives) {
      branch.budget.tick(3);
      if (facts.length === 1 && branch.find(facts[0])) return false;
      if (!branch.against(facts[0])) open.push(facts);
    }
    return open.length > 1 && open.some((facts) => facts.length === 1 && this.comesFree(facts[0]));
  }

  private comesFree(fact: Fact): boolean {
    if (fact.kind !== "formula") return false;
    const { world, formula } = fact, atom = unsigned(formula);
    if (isBox(formula)) return this.forBoxes && this.exits.at(world).all.length === 0;
    if (atom.kind !== "prop") return false;
    let claims = this.claims.get(world);
    if (!claims) this.claims.set(world, claims = new Map());
    const claimed = claims.get(atom);
    if (claimed && !this.branch.against(claimed)) return claimed.formula === formula;
    this.branch.trail.set(claims, atom, fact);
    return true;
  }

  private noteExit(world: string, line: Line): void {
    const exit = this.exits.at(world);
    if (exit.all.length === 0) exit.push(line);
  }
}

function isDiamond(formula: Formula): boolean {
  return formula.kind === "diamond" || (formula.kind === "not" && formula.body.kind === "box");
}
