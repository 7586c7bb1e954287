// Models as JSON. Users store these files, so fields may be added but never changed.
import { HyLabError, printable } from "../syntax/errors.ts";
import { ANY_FRAME } from "../syntax/frame.ts";
import { Relations } from "./closure.ts";
import {
  type FunctionTable,
  individualNames,
  type Interpretation,
  type Structure,
  tupleAt,
  tupleIndex,
  worldNames,
} from "./structure.ts";

/** A model as JSON. The last four fields belong to first-order models. */
export interface ModelJSON {
  /** The names of the worlds. */
  worlds: string[];
  /** The world at which formulas are evaluated. */
  root: string;
  /** Each relation in full, as pairs. */
  relations: Record<string, [string, string][]>;
  /** The worlds where each proposition is true. */
  valuation: Record<string, string[]>;
  /** The world of each nominal. */
  nominals: Record<string, string>;
  /** The names of the individuals. */
  individuals?: string[];
  /** The individuals of each world. */
  domains?: Record<string, string[]>;
  /** For each predicate and world, the tuples that it holds of. */
  predicates?: Record<string, Record<string, string[][]>>;
  /** For each function symbol and world, rows of arguments followed by the value. */
  functions?: Record<string, Record<string, string[][]>>;
}

function record<A, B>(
  entries: Iterable<readonly [string, A]>,
  change: (value: A, key: string) => B,
): Record<string, B> {
  return Object.fromEntries(Array.from(entries, ([key, value]) => [key, change(value, key)]));
}

/** The JSON of a structure, with its relations closed under the frame conditions. */
export function toJSON(structure: Structure): ModelJSON {
  const worlds = [...worldNames(structure)], relations = new Relations(structure);
  const json: ModelJSON = {
    worlds,
    root: worlds[structure.root],
    relations: record(
      structure.edges,
      (_, name) => relations.pairs(name).map(([a, b]) => [worlds[a], worlds[b]]),
    ),
    valuation: record(structure.valuation, (list) => Array.from(list, (world) => worlds[world])),
    nominals: record(structure.nominals, (world) => worlds[world]),
  };
  const { firstOrder } = structure;
  if (!firstOrder) return json;

  const individuals = [...individualNames(firstOrder)];
  const named = (tuple: readonly number[]): string[] => tuple.map((d) => individuals[d]);
  const byWorld = <A, B>(list: readonly A[], change: (value: A) => B): Record<string, B> =>
    record(list.map((value, world) => [worlds[world], value] as const), change);
  return {
    ...json,
    individuals,
    domains: byWorld(firstOrder.domains, named),
    predicates: record(firstOrder.predicates, (all) => byWorld(all, (tuples) => tuples.map(named))),
    functions: record(
      firstOrder.functions,
      ({ arity, values }) =>
        byWorld(
          values,
          (row) => row.map((value, at) => named([...tupleAt(at, arity, firstOrder.size), value])),
        ),
    ),
  };
}

/** Throws the error for a model that makes no sense. */
export function malformed(why: string): never {
  throw new HyLabError(`The model is malformed: ${printable(why)}.`);
}

function list(value: unknown, what: string): unknown[] {
  return Array.isArray(value) ? value : malformed(`${what} must be a list`);
}

function entries(value: unknown, what: string): [string, unknown][] {
  if (value === undefined) return [];
  const isObject = typeof value === "object" && value !== null && !Array.isArray(value);
  return isObject ? Object.entries(value) : malformed(`${what} must be an object`);
}

/** The names of the worlds or of the individuals, and their numbers. */
class Numbering {
  readonly names: string[] = [];
  private readonly numbers = new Map<unknown, number>();

  constructor(names: unknown, private readonly noun: string) {
    for (const name of list(names, `"${noun}s"`)) {
      if (typeof name !== "string") malformed(`the names in "${noun}s" must be strings`);
      if (this.numbers.has(name)) malformed(`the ${noun} ${name} is listed twice`);
      this.numbers.set(name, this.names.push(name) - 1);
    }
    if (this.names.length === 0) malformed(`it needs at least one ${noun}`);
  }

  number(name: unknown, user: string): number {
    return this.numbers.get(name) ??
      malformed(`${user} has ${JSON.stringify(name)}, which is not among the ${this.noun}s`);
  }

  all(names: unknown, user: string): number[] {
    return list(names, user).map((name) => this.number(name, user));
  }
}

// deno-fmt-ignore
const FIELDS = [
  "worlds", "root", "relations", "valuation", "nominals",
  "individuals", "domains", "predicates", "functions",
];

/** The structure that some JSON describes. Throws if it is malformed. */
export function fromJSON(value: unknown): Structure {
  const json = new Map(entries(value ?? null, "a model"));
  const stray = [...json.keys()].find((field) => !FIELDS.includes(field));
  if (stray !== undefined) malformed(`"${stray}" is none of its fields (${FIELDS.join(", ")})`);
  const read = <T>(field: string, change: (value: unknown, name: string) => T): Map<string, T> =>
    new Map(
      entries(json.get(field), `"${field}"`).map(([name, value]) => [name, change(value, name)]),
    );
  const worlds = new Numbering(json.get("worlds"), "world");
  const valuation = read(
    "valuation",
    (where, name) => [...new Set(worlds.all(where, `the proposition ${name}`))],
  );
  return {
    size: worlds.names.length,
    names: worlds.names,
    root: worlds.number(json.get("root") ?? worlds.names[0], "the root"),
    frame: ANY_FRAME,
    edges: read(
      "relations",
      (pairs, name) =>
        list(pairs, `the relation ${name}`).flatMap((pair) => {
          const ends = worlds.all(pair, `an edge of ${name}`);
          return ends.length === 2
            ? ends
            : malformed(`an edge of ${name} must be a pair of worlds`);
        }),
    ),
    valuation,
    nominals: read("nominals", (where, name) => {
      if (valuation.has(name)) malformed(`${name} is both a nominal and a proposition`);
      const places = worlds.all([where].flat(), `the nominal ${name}`);
      return places.length === 1 ? places[0] : malformed(
        `the nominal ${name} is at ${places.length} worlds, but must be at exactly one`,
      );
    }),
    firstOrder: json.get("individuals") === undefined ? undefined : interpretation(json, worlds),
  };
}

function interpretation(json: ReadonlyMap<string, unknown>, worlds: Numbering): Interpretation {
  const individuals = new Numbering(json.get("individuals"), "individual");
  const { names } = individuals;
  const byWorld = <T>(
    value: unknown,
    user: string,
    read: (value: unknown) => T,
    otherwise: T,
  ): T[] => {
    const all = worlds.names.map(() => otherwise);
    for (const [world, part] of entries(value, user)) all[worlds.number(world, user)] = read(part);
    return all;
  };
  const tuples = (field: string): [string, number[][][]][] =>
    entries(json.get(field), `"${field}"`).map(([name, value]) => {
      const all = byWorld(
        value,
        name,
        (rows) => list(rows, name).map((row) => individuals.all(row, name)),
        [],
      );
      const lengths = new Set(all.flat().map((row) => row.length));
      if (lengths.size > 1 || lengths.has(0)) {
        malformed(`${name} must have one number of arguments`);
      }
      return [name, all];
    });
  const domains = byWorld(
    json.get("domains"),
    `"domains"`,
    (d) => [...new Set(individuals.all(d, "a domain"))],
    names.map((_, d) => d),
  );
  if (domains.some((domain) => domain.length === 0)) malformed("a domain is empty");
  return {
    size: names.length,
    names,
    domains,
    predicates: new Map(tuples("predicates")),
    functions: new Map(
      tuples("functions").map((
        [name, rows],
      ) => [name, table(name, rows, names.length, worlds.names)]),
    ),
  };
}

function table(
  name: string,
  rowsByWorld: number[][][],
  size: number,
  worlds: readonly string[],
): FunctionTable {
  const arity = (rowsByWorld.flat()[0]?.length ?? 1) - 1;
  const values = rowsByWorld.map((rows, world) => {
    const found = new Map<number, number>();
    for (const row of rows) {
      const at = tupleIndex(row.slice(0, -1), size);
      if ((found.get(at) ?? row[arity]) !== row[arity]) {
        malformed(`${name} has two values at ${worlds[world]}`);
      }
      found.set(at, row[arity]);
    }
    if (found.size < size ** arity) malformed(`${name} lacks a value at ${worlds[world]}`);
    return Array.from({ length: found.size }, (_, at) => found.get(at)!);
  });
  return { arity, values };
}
