// Tableaux built by hand, in any calculus that runs on the shared search.
import type { Block } from "../render/document.ts";
import { Budget } from "../syntax/budget.ts";
import { HyLabError } from "../syntax/errors.ts";
import { type Query, toQuery } from "../syntax/query.ts";
import type { HandSession, Move } from "../tableau/prover.ts";
import { calculusToUse, certify, planOf, reasonFor, requireFit } from "./decide.ts";
import { budgetOf, type Input, type Options, problemOf } from "./input.ts";
import type { Method } from "./methods.ts";
import { DECISION, Tableau } from "./result.ts";
import { BLOCKS, Shown } from "./shown.ts";
import { SATISFIABLE } from "./wording.ts";

const MOST_MOVES_SHOWN = 12;

/** A tableau in the making. Moves apply to its leftmost unfinished branch. */
export class HandTableau extends Shown {
  readonly #session: HandSession;
  readonly #query: Query;
  readonly #method: Method;
  readonly #options: Options;

  /** @ignore */
  constructor(input: Input, options: Options) {
    super();
    const budget = budgetOf(this.#options = options);
    this.#query = toQuery(problemOf(input, options, budget));
    this.#method = calculusToUse(this.#query, planOf(options).chosen);
    requireFit(this.#method, this.#query, options.switches);
    const { prover } = this.#method.calculus!.get();
    if (!prover.byHand) {
      throw new HyLabError(
        `The method ${this.#method.name} cannot be driven by hand, but its tableau has steps.`,
      );
    }
    this.#session = prover.byHand(this.#query, options.switches);
  }

  /** The tableau as it stands, to step through or export. */
  get tableau(): Tableau<"sat" | "unsat" | "unknown"> {
    const { outcome, derivation } = this.#session.state(),
      query = this.#query,
      chosen = this.#method;
    const checked = certify(query, outcome, new Budget(), chosen);
    return new Tableau(
      { query, chosen, method: chosen.name, outcome: checked, derivation, ms: 0 },
      SATISFIABLE,
    );
  }

  /** `"unknown"` until every branch is closed, or one is complete and open. */
  get verdict(): "sat" | "unsat" | "unknown" {
    return this.tableau.verdict;
  }

  /** The rules that apply now. */
  moves(): readonly Move[] {
    return this.#session.moves();
  }

  /** The move that the prover would make; nothing if the tableau is finished. */
  hint(): Move | undefined {
    return this.moves()[0];
  }

  /** Applies a rule to the line with this number, or makes a move. An illegal one throws, saying why. */
  apply(move: number | Move, rule?: string): this {
    if (typeof move === "number") this.#session.apply(move, rule);
    else if (typeof move?.rule === "string") this.#session.play(move);
    else throw new HyLabError("Expected the number of a line, or one of moves().");
    return this;
  }

  /** Takes back the last move. */
  undo(): this {
    if (!this.#session.undo()) throw new HyLabError("There is no move to take back.");
    return this;
  }

  /** Lets the prover go on from here, for as long as the timeout allows. */
  finish(): this {
    try {
      this.#session.finish(budgetOf(this.#options));
    } catch (error) {
      reasonFor(error);
    }
    return this;
  }

  /** @ignore */
  [BLOCKS](): readonly Block[] {
    const { tableau } = this, moves = this.moves();
    if (tableau.verdict !== "unknown" || moves.length === 0) return tableau[BLOCKS]();
    const rows = moves.slice(0, MOST_MOVES_SHOWN).map((
      { line, rule, description },
    ) => [[String(line)], [rule], [description]]);
    if (moves.length > rows.length) {
      rows.push([["…"], [""], [`${moves.length - rows.length} more`]]);
    }
    return [
      { kind: "derivation", derivation: tableau[DECISION].derivation! },
      { kind: "table", head: ["line", "rule", "gives"], rows },
    ];
  }
}

/**
 * Starts a tableau that you build yourself. It displays with the moves that are open to you.
 *
 * ```ts
 * import { byHand, hl } from "../../mod.ts";
 * const proof = byHand(hl`<>p & []~p`).apply(1);
 * console.assert(proof.apply(proof.hint()!).finish().verdict === "unsat");
 * ```
 */
export function byHand(input: Input, options: Options = {}): HandTableau {
  return new HandTableau(input, options);
}
