// Problems with known answers. The answers are model-labelled and checked by machine, except those
// marked `infinite`, which rest on argument.

export const CASE_FILES = ["hybrid", "everyday", "binders", "pdl", "quantified"];

/** The cases of the named files, or of all: `{ id, problem, expect, outside?, infinite? }`. */
export function cases(...files) {
  return (files.length > 0 ? files : CASE_FILES).flatMap((file) =>
    Deno.readTextFileSync(new URL(`../cases/${file}.jsonl`, import.meta.url))
      .trim().split("\n").map((line) => JSON.parse(line))
  );
}
