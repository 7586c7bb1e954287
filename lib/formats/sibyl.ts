// Sibyl's files: transitive relations and inclusions, then formulas between `begin` and `end`.
import type { Inclusion } from "../syntax/frame.ts";
import { Problem } from "../syntax/problem.ts";
import type { Formula } from "../syntax/tree.ts";
import { conditionsOf } from "./conditions.ts";
import { type Reader, readerOfOne } from "./entry.ts";
import { parse } from "./grammars/sibyl.generated.js";
import { Scope } from "./scope.ts";
import { Source } from "./source.ts";

interface File {
  assertions: { transitive?: string[]; inclusions?: Inclusion[] }[];
  formulas: Formula[];
}

/** Reads a Sibyl file. */
export const read: Reader = readerOfOne((text, { budget }) => {
  const source = new Source("Sibyl", text, budget);
  const { assertions, formulas } = source.parse<File>(parse, { scope: new Scope() });
  const transitive = assertions.flatMap(({ transitive = [] }) => transitive);
  return new Problem({
    formulas,
    conditions: conditionsOf(transitive.map((name) => [name, "transitive"])),
    inclusions: assertions.flatMap(({ inclusions = [] }) => inclusions),
  });
});
