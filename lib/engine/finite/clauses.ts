// The SAT solver with the constants and the few gadgets that encodings are written in.
import { SatSolver } from "../sat/solver.ts";

/** The literal that always holds, and its negation. */
export const TRUE = 0, FALSE = 1;

/** A long job cut into steps, so that it can be left and resumed. Each step yields its ticks. */
export type Steps = Generator<number, void, void>;

/** `make(0)`, …, `make(length - 1)`. */
export function tabulate<T>(length: number, make: (index: number) => T): T[] {
  const row: T[] = [];
  for (let i = 0; i < length; i++) row.push(make(i));
  return row;
}

/**
 * A set of clauses. Gadgets give only the direction that matters: from a literal to its meaning.
 */
export class Clauses extends SatSolver {
  private readonly triple = new Int32Array(3);

  constructor() {
    super();
    this.addClause([this.newLiteral()]);
  }

  /** Adds a clause of up to three literals. */
  add(a: number, b = FALSE, c = FALSE): void {
    const { triple } = this;
    triple[0] = a, triple[1] = b, triple[2] = c;
    this.addClause(triple);
  }

  /** A literal that implies both. */
  both(a: number, b: number): number {
    if (a === FALSE || b === TRUE) return a;
    if (b === FALSE || a === TRUE) return b;
    const literal = this.newLiteral();
    this.add(literal ^ 1, a);
    this.add(literal ^ 1, b);
    return literal;
  }

  /** A literal that implies one of the two. */
  either(a: number, b: number): number {
    if (a === TRUE || b === FALSE) return a;
    if (b === TRUE || a === FALSE) return b;
    const literal = this.newLiteral();
    this.add(literal ^ 1, a, b);
    return literal;
  }

  /** `size` new literals of which exactly one holds. */
  choice(size: number): number[] {
    if (size === 1) return [TRUE];
    const row = tabulate(size, () => this.newLiteral());
    this.addClause(row);
    let noneSoFar = TRUE;
    for (const literal of row) {
      this.add(literal ^ 1, noneSoFar);
      noneSoFar = this.both(noneSoFar, literal ^ 1);
    }
    return row;
  }

  /**
   * Has `guard` imply that `count` of the literals hold. This is a sequential counter cut down to
   * the states that can be reached and can still succeed, so it is small when `count` is near
   * either end.
   */
  *atLeast(guard: number, count: number, literals: readonly number[]): Steps {
    const slack = literals.length - count;
    if (count <= 0) return;
    if (slack < 0) return this.add(guard ^ 1);
    if (count === 1) return this.addClause([guard ^ 1, ...literals]);
    // In round j, cell k says that j of the first j + k literals hold.
    const cells = tabulate(slack + 1, () => TRUE);
    for (let j = 1; j <= count; j++) {
      for (let k = 0; k <= slack; k++) {
        const cell = j === count && k === slack ? guard : this.newLiteral();
        this.add(cell ^ 1, cells[k]);
        this.add(cell ^ 1, literals[j + k - 1], k > 0 ? cells[k - 1] : FALSE);
        cells[k] = cell;
      }
      yield 6 * cells.length;
    }
  }
}
