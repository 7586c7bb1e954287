// The choices that change how fast the engine is, and never what it answers.
import type { Switches } from "../semantics/outcome.ts";
import type { Query } from "../syntax/query.ts";

export interface Strategy {
  /** Whether formulas are simplified before the search. */
  readonly simplify: boolean;
  /** How many depths get a SAT solver of their own. */
  readonly layers: number;
  /** How many depths share a solver after those. */
  readonly band: number;
  /** Whether a world tries to meet its diamonds itself, where the relation is reflexive. */
  readonly stay: boolean;
  /** The share of the work that may go into making cores small. */
  readonly shrink: number;
  /** How long a round that has failed goes on, as a multiple of the work of starting it. */
  readonly patience: number;
}

const PLAIN: Strategy = {
  simplify: false,
  layers: 0,
  band: Infinity,
  stay: false,
  shrink: 0,
  patience: 0,
};
const TUNED: Strategy = {
  simplify: true,
  layers: 256,
  band: 256,
  stay: true,
  shrink: 0.2,
  patience: 2,
};

/** Each field can be set by a switch of its name. */
export function strategyFor({ features }: Query, switches: Switches): Strategy {
  // Where the same formulas come up at many depths, so do the same lemmas.
  const recurs = features.has("reflexive") || features.has("transitive") ||
    features.has("euclidean");
  const usual = switches.plain ? PLAIN : recurs ? { ...TUNED, layers: 0 } : TUNED;
  return { ...usual, ...switches };
}
