// The strong search for first-order proofs. The query becomes clauses, and several searches on
// them take turns by counted work. A refutation is checked step by step before it counts.
import type { Outcome, Solver, Switches } from "../../semantics/outcome.ts";
import { faultOfRefutation } from "../../semantics/proof/refutation.ts";
import { tooDeep } from "../../semantics/proof/term_depth.ts";
import type { Budget } from "../../syntax/budget.ts";
import type { Query } from "../../syntax/query.ts";
import type { Clause } from "./clause.ts";
import { Connections } from "./connections.ts";
import { eliminatePredicates } from "./eliminate.ts";
import { Saturation } from "./saturation.ts";
import { STRATEGIES } from "./strategies.ts";
import { translate } from "./translate.ts";

type Search = Connections | Saturation;

/** Turns start short, since an easy problem is easy for some search, and grow to this. */
const LONGEST_TURN = 200_000;

const NO_PROOF: Outcome = { status: "unknown", reason: "the search for a proof ended without one" };

/** A search that can be put aside and taken up again. */
export class ProofSearch {
  private outcome?: Outcome;
  private turn = 3000;
  private axioms: ReadonlySet<Clause> = new Set();
  /** The searches that have not ended, the next one first. Each is made at its first turn. */
  private turns?: (Search | (() => Search))[];

  /**
   * `budget` is the whole search's: once it has run out, the search cannot go on. The switch
   * `strategy` picks one of the searches by its number.
   */
  constructor(
    private readonly query: Query,
    private readonly budget: Budget,
    private readonly switches: Switches = {},
  ) {}

  /** Works for about `ticks` more. The outcome is `unsat` or `unknown`; none if there is more to do. */
  advance(ticks: number): Outcome | undefined {
    const end = this.budget.spent + ticks;
    this.turns ??= this.prepare();
    while (!this.outcome && this.budget.spent < end) this.outcome = this.takeTurn(this.turns);
    return this.outcome;
  }

  private takeTurn(turns: (Search | (() => Search))[]): Outcome | undefined {
    const next = turns.shift(), { budget } = this;
    if (!next) return NO_PROOF;
    const search = typeof next === "function" ? next() : next, pause = budget.spent + this.turn;
    this.turn = Math.min(Math.ceil(this.turn * 1.2), LONGEST_TURN);
    let going = true;
    while (going && budget.spent < pause) going = search.step();
    if (search.refutation) return this.check(search.refutation);
    if (going) turns.push(search);
    else if (search instanceof Saturation && search.exhaustive) return NO_PROOF;
  }

  private prepare(): (() => Search)[] {
    const { query, budget, switches: { strategy } } = this, reason = tooDeep(query, budget);
    if (reason) return this.outcome = { status: "unknown", reason }, [];
    const axioms = translate(query, budget), clauses = eliminatePredicates(axioms, budget);
    this.axioms = new Set(axioms);
    const searches = [
      ...STRATEGIES.map((chosen) => () => new Saturation(clauses, chosen, budget)),
      ...[true, false].map((restricted) => () => new Connections(clauses, restricted, budget)),
    ];
    return searches.filter((_, i) => strategy === undefined || strategy === i);
  }

  private check(refutation: Clause): Outcome {
    const fault = faultOfRefutation(this.axioms, refutation, this.budget);
    if (fault) return { status: "unknown", reason: `a proof failed its check (a bug): ${fault}` };
    return { status: "unsat", stats: { clauses: this.axioms.size } };
  }
}

/** Looks for a proof until it has one or the budget ends. It never answers `sat`. */
export const solve: Solver = (query, budget, switches) =>
  new ProofSearch(query, budget, switches).advance(Infinity)!;
