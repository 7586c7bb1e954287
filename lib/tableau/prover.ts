// What `lib/api` needs of a readable calculus: every module of `lib/calculi` exports a `prover`.
import type { Outcome, Solver, Switches } from "../semantics/outcome.ts";
import type { Budget } from "../syntax/budget.ts";
import type { Query } from "../syntax/query.ts";
import type { Derivation } from "./derivation.ts";

/** An outcome with the search that led to it. */
export interface Trace {
  readonly outcome: Outcome;
  readonly derivation: Derivation;
}

/** A calculus, ready to run. */
export interface Prover {
  /** Decides the query, recording nothing. */
  readonly solve: Solver;
  /**
   * Decides it and records how. When the budget ends it does not throw: the outcome is `unknown`
   * and the derivation is what there is so far.
   */
  trace(query: Query, budget: Budget, switches?: Switches): Trace;
  /** The switches that it heeds, with their defaults. */
  readonly switches?: Switches;
  /** Starts a tableau that the user drives. Calculi on the shared search have it. */
  byHand?(query: Query, switches?: Switches): HandSession;
}

/** A rule that can be applied now. */
export interface Move {
  /** The rule's name. */
  readonly rule: string;
  /** The line that it applies to. */
  readonly line: number;
  /** All of its premisses, `line` among them. */
  readonly premisses: readonly number[];
  /** What it would add, in words or symbols. */
  readonly description: string;
}

/** A tableau under construction. Moves apply to its current branch, the leftmost unfinished one. */
export interface HandSession {
  /** The tableau so far. `unknown` until every branch is closed or one is complete and open. */
  state(): Trace;
  /** The moves that are legal now, the prover's own choice first. */
  moves(): readonly Move[];
  /** Applies a rule to a line. Throws a `HyLabError` that says why, if the move is illegal. */
  apply(line: number, rule?: string): void;
  /** Applies one of `moves()`. */
  play(move: Move): void;
  /** Takes back the last move, or the last `finish`; false if there is none. */
  undo(): boolean;
  /** Lets the prover go on from here. */
  finish(budget: Budget): void;
}
