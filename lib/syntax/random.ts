// Random problems, for testing one prover against another. Formulas drawn blindly are nearly all
// satisfiable and their parts never meet. So a problem here has few names, dwells on a few of the
// features allowed, and keeps reusing its own subformulas, negated or under other operators.
import * as F from "./formula.ts";
import type { Formula, Place, Program, Term } from "./formula.ts";
import { type Condition, CONDITIONS, type Inclusion } from "./frame.ts";
import { Problem, type ProblemParts } from "./problem.ts";
import type { Feature } from "./query.ts";

/** A seeded source of random choices. */
export class Random {
  private state: number;

  constructor(seed: number) {
    this.state = Math.imul(seed ^ 0x5bd1e995, 0x2c1b3c6d);
  }

  /** A number from 0 up to but not including 1: a Weyl sequence through an integer hash. */
  next(): number {
    let x = this.state = (this.state + 0x9e3779b9) | 0;
    x = Math.imul(x ^ (x >>> 16), 0x21f0aaad);
    x = Math.imul(x ^ (x >>> 15), 0x735a2d97);
    return ((x ^ (x >>> 15)) >>> 0) / 2 ** 32;
  }

  /** A whole number from 0 up to but not including `bound`. */
  below(bound: number): number {
    return Math.floor(this.next() * bound);
  }

  /** True with this probability. */
  chance(probability: number): boolean {
    return this.next() < probability;
  }

  /** One of `items`. */
  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)];
  }

  /** The result of one of the options, drawn in proportion to its weight. */
  weighted<T>(options: readonly (readonly [weight: number, make: () => T])[]): T {
    let rest = this.next() * options.reduce((sum, [weight]) => sum + weight, 0);
    return (options.find(([weight]) => (rest -= weight) < 0) ?? options[0])[1]();
  }
}

/** What to draw. */
export interface Recipe {
  /** What may be used beyond basic multimodal logic. Each problem takes only some of it. */
  readonly features: Iterable<Feature>;
  /** Roughly the number of operators. 14 by default. */
  readonly size?: number;
  /** The most relations that a problem may have, from 1 to 3. 2 by default. */
  readonly relations?: number;
}

/** A closed formula. */
export function randomFormula(random: Random, recipe: Recipe): Formula {
  return new Author(random, recipe).formula(recipe.size ?? 14, []);
}

/** A few formulas, perhaps a conclusion, a frame and, with quantifiers, a first-order variant. */
export function randomProblem(random: Random, recipe: Recipe): Problem {
  return new Author(random, recipe).problem(recipe.size ?? 14);
}

/** The variables in scope, outermost first. */
type Scope = readonly F.Of<"variable" | "bound">[];

/** Writes one problem, with a vocabulary and tastes of its own. */
class Author {
  private readonly tastes = new Map<Feature, number>();
  private readonly props: Formula[];
  private readonly nominals: Place[];
  private readonly relations: string[];
  private readonly written: { formula: Formula; scope: Scope }[] = [];

  constructor(private readonly random: Random, { features, relations = 2 }: Recipe) {
    for (const feature of features) this.tastes.set(feature, random.pick([0, 0.5, 1, 1, 2.5]));
    // Quantifiers are left out only where there are nominals to speak of instead.
    if (this.tastes.has("quantifiers") && !this.tastes.has("nominals")) {
      this.tastes.set("quantifiers", random.pick([1, 2]));
    }
    this.props = ["p", "q", "u"].slice(0, random.pick([1, 1, 2, 2, 3])).map(F.prop);
    const nominals = this.taste("nominals") > 0 ? random.pick([1, 1, 2, 2, 3]) : 0;
    this.nominals = ["i", "j", "k"].slice(0, nominals).map(F.nominal);
    this.relations = ["r", "s", "t"].slice(0, random.chance(0.65) ? 1 : relations);
  }

  problem(size: number): Problem {
    const count = 2 + this.random.below(2 + Math.floor(size / 5));
    const formulas = Array.from(
      { length: count },
      () => this.statement(1 + this.random.below(Math.ceil(2 * size / count))),
    );
    const conclusion = this.random.chance(0.25) ? this.variation(formulas) : undefined;
    return new Problem({ formulas, conclusion, ...this.frame(), ...this.variant() });
  }

  formula(size: number, scope: Scope): Formula {
    const formula = this.recalled(size, scope) ??
      (size <= 0 ? this.signed(this.atom(scope)) : this.compound(size - 1, scope));
    if (size > 0) this.written.push({ formula, scope });
    return formula;
  }

  private taste(feature: Feature): number {
    return this.tastes.get(feature) ?? 0;
  }

  /** A top-level formula, more often than by chance one that constrains other worlds. */
  private statement(size: number): Formula {
    const body = (): Formula => this.formula(size - 1, []);
    return this.random.weighted<Formula>([
      [5, () => this.formula(size, [])],
      [2.5, () => F.diamond(this.program(2, []), body())],
      [1.5, () => F.box(this.program(2, []), body())],
      [this.taste("global"), () => F.everywhere(body())],
      [this.taste("star"), () => F.box(F.star(this.program(1, [])), body())],
    ]);
  }

  /** Something like one of `formulas`, so that it may well follow from them. */
  private variation(formulas: readonly Formula[]): Formula {
    const formula = this.random.pick(formulas);
    const core = "program" in formula && this.random.chance(0.6) ? formula.body : formula;
    const modal = (body: Formula): Formula =>
      this.random.pick([F.box, F.diamond])(this.program(1, []), body);
    return this.random.pick([modal(core), modal(modal(core)), this.formula(3, [])]);
  }

  private recalled(size: number, scope: Scope): Formula | undefined {
    if (size > 2 || this.written.length === 0 || !this.random.chance(0.18)) return undefined;
    const old = this.random.pick(this.written);
    if (!old.scope.every((variable) => scope.includes(variable))) return undefined;
    return this.random.chance(0.6) ? F.not(old.formula) : old.formula;
  }

  private signed(formula: Formula): Formula {
    return this.random.chance(0.45) ? F.not(formula) : formula;
  }

  private atom(scope: Scope): Formula {
    const { random } = this;
    const states = scope.filter((variable) => variable.kind === "variable");
    const term = (): Term => this.term(scope);
    return random.weighted<Formula>([
      [3, () => random.pick(this.props)],
      [0.12, () => random.pick([F.TRUE, F.FALSE])],
      [2 * this.taste("nominals"), () => random.pick(this.nominals)],
      [5 * states.length, () => random.pick(states)],
      [7 * this.taste("quantifiers"), () => F.predicate("P", [term()])],
      [1.5 * this.taste("quantifiers"), () => F.predicate("Q", [term(), term()])],
      [this.taste("equality") * this.taste("quantifiers") * 2, () => F.equals(term(), term())],
    ]);
  }

  private term(scope: Scope): Term {
    const variables = scope.filter((variable) => variable.kind === "bound");
    const simple = variables.length > 0 && this.random.chance(0.8)
      ? this.random.pick(variables)
      : F.apply(this.random.chance(0.85) ? "c" : "d");
    return this.random.chance(0.1) ? F.apply("f", [simple]) : simple;
  }

  private compound(size: number, scope: Scope): Formula {
    const { random } = this;
    const body = (): Formula => this.formula(size, scope);
    const split = random.below(size + 1);
    const binary = (join: (left: Formula, right: Formula) => Formula) => (): Formula =>
      join(this.formula(split, scope), this.formula(size - split, scope));
    const places = [...this.nominals, ...scope.filter(({ kind }) => kind === "variable")];
    const state = F.variable(random.pick(["x", "y"])), bound = F.bound(random.pick(["z", "w"]));
    const quantified = (): Formula =>
      random.pick([F.forall, F.exists])(bound.name, this.formula(size, [...scope, bound]));
    const counted = (): Formula =>
      random.pick([F.atLeast, F.atMost])(this.role(), random.pick([0, 1, 1, 2, 2, 3]), body());
    return random.weighted<Formula>([
      [2.5, binary(F.and)],
      [2, binary(F.or)],
      [0.4, binary(F.implies)],
      [0.3, binary(F.iff)],
      [0.8, () => F.not(body())],
      [2.5, () => F.diamond(this.program(3, scope), body())],
      [2.5, () => F.box(this.program(3, scope), body())],
      [places.length && 1.5 * this.taste("at"), () => F.at(random.pick(places) as Place, body())],
      [this.taste("global"), () => random.pick([F.everywhere, F.somewhere])(body())],
      [this.taste("difference"), () => this.signed(F.elsewhere(body()))],
      [2 * this.taste("binder"), () => F.down(state.name, this.formula(size, [...scope, state]))],
      [1.5 * this.taste("counting"), counted],
      [3 * this.taste("quantifiers"), quantified],
    ]);
  }

  private role(): Program {
    const relation = F.relation(this.random.pick(this.relations));
    return this.random.chance(0.2 * this.taste("converse")) ? F.converse(relation) : relation;
  }

  private program(depth: number, scope: Scope): Program {
    if (depth === 0) return this.role();
    const part = (): Program => this.program(depth - 1, scope);
    const programs = this.taste("programs"), star = this.taste("star");
    return this.random.weighted<Program>([
      [3.5, () => this.role()],
      [1.5 * star, () => F.star(part())],
      [0.8 * programs, () => F.sequence(part(), part())],
      [0.5 * programs, () => F.choice(part(), part())],
      [0.5 * programs, () => F.test(this.formula(this.random.below(2), scope))],
      [0.1 * programs * this.taste("converse"), () => F.converse(part())],
    ]);
  }

  private frame(): ProblemParts {
    const { random, relations } = this;
    const conditions = new Map<string, Set<Condition>>();
    const allowed = CONDITIONS.filter((condition) => this.tastes.has(condition));
    for (const name of relations) {
      const chosen = allowed.filter(() => random.chance(allowed.length > 2 ? 0.22 : 0.4));
      if (chosen.length > 0) conditions.set(name, new Set(chosen));
    }
    const inclusions: Inclusion[] = [];
    while (inclusions.length < 3 && random.chance(0.25 * this.taste("inclusions"))) {
      const sub = { name: random.pick(relations), converse: false }, sup = random.pick(relations);
      sub.converse = this.tastes.has("converse") && random.chance(0.3);
      if (sub.converse || sub.name !== sup) inclusions.push({ sub, sup });
    }
    return { conditions, inclusions };
  }

  private variant(): ProblemParts {
    if (!this.tastes.has("quantifiers")) return {};
    const { random } = this;
    return {
      domains: random.pick(["constant", "cumulative", "varying"]),
      terms: random.chance(0.3) ? "nonlocal" : "local",
      designation: random.chance(0.25) ? "nonrigid" : "rigid",
      designations: new Map(random.chance(0.15) ? [["c", random.pick(["rigid", "nonrigid"])]] : []),
    };
  }
}
