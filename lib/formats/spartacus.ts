// Spartacus's own format. A condition on `*` holds of every relation, which makes it the logic.
import { type Condition, logicOf } from "../syntax/frame.ts";
import { Problem } from "../syntax/problem.ts";
import type { Formula } from "../syntax/tree.ts";
import { nominalsApart } from "./apart.ts";
import { conditionsOf } from "./conditions.ts";
import { type Reader, readerOfOne } from "./entry.ts";
import { parse } from "./grammars/spartacus.generated.js";
import { Source } from "./source.ts";

interface File {
  conditions: { condition: Condition; relations: "*" | string[] }[];
  formula: Formula;
}

/** Reads a Spartacus formula. */
export const read: Reader = readerOfOne((text, { budget }) => {
  const { conditions, formula } = new Source("Spartacus", text, budget).parse<File>(parse);
  const ofAll = conditions.filter(({ relations }) => relations === "*");
  const stated = conditions.flatMap(({ condition, relations }) =>
    relations === "*" ? [] : relations.map((name) => [name, condition] as const)
  );
  return new Problem({
    formulas: nominalsApart([formula], budget),
    logic: ofAll.length > 0 ? logicOf(ofAll.map(({ condition }) => condition)) : undefined,
    conditions: conditionsOf(stated),
  });
});
