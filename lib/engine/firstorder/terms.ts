// Sorted first-order terms. A literal is a term too, whose head is a predicate or its negation, so
// that one unifier, one matcher and one index serve both. Terms are not interned, because most are
// thrown away at once; a hash makes telling them apart almost as cheap.
import type * as Checked from "../../semantics/proof/refutation.ts";

/** A label picks one successor of a world. */
export type Sort = "individual" | "world" | "label" | "truth";

/** A variable, function or predicate. */
export class Head implements Checked.Head {
  /** For a predicate or equality, the head of the complementary literal. */
  opposite: Head = this;
  denies: Head | undefined = undefined;
  /** Whether it only says where other literals apply, as "x exists at w" does. */
  guard = false;

  constructor(
    readonly kind: Checked.Head["kind"],
    readonly sort: Sort,
    readonly arity: number,
    /** A variable's number, or else a number that no other head of the problem has. */
    readonly index: number,
  ) {}
}

/** A term or a literal. */
export class Term implements Checked.Expression {
  readonly isVariable: boolean;
  readonly ground: boolean;
  /** The number of heads in it. */
  readonly size: number;
  readonly hash: number;

  constructor(readonly head: Head, readonly args: readonly Term[]) {
    const isVariable = head.kind === "variable";
    let ground = !isVariable, size = 1, hash = isVariable ? ~head.index : head.index;
    for (let i = 0; i < args.length; i++) {
      ground &&= args[i].ground;
      size += args[i].size;
      hash = (Math.imul(hash, 0x2c9277b5) + args[i].hash + size) << 2 >> 2;
    }
    this.isVariable = isVariable;
    this.ground = ground;
    this.size = size;
    this.hash = hash;
  }
}

/** Makes the heads of one problem. */
export class Alphabet {
  private count = 0;
  private readonly equalities = new Map<Sort, Head>();

  function(sort: Sort, arity: number): Head {
    return new Head("function", sort, arity, this.count++);
  }

  predicate(arity: number, guard = false, kind: Head["kind"] = "predicate"): Head {
    const [yes, no] = [0, 1].map(() => new Head(kind, "truth", arity, this.count++));
    yes.opposite = no;
    no.opposite = no.denies = yes;
    yes.guard = no.guard = guard;
    return yes;
  }

  /** The literal `left = right`. */
  equation(left: Term, right: Term): Term {
    const { sort } = left.head;
    if (!this.equalities.has(sort)) this.equalities.set(sort, this.predicate(2, false, "equality"));
    return new Term(this.equalities.get(sort)!, [left, right]);
  }
}

const VARIABLES: Record<Sort, Term[]> = { individual: [], world: [], label: [], truth: [] };

/** The variable with this number. Within a clause a number has only one sort. */
export function variable(index: number, sort: Sort): Term {
  const made = VARIABLES[sort];
  while (made.length <= index) made.push(new Term(new Head("variable", sort, 0, made.length), []));
  return made[index];
}

/** The complement of a literal. */
export function not(literal: Term): Term {
  return new Term(literal.head.opposite, literal.args);
}

export function isEquation(literal: Term): boolean {
  return literal.head.kind === "equality";
}

export function isPositive(literal: Term): boolean {
  return literal.head.denies === undefined;
}

/** An equation or its negation, with the sides exchanged. */
export function flip({ head, args }: Term): Term {
  return new Term(head, [args[1], args[0]]);
}

export function same(a: Term, b: Term): boolean {
  return a === b || a.hash === b.hash && a.head === b.head && sameArgs(a, b);
}

export function sameArgs(a: Term, b: Term): boolean {
  for (let i = 0; i < a.args.length; i++) if (!same(a.args[i], b.args[i])) return false;
  return true;
}

/** `term` with `images[i]` for the variable numbered i. */
export function substitute(term: Term, images: readonly Term[]): Term {
  if (term.ground) return term;
  if (term.isVariable) return images[term.head.index];
  const args = term.args.slice();
  for (let i = 0; i < args.length; i++) args[i] = substitute(args[i], images);
  return new Term(term.head, args);
}

/** `term` with `to` for every occurrence of `from`. */
export function replace(term: Term, from: Term, to: Term): Term {
  if (term.size <= from.size) return same(term, from) ? to : term;
  return mapArgs(term, (arg) => replace(arg, from, to));
}

/** `term` with its arguments changed; the very same term if none is. */
export function mapArgs(term: Term, change: (arg: Term) => Term): Term {
  let args: Term[] | undefined;
  for (let i = 0; i < term.args.length; i++) {
    const arg = change(term.args[i]);
    if (arg !== term.args[i]) (args ??= term.args.slice())[i] = arg;
  }
  return args ? new Term(term.head, args) : term;
}

/** Calls `visit` on `term` and everything in it. */
export function walk(term: Term, visit: (part: Term) => void): void {
  visit(term);
  for (const arg of term.args) walk(arg, visit);
}

/** The distinct variables of some terms. */
export function variablesIn(terms: readonly Term[]): Term[] {
  const found = new Set<Term>();
  for (const term of terms) walk(term, (part) => part.isVariable && found.add(part));
  return [...found];
}
