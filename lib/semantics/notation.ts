// The short notation for models, read and written: `w0 -> w1, w2; w1 -s-> w0; w1: p, i`.
import type { HyLabError } from "../syntax/errors.ts";
import { type Condition, type Frame, type Inclusion, logicNamed, LOGICS } from "../syntax/frame.ts";
import { isPlain, looksNominal, quoteName } from "../syntax/names.ts";
import { declarations } from "../syntax/print_problem.ts";
import { Problem } from "../syntax/problem.ts";
import type { Source, Word } from "../syntax/source.ts";
import { serialFault } from "./check.ts";
import { Relations } from "./closure.ts";
import { fromJSON, malformed, toJSON } from "./json.ts";
import { parse, SyntaxError as GrammarError } from "./model.generated.js";
import type { Structure } from "./structure.ts";

type Fact = { name: Word; nominal?: boolean; args?: Word[]; value?: Word };
type Statement =
  | { kind: "worlds" | "individuals" | "props" | "nominals" | "relations" | "root"; names: Word[] }
  | { kind: "condition"; condition: Condition; names: Word[] | null }
  | { kind: "logic"; name: Word }
  | { kind: "inclusion"; sub: Word; converse: boolean; sup: Word }
  | { kind: "facts"; worlds: Word[] | null; facts: Fact[] }
  | { kind: "domain"; worlds: Word[] | null; names: Word[] }
  | { kind: "edges"; from: Word[]; hops: { relation: Word | null; both: boolean; to: Word[] }[] };

/** The model that a text describes. Frame conditions in it add the edges that they call for. */
export function readModel(source: Source): Structure {
  let statements: Statement[];
  try {
    statements = parse(source.text, { source });
  } catch (error) {
    if (!(error instanceof GrammarError)) throw error;
    const complaint = error.message.replace(/\.$/, "").replace(
      /\bspace, |,? or space\b|space or /,
      "",
    );
    source.fail(
      complaint,
      error.location.start.offset,
      "A model looks like this: w0 -> w1, w2; w1 -s-> w0; w1: p, i",
    );
  }
  const structure = new Description(source, statements).structure();
  const fault = serialFault(structure, new Relations(structure));
  return fault ? malformed(`${fault}: some world has no successor`) : structure;
}

function entry<T>(map: Map<string, T>, key: string, fresh: T): T {
  return map.get(key) ?? map.set(key, fresh).get(key)!;
}

/** Gathers statements into the fields of the JSON, which has the remaining checks. */
class Description {
  private readonly worlds = new Set<string>();
  private readonly individuals = new Set<string>();
  private readonly relations = new Map<string, string[][]>();
  private readonly valuation = new Map<string, string[]>();
  private readonly nominals = new Map<string, string | string[]>();
  private readonly domains = new Map<string, string[]>();
  private readonly tables = {
    predicates: new Map<string, Map<string, string[][]>>(),
    functions: new Map<string, Map<string, string[][]>>(),
  };
  private readonly conditions = new Map<string, Set<Condition>>();
  private readonly inclusions: Inclusion[] = [];
  private readonly everywhere: Condition[] = [];
  private readonly listed = new Set<string>();
  private root?: string;

  constructor(private readonly source: Source, statements: readonly Statement[]) {
    // Lists of names come first and statements about all worlds last, wherever they stand.
    const rank = (s: Statement): number =>
      "worlds" in s && !s.worlds
        ? 2
        : ["worlds", "individuals", "props", "nominals"].includes(s.kind)
        ? 0
        : 1;
    for (const statement of statements.toSorted((a, b) => rank(a) - rank(b))) this.add(statement);
  }

  structure(): Structure {
    const { predicates, functions } = this.tables;
    const nested = (map: typeof predicates): object =>
      Object.fromEntries([...map].map(([name, rows]) => [name, Object.fromEntries(rows)]));
    if (this.everywhere.length > 0 && this.relations.size === 0) this.relations.set("r", []);
    for (const name of this.relations.keys()) this.require(name, this.everywhere);
    const frame: Frame = { conditions: this.conditions, inclusions: this.inclusions };
    const json = {
      worlds: [...this.worlds],
      root: this.root,
      relations: Object.fromEntries(this.relations),
      valuation: Object.fromEntries(this.valuation),
      nominals: Object.fromEntries(this.nominals),
      individuals: this.individuals.size > 0 ? [...this.individuals] : undefined,
      domains: Object.fromEntries(this.domains),
      predicates: nested(predicates),
      functions: nested(functions),
    };
    return { ...fromJSON(json), frame };
  }

  private add(s: Statement): void {
    switch (s.kind) {
      case "worlds":
      case "individuals":
        this.listed.add(s.kind);
        return s.names.forEach(({ text }) => this[s.kind as "worlds"].add(text));
      case "props":
        return s.names.forEach(({ text }) => entry(this.valuation, text, []));
      case "nominals":
        return s.names.forEach(({ text }) => entry(this.nominals, text, []));
      case "relations":
        return s.names.forEach(({ text }) => this.require(text, []));
      case "root":
        if (this.root !== undefined || s.names.length > 1) {
          this.source.fail("A model has one root", s.names.at(-1)!.offset);
        }
        this.root = this.member("worlds", s.names[0]);
        return;
      case "condition":
        return (s.names ?? [{ text: "r" }]).forEach(({ text }) =>
          this.require(text, [s.condition])
        );
      case "logic":
        try {
          return void this.everywhere.push(...LOGICS[logicNamed(s.name.text)]);
        } catch (error) {
          return this.source.fail(
            "Expected the name of a logic",
            s.name.offset,
            (error as HyLabError).message,
          );
        }
      case "inclusion":
        for (const { text } of [s.sub, s.sup]) this.require(text, []);
        return void this.inclusions.push({
          sub: { name: s.sub.text, converse: s.converse },
          sup: s.sup.text,
        });
      case "edges": {
        let sources = this.places(s.from);
        for (const { relation, both, to } of s.hops) {
          const pairs = entry(this.relations, relation?.text ?? "r", []), targets = this.places(to);
          for (const a of sources) {
            for (const b of targets) pairs.push([a, b], ...both ? [[b, a]] : []);
          }
          sources = targets;
        }
        return;
      }
      case "domain":
        for (const world of this.places(s.worlds)) {
          for (const name of s.names) {
            entry(this.domains, world, []).push(this.member("individuals", name));
          }
        }
        return;
      case "facts":
        for (const world of this.places(s.worlds)) {
          for (const fact of s.facts) this.state(fact, world);
        }
    }
  }

  private state({ name, nominal, args, value }: Fact, world: string): void {
    const { text, quoted, offset } = name;
    if (args || value) {
      const row = [...args ?? [], ...value ? [value] : []].map((word) =>
        this.member("individuals", word)
      );
      entry(entry(this.tables[value ? "functions" : "predicates"], text, new Map()), world, [])
        .push(row);
    } else if (
      nominal || this.nominals.has(text) ||
      !quoted && looksNominal(text) && !this.valuation.has(text)
    ) {
      const before = this.nominals.get(text);
      if (typeof before === "string" && before !== world) {
        this.source.fail(
          `The nominal ${text} is at two worlds, ${before} and ${world}`,
          offset,
          "A nominal names exactly one world.",
        );
      }
      this.nominals.set(text, world);
    } else entry(this.valuation, text, []).push(world);
  }

  private require(relation: string, conditions: readonly Condition[]): void {
    entry(this.relations, relation, []);
    for (const condition of conditions) entry(this.conditions, relation, new Set()).add(condition);
  }

  private places(words: readonly Word[] | null): string[] {
    return words?.map((word) => this.member("worlds", word)) ?? [...this.worlds];
  }

  /** A name makes a world or an individual, unless the text lists them. */
  private member(kind: "worlds" | "individuals", { text, offset }: Word): string {
    if (this.listed.has(kind) && !this[kind].has(text)) {
      this.source.fail(
        `${text} is not one of the ${kind}`,
        offset,
        `Add it to the "${kind}" statement.`,
      );
    }
    this[kind].add(text);
    return text;
  }
}

/** The text of a model, a statement a line. */
export function writeModel(structure: Structure): string {
  const json = toJSON({ ...structure, frame: { conditions: new Map(), inclusions: [] } });
  const spell = (name: string): string =>
    (isPlain(name) || /^\d+$/.test(name)) &&
      !/^(worlds|individuals|relations|root|has)$/i.test(name)
      ? name
      : quoteName(name, "ascii");
  const all = (names: readonly string[]): string => names.map(spell).join(", ");
  const listing = (keyword: string, names: readonly string[]): string[] =>
    names.length > 0 ? [`${keyword} ${all(names)}`] : [];
  const empty = (field: Record<string, unknown[]>): string[] =>
    Object.keys(field).filter((name) => field[name].length === 0);

  const arrows: string[] = [];
  for (const [name, pairs] of Object.entries(json.relations)) {
    for (const [from, own] of Map.groupBy(pairs, ([from]) => from)) {
      arrows.push(
        `${spell(from)} ${name === "r" ? "" : `-${spell(name)}`}-> ${all(own.map(([, to]) => to))}`,
      );
    }
  }
  const facts = new Map<string, string[]>(json.worlds.map((world) => [world, []]));
  for (const [name, world] of Object.entries(json.nominals)) {
    facts.get(world)!.push(looksNominal(name) ? name : `{${spell(name)}}`);
  }
  for (const [name, worlds] of Object.entries(json.valuation)) {
    for (const world of worlds) {
      facts.get(world)!.push(looksNominal(name) ? quoteName(name, "ascii") : spell(name));
    }
  }
  const applied = (name: string, args: string[]): string =>
    spell(name) + (args.length > 0 ? `(${all(args)})` : "");
  for (const field of ["predicates", "functions"] as const) {
    for (const [name, byWorld] of Object.entries(json[field] ?? {})) {
      for (const [world, rows] of Object.entries(byWorld)) {
        for (const row of rows) {
          facts.get(world)!.push(
            field === "predicates"
              ? applied(name, row)
              : `${applied(name, row.slice(0, -1))} = ${spell(row.at(-1)!)}`,
          );
        }
      }
    }
  }
  return [
    ...listing("worlds", json.worlds),
    ...listing("root", structure.root === 0 ? [] : [json.root]),
    ...listing("individuals", json.individuals ?? []),
    ...listing("relations", empty(json.relations)),
    ...listing("props", empty(json.valuation)),
    ...declarations(new Problem(structure.frame)),
    ...arrows,
    ...Object.entries(json.domains ?? {}).flatMap(([world, domain]) =>
      domain.length < json.individuals!.length ? listing(`${spell(world)} has`, domain) : []
    ),
    ...[...facts].flatMap(([world, own]) =>
      own.length > 0 ? [`${spell(world)}: ${own.join(", ")}`] : []
    ),
  ].join("\n");
}
