// The shapes of formulas, programs and terms. `formula.ts` has the only way to make them.

/** What every formula, program and term can do. */
export interface Printable {
  /** The native notation in ASCII. It parses back to the same tree. */
  toString(): string;
  /** The native notation with logical symbols. It parses back to the same tree. */
  toUnicode(): string;
  /** LaTeX for math mode. It parses back to the same tree. */
  toLatex(): string;
}

/**
 * A formula. Formulas are immutable, and equal ones are `===`. Tell them apart by `kind`.
 *
 * @internal
 */
export type Formula =
  & Printable
  & Readonly<
    | { kind: "true" }
    | { kind: "false" }
    | { kind: "prop"; name: string }
    | { kind: "nominal"; name: string }
    | { kind: "variable"; name: string }
    | { kind: "not"; body: Formula }
    | { kind: "and"; left: Formula; right: Formula }
    | { kind: "or"; left: Formula; right: Formula }
    | { kind: "implies"; left: Formula; right: Formula }
    | { kind: "iff"; left: Formula; right: Formula }
    | { kind: "diamond"; program: Program; body: Formula }
    | { kind: "box"; program: Program; body: Formula }
    | { kind: "at"; target: Place; body: Formula }
    | { kind: "down"; variable: string; body: Formula }
    | { kind: "everywhere"; body: Formula }
    | { kind: "somewhere"; body: Formula }
    | { kind: "elsewhere"; body: Formula }
    | { kind: "atLeast"; program: Program; count: number; body: Formula }
    | { kind: "atMost"; program: Program; count: number; body: Formula }
    | { kind: "forall"; variable: string; body: Formula }
    | { kind: "exists"; variable: string; body: Formula }
    | { kind: "predicate"; name: string; args: readonly Term[] }
    | { kind: "equals"; left: Term; right: Term }
  >;

/** A formula that names one world: a nominal or a state variable. */
export type Place =
  & Printable
  & Readonly<{ kind: "nominal"; name: string } | { kind: "variable"; name: string }>;

/** What stands inside a diamond or a box. */
export type Program =
  & Printable
  & Readonly<
    | { kind: "relation"; name: string }
    | { kind: "converse"; body: Program }
    | { kind: "star"; body: Program }
    | { kind: "choice"; left: Program; right: Program }
    | { kind: "sequence"; left: Program; right: Program }
    | { kind: "test"; formula: Formula }
  >;

/** A first-order term. A constant is a function applied to no arguments. */
export type Term =
  & Printable
  & Readonly<
    | { kind: "bound"; name: string }
    | { kind: "apply"; name: string; args: readonly Term[] }
  >;

/**
 * Any piece of syntax. No two of the three sorts share a `kind`.
 *
 * @internal
 */
export type Tree = Formula | Program | Term;

/** The trees of the given kinds, as in `Of<"box" | "diamond">`. */
export type Of<K extends Tree["kind"]> = Extract<Tree, { kind: K }>;
