// The rules of the superposition calculus (Bachmair and Ganzinger, "Rewrite-based Equational Theorem
// Proving with Selection and Simplification"). Each is given premisses and the literals to work on.
import type { Budget } from "../../syntax/budget.ts";
import { Clause, type Instance, tidy } from "./clause.ts";
import { greater } from "./order.ts";
import type { Entry } from "./term_index.ts";
import { isEquation, replace, same, substitute, Term } from "./terms.ts";
import { Unifier } from "./unify.ts";

/** Conclusions larger than this are not drawn, which also bounds all recursion on terms. */
const LARGEST_CLAUSE = 2000;

/** Draws conclusions and hands those that are no tautologies to `emit`. */
export class Inferences {
  /** Whether a conclusion was given up for its size. */
  curbed = false;
  private readonly unifier = new Unifier();

  constructor(private readonly emit: (clause: Clause) => void, private readonly budget: Budget) {}

  /** C ∨ A and D ∨ ¬A give C ∨ D. */
  resolve(left: Clause, a: Term, right: Clause, b: Term): void {
    if (!this.unifier.unifyArgs(a, 0, b, 1)) return;
    const first = left.under(this.unifier, 0), second = right.under(this.unifier, 1);
    this.conclude(rest(second, b, rest(first, a)), [first, second]);
  }

  /** C ∨ A ∨ A gives C ∨ A. */
  factor(clause: Clause, a: Term, b: Term): void {
    if (!this.unifier.unifyArgs(a, 0, b, 0)) return;
    const instance = clause.under(this.unifier, 0);
    this.conclude(rest(instance, b), [instance]);
  }

  /** C ∨ t ≠ t gives C. */
  reflect(clause: Clause, literal: Term): void {
    if (!this.unifier.unify(literal.args[0], 0, literal.args[1], 0)) return;
    const instance = clause.under(this.unifier, 0);
    this.conclude(rest(instance, literal), [instance]);
  }

  /** C ∨ s = t ∨ s = u gives C ∨ t ≠ u ∨ s = u. */
  factorEquations({ clause, literal, term }: Entry, other: Term, side: Term): void {
    if (!this.unifier.unify(term, 0, side, 0)) return;
    const instance = clause.under(this.unifier, 0);
    const sides = [across(literal, term), across(other, side)];
    const differ = substitute(new Term(literal.head.opposite, sides), instance.images);
    this.conclude(rest(instance, literal, [differ]), [instance]);
  }

  /** C ∨ s = t and D[s] give C ∨ D[t], for all occurrences of s at once. */
  superpose(from: Entry, into: Entry): void {
    if (!this.unifier.unify(from.term, 0, into.term, 1)) return;
    const first = from.clause.under(this.unifier, 0), second = into.clause.under(this.unifier, 1);
    const s = substitute(from.term, first.images);
    const t = substitute(across(from.literal, from.term), first.images);
    if (s.size + t.size > LARGEST_CLAUSE) return void (this.curbed = true);
    this.budget.tick(4 + s.size + t.size);
    if (same(s, t) || greater(t, s)) return;
    const literals = rest(second);
    if (this.tooLarge(literals)) return;
    if (isEquation(into.literal)) {
      const [a, b] = literals[into.clause.literals.indexOf(into.literal)].args;
      const inA = replace(a, s, t) !== a, inB = replace(b, s, t) !== b;
      if (inA !== inB && (inA ? greater(b, a) : greater(a, b))) return;
    }
    const rewritten = literals.map((literal) => replace(literal, s, t));
    this.conclude(rest(first, from.literal, rewritten), [first, second]);
  }

  private conclude(literals: readonly Term[], premisses: readonly Instance[]): void {
    const kept = this.tooLarge(literals) ? undefined : tidy(literals);
    if (kept) this.emit(new Clause(kept, premisses, premisses.some(({ clause }) => clause.goal)));
  }

  private tooLarge(literals: readonly Term[]): boolean {
    let size = 0;
    for (const literal of literals) size += literal.size;
    this.budget.tick(8 + Math.min(size, LARGEST_CLAUSE));
    if (size > LARGEST_CLAUSE) this.curbed = true;
    return size > LARGEST_CLAUSE;
  }
}

/** The other side of an equation. */
export function across({ args }: Term, side: Term): Term {
  return args[0] === side ? args[1] : args[0];
}

/** Appends the literals of an instance, but for one, to `literals`. */
function rest({ clause, images }: Instance, except?: Term, literals: Term[] = []): Term[] {
  for (const literal of clause.literals) {
    if (literal !== except) literals.push(substitute(literal, images));
  }
  return literals;
}
