// From what users pass, text or files or formulas with options, to a problem.
import { detectFormat, type Format, formatNamed } from "../formats/detect.ts";
import type { Entry, Reader } from "../formats/entry.ts";
import type { Switches } from "../semantics/outcome.ts";
import { Budget } from "../syntax/budget.ts";
import { HyLabError, ParseError, printable } from "../syntax/errors.ts";
import type { Formula } from "../syntax/formula.ts";
import { type Logic, logicNamed } from "../syntax/frame.ts";
import { isTree } from "../syntax/intern.ts";
import { parseNative } from "../syntax/parse.ts";
import { type Designation, type Domains, Problem, type Terms } from "../syntax/problem.ts";
import { CHOICES } from "../syntax/statements.ts";
import { cleanText, decode } from "../syntax/text.ts";
import { sortOf } from "../syntax/traverse.ts";
import type { CalculusDefinition } from "../tableau/define.ts";
import type { MethodName } from "./methods.ts";
import { Part } from "./parts.ts";
import { requireProblem } from "./wellformed.ts";

/** A formula, formulas that hold together, a problem, or the text of one. */
export type Input = Formula | readonly Formula[] | Problem | string;

/** How to decide a problem. What is given here overrules what the problem says. */
export interface Options {
  /** The logic of every relation, such as `"S4"` or `"KD45"`. */
  readonly logic?: Logic | (string & Record<never, never>);
  /** `"auto"` by default: the fastest that is complete for the problem. */
  readonly method?: "auto" | MethodName | CalculusDefinition;
  /** In seconds: 60 by default, and 0 for none. */
  readonly timeout?: number;
  /** Optimisations of the method, by name. They change the work, never the verdict. */
  readonly switches?: Switches;
  /** For first-order problems: how the worlds' domains are related. */
  readonly domains?: Domains;
  /** For first-order problems: whether function symbols mean the same everywhere. */
  readonly designation?: Designation;
  /** For first-order problems: whether terms denote in the current world's domain. */
  readonly terms?: Terms;
}

/** How to read a text. */
export interface ParseOptions {
  /** By default it is detected from the content. */
  readonly format?: Format;
  /** The file's name, from which some formats take their logic. */
  readonly fileName?: string;
}

const DEFAULT_TIMEOUT = 60;

const READERS: Record<Exclude<Format, "native">, Part<{ read: Reader }>> = {
  lwb: new Part(() => import("../formats/lwb.ts")),
  intohylo: new Part(() => import("../formats/intohylo.ts")),
  hylores: new Part(() => import("../formats/hylores.ts")),
  htab: new Part(() => import("../formats/htab.ts")),
  ksp: new Part(() => import("../formats/ksp.ts")),
  cegarbox: new Part(() => import("../formats/cegarbox.ts")),
  spartacus: new Part(() => import("../formats/spartacus.ts")),
  krss: new Part(() => import("../formats/krss.ts")),
  sibyl: new Part(() => import("../formats/sibyl.ts")),
  qmf: new Part(() => import("../formats/qmf.ts")),
  nx0: new Part(() => import("../formats/nx0.ts")),
  fof: new Part(() => import("../formats/fof.ts")),
  pdl: new Part(() => import("../formats/pdl.ts")),
  mlsolver: new Part(() => import("../formats/mlsolver.ts")),
};

/** The problems of a text or of a file's bytes, each to be parsed when it is wanted. */
export function entriesOf(
  source: string | Uint8Array,
  options: ParseOptions = {},
  budget?: Budget,
): Entry[] {
  if (typeof source !== "string" && !(source instanceof Uint8Array)) {
    throw new HyLabError(`Expected a text or the bytes of one, but found ${describe(source)}.`);
  }
  const { fileName } = options,
    text = cleanText(typeof source === "string" ? source : decode(source));
  const empty = (): ParseError =>
    new ParseError("Expected a problem, but the text is empty", text, 0);
  if (!/\S/.test(text)) throw empty();
  const format = options.format === undefined
    ? detectFormat(text, fileName)
    : formatNamed(options.format);
  if (format !== "native") {
    return READERS[format].get().read(text, {
      fileName,
      explicit: options.format !== undefined,
      budget,
    });
  }
  return [{
    problem(budget) {
      const problem = parseNative(text, budget);
      if (problem.formulas.length === 0 && !problem.conclusion && String(problem) === "") {
        throw empty();
      }
      return problem;
    },
  }];
}

/**
 * Reads a problem in the native notation or in another prover's format. Bad text throws a
 * `ParseError`.
 *
 * ```ts
 * import { parse, sat } from "../../mod.ts";
 * console.assert(sat(parse("begin <r1>p1 ; [r1]~p1 end")).verdict === "unsat");
 * ```
 */
export function parse(source: string | Uint8Array, options: ParseOptions = {}): Problem {
  checkKeys(options, ["format", "fileName"]);
  return onlyProblem(entriesOf(source, options));
}

/**
 * Reads every problem of a text that may have many, such as an LWB file.
 *
 * ```ts
 * import { parseAll } from "../../mod.ts";
 * console.assert(parseAll("title\nbegin\n1: box p0\n2: dia p0\nend", { format: "lwb" }).length === 2);
 * ```
 */
export function parseAll(source: string | Uint8Array, options: ParseOptions = {}): Problem[] {
  checkKeys(options, ["format", "fileName"]);
  return entriesOf(source, options).map((entry) => entry.problem());
}

function onlyProblem(entries: readonly Entry[], budget?: Budget): Problem {
  if (entries.length === 1) return entries[0].problem(budget);
  throw new HyLabError(
    `This text has ${entries.length} problems, not one. parseAll reads them all.`,
  );
}

/** The budget that the options allow, counted from now. Throws if an option is not one. */
export function budgetOf(options: Options, ...otherKeys: string[]): Budget {
  checkKeys(options, [
    "logic",
    "method",
    "timeout",
    "switches",
    ...Object.keys(CHOICES),
    ...otherKeys,
  ]);
  const { timeout = DEFAULT_TIMEOUT } = options;
  if (typeof timeout === "number" && timeout >= 0) return new Budget(timeout);
  throw new HyLabError(
    `The timeout is a number of seconds, or 0 for none, not ${describe(timeout)}.`,
  );
}

/** The problem that `input` stands for under `options`. */
export function problemOf(input: Input, options: Options = {}, budget?: Budget): Problem {
  let problem = typeof input === "string"
    ? onlyProblem(entriesOf(input, {}, budget), budget)
    : input instanceof Problem
    ? requireProblem(input)
    : new Problem({ formulas: [input].flat().map(requireFormula) });
  if (options.logic !== undefined) problem = problem.with({ logic: logicNamed(options.logic) });
  for (
    const [key, allowed] of Object.entries(CHOICES) as [keyof typeof CHOICES, readonly string[]][]
  ) {
    if (options[key] === undefined) continue;
    const value = String(options[key]).toLowerCase();
    if (!allowed.includes(value)) {
      throw new HyLabError(
        `The option ${key} is ${allowed.join(" or ")}, not ${describe(options[key])}.`,
      );
    }
    problem = problem.with({ [key]: value });
  }
  return problem;
}

/** `value`, if it is a formula. */
export function requireFormula(value: unknown): Formula {
  if (isTree(value) && sortOf(value) === "formula") return value as Formula;
  throw new HyLabError(`Expected a formula, but found ${describe(value)}. Make one with hl\`…\`.`);
}

function checkKeys(options: unknown, known: readonly string[]): void {
  if (
    typeof options !== "object" || options === null || Array.isArray(options) || isTree(options)
  ) {
    throw new HyLabError(
      `Expected options such as { ${known[0]}: … }, but found ${describe(options)}.`,
    );
  }
  const stray = Object.keys(options).find((key) => !known.includes(key));
  if (stray === undefined) return;
  throw new HyLabError(
    `There is no option "${printable(stray)}". The options are ${known.join(", ")}.`,
  );
}

/** A value as an error message names it. */
export function describe(value: unknown): string {
  if (isTree(value)) return `a ${sortOf(value)}`;
  if (typeof value === "string") return `the string "${printable(value.slice(0, 40))}"`;
  if (typeof value === "function") return "a function";
  return typeof value === "object" && value
    ? Array.isArray(value) ? "an array" : "an object"
    : String(value);
}
