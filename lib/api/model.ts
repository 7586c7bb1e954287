import type { Block } from "../render/document.ts";
import { Evaluator } from "../semantics/evaluator.ts";
import { fromJSON, malformed, type ModelJSON, toJSON } from "../semantics/json.ts";
import { range } from "../semantics/minimise.ts";
import { type Structure, worldNames } from "../semantics/structure.ts";
import { Budget } from "../syntax/budget.ts";
import { HyLabError, printable } from "../syntax/errors.ts";
import { conjunction, type Formula, implies } from "../syntax/formula.ts";
import { ANY_FRAME, type Condition } from "../syntax/frame.ts";
import { sourceOf } from "../syntax/hl.ts";
import { parseNative } from "../syntax/parse.ts";
import { declarations } from "../syntax/print_problem.ts";
import { Problem } from "../syntax/problem.ts";
import { type Feature, type Query, toQuery } from "../syntax/query.ts";
import { Source } from "../syntax/source.ts";
import { cleanText, decode } from "../syntax/text.ts";
import { describe, requireFormula } from "./input.ts";
import { inWords } from "./methods.ts";
import { Part } from "./parts.ts";
import { BLOCKS, Page, Shown } from "./shown.ts";

const notation = new Part(() => import("../semantics/notation.ts"));
const properties = new Part(() => import("../semantics/properties.ts"));
const bisimulation = new Part(() => import("../semantics/bisimulation.ts"));
export const explaining = new Part(() => import("./explain.ts"));

const TELL_BISIMILAR_APART: readonly Feature[] = [
  "difference",
  "binder",
  "counting",
  "quantifiers",
  "equality",
];

/** The names of some worlds. It is an array that displays as its model, with them highlighted. */
export type Worlds =
  & readonly string[]
  & Pick<Shown, "toText" | "toHTML" | "toLatex" | "toSVG" | "toDOT">;

/**
 * A Kripke model. Immutable. Formulas may be given to its methods as text, in which the model's
 * nominals are known.
 *
 * ```ts
 * import { hl, model } from "../../mod.ts";
 * const m = model`w0 -> w1, w2; w1: p`;
 * console.assert(m.holds(hl`<>p`) && !m.holds("[]p"));
 * console.log(m.why("[]p"));
 * ```
 */
export class Model extends Shown {
  readonly #structure: Structure;
  #worlds?: readonly string[];

  /** @ignore */
  constructor(structure: Structure) {
    super();
    if (!(structure?.edges instanceof Map)) {
      throw new HyLabError("Make a model with model`…` or Model.from(…).");
    }
    this.#structure = structure;
  }

  /** The model of some JSON, or of a text or a file's bytes with JSON or the model notation. */
  static from(source: ModelJSON | string | Uint8Array): Model {
    if (source instanceof Model) return source;
    if (source instanceof Uint8Array) return Model.from(decode(source));
    if (typeof source !== "string") {
      // The JSON of a whole result will do too.
      if (typeof source !== "object" || !source || !("verdict" in source || "model" in source)) {
        return new Model(fromJSON(source));
      }
      const { model } = source as { model?: ModelJSON };
      if (!model) throw new HyLabError("This is a verdict that has no model.");
      return model instanceof Model ? model : new Model(fromJSON(model));
    }
    if (!/^\s*[{[]/.test(source)) {
      return new Model(notation.get().readModel(new Source(cleanText(source))));
    }
    return Model.from(readJSON(source.trim()));
  }

  /** The names of the worlds. */
  get worlds(): readonly string[] {
    return this.#worlds ??= Object.freeze([...worldNames(this.#structure)]);
  }

  /** The world at which formulas are evaluated unless another is named. */
  get root(): string {
    return this.worlds[this.#structure.root];
  }

  /** Each relation in full, as pairs of worlds. */
  get relations(): ModelJSON["relations"] {
    return this.toJSON().relations;
  }

  /** The worlds where each proposition is true. */
  get valuation(): ModelJSON["valuation"] {
    return toJSON({ ...this.#structure, edges: new Map(), frame: ANY_FRAME }).valuation;
  }

  /** The world of each nominal. */
  get nominals(): ModelJSON["nominals"] {
    return Object.fromEntries(
      [...this.#structure.nominals].map(([name, world]) => [name, this.worlds[world]]),
    );
  }

  /** Whether a formula is true at a world, given by its name or by a nominal. */
  holds(formula: Formula | string, world?: string): boolean {
    return this.#evaluator().holds(this.#read(formula).formulas[0], this.#place(world));
  }

  /** The worlds where a formula is true. */
  where(formula: Formula | string): Worlds {
    const [f] = this.#read(formula).formulas,
      structure = this.#structure,
      evaluator = this.#evaluator();
    const highlight = range(structure.size).filter((world) => evaluator.holds(f, world));
    const names = highlight.map((world) => this.worlds[world]);
    const listed = names.length > 20 ? `${names.length} worlds` : names.join(", ") || "no world";
    return displayedAs(
      names,
      new Page([
        { kind: "paragraph", phrase: [f, ` holds at ${listed}`] },
        { kind: "model", view: { structure, highlight } },
      ]),
    );
  }

  /** Why a formula is true, or false, at a world: a tree of reasons beside the picture. */
  why(formula: Formula | string, world?: string): Shown {
    const { Explainer } = explaining.get(), structure = this.#structure, at = this.#place(world);
    const outline = new Explainer(structure).explain(this.#read(formula).formulas[0], at);
    return new Page([besideModel(structure, [{ kind: "outline", items: [outline] }], [at])]);
  }

  /** The frame conditions that a relation meets. */
  conditions(relation = "r"): Condition[] {
    const { edges } = this.#structure;
    if (edges.has(relation) || relation === "r") {
      return properties.get().conditionsMet(this.#structure, relation);
    }
    throw new HyLabError(
      `The model has no relation ${printable(String(relation))}. It has: ${
        printable([...edges.keys()].join(", ")) || "none"
      }.`,
    );
  }

  /**
   * The model with its bisimilar worlds merged. That keeps the truth of formulas with nominals, @,
   * A, E and programs. Name a `formula` to keep it true too: one with converse makes fewer worlds
   * merge, and one with D, the binder or counting is refused.
   */
  shrink(formula?: Formula | string): Model {
    const features = formula === undefined ? new Set<Feature>() : this.#read(formula).features;
    const unsafe = TELL_BISIMILAR_APART.filter((feature) => features.has(feature));
    if (this.#structure.firstOrder) unsafe.push("quantifiers");
    if (unsafe.length > 0) {
      throw new HyLabError(`Bisimulation does not preserve ${inWords([...new Set(unsafe)])}.`);
    }
    return new Model(bisimulation.get().quotient(this.#structure, features.has("converse")));
  }

  /** The model notation, which `Model.from` and the `model` tag read back. */
  override toString(): string {
    return notation.get().writeModel(this.#structure);
  }

  /** The JSON, which `Model.from` reads back. Relations are written out in full. */
  toJSON(): ModelJSON {
    return toJSON(this.#structure);
  }

  /** @ignore */
  [BLOCKS](): readonly Block[] {
    return [{ kind: "model", view: { structure: this.#structure } }];
  }

  #evaluator(): Evaluator {
    return new Evaluator(this.#structure, new Budget());
  }

  #place(name?: string): number {
    if (name === undefined) return this.#structure.root;
    const world = this.worlds.indexOf(name),
      named = world >= 0 ? world : this.#structure.nominals.get(name);
    if (named !== undefined) return named;
    const some = this.worlds.slice(0, 10).join(", ") + (this.worlds.length > 10 ? ", …" : "");
    throw new HyLabError(
      `Expected a world of the model (${printable(some)}), but found ${describe(name)}.`,
    );
  }

  /** A query with `input` as its one formula, checked against the model's names. */
  #read(input: Formula | string): Query {
    const { nominals, valuation, firstOrder } = this.#structure;
    let formula = input;
    if (typeof formula === "string") {
      const problem = parseNative(formula, undefined, {
        nominals: nominals.keys(),
        props: valuation.keys(),
      });
      const { formulas, conclusion } = problem;
      if (
        declarations(problem.with({ nominals: [], props: [] })).length > 0 ||
        formulas.length === 0 && !conclusion
      ) {
        throw new HyLabError("Expected a formula to evaluate in the model, and nothing else.");
      }
      formula = conclusion ? implies(conjunction(formulas), conclusion) : conjunction(formulas);
    }
    const query = toQuery(
      new Problem({ formulas: [requireFormula(formula)], nominals: [...nominals.keys()] }),
    );
    const unplaced = query.signature.nominals.find((name) => !nominals.has(name));
    if (unplaced !== undefined) {
      throw new HyLabError(
        `The model does not say which world the nominal ${printable(unplaced)} names.`,
      );
    }
    if (query.features.has("quantifiers") && !firstOrder) {
      throw new HyLabError("The formula speaks of individuals, but the model has none.");
    }
    return query;
  }
}

/**
 * A model in its short notation: edges, then what is true where. The first world is the root.
 *
 * ```ts
 * import { model } from "../../mod.ts";
 * const m = model`w0 -> w1 -> w2; w2 -s-> w0; w1: p, q; w2: i; transitive r`;
 * console.assert(m.holds("<>i"));
 * ```
 */
export function model(
  template: TemplateStringsArray,
  ...names: readonly (string | number)[]
): Model {
  return new Model(notation.get().readModel(sourceOf(template, names)));
}

/** A model's picture with words beside it. */
export function besideModel(
  structure: Structure,
  blocks: readonly Block[],
  highlight?: readonly number[],
): Block {
  return {
    kind: "columns",
    columns: [{ blocks: [{ kind: "model", view: { structure, highlight } }] }, { blocks }],
  };
}

function readJSON(text: string): ModelJSON {
  try {
    return JSON.parse(text);
  } catch (error) {
    return malformed(`it is not JSON (${(error as Error).message})`);
  }
}

/** Lends an array the displays of `page`, without making it unequal to a plain array. */
function displayedAs(names: string[], page: Page): Worlds {
  for (const key of Reflect.ownKeys(Shown.prototype)) {
    if (key === "constructor" || key === "toString") continue;
    Object.defineProperty(names, key, { value: Reflect.get(page, key).bind(page) });
  }
  return Object.freeze(names) as Worlds;
}
