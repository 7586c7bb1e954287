// InToHyLo: formulas between `begin` and `end`. Naming the format chooses Spartacus's reading of it.
import type { Budget } from "../syntax/budget.ts";
import { Problem } from "../syntax/problem.ts";
import type { Formula } from "../syntax/tree.ts";
import { type Reader, readerOfOne } from "./entry.ts";
import { parse } from "./grammars/hylo.generated.js";
import { Names, type Reading } from "./hylo_names.ts";
import { Source } from "./source.ts";

/** Reads an InToHyLo file. */
export const read: Reader = readerOfOne((text, { fileName = "", explicit, budget }) => {
  const reading = explicit ? "spartacus" : /\.frm$/i.test(fileName) ? "htab" : "agreed";
  return parseList(text, reading, budget);
});

/** The problem of the formulas between `begin` and `end`. */
export function parseList(text: string, reading: Reading, budget?: Budget): Problem {
  const source = new Source(reading === "htab" ? "HyLoRes" : "InToHyLo", text, budget);
  const names = new Names(source, reading);
  return new Problem({ formulas: source.parse<Formula[]>(parse, { names, reading }) });
}
