// What every reader gives. A file may hold many problems, so a reader only finds them; each is
// parsed when it is asked for, under the budget of whoever solves it.
import type { Budget } from "../syntax/budget.ts";
import type { Problem } from "../syntax/problem.ts";

/** One problem of a file. */
export interface Entry {
  /** What tells it from the file's other problems. */
  readonly name?: string;
  /** Reads the problem. A `ParseError` gives its place in the whole file. */
  problem(budget?: Budget): Problem;
  /** The question that the file asks. To prove a problem with no conclusion is to prove it all. */
  readonly asks?: "sat" | "prove";
  /** Whether the file's own tools expect an SZS status line. */
  readonly szs?: boolean;
}

/** What a reader may know besides the text. */
export interface Context {
  readonly fileName?: string;
  /** Whether the user named the format, which settles what would otherwise be ambiguous. */
  readonly explicit?: boolean;
  readonly budget?: Budget;
}

/** Finds the problems in a text that has been through `cleanText`. */
export type Reader = (text: string, context: Context) => Entry[];

/** The reader of a format whose files hold one problem and ask whether it is satisfiable. */
export function readerOfOne(parse: (text: string, context: Context) => Problem): Reader {
  return (text, context) => [{
    asks: "sat",
    problem: (budget = context.budget) => parse(text, { ...context, budget }),
  }];
}
