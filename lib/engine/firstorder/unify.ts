// Unification and matching. The two clauses of an inference keep their own variable numbers: a term
// is read in bank 0 or bank 1, and nothing is renamed or copied until the inference succeeds.
import { same, Term, variable } from "./terms.ts";

/** Which of two clauses a term belongs to. */
export type Bank = 0 | 1;

/** A unifier can be exponentially large, so one is given up after this many steps. */
const MOST_STEPS = 20_000;

/** The most general unifier of the last pair of terms that it was given. */
export class Unifier {
  // A slot is twice a variable's number plus its bank.
  private readonly values: (Term | undefined)[] = [];
  private readonly banks: Bank[] = [];
  private readonly images: (Term | undefined)[] = [];
  private readonly touched: number[] = [];
  private renamed = 0;
  private steps = 0;

  /** Forgets all bindings. */
  private reset(): void {
    while (this.touched.length > 0) {
      const slot = this.touched.pop()!;
      this.values[slot] = this.images[slot] = undefined;
    }
    this.renamed = this.steps = 0;
  }

  /** Starts afresh and unifies two terms. */
  unify(a: Term, bankOfA: Bank, b: Term, bankOfB: Bank): boolean {
    this.reset();
    return this.extend(a, bankOfA, b, bankOfB);
  }

  /** Starts afresh and unifies the arguments of two literals. */
  unifyArgs(a: Term, bankOfA: Bank, b: Term, bankOfB: Bank): boolean {
    this.reset();
    return this.extendArgs(a, bankOfA, b, bankOfB);
  }

  /** `term` under the unifier, with the remaining variables of both banks renamed apart. */
  image(term: Term, bank: Bank): Term {
    if (term.ground) return term;
    if (!term.isVariable) return new Term(term.head, term.args.map((arg) => this.image(arg, bank)));
    const slot = this.slot(term, bank), value = this.values[slot];
    if (this.images[slot]) return this.images[slot];
    this.touched.push(slot);
    return this.images[slot] = value
      ? this.image(value, this.banks[slot])
      : variable(this.renamed++, term.head.sort);
  }

  private slot(term: Term, bank: Bank): number {
    const slot = 2 * term.head.index + bank;
    while (this.values.length <= slot) {
      this.values.push(undefined), this.images.push(undefined), this.banks.push(0);
    }
    return slot;
  }

  private extend(a: Term, p: Bank, b: Term, q: Bank): boolean {
    if (++this.steps > MOST_STEPS) return false;
    while (a.isVariable) {
      const slot = this.slot(a, p);
      if (!this.values[slot]) break;
      a = this.values[slot], p = this.banks[slot];
    }
    while (b.isVariable) {
      const slot = this.slot(b, q);
      if (!this.values[slot]) break;
      b = this.values[slot], q = this.banks[slot];
    }
    if (a === b && p === q) return true;
    if (a.isVariable) return this.bind(a, p, b, q);
    if (b.isVariable) return this.bind(b, q, a, p);
    if (a.ground && b.ground) return same(a, b);
    return a.head === b.head && this.extendArgs(a, p, b, q);
  }

  private extendArgs(a: Term, p: Bank, b: Term, q: Bank): boolean {
    for (let i = 0; i < a.args.length; i++) {
      if (!this.extend(a.args[i], p, b.args[i], q)) return false;
    }
    return true;
  }

  private bind(unbound: Term, p: Bank, value: Term, q: Bank): boolean {
    const slot = this.slot(unbound, p);
    if (unbound.head.sort !== value.head.sort || this.occurs(slot, value, q)) return false;
    this.values[slot] = value;
    this.banks[slot] = q;
    this.touched.push(slot);
    return true;
  }

  private occurs(slot: number, term: Term, bank: Bank): boolean {
    if (term.ground) return false;
    if (++this.steps > MOST_STEPS) return true;
    if (term.isVariable) {
      const own = this.slot(term, bank), value = this.values[own];
      return value ? this.occurs(slot, value, this.banks[own]) : own === slot;
    }
    for (const arg of term.args) if (this.occurs(slot, arg, bank)) return true;
    return false;
  }
}

/** A substitution that grows as patterns are matched, and can be taken back. */
export class Matcher {
  /** By the numbers of the patterns' variables. */
  readonly images: (Term | undefined)[] = [];
  private readonly bound: number[] = [];

  mark(): number {
    return this.bound.length;
  }

  undo(mark = 0): void {
    while (this.bound.length > mark) this.images[this.bound.pop()!] = undefined;
  }

  /** A copy of the substitution, for a pattern whose variables are numbered below `width`. */
  copy(width: number): Term[] {
    return this.images.slice(0, width) as Term[];
  }

  match(pattern: Term, term: Term): boolean {
    if (pattern.ground) return same(pattern, term);
    if (!pattern.isVariable) return pattern.head === term.head && this.matchArgs(pattern, term);
    const { index, sort } = pattern.head;
    while (this.images.length <= index) this.images.push(undefined);
    if (this.images[index]) return same(this.images[index], term);
    if (sort !== term.head.sort) return false;
    this.images[index] = term;
    this.bound.push(index);
    return true;
  }

  matchArgs(pattern: Term, term: Term): boolean {
    if (pattern.size > term.size) return false;
    for (let i = 0; i < pattern.args.length; i++) {
      if (!this.match(pattern.args[i], term.args[i])) return false;
    }
    return true;
  }
}
