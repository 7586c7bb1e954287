// Congruence closure: which ground terms are equal, given some equations. It is the naive
// algorithm, because it serves the proof checkers, which must be obviously right and see few terms.
import type { Budget } from "../../syntax/budget.ts";

/** Ground terms, as numbers, in classes of equal ones. */
export class Congruence<Head> {
  private readonly heads = new Map<Head, number>();
  private readonly nodes: { readonly head: number; readonly args: readonly number[] }[] = [];
  private readonly parent: number[] = [];

  constructor(private readonly budget?: Budget) {}

  /** Adds the term `head(args)`. Call `close` before asking about it. */
  term(head: Head, args: readonly number[]): number {
    if (!this.heads.has(head)) this.heads.set(head, this.heads.size);
    this.parent.push(this.nodes.length);
    return this.nodes.push({ head: this.heads.get(head)!, args }) - 1;
  }

  /** Assumes an equation. Call `close` to draw its consequences. */
  merge(left: number, right: number): void {
    this.parent[this.classOf(left)] = this.classOf(right);
  }

  /** The same number for all terms that are known to be equal. */
  classOf(term: number): number {
    const { parent } = this;
    while (parent[term] !== term) term = parent[term] = parent[parent[term]];
    return term;
  }

  /** Merges terms with the same head and equal arguments, until there are no more. */
  close(): void {
    for (let changed = true; changed;) {
      changed = false;
      const first = new Map<string, number>();
      this.nodes.forEach(({ head, args }, term) => {
        this.budget?.tick(3);
        const key = `${head}:${args.map((arg) => this.classOf(arg))}`;
        const twin = first.get(key);
        if (twin === undefined) first.set(key, term);
        else if (this.classOf(twin) !== this.classOf(term)) {
          this.merge(term, twin);
          changed = true;
        }
      });
    }
  }
}
