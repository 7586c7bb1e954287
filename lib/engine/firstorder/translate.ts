// From a query to first-order clauses that have a model if it has. Every compound subformula gets a
// predicate over its free variables and its world, with the clauses of its tableau rule. Witnesses
// are Skolem terms over the same arguments, so that they depend on whatever chose their world.
import type { Budget } from "../../syntax/budget.ts";
import * as F from "../../syntax/formula.ts";
import type { Formula, Of, Tree } from "../../syntax/formula.ts";
import type { Query } from "../../syntax/query.ts";
import { opposite, unsigned } from "../../syntax/signs.ts";
import { children, subtrees } from "../../syntax/traverse.ts";
import { freeVariables, type Variable } from "../../syntax/variables.ts";
import { Clause, tidy } from "./clause.ts";
import { Core, isAtom } from "./core.ts";
import {
  Alphabet,
  type Head,
  not,
  type Sort,
  substitute,
  Term,
  variable,
  variablesIn,
} from "./terms.ts";
import { type At, locals, Worlds } from "./worlds.ts";

/** What the free variables of a formula stand for. */
type Scope = ReadonlyMap<Tree, Term>;

/** A literal that is to imply a signed formula. */
interface Definition {
  readonly formula: Formula;
  readonly name: Term;
  readonly world: Term;
  readonly scope: Scope;
}

/** Past this size, a world is not written out in the clauses of its formulas. */
const LONGEST_PATH = 24;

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
  private readonly pending: Definition[] = [];
  /** The formulas that have more than one parent. */
  private readonly shared = new Set<Tree>();
  /** The propositions and predicates that occur other than right under a box. */
  private readonly bare = new Set<string>();
  private readonly root = new Term(this.alphabet.function("world", 0), []);
  private readonly existence = this.alphabet.predicate(2, true);
  private goal = false;

  constructor(private readonly query: Query, private readonly budget: Budget) {
    this.core = new Core(query, budget);
    this.worlds = new Worlds(query, this.core, this.alphabet);
    this.freeIn = freeVariables(this.core.formulas, budget);
    const seen = new Set<Tree>();
    const note = (given: Tree, boxed: boolean): void => {
      const tree = given.kind === "not" ? given.body : given;
      (seen.has(tree) ? this.shared : seen).add(tree);
      if (isAtom(tree) && !boxed) this.bare.add(tree.name);
    };
    for (const formula of this.core.formulas) note(formula, false);
    for (const tree of subtrees(this.core.formulas, budget)) {
      if (tree.kind !== "not") {
        for (const child of children(tree)) note(child, this.isSimpleBox(tree));
      }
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
          this.add([this.literal(f, boxed ? locals()[0] : world, this.scopeOf(f), true)]);
        }
      }
    }
    while (this.pending.length > 0) {
      const next = this.pending.pop()!;
      this.goal = goal && !this.isSimpleBox(unsigned(next.formula));
      this.define(next);
    }
  }

  /** The literal that stands for `formula` at `world`. `once` says that this is its only use. */
  private literal(formula: Formula, world: Term, scope: Scope, once = false): Term {
    this.budget.tick(20 + 5 * scope.size);
    const f = unsigned(formula), signed = (atom: Term): Term => f === formula ? atom : not(atom);
    const terms = (tree: Tree): Term[] => children(tree).map((t) => this.term(t, world, scope));
    if (isAtom(f)) {
      const args = [...terms(f), world];
      return signed(new Term(this.head(f, () => this.alphabet.predicate(args.length)), args));
    }
    if (f.kind === "equals") return signed(this.alphabet.equation(...terms(f) as [Term, Term]));
    if (f.kind === "nominal" || f.kind === "variable") {
      return signed(this.alphabet.equation(world, this.term(f, world, scope)));
    }
    const single = !this.shared.has(f) && formula.kind !== "box";
    if (once && single && !this.isSimpleBox(f) && world.size < LONGEST_PATH) {
      return this.nameInstance(formula, world, scope);
    }
    // All boxes over one predicate share a name, whatever their terms.
    const [key, args] = this.isSimpleBox(f) && f.body.kind === "predicate"
      ? [generalised(f.program, f.body), terms(f.body)]
      : [f, this.variablesOf(f).map((v) => scope.get(v)!)];
    if (!this.core.isStable(f)) args.push(world);
    return new Term(this.name(f === formula ? key : F.not(key)), args);
  }

  /** The head that stands for a signed formula. A modal one and its negation get opposite heads. */
  private name(formula: Formula): Head {
    if (this.names.has(formula)) return this.names.get(formula)!;
    const f = unsigned(formula), scope = this.scopeOf(f), stable = this.core.isStable(f);
    const world = stable ? this.root : locals()[0];
    const args = stable ? [...scope.values()] : [...scope.values(), world];
    const modal = f.kind === "box" || f.kind === "everywhere";
    const twin = modal ? this.names.get(opposite(formula)) : undefined;
    const fresh = this.alphabet.predicate(args.length);
    const head = twin?.opposite ?? (modal && f !== formula ? fresh.opposite : fresh);
    this.names.set(formula, head);
    this.pending.push({ formula, name: new Term(head, args), world, scope });
    return head;
  }

  /** Names one instance of a formula, so that its witnesses depend on no more than they must. */
  private nameInstance(formula: Formula, given: Term, outer: Scope): Term {
    const f = unsigned(formula), free = this.variablesOf(f);
    const world = this.core.isStable(f) ? this.root : given;
    const args = variablesIn([...free.map((v) => outer.get(v)!), world]), renamed: Term[] = [];
    const params = args.map(({ head }, i) => renamed[head.index] = variable(3 + i, head.sort));
    const scope = new Map(free.map((v) => [v, substitute(outer.get(v)!, renamed)]));
    const name = new Term(this.alphabet.predicate(args.length), params);
    this.pending.push({ formula, name, world: substitute(world, renamed), scope });
    return new Term(name.head, args);
  }

  /** Adds the clauses by which the name of a signed formula implies it. */
  private define({ formula, name, world, scope }: Definition): void {
    const f = unsigned(formula), positive = f === formula;
    const implies = (literals: readonly Term[]): void => this.add([not(name), ...literals]);
    const part = (body: Formula, w = world, inner = scope): Term =>
      this.literal(positive ? body : opposite(body), w, inner, formula.kind !== "box");
    const some = (sort: Sort, args = name.args): Term =>
      new Term(this.alphabet.function(sort, args.length), args);
    const any = (sort: Sort): Term => variable(3 + name.args.length, sort);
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
          const label = some("label", variablesIn([...scope.values()]));
          return this.worlds.diamond(f.program, world, label, body).forEach(implies);
        }
        for (const program of this.worlds.transitiveParts(f.program)) {
          implies([this.literal(F.box(program, f.body), world, scope)]);
        }
        const self: At = (w) => new Term(name.head, name.args.with(-1, w));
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
    return new Term(this.existence, [individual, this.core.oneDomain ? this.root : world]);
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

function generalised(program: F.Program, { name, args }: Of<"predicate">): Formula {
  return F.box(program, F.predicate(name, placeholders(args.length)));
}
