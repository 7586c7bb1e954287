// The checker of first-order modal tableaux. It knows nothing of free variables or unification: it
// reads a ground tableau line by line, as a teacher would, and asks of each line whether its rule
// allows it. Witnesses must be new to the branch, and an instance must exist at its world.
import type { Budget } from "../../syntax/budget.ts";
import * as F from "../../syntax/formula.ts";
import type { Formula, Term, Tree } from "../../syntax/formula.ts";
import { type Condition, consequences } from "../../syntax/frame.ts";
import { nnf } from "../../syntax/nnf.ts";
import type { Query } from "../../syntax/query.ts";
import { substitute } from "../../syntax/rewrite.ts";
import { children, fold, type Recursion, run, subtrees } from "../../syntax/traverse.ts";
import { Congruence } from "./congruence.ts";

/** The rules of ground tableaux. Each frame condition is the rule that adds its edges. */
export type Rule =
  | "input"
  | "nnf"
  | "and"
  | "or"
  | "box"
  | "diamond"
  | "forall"
  | "exists"
  | "equality"
  | Condition;

/** That a formula holds at a world. */
export interface Holds {
  readonly kind: "formula";
  readonly world: string;
  readonly formula: Formula;
}

/** That one world sees another. */
export interface Sees {
  readonly kind: "edge";
  readonly from: string;
  readonly relation: string;
  readonly to: string;
}

/** A line and its justification. */
export interface GroundLine {
  readonly claim: Holds | Sees;
  readonly rule: Rule;
  readonly premisses: readonly GroundLine[];
  /** What a quantifier rule put for the variable. */
  readonly term?: Term;
}

/** A run of lines that ends in a clash or in two children, which start with the two disjuncts. */
export interface GroundBranch {
  readonly lines: readonly GroundLine[];
  readonly children: readonly GroundBranch[];
  readonly clash?: readonly GroundLine[];
}

/** A tableau without free variables. */
export interface GroundTableau {
  /** The world of the input. */
  readonly root: string;
  readonly trunk: GroundBranch;
  /** Rigid names for what non-rigid symbols mean at single worlds. */
  readonly readings: ReadonlyMap<string, { readonly symbol: string; readonly world: string }>;
}

/** Why the tableau does not refute the query, or nothing if it does. */
export function faultOfTableau(
  query: Query,
  tableau: GroundTableau,
  budget?: Budget,
): string | undefined {
  if ([...tableau.readings.keys()].some((name) => query.signature.functions.has(name))) {
    return "a reading has the name of a function symbol";
  }
  return run(new Checker(query, tableau, budget).faultOf(tableau.trunk), budget);
}

class Checker {
  // What is on the current branch. Each individual comes with a world where it is known to exist.
  private readonly lines = new Set<GroundLine>();
  private readonly worlds = new Set<string>();
  private readonly individuals = new Map<string, string>();
  private readonly edges: Sees[] = [];
  private readonly undo: (() => void)[] = [];

  constructor(
    private readonly query: Query,
    private readonly tableau: GroundTableau,
    private readonly budget?: Budget,
  ) {
    this.worlds.add(tableau.root);
  }

  *faultOf(branch: GroundBranch, opening?: GroundLine): Recursion<string | undefined> {
    const mark = this.undo.length;
    for (const line of branch.lines) {
      this.budget?.tick(10);
      if (line !== opening && !(this.onBranch(line.premisses) && this.follows(line))) {
        return `a line does not follow by the rule "${line.rule}"`;
      }
      this.write(line);
    }
    if (branch.clash) {
      if (!this.onBranch(branch.clash) || !this.clashes(branch.clash)) return "a clash is none";
    } else if (!this.splits(branch.children)) return "a branch is open";
    for (const child of branch.children) {
      const fault = yield this.faultOf(child, child.lines[0]);
      if (fault) return fault;
    }
    while (this.undo.length > mark) this.undo.pop()!();
  }

  private onBranch(lines: readonly GroundLine[]): boolean {
    return lines.every((line) => this.lines.has(line));
  }

  private write(line: GroundLine): void {
    const { claim } = line;
    this.lines.add(line);
    this.undo.push(() => this.lines.delete(line));
    if (claim.kind === "formula") return;
    this.edges.push(claim);
    this.undo.push(() => this.edges.pop());
    if (this.worlds.has(claim.to)) return;
    this.worlds.add(claim.to);
    this.undo.push(() => this.worlds.delete(claim.to));
  }

  private splits(children: readonly GroundBranch[]): boolean {
    const [left, right] = children.map(({ lines }) => lines[0]?.claim);
    const premiss = children[0]?.lines[0]?.premisses[0];
    if (children.length !== 2 || !premiss || !this.lines.has(premiss)) return false;
    return left?.kind === "formula" && right?.kind === "formula" && left.world === right.world &&
      says(premiss.claim, left.world, F.or(left.formula, right.formula));
  }

  private clashes(lines: readonly GroundLine[]): boolean {
    const [first, second] = lines.map((line) => line.claim);
    if (first?.kind !== "formula") return false;
    if (second) return second.kind === "formula" && this.same(first, denial(second), []);
    const { formula: f } = first;
    if (f.kind !== "not" || f.body.kind !== "equals") return f === F.FALSE;
    return this.same(first, { ...first, formula: F.not(F.equals(f.body.left, f.body.left)) }, []);
  }

  private follows(line: GroundLine): boolean {
    const { claim, rule, premisses, term } = line;
    if (claim.kind === "edge") return this.edgeFollows(claim, line);
    const { world, formula } = claim;
    if (rule === "input") {
      return world === this.tableau.root && this.query.formulas.includes(formula);
    }
    const [major, minor] = premisses.map((premiss) => premiss.claim);
    if (major?.kind !== "formula") return false;
    const { formula: f } = major;
    if (rule === "box" || rule === "diamond") {
      if (minor?.kind !== "edge" || minor.to !== world) return false;
      const edge = premisses[1];
      return says(major, minor.from, F[rule](F.relation(minor.relation), formula)) &&
        (rule === "box" || edge.rule === "diamond" && edge.premisses[0] === premisses[0]);
    }
    if (rule === "equality") return this.same(major, claim, premisses.slice(1));
    if (major.world !== world) return false;
    if (rule === "nnf") return formula === nnf(f, this.budget);
    if (rule === "and") return f.kind === "and" && (formula === f.left || formula === f.right);
    if (f.kind !== "forall" && f.kind !== "exists" || f.kind !== rule || !term) return false;
    return formula === substitute(f.body, F.bound(f.variable), term, this.budget) &&
      (rule === "exists" ? this.introduce(term, world) : this.mayInstantiate(term, world));
  }

  private edgeFollows({ from, relation, to }: Sees, { rule, premisses }: GroundLine): boolean {
    const [a, b] = premisses.map((premiss) => premiss.claim);
    const is = (claim: Holds | Sees | undefined, x: string, y: string): boolean =>
      claim?.kind === "edge" && claim.relation === relation && claim.from === x && claim.to === y;
    if (rule === "diamond") {
      return a?.kind === "formula" && a.formula.kind === "diamond" && a.world === from &&
        a.formula.program === F.relation(relation) && !this.worlds.has(to);
    }
    if (!this.has(relation, rule as Condition) || !this.worlds.has(from)) return false;
    if (rule === "serial") return !this.worlds.has(to);
    if (rule === "reflexive") return from === to;
    if (rule === "symmetric") return is(a, to, from);
    if (a?.kind !== "edge") return false;
    if (rule === "transitive") return is(a, from, a.to) && is(b, a.to, to);
    return is(a, a.from, from) && is(b, a.from, to);
  }

  private has(relation: string, condition: Condition): boolean {
    return consequences(this.query.frame.conditions.get(relation) ?? []).has(condition);
  }

  /** Makes `term` the name of an individual of `world`, if it is a constant new to the branch. */
  private introduce(term: Term, world: string): boolean {
    const { name } = term;
    if (term.kind !== "apply" || term.args.length > 0 || this.individuals.has(name)) return false;
    if (this.query.signature.functions.has(name) || this.tableau.readings.has(name)) return false;
    this.individuals.set(name, world);
    this.undo.push(() => this.individuals.delete(name));
    return true;
  }

  /** Whether `term` is rigid and exists at `world`. No domain is empty, so a new name may do. */
  private mayInstantiate(term: Term, world: string): boolean {
    const { domains, nonrigid } = this.query.quantification;
    const { functions } = this.query.signature;
    for (const part of subtrees([term], this.budget) as Term[]) {
      if (part.kind === "bound" || nonrigid.has(part.name)) return false;
      this.introduce(part, domains === "varying" ? world : this.tableau.root);
      const reading = this.tableau.readings.get(part.name);
      if (reading && !this.worlds.has(reading.world)) return false;
      const arity = this.individuals.has(part.name)
        ? 0
        : functions.get(reading?.symbol ?? part.name);
      if (arity !== part.args.length) return false;
    }
    return domains === "constant" || run(this.exists(term, world), this.budget);
  }

  private *exists(term: Term, world: string): Recursion<boolean> {
    const home = this.individuals.get(term.name);
    if (home !== undefined) return this.keepsAllOf(home, world);
    const where = this.tableau.readings.get(term.name)?.world ?? world;
    if (this.query.quantification.terms !== "local" || !this.keepsAllOf(where, world)) return false;
    for (const arg of children(term) as Term[]) if (!(yield this.exists(arg, where))) return false;
    return true;
  }

  /** Whether every individual of `source` exists at `target`. */
  private keepsAllOf(source: string, target: string): boolean {
    if (this.query.quantification.domains !== "cumulative") return source === target;
    const reached = new Set([source]);
    for (const world of reached) {
      this.budget?.tick(this.edges.length);
      for (const { from, relation, to } of this.edges) {
        if (from === world) reached.add(to);
        if (to !== world) continue;
        if (this.has(relation, "symmetric")) reached.add(from);
        if (!this.has(relation, "euclidean")) continue;
        for (const other of this.edges.filter((edge) => edge.relation === relation)) {
          if (other.from === from || other.to === from) reached.add(other.to);
        }
      }
    }
    return reached.has(target);
  }

  /** Whether two literals say the same, given the equations among `given`. */
  private same(a: Holds, b: Holds, given: readonly GroundLine[]): boolean {
    const terms = new Congruence<string>(this.budget);
    const read = (root: Tree, world: string): number =>
      fold<number>(
        [root],
        (tree, numberOf) => terms.term(this.head(tree, world), children(tree).map(numberOf)),
        this.budget,
      )(root);
    for (const { claim } of given) {
      if (claim.kind !== "formula" || claim.formula.kind !== "equals") return false;
      terms.merge(read(claim.formula.left, claim.world), read(claim.formula.right, claim.world));
    }
    if (!isLiteral(a.formula) || !isLiteral(b.formula)) return false;
    const left = read(a.formula, a.world), right = read(b.formula, b.world);
    terms.close();
    return a.world === b.world && terms.classOf(left) === terms.classOf(right);
  }

  /** What the symbol at the top of a literal or term means when it is read at `world`. */
  private head(tree: Tree, world: string): string {
    const name = "name" in tree ? tree.name : "";
    const reading = tree.kind === "apply" ? this.tableau.readings.get(name) : undefined;
    if (reading) return JSON.stringify([tree.kind, reading.symbol, reading.world]);
    const varies = tree.kind === "apply" && this.query.quantification.nonrigid.has(name);
    return JSON.stringify(varies ? [tree.kind, name, world] : [tree.kind, name]);
  }
}

function says(claim: Holds | Sees, world: string, formula: Formula): boolean {
  return claim.kind === "formula" && claim.world === world && claim.formula === formula;
}

function denial(claim: Holds): Holds {
  const { formula } = claim;
  return { ...claim, formula: formula.kind === "not" ? formula.body : F.not(formula) };
}

function isLiteral(formula: Formula): boolean {
  const { kind } = formula.kind === "not" ? formula.body : formula;
  return kind === "prop" || kind === "predicate" || kind === "equals";
}
