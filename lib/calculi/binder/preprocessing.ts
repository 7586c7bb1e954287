// Sibyl's preprocessing, section 3 of the paper. The rules take formulas in negation normal form,
// without graded modalities, and with no universal modality under a binder. A tableau shows each
// step that leads there from what the user wrote.
import type { Budget } from "../../syntax/budget.ts";
import * as F from "../../syntax/formula.ts";
import type { Formula, Of, Place, Tree } from "../../syntax/formula.ts";
import { freshNames } from "../../syntax/query.ts";
import { rebuild, substitute } from "../../syntax/rewrite.ts";
import { children, fold, type Recursion, run, subtrees } from "../../syntax/traverse.ts";
import { freeVariables } from "../../syntax/variables.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Fact, Inference, Line } from "../../tableau/calculus.ts";
import { holds, infer } from "../../tableau/rules.ts";
import { NormalForms } from "../common/input.ts";
import { isUniversal } from "./fragment.ts";
import { axiomsOf, overClosures, sayLinks } from "./frames.ts";
import { withoutPrograms } from "./programs.ts";

/** The translation of a count n takes about n² lines, so larger counts are weakened instead. */
export const MAX_COUNT = 256;

type Stage = readonly [rule: string, translate: (formula: Formula) => Formula];

/** The way from the input to formulas that the rules take, for `branch.use`. */
export class Preprocessing {
  /** The nominals of the top formula: the problem's own first, then the root and the new ones. */
  readonly top = new Map<string, number>();
  /** Whether a count was too large, so that an open branch proves nothing. */
  weakened = false;
  /** How many lines of the branch have yet to be translated. */
  raw = 0;

  private readonly steps = new Map<Formula, readonly [rule: string, result: Formula]>();
  private readonly rules: ReadonlySet<string>;
  private readonly budget: Budget;
  private readonly variables: string[] = [];
  private readonly nextVariable: () => string;
  private readonly nextNominal: () => string;

  constructor(private readonly branch: Branch) {
    const { query, budget } = branch;
    this.budget = budget;
    this.nextVariable = freshVariables(branch);
    this.nextNominal = freshNames(query, "b");
    for (const name of [...query.signature.nominals, branch.root]) {
      this.top.set(name, this.top.size);
    }
    const stages = this.stages();
    this.rules = new Set(["input", ...stages.map(([rule]) => rule)]);
    for (let formula of query.formulas) {
      for (const [rule, translate] of stages) {
        if (this.steps.has(formula)) break;
        const result = translate(formula);
        if (result !== formula) this.steps.set(formula, [rule, result]);
        formula = result;
      }
    }
    branch.lines.watch((line) => {
      if (line.kind !== "formula") return;
      const [premiss] = line.inference.premisses;
      const change = Number(this.isRaw(line)) - Number(!!premiss && this.isRaw(premiss));
      if (change !== 0) branch.trail.assign<Preprocessing, "raw">(this, "raw", this.raw + change);
    });
  }

  /** Whether a line has yet to be translated. */
  isRaw(line: Line): boolean {
    return line.kind === "formula" && this.rules.has(line.inference.rule) &&
      this.steps.has(line.formula);
  }

  /** The next step for a raw line, whose place the result takes. */
  step(line: Line<"formula">): Inference {
    const [rule, result] = this.steps.get(line.formula)!;
    const notes = rule === "closure" && this.branch.recorded ? sayLinks(this.branch.query) : [];
    const facts = [
      holds(line.world, result),
      ...notes.map((text): Fact => ({ kind: "text", text })),
    ];
    return infer(rule, [line], facts, { removes: () => [line], repeats: true });
  }

  /** The formulas that stand for frame conditions, each with the condition's name. */
  axioms(): [rule: string, axiom: Formula][] {
    return axiomsOf(this.branch.query, this.variable(0));
  }

  private stages(): Stage[] {
    const { branch, budget } = this, { features } = branch.query, normal = branch.use(NormalForms);
    const stages: (Stage | false)[] = [
      (features.has("programs") || features.has("converse")) &&
      ["programs", (f) => withoutPrograms(f, budget)],
      ["NNF", (f) => normal.nnf(f)],
      features.has("counting") && ["graded", (f) => this.withoutGrades(f)],
      (features.has("binder") || features.has("counting")) && ["τ", (f) => this.skolemised(f)],
      features.has("difference") && ["D", (f) => this.withoutDifference(f)],
      features.has("euclidean") && ["closure", overClosures(branch.query, budget)],
    ];
    return stages.filter((stage) => stage !== false);
  }

  /** Figure 2, on a normal form. */
  private withoutGrades(root: Formula): Formula {
    const done = new Map<Tree, Tree>(), normal = this.branch.use(NormalForms);
    const graded = (f: Of<"atLeast" | "atMost">, body: Formula): Formula =>
      f.kind === "atLeast" ? this.atLeast(f, body) : this.atMost(f, body);
    function* visit(tree: Tree): Recursion<Tree> {
      const parts: Tree[] = [];
      for (const part of tree.kind === "atMost" ? [normal.negate(tree.body)] : children(tree)) {
        parts.push(done.get(part) ?? (yield visit(part)));
      }
      const result = "count" in tree ? graded(tree, parts.at(-1) as Formula) : rebuild(tree, parts);
      done.set(tree, result);
      return result;
    }
    return run(visit(root), this.budget) as Formula;
  }

  /** μ: `↓x.◇(F ∧ ↓y₁.@x ◇(F ∧ ¬y₁ ∧ ↓y₂.@x ◇(F ∧ ¬y₁ ∧ ¬y₂)))` for at least three. */
  private atLeast({ program, count }: Of<"atLeast">, body: Formula): Formula {
    if (count === 0) return F.TRUE;
    if (count === 1 || this.isTooLarge(count)) return F.diamond(program, body);
    const [x, ...ys] = this.variablesUpTo(count - 1), witnesses = [body];
    for (const y of ys) witnesses.push(F.and(witnesses.at(-1)!, F.not(y)));
    return F.down(
      x.name,
      ys.reduceRight(
        (rest, y, i) => F.diamond(program, F.and(witnesses[i], F.down(y.name, F.at(x, rest)))),
        F.diamond(program, witnesses.at(-1)!),
      ),
    );
  }

  /**
   * ν: `□F ∨ ↓x.◇↓y₁.@x ◇↓y₂.@x □(F ∨ y₁ ∨ y₂)` for at most two exceptions to F.
   * The figure prints a box for these diamonds; the example beside it is right.
   */
  private atMost({ program, count }: Of<"atMost">, rule: Formula): Formula {
    if (count === 0) return F.box(program, rule);
    if (this.isTooLarge(count)) return F.TRUE;
    const [x, ...ys] = this.variablesUpTo(count);
    const exceptions = ys.reduceRight<Formula>(
      (rest, y) => F.diamond(program, F.down(y.name, F.at(x, rest))),
      F.box(program, F.disjunction([rule, ...ys])),
    );
    return F.or(F.box(program, rule), F.down(x.name, exceptions));
  }

  /** τ, Figure 3: a binder that is over a universal modality and under none becomes a nominal. */
  private skolemised(root: Formula): Formula {
    const { budget } = this, fresh = (): Place => this.newNominal();
    // Occurrences that are evaluated at one world can share a nominal, and all others cannot.
    function* τ(f: Formula, here: Map<Formula, Formula>): Recursion<Formula> {
      if (!needsNominal(f)) return f;
      let result = here.get(f);
      if (result) return result;
      if (f.kind === "and" || f.kind === "or") {
        result = F[f.kind](yield τ(f.left, here), yield τ(f.right, here));
      } else if (f.kind === "down") {
        const b = fresh(), x = F.variable(f.variable);
        result = F.and(b, substitute(yield τ(f.body, new Map()), x, b, budget));
      } else {
        const body = yield τ((f as Of<"diamond">).body, new Map());
        result = rebuild(f, children(f).with(-1, body));
      }
      here.set(f, result);
      return result;
    }
    const hasUniversal = fold<boolean>(
      [root],
      (t, has) => isUniversal(t) || children(t).some(has),
      budget,
    );
    const needsNominal = fold<boolean>(
      [root],
      (t, needs) =>
        t.kind === "down" ? hasUniversal(t) : !isUniversal(t) && children(t).some(needs),
      budget,
    );
    return run(τ(root, new Map()), budget);
  }

  /**
   * `D F` is `↓x.E(¬x ∧ F)`. Its dual says that F fails at no other world: it is
   * `A(n ∨ F) ∧ (n ∨ @n F)`, where the new nominal n names a world at which F fails, if any does.
   * No one world will do for an F with free variables, which is outside the fragment.
   */
  private withoutDifference(root: Formula): Formula {
    const { budget } = this,
      x = F.variable(this.variable(0)),
      freeIn = freeVariables([root], budget);
    const done = new Map<Tree, Tree>(), fresh = (): Place => this.newNominal();
    function* visit(tree: Tree): Recursion<Tree> {
      const isDual = tree.kind === "not" && tree.body.kind === "elsewhere", parts: Tree[] = [];
      for (const part of isDual ? children((tree.body as Of<"elsewhere">).body) : children(tree)) {
        parts.push(done.get(part) ?? (yield visit(part)));
      }
      const body = parts[0] as Formula;
      if (tree.kind === "elsewhere") {
        done.set(tree, F.down(x.name, F.somewhere(F.and(F.not(x), body))));
      } else if (!isDual) done.set(tree, rebuild(tree, parts));
      else if (freeIn(tree).length > 0) done.set(tree, F.down(x.name, F.everywhere(F.or(x, body))));
      else {
        const n = fresh();
        done.set(tree, F.and(F.everywhere(F.or(n, body)), F.or(n, F.at(n, body))));
      }
      return done.get(tree)!;
    }
    return run(visit(root), budget) as Formula;
  }

  private isTooLarge(count: number): boolean {
    this.weakened ||= count > MAX_COUNT;
    return count > MAX_COUNT;
  }

  private newNominal(): Place {
    const name = this.nextNominal();
    this.top.set(name, this.top.size);
    return F.nominal(name);
  }

  private variablesUpTo(last: number): Of<"variable">[] {
    this.budget.tick(20 * last);
    return Array.from({ length: last + 1 }, (_, i) => F.variable(this.variable(i)));
  }

  private variable(i: number): string {
    while (this.variables.length <= i) this.variables.push(this.nextVariable());
    return this.variables[i];
  }
}

/** Makes names that are none of the problem's, nor of its bound variables. */
function freshVariables({ query, budget }: Branch): () => string {
  const next = freshNames(query, "x"), taken = new Set<string>();
  for (const tree of query.features.has("binder") ? subtrees(query.formulas, budget) : []) {
    if (tree.kind === "down") taken.add(tree.variable);
  }
  return () => {
    for (;;) {
      const name = next();
      if (!taken.has(name)) return name;
    }
  };
}
