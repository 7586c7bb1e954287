// The pdl-exp benchmarks: a formula on each line that is not blank.
import { FALSE, type Formula, TRUE } from "../syntax/formula.ts";
import { Problem } from "../syntax/problem.ts";
import type { Entry, Reader } from "./entry.ts";
import { parse } from "./grammars/pdl.generated.js";
import { Source } from "./source.ts";

/** Reads a pdl-exp file. */
export const read: Reader = (text, context) => {
  const lines = [...text.matchAll(/\S[^\n]*/g)];
  if (lines.length === 0) new Source("pdl-exp", text).fail("Expected a formula", text.length);
  const constants = new Map<string, Formula>([["true", TRUE], ["false", FALSE]]);
  return lines.map(({ 0: line, index }, i): Entry => ({
    name: String(i + 1),
    asks: "sat",
    problem(budget = context.budget): Problem {
      const source = new Source("pdl-exp", text, budget, index, index + line.length);
      return new Problem({ formulas: [source.parse<Formula>(parse, { constants })] });
    },
  }));
};
