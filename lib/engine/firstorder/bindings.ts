// The one substitution of a connection tableau. Each copy of a clause is the clause itself with an
// offset, which is added to the numbers of its variables. Bindings can spell out a term of exponential
// size, so an operation fails once it has looked at too many heads.
import type { Budget } from "../../syntax/budget.ts";
import { Term, variable } from "./terms.ts";

const MOST_HEADS = 1500;

/** Bindings that can be taken back to any earlier mark. */
export class Bindings {
  private heads = 0;
  private readonly values: (Term | undefined)[] = [];
  private readonly offsets: number[] = [];
  private readonly trail: number[] = [];

  constructor(private readonly budget: Budget) {}

  /** Makes room for the variables below `count`. */
  reserve(count: number): void {
    while (this.values.length < count) this.values.push(undefined), this.offsets.push(0);
  }

  mark(): number {
    return this.trail.length;
  }

  undo(mark: number): void {
    while (this.trail.length > mark) this.values[this.trail.pop()!] = undefined;
  }

  /** Whether a variable below `slot` has been bound since `mark`. */
  touchedBelow(slot: number, mark: number): boolean {
    for (let i = mark; i < this.trail.length; i++) if (this.trail[i] < slot) return true;
    return false;
  }

  /** Whether two literals have the same arguments. If `bind`, they are unified to that end. */
  agree(a: Term, p: number, b: Term, q: number, bind: boolean): boolean {
    this.settle();
    return this.equateArgs(a, p, b, q, bind);
  }

  /** The number of occurrences of unbound variables. */
  looseness(term: Term, offset: number): number {
    this.settle();
    return this.count(term, offset, -1);
  }

  /** `term` with the bindings applied. */
  image(term: Term, offset: number): Term {
    this.budget.tick();
    if (term.ground) return term;
    if (!term.isVariable) return new Term(term.head, term.args.map((a) => this.image(a, offset)));
    const slot = offset + term.head.index, value = this.values[slot];
    return value ? this.image(value, this.offsets[slot]) : variable(slot, term.head.sort);
  }

  private settle(): void {
    this.budget.tick(this.heads + 2 >> 2);
    this.heads = 0;
  }

  /** The occurrences of the unbound variable in `slot`, or with -1 of any. */
  private count(term: Term, offset: number, slot: number): number {
    if (++this.heads > MOST_HEADS) return 1;
    if (term.ground) return 0;
    if (term.isVariable) {
      const own = offset + term.head.index, value = this.values[own];
      return value ? this.count(value, this.offsets[own], slot) : Number(slot < 0 || own === slot);
    }
    let sum = 0;
    for (const arg of term.args) sum += this.count(arg, offset, slot);
    return sum;
  }

  private equateArgs(a: Term, p: number, b: Term, q: number, bind: boolean): boolean {
    for (let i = 0; i < a.args.length; i++) {
      if (!this.equate(a.args[i], p, b.args[i], q, bind)) return false;
    }
    return true;
  }

  private equate(a: Term, p: number, b: Term, q: number, bind: boolean): boolean {
    if (++this.heads > MOST_HEADS) return false;
    const { values, offsets } = this;
    const left = a.isVariable ? p + a.head.index : -1, right = b.isVariable ? q + b.head.index : -1;
    if (left >= 0 && values[left]) return this.equate(values[left], offsets[left], b, q, bind);
    if (right >= 0 && values[right]) return this.equate(a, p, values[right], offsets[right], bind);
    if (left < 0 && right < 0) {
      return a === b && a.ground || a.head === b.head && this.equateArgs(a, p, b, q, bind);
    }
    if (left === right || !bind) return left === right;
    return left > right ? this.bind(left, b, q) : this.bind(right, a, p);
  }

  private bind(slot: number, value: Term, offset: number): boolean {
    if (this.count(value, offset, slot) > 0) return false;
    this.values[slot] = value;
    this.offsets[slot] = offset;
    this.trail.push(slot);
    return true;
  }
}
