// Problems with known answers. The answers are model-labelled and checked by machine, except those
// marked `infinite`, which rest on argument.
import { methodNamed, takes } from "../../lib/api/methods.ts";
import { ask } from "./solve.ts";

export const CASE_FILES = ["hybrid", "everyday", "binders", "pdl", "quantified"];

/** The cases of the named files, or of all: `{ id, problem, expect, outside?, infinite? }`. */
export function cases(...files) {
  return (files.length > 0 ? files : CASE_FILES).flatMap((file) =>
    Deno.readTextFileSync(new URL(`../cases/${file}.jsonl`, import.meta.url))
      .trim().split("\n").map((line) => JSON.parse(line))
  );
}

/** The cases in the language of the method called `name`, each with its `query`. */
export function casesFor(name) {
  return cases().map((one) => ({ ...one, query: ask(one.problem) }))
    .filter(({ query }) => takes(methodNamed(name), query));
}
