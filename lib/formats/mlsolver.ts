// One PDL formula in MLSolver's syntax, which leaves the question to the command line.
import { FALSE, type Formula, TRUE } from "../syntax/formula.ts";
import { Problem } from "../syntax/problem.ts";
import type { Reader } from "./entry.ts";
import { parse } from "./grammars/pdl.generated.js";
import { Source } from "./source.ts";

/** Reads an MLSolver formula. */
export const read: Reader = (text, context) => [{
  problem(budget = context.budget): Problem {
    const constants = new Map<string, Formula>([["tt", TRUE], ["ff", FALSE]]);
    const formula = new Source("MLSolver", text, budget).parse<Formula>(parse, { constants });
    return new Problem({ formulas: [formula] });
  },
}];
