// KRSS: a terminology, whose axioms hold at every world. The question is whether it is consistent.
// A file may hold several, each in parentheses.
import type { Condition, Inclusion } from "../syntax/frame.ts";
import { Problem } from "../syntax/problem.ts";
import type { Formula } from "../syntax/tree.ts";
import { nominalsApart } from "./apart.ts";
import { conditionsOf } from "./conditions.ts";
import type { Entry, Reader } from "./entry.ts";
import { parse } from "./grammars/krss.generated.js";
import { Source } from "./source.ts";

interface Statement {
  formulas?: Formula[];
  conditions?: [string, Condition][];
  inclusions?: Inclusion[];
}

/** Reads a KRSS file. */
export const read: Reader = (text, context) => {
  const bases = new Source("KRSS", text, context.budget).parse<Statement[][]>(parse);
  return bases.map((base, i): Entry => ({
    name: bases.length > 1 ? String(i + 1) : undefined,
    asks: "sat",
    problem: (budget = context.budget) =>
      new Problem({
        formulas: nominalsApart(base.flatMap(({ formulas = [] }) => formulas), budget),
        conditions: conditionsOf(base.flatMap(({ conditions = [] }) => conditions)),
        inclusions: base.flatMap(({ inclusions = [] }) => inclusions),
      }),
  }));
};
