// Whether a structure is a model of a query. No result carries a model that has not passed here.
import type { Budget } from "../syntax/budget.ts";
import { print } from "../syntax/print.ts";
import type { Query } from "../syntax/query.ts";
import type { Relations } from "./closure.ts";
import { Evaluator } from "./evaluator.ts";
import { type Interpretation, type Structure, tupleAt } from "./structure.ts";

/** Why `candidate`, closed under the query's frame conditions, is no model of it; else nothing. */
export function faultOf(query: Query, candidate: Structure, budget?: Budget): string | undefined {
  const structure = { ...candidate, frame: query.frame };
  const malformed = shapeFault(query, structure);
  if (malformed) return malformed;
  const evaluator = new Evaluator(structure, budget);
  const fault = serialFault(structure, evaluator.relations) ??
    firstOrderFault(query, structure, evaluator.relations);
  if (fault) return fault;
  const failed = query.formulas.find((formula) => !evaluator.holds(formula, structure.root));
  return failed && `${print(failed, "unicode", { limit: 200 })} is false at its root`;
}

function allBelow(numbers: ArrayLike<number>, bound: number): boolean {
  for (let at = 0; at < numbers.length; at++) {
    if (!(Number.isInteger(numbers[at]) && numbers[at] >= 0 && numbers[at] < bound)) return false;
  }
  return true;
}

function shapeFault(query: Query, structure: Structure): string | undefined {
  const { size, root, edges, valuation, nominals } = structure;
  const lists = [[root], [...nominals.values()], ...edges.values(), ...valuation.values()];
  if (!lists.every((worlds) => allBelow(worlds, size))) return "it mentions a world that it lacks";
  if ([...edges.values()].some((pairs) => pairs.length % 2 === 1)) return "an edge has no end";
  const unplaced = query.signature.nominals.find((name) => !nominals.has(name));
  return unplaced === undefined ? undefined : `the nominal ${unplaced} names no world`;
}

/** The other frame conditions hold by construction, since relations are read as closures. */
export function serialFault({ frame, size }: Structure, relations: Relations): string | undefined {
  for (const [name, conditions] of frame.conditions) {
    if (!conditions.has("serial")) continue;
    const { starts } = relations.graph({ name, converse: false });
    for (let world = 0; world < size; world++) {
      if (starts[world] === starts[world + 1]) return `${name} is not serial`;
    }
  }
}

function firstOrderFault(
  query: Query,
  structure: Structure,
  relations: Relations,
): string | undefined {
  const { firstOrder, size } = structure;
  if (!query.features.has("quantifiers") && !query.features.has("equality")) return undefined;
  if (!firstOrder || firstOrder.domains.length !== size) return "not every world has a domain";
  if (
    firstOrder.domains.some((domain) => domain.length === 0 || !allBelow(domain, firstOrder.size))
  ) {
    return "a domain is empty, or has an unknown individual";
  }
  const domains = firstOrder.domains.map((domain) => new Set(domain));
  const kind = query.quantification.domains;
  if (kind === "constant" && domains.some((domain) => domain.size < firstOrder.size)) {
    return "its domains are not constant";
  }
  for (const name of kind === "cumulative" ? query.signature.relations : []) {
    const grows = ([from, to]: number[]): boolean =>
      firstOrder.domains[from].every((d) => domains[to].has(d));
    if (!relations.pairs(name).every(grows)) return "its domains are not cumulative";
  }
  for (const name of query.signature.functions.keys()) {
    const fault = functionFault(query, name, firstOrder, domains);
    if (fault) return `${name} ${fault}`;
  }
}

function functionFault(
  { signature, quantification }: Query,
  name: string,
  { functions, size }: Interpretation,
  domains: readonly ReadonlySet<number>[],
): string | undefined {
  const table = functions.get(name);
  if (!table || table.arity !== signature.functions.get(name)) return "has no meaning";
  for (const [world, domain] of domains.entries()) {
    const values = table.values[world];
    if (values?.length !== size ** table.arity || !allBelow(values, size)) return "is not total";
    if (
      !quantification.nonrigid.has(name) &&
      values.some((value, at) => value !== table.values[0][at])
    ) {
      return "is not rigid";
    }
    const leaves = (value: number, at: number): boolean =>
      !domain.has(value) && tupleAt(at, table.arity, size).every((d) => domain.has(d));
    if (quantification.terms === "local" && values.some(leaves)) return "is not local";
  }
}
