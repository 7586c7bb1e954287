// Writes a problem for another prover. Those provers decide satisfiability, so a conclusion is
// written negated; only TPTP has a place for it, the conjecture.
import type { Budget } from "../syntax/budget.ts";
import { HyLabError } from "../syntax/errors.ts";
import type { Problem } from "../syntax/problem.ts";
import { FEATURES, type Query, toQuery } from "../syntax/query.ts";
import { type Format, formatNamed } from "./detect.ts";
import { fof } from "./writers/fof.ts";
import { htab } from "./writers/htab.ts";
import { cegarbox, ksp } from "./writers/indexed.ts";
import { intohylo } from "./writers/intohylo.ts";
import { type Kind, Renaming } from "./writers/renaming.ts";
import { sibyl } from "./writers/sibyl.ts";
import { spartacus } from "./writers/spartacus.ts";
import type { Writer } from "./writers/writer.ts";

const WRITERS: Partial<Record<Format, Writer>> = {
  intohylo,
  htab,
  sibyl,
  spartacus,
  ksp,
  cegarbox,
  fof,
};

/** The formats that can be written. */
export const WRITABLE: readonly Format[] = ["native", ...Object.keys(WRITERS) as Format[]];

/** The text of a file that asks what `problem` asks. Throws if the format cannot say it. */
export function write(problem: Problem, format: string, budget?: Budget): string {
  const target = formatNamed(format), writer = WRITERS[target];
  if (target === "native") return `${problem}\n`;
  if (!writer) {
    throw new HyLabError(`HyLab reads ${target}, but writes only ${WRITABLE.join(", ")}.`);
  }
  const query = toQuery(problem, budget);
  const missing = [...query.features].filter((feature) => !writer.features.includes(feature));
  if (missing.length > 0) {
    const words = missing.map((feature) => FEATURES[feature]).join(", or ");
    throw new HyLabError(`The ${writer.title} format cannot say ${words}.`);
  }
  return writer.write(query, new Renaming(writer.alphabet, namesOf(query)), budget);
}

function* namesOf({ signature }: Query): Iterable<[Kind, string]> {
  for (const name of signature.props) yield ["prop", name];
  for (const name of signature.nominals) yield ["nominal", name];
  for (const name of signature.relations) yield ["relation", name];
  for (const name of signature.predicates.keys()) yield ["predicate", name];
  for (const name of signature.functions.keys()) yield ["apply", name];
}
