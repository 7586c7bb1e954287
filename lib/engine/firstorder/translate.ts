// From a query to first-order clauses that have a model if it has. Every compound subformula gets a
// predicate over its free variables and its world, with the clauses of its tableau rule. Witnesses
// are Skolem terms over the same arguments, so that they depend on whatever chose their world.
import type { Budget } from "../../syntax/budget.ts";
import * as F from "../../syntax/formula.ts";
import type { Formula, Of, Tree } from "../../syntax/formula.ts";
import type { Query } from "../../syntax/query.ts";
import { children, subtrees } from "../../syntax/traverse.ts";
import { freeVariables, type Variable } from "../../syntax/variables.ts";
import { Clause, tidy } from "./clause.ts";
import { Core, isAtom, not as negate } from "./core.ts";
import { Alphabet, type Head, not, type Sort, Term, variable } from "./terms.ts";
import { type At, locals, Worlds } from "./worlds.ts";

/** What the free variables of a formula stand for. */
type Scope = ReadonlyMap<Tree, Term>;

/** The clauses of a query. Those of its last formula are marked as the goal. */
export function translate(query: Query, budget: Budget): Clause[] {
  return new Translator(query, budget).translate();
}

class Translator {
  private readonly clauses: Clause[] = [];
  private readonly alphabet = new Alphabet();
  private readonly core: Core;
  private readonly worlds: Worlds;
  private readonly freeIn: (tree: Tree) => readonly Variable[] | undefined;
  private readonly heads = new Map<string, Head>();
  /** The predicates of signed formulas, in the order in which they are to be defined. */
  private readonly names = new Map<Formula, Head>();
  private readonly pending: Formula[] = [];
  /** The propositions and predicates that occur other than right under a box. */
  private readonly bare = new Set<string>();
  private readonly root = new Term(this.alphabet.function("world", 0), []);
  private readonly existence = this.alphabet.predicate(2, true);
  private goal = false;

  constructor(private readonly query: Query, private readonly budget: Budget) {
    this.core = new Core(query, budget);
    this.worlds = new Worlds(query, this.core, this.alphabet);
    this.freeIn = freeVariables(this.core.formulas, budget);
    const parts = subtrees(this.core.formulas, budget).filter((tree) => !this.isSimpleBox(tree));
    for (const tree of [...this.core.formulas, ...parts.flatMap(children)]) {
      if (isAtom(tree)) this.bare.add(tree.name);
    }
  }

  translate(): Clause[] {
    for (const [i, formula] of this.core.formulas.toReversed().entries()) {
      this.assert(formula, i === 0);
    }
    this.goal = false;
    this.worlds.onwards().forEach((clause) => this.add(clause));
    if (this.core.domains !== "constant") this.describeDomains();
    return this.clauses;
  }

  /** Says that a formula holds at the root. What a box there says may hold everywhere. */
  private assert(formula: Formula, goal: boolean): void {
    const atRoot = new Set([formula]), everywhere = new Set<Formula>();
    for (const [formulas, world] of [[atRoot, this.root], [everywhere, locals()[0]]] as const) {
      for (const f of formulas) {
        this.goal = goal;
        const spreads = f.kind === "box" && !isAtom(f.body) &&
          (formulas === atRoot ? this.core.rooted : this.core.has(f.program, "reflexive"));
        if (f.kind === "and") formulas.add(f.left).add(f.right);
        else if (f.kind === "everywhere" || f.kind === "box" && spreads) everywhere.add(f.body);
        else if (f.kind === "forall" && this.core.domains === "constant") formulas.add(f.body);
        else {
          const boxed = f.kind === "box" && this.core.rooted;
          this.add([this.literal(f, boxed ? locals()[0] : world, this.scopeOf(f))]);
        }
      }
    }
    while (this.pending.length > 0) {
      const next = this.pending.pop()!;
      this.goal = goal && !this.isSimpleBox(next.kind === "not" ? next.body : next);
      this.define(next);
    }
  }

  /** The literal that stands for `formula` at `world`. */
  private literal(formula: Formula, world: Term, scope: Scope): Term {
    this.budget.tick(10);
    const positive = formula.kind !== "not", f = positive ? formula : formula.body;
    const signed = (atom: Term): Term => positive ? atom : not(atom);
    const terms = (tree: Tree): Term[] => children(tree).map((t) => this.term(t, world, scope));
    if (isAtom(f)) {
      const args = [...terms(f), world];
      return signed(new Term(this.head(f, () => this.alphabet.predicate(args.length)), args));
    }
    if (f.kind === "equals") return signed(this.alphabet.equation(...terms(f) as [Term, Term]));
    if (f.kind === "nominal" || f.kind === "variable") {
      return signed(this.alphabet.equation(world, this.term(f, world, scope)));
    }
    // All boxes over one predicate share a name, whatever their terms.
    const [key, args] = this.isSimpleBox(f) && f.body.kind === "predicate"
      ? [
        F.box(f.program, F.predicate(f.body.name, placeholders(f.body.args.length))),
        terms(f.body),
      ]
      : [f, this.variablesOf(f).map((v) => scope.get(v)!)];
    if (!this.core.isStable(f)) args.push(world);
    return new Term(this.name(positive ? key : F.not(key), args.length), args);
  }

  /** The head that stands for a signed formula. A modal one and its negation get opposite heads. */
  private name(formula: Formula, arity: number): Head {
    if (!this.names.has(formula)) {
      const { kind } = formula.kind === "not" ? formula.body : formula;
      const twin = kind === "box" || kind === "everywhere"
        ? this.names.get(negate(formula))
        : undefined;
      const head = twin?.opposite ?? this.alphabet.predicate(arity);
      const denial = !twin && formula.kind === "not" && formula.body.kind !== "and" &&
        formula.body.kind !== "forall";
      this.names.set(formula, denial ? head.opposite : head);
      this.pending.push(formula);
    }
    return this.names.get(formula)!;
  }

  /** Adds the clauses by which the name of a signed formula implies it. */
  private define(formula: Formula): void {
    const positive = formula.kind !== "not", f = positive ? formula : formula.body;
    const scope = this.scopeOf(f), params = [...scope.values()];
    const stable = this.core.isStable(f), world = stable ? this.root : locals()[0];
    const context = stable ? params : [...params, world];
    const self: At = (w) => new Term(this.names.get(formula)!, stable ? params : [...params, w]);
    const implies = (literals: readonly Term[]): void => this.add([not(self(world)), ...literals]);
    const part = (body: Formula, w = world, inner = scope): Term =>
      this.literal(positive ? body : negate(body), w, inner);
    const some = (sort: Sort, args = context): Term =>
      new Term(this.alphabet.function(sort, args.length), args);
    const any = (sort: Sort): Term => variable(3 + params.length, sort);
    /** Both literals, or else one of them. */
    const combine = (both: boolean, literals: readonly Term[]): void =>
      both ? literals.forEach((literal) => implies([literal])) : implies(literals);

    switch (f.kind) {
      case "true":
        return positive ? undefined : implies([]);
      case "and":
        return combine(positive, [part(f.left), part(f.right)]);
      case "forall": {
        const x = positive ? any("individual") : some("individual");
        const body = part(f.body, world, new Map(scope).set(F.bound(f.variable), x));
        if (this.core.domains === "constant") return implies([body]);
        const exists = this.exists(x, world);
        return combine(!positive, [positive ? not(exists) : exists, body]);
      }
      case "everywhere":
        return implies([part(f.body, positive ? any("world") : some("world"))]);
      case "elsewhere": {
        const other = positive ? some("world") : any("world");
        const here = this.alphabet.equation(world, other);
        return combine(positive, [positive ? not(here) : here, part(f.body, other)]);
      }
      case "at":
        return implies([part(f.body, this.term(f.target, world, scope))]);
      case "down":
        return implies([part(f.body, world, new Map(scope).set(F.variable(f.variable), world))]);
      case "box": {
        const body: At = (w) => part(f.body, w);
        if (!positive) {
          if (this.persists(f)) return;
          return this.worlds.diamond(f.program, world, some("label", params), body).forEach(
            implies,
          );
        }
        for (const program of this.worlds.transitiveParts(f.program)) {
          implies([this.literal(F.box(program, f.body), world, scope)]);
        }
        return this.worlds.box(f.program, self, body).forEach((clause) => this.add(clause));
      }
    }
  }

  /**
   * Whether `box` is all that is ever said of its atom, in a preorder. The atom may then be taken to
   * hold just where the box does, so that denying the box needs no successor.
   */
  private persists(box: Of<"box">): boolean {
    return this.query.signature.relations.length === 1 && !this.query.features.has("converse") &&
      this.core.isPreorder(box.program) && isAtom(box.body) && !this.bare.has(box.body.name);
  }

  private describeDomains(): void {
    const [w] = locals(), { quantification, signature } = this.query;
    this.add([this.exists(new Term(this.alphabet.function("individual", 1), [w]), w)]);
    if (this.core.domains === "cumulative") {
      const x = variable(3, "individual");
      this.worlds.cumulative((world) => this.exists(x, world)).forEach((c) => this.add(c));
    }
    for (const [name, arity] of quantification.terms === "local" ? signature.functions : []) {
      const general = F.apply(name, placeholders(arity)), scope = this.scopeOf(general);
      const absent = [...scope.values()].map((x) => not(this.exists(x, w)));
      this.add([...absent, this.exists(this.term(general, w, scope), w)]);
    }
  }

  private term(tree: Tree, world: Term, scope: Scope): Term {
    this.budget.tick(3);
    if (tree.kind !== "apply" && tree.kind !== "nominal") return scope.get(tree)!;
    const args = children(tree).map((arg) => this.term(arg, world, scope));
    if (tree.kind === "apply" && this.query.quantification.nonrigid.has(tree.name)) {
      args.push(world);
    }
    const sort = tree.kind === "apply" ? "individual" : "world";
    return new Term(this.head(tree, () => this.alphabet.function(sort, args.length)), args);
  }

  private exists(individual: Term, world: Term): Term {
    return new Term(this.existence, [individual, world]);
  }

  /** Whether a tree is a box over an atom whose terms are rigid. */
  private isSimpleBox(tree: Tree): tree is Of<"box"> & { readonly body: Of<"prop" | "predicate"> } {
    return tree.kind === "box" && isAtom(tree.body) &&
      children(tree.body).every((arg) => this.core.isStable(arg));
  }

  private variablesOf(tree: Tree): readonly Variable[] {
    const known = tree.kind === "box" ? this.freeIn(tree.body) : this.freeIn(tree);
    return known ?? freeVariables([tree], this.budget)(tree);
  }

  private scopeOf(tree: Tree): Scope {
    const sortOf = ({ kind }: Variable): Sort => kind === "bound" ? "individual" : "world";
    return new Map(this.variablesOf(tree).map((v, i) => [v, variable(3 + i, sortOf(v))]));
  }

  private head({ kind, name }: Tree & { name: string }, make: () => Head): Head {
    const key = `${kind} ${name}`;
    if (!this.heads.has(key)) this.heads.set(key, make());
    return this.heads.get(key)!;
  }

  private add(literals: readonly Term[]): void {
    const kept = tidy(literals);
    if (kept) this.clauses.push(new Clause(kept, [], this.goal));
  }
}

function placeholders(count: number): F.Term[] {
  return Array.from({ length: count }, (_, i) => F.bound(`x${i}`));
}
