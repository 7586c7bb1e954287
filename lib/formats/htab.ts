// HTab's format with a signature. Each query is a problem under the theory; `retrieve` is one for
// each nominal. A file with no query asks whether its theory is satisfiable.
import * as F from "../syntax/formula.ts";
import type { Formula } from "../syntax/formula.ts";
import { Problem, type ProblemParts } from "../syntax/problem.ts";
import type { Entry, Reader } from "./entry.ts";
import { parse } from "./grammars/hylo.generated.js";
import { type Declaration, withRelations } from "./htab_relations.ts";
import { Names } from "./hylo_names.ts";
import { Source } from "./source.ts";

interface File {
  relations: Declaration[];
  theory: Formula[];
  queries: { kind: "satisfiable" | "valid" | "retrieve"; formulas: Formula[] }[];
}

/** Reads an HTab file. */
export const read: Reader = (text, context) => {
  const source = new Source("HTab", text, context.budget), names = new Names(source, "htab");
  const tools = { names, reading: "htab", signed: true };
  const { relations, theory, queries } = source.parse<File>(parse, tools);
  for (const { of, at } of relations.flatMap(({ properties }) => properties)) {
    for (const name of of) names.relation(name, at);
  }
  const nominals = names.nominals();

  const entry = (name: string | undefined, { formulas = [], conclusion }: ProblemParts): Entry => ({
    name,
    asks: conclusion ? "prove" : "sat",
    problem(budget = context.budget): Problem {
      const plain = new Problem({ formulas: [...theory, ...formulas], conclusion, nominals });
      return withRelations(plain, relations, new Source("HTab", text, budget));
    },
  });

  const entries = queries.flatMap(({ kind, formulas }, i) => {
    const name = `query ${i + 1}`, claim = F.conjunction(formulas);
    if (kind === "satisfiable") return [entry(name, { formulas })];
    if (kind === "valid") return [entry(name, { conclusion: claim })];
    return nominals.map((n) => entry(`${name}: ${n}`, { conclusion: F.at(F.nominal(n), claim) }));
  });
  return entries.length > 0 ? entries : [entry(undefined, {})];
};
