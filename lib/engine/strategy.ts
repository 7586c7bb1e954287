// The choices that change how fast the engine is, and never what it answers.
import type { Switches } from "../semantics/outcome.ts";
import type { Query } from "../syntax/query.ts";

export interface Strategy {
  /** Whether formulas are simplified before the search. */
  readonly simplify: boolean;
  /** Whether small subformulas are tried by themselves. */
  readonly probe: boolean;
  /** After how many new worlds the search first starts over in another order. */
  readonly jump: number;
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
  /** The memory that the search may hold, by its own estimate. */
  readonly bytes: number;
}

/** A problem of up to so many subformulas is solved sooner than it is prepared. */
const SMALL = 200;
const MAX_BYTES = 900_000_000;
/** A problem of millions of subformulas may hold this much for each, whatever that comes to. */
const BYTES_PER_SUBFORMULA = 500;

const PLAIN: Strategy = {
  simplify: false,
  probe: false,
  jump: Infinity,
  layers: 0,
  band: Infinity,
  stay: false,
  shrink: 0,
  patience: 0,
  bytes: MAX_BYTES,
};
const TUNED: Strategy = {
  simplify: true,
  probe: true,
  jump: 200,
  layers: 256,
  band: 256,
  stay: true,
  shrink: 0.2,
  patience: 2,
  bytes: MAX_BYTES,
};

/** Each field can be set by a switch of its name. */
export function strategyFor({ features, size }: Query, switches: Switches): Strategy {
  // Where the same formulas come up at many depths, so do the same lemmas.
  const recurs = (["reflexive", "transitive", "euclidean"] as const).some((f) => features.has(f));
  const tuned = { ...TUNED, probe: size > SMALL, layers: recurs ? 0 : TUNED.layers };
  const bytes = Math.max(MAX_BYTES, size * BYTES_PER_SUBFORMULA);
  return { ...switches.plain ? PLAIN : tuned, bytes, ...switches };
}
