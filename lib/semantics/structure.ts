import type { Frame } from "../syntax/frame.ts";

/**
 * A Kripke model as plain data, unchecked. Worlds are the numbers below `size`.
 *
 * A relation is the least one that has its `edges` and meets the reflexivity, symmetry,
 * transitivity, Euclideanness and inclusions of `frame`, so nobody need write a closure out.
 * Seriality is no closure condition: the edges must provide it.
 */
export interface Structure {
  readonly size: number;
  readonly root: number;
  /** For each relation, pairs in a row: from, to, from, to, … */
  readonly edges: ReadonlyMap<string, ArrayLike<number>>;
  /** For each proposition, the worlds where it is true. One that is absent is false everywhere. */
  readonly valuation: ReadonlyMap<string, ArrayLike<number>>;
  /** The world of each nominal. */
  readonly nominals: ReadonlyMap<string, number>;
  readonly frame: Frame;
  /** The worlds' names; see `worldNames`. */
  readonly names?: readonly string[];
  readonly firstOrder?: Interpretation;
}

/** The first-order part of a model. Individuals are the numbers below `size`. */
export interface Interpretation {
  readonly size: number;
  /** For each world, the individuals that exist there. */
  readonly domains: readonly (readonly number[])[];
  /** For each predicate and world, the tuples that it holds of. */
  readonly predicates: ReadonlyMap<string, readonly (readonly (readonly number[])[])[]>;
  readonly functions: ReadonlyMap<string, FunctionTable>;
  /** The individuals' names; see `individualNames`. */
  readonly names?: readonly string[];
}

/** The meaning of a function symbol or constant. */
export interface FunctionTable {
  readonly arity: number;
  /** For each world, the values by `tupleIndex` of the arguments. A rigid symbol repeats them. */
  readonly values: readonly (readonly number[])[];
}

/** The place of a tuple of individuals in a table: the tuple read as a numeral in base `size`. */
export function tupleIndex(tuple: readonly number[], size: number): number {
  return tuple.reduce((index, individual) => index * size + individual, 0);
}

/** The tuple at a place in a table. */
export function tupleAt(index: number, arity: number, size: number): number[] {
  return Array.from(
    { length: arity },
    (_, i) => Math.floor(index / size ** (arity - 1 - i)) % size,
  );
}

/** The worlds' own names, or else w0, w1, …, with another stem if the model uses such a name. */
export function worldNames(structure: Structure): readonly string[] {
  const { names, size, nominals, valuation } = structure;
  return names ?? numbered("w", size, [...nominals.keys(), ...valuation.keys()]);
}

/** The individuals' own names, or else d0, d1, … */
export function individualNames({ names, size, functions }: Interpretation): readonly string[] {
  return names ?? numbered("d", size, [...functions.keys()]);
}

function numbered(letter: string, count: number, taken: readonly string[]): string[] {
  const stems = new Set(taken.filter((name) => /\d$/.test(name)).map((n) => n.replace(/\d+$/, "")));
  let stem = letter;
  while (stems.has(stem)) stem += letter;
  return Array.from({ length: count }, (_, i) => stem + i);
}
