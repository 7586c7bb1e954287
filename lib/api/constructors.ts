// The constructors as users get them: gathered under the names of their types, and checking their
// arguments, which the library's own calls need not.
import { HyLabError } from "../syntax/errors.ts";
import * as F from "../syntax/formula.ts";
import { isTree } from "../syntax/intern.ts";
import { sortOf } from "../syntax/traverse.ts";
import { describe } from "./input.ts";

// deno-fmt-ignore
const FORMULAS = {
  prop: "name", nominal: "name", variable: "name", not: "formula",
  and: "formula formula", or: "formula formula", implies: "formula formula", iff: "formula formula",
  diamond: "program formula", box: "program formula", at: "nominal formula", down: "name formula",
  everywhere: "formula", somewhere: "formula", elsewhere: "formula",
  atLeast: "program number formula", atMost: "program number formula",
  forall: "name formula", exists: "name formula", predicate: "name terms", equals: "term term",
  conjunction: "formulas", disjunction: "formulas",
} as const;
// deno-fmt-ignore
const PROGRAMS = {
  relation: "name", converse: "program", star: "program",
  choice: "program program", sequence: "program program", test: "formula",
} as const;
const TERMS = { bound: "name", apply: "name terms" } as const;

/** @internal */
interface Constructors {
  formulas: Pick<typeof F, keyof typeof FORMULAS>;
  programs: Pick<typeof F, keyof typeof PROGRAMS>;
  terms: Pick<typeof F, keyof typeof TERMS>;
}

function fits(value: unknown, sort: string): boolean {
  if (sort === "name") return typeof value === "string" && value !== "";
  if (sort === "number") return typeof value === "number";
  if (sort.endsWith("s")) {
    return Array.isArray(value) && value.every((item) => fits(item, sort.slice(0, -1)));
  }
  return isTree(value) &&
    (sort === "nominal" ? ["nominal", "variable"].includes(value.kind) : sortOf(value) === sort);
}

function checked<K extends keyof typeof F>(signatures: Record<K, string>): Pick<typeof F, K> {
  const entries = Object.entries<string>(signatures).map(([name, signature]) => {
    const sorts = signature.split(" ");
    return [name, (...args: unknown[]): unknown => {
      if (name === "apply") args[1] ??= [];
      const bad = sorts.findIndex((sort, at) => !fits(args[at], sort));
      if (bad >= 0) {
        throw new HyLabError(
          `${name} takes (${sorts.join(", ")}), but argument ${bad + 1} is ${describe(args[bad])}.`,
        );
      }
      // Array.map and reduce pass an index after the arguments; a further tree is a mistake.
      if (isTree(args[sorts.length])) {
        throw new HyLabError(`${name} takes (${sorts.join(", ")}) and no more.`);
      }
      return (F[name as K] as (...args: unknown[]) => unknown)(...args);
    }];
  });
  return Object.freeze(Object.fromEntries(entries));
}

/** A formula: immutable, and `===` to every equal one. Match on its `kind`. */
export type Formula = F.Formula;
/** What stands inside a diamond or a box. */
export type Program = F.Program;
/** A first-order term. */
export type Term = F.Term;

/**
 * A constructor for each kind of formula, and `conjunction` and `disjunction` for lists.
 *
 * ```ts
 * import { Formula, hl, Program } from "../../mod.ts";
 * const f = Formula.box(Program.relation("r"), Formula.prop("p"));
 * console.assert(f === hl`[]p` && f.kind === "box");
 * ```
 */
export const Formula: Constructors["formulas"] & { true: Formula; false: Formula } = Object.freeze({
  ...checked(FORMULAS),
  true: F.TRUE,
  false: F.FALSE,
});

/** A constructor for each kind of program. */
export const Program: Constructors["programs"] = checked(PROGRAMS);

/** A constructor for each kind of term. */
export const Term: Constructors["terms"] = checked(TERMS);
