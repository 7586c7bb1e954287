// Feeds the readers mutated files. Each must give problems or a ParseError, and nothing else.
//
//     deno run -A tests/fuzz/parsers.ts [SECONDS] [FIRST_SEED]
import { FORMATS } from "../../lib/formats/detect.ts";
import { ParseError } from "../../lib/syntax/errors.ts";
import { cleanText } from "../../lib/syntax/text.ts";
import { freeVariables } from "../../lib/syntax/variables.ts";
import { SAMPLES } from "../formats/samples.ts";
import { readEntries } from "../support/read.ts";
import { Random } from "./random.ts";

const ODD = ["\0", "\x1b", "\ud800", "😀", "é", "\\", "9".repeat(30), "__proto__", "constructor"];

const tokensOf = (text) => text.match(/\w+|\s+|[<=-]+>|./gs);

function mutate(text, random) {
  const tokens = tokensOf(text), own = [...tokens];
  const foreign = tokensOf(SAMPLES[random.pick(FORMATS)]);
  for (let edits = 1 + random.below(3); edits > 0; edits--) {
    const at = random.below(tokens.length), span = 1 + random.below(8);
    random.weighted([
      [3, () => tokens.splice(at, 1)],
      [1, () => tokens.splice(at, span)],
      [4, () => tokens.splice(at, 1, random.pick(own))],
      [3, () => tokens.splice(at, 0, random.pick(own))],
      [2, () => tokens.splice(at, random.below(2), random.pick(foreign))],
      [1, () => tokens.splice(at, random.below(2), random.pick(ODD))],
      [2, () => tokens.splice(random.below(tokens.length), 0, ...tokens.slice(at, at + span))],
      [1, () => tokens.splice(at, 1, (tokens[at] ?? "").toUpperCase())],
      [1, () => tokens.splice(at)],
    ]);
  }
  return tokens.join("");
}

/** Reads the mutant with this seed, and tells whether it was accepted. Throws on a fault. */
export function tryMutant(seed) {
  const random = new Random(seed), origin = FORMATS[seed % FORMATS.length];
  const text = cleanText(mutate(SAMPLES[origin], random));
  const format = random.chance(0.5) ? origin : undefined;
  try {
    for (const entry of readEntries(text, { format })) {
      const { formulas, conclusion } = entry.problem();
      const all = conclusion ? [...formulas, conclusion] : formulas;
      if (all.flatMap(freeVariables(all)).length > 0) throw new Error("A variable is free.");
      all.forEach(String);
    }
    return true;
  } catch (cause) {
    if (cause instanceof ParseError && cause.line >= 1 && cause.column >= 1) return false;
    throw new Error(`Seed ${seed}, format ${format ?? "detected"}:\n${text}`, { cause });
  }
}

if (import.meta.main) {
  const [seconds = 600, first = 1] = Deno.args.map(Number);
  const deadline = performance.now() + seconds * 1000;
  let count = 0, accepted = 0;
  while (performance.now() < deadline) accepted += Number(tryMutant(first + count++));
  console.log(`${count} mutants: ${accepted} were read and the rest refused with a ParseError.`);
}
