// The choices that change how fast the engine is and never what it answers.
import type { Switches } from "../semantics/outcome.ts";

export interface Strategy {
  /** Whether formulas are simplified before the search. */
  readonly simplify: boolean;
  /** How many depths get a SAT solver of their own. */
  readonly layers: number;
  /** How many depths share a solver after those. */
  readonly band: number;
  /** Whether a world tries to meet its diamonds itself, where the relation is reflexive. */
  readonly stay: boolean;
}

export function strategyFor(switches: Switches): Strategy {
  const plain = switches.plain === true;
  return {
    simplify: Boolean(switches.simplify ?? !plain),
    layers: Number(switches.layers ?? (plain ? 0 : 256)),
    band: Number(switches.band ?? (plain ? Infinity : 256)),
    stay: Boolean(switches.stay ?? !plain),
  };
}
