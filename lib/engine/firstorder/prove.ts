// The strong search for first-order proofs. The query becomes clauses, and several saturations of
// them take turns by counted work. A refutation is checked step by step before it counts.
import type { Outcome, Solver, Switches } from "../../semantics/outcome.ts";
import { faultOfRefutation } from "../../semantics/proof/refutation.ts";
import { tooDeep } from "../../semantics/proof/term_depth.ts";
import type { Budget } from "../../syntax/budget.ts";
import { CONDITIONS } from "../../syntax/frame.ts";
import type { Feature, Query } from "../../syntax/query.ts";
import type { Clause } from "./clause.ts";
import { eliminatePredicates } from "./eliminate.ts";
import { Saturation } from "./saturation.ts";
import { STRATEGIES } from "./strategies.ts";
import { translate } from "./translate.ts";

/** What the search takes: everything but counting and compound programs. */
export const FEATURES: readonly Feature[] = [
  "quantifiers",
  "equality",
  "nominals",
  "at",
  "global",
  "difference",
  "converse",
  "binder",
  "inclusions",
  ...CONDITIONS,
];

const TICKS_A_TURN = 100_000;

/** A search that can be put aside and taken up again. */
export class ProofSearch {
  private outcome?: Outcome;
  private axioms: ReadonlySet<Clause> = new Set();
  /** The saturations that have not ended, the next one first. Each is made at its first turn. */
  private turns?: (Saturation | (() => Saturation))[];

  /** `budget` is the whole search's: once it has run out, the search cannot go on. */
  constructor(
    private readonly query: Query,
    private readonly budget: Budget,
    private readonly switches: Switches = {},
  ) {}

  /** Works for about `ticks` more. The outcome is `unsat` or `unknown`; none if there is more to do. */
  advance(ticks: number): Outcome | undefined {
    const { budget } = this, end = budget.spent + ticks, turns = this.turns ??= this.prepare();
    while (!this.outcome && budget.spent < end) {
      const next = turns.shift();
      if (!next) return { status: "unknown", reason: "the search for a proof ended without one" };
      const saturation = next instanceof Saturation ? next : next();
      const pause = Math.min(end, budget.spent + TICKS_A_TURN);
      let going = saturation.step();
      while (going && budget.spent < pause) going = saturation.step();
      if (going) turns.push(saturation);
      else if (saturation.refutation) this.outcome = this.check(saturation, saturation.refutation);
    }
    return this.outcome;
  }

  private prepare(): (() => Saturation)[] {
    const { query, budget, switches: { strategy } } = this, reason = tooDeep(query, budget);
    if (reason) return this.outcome = { status: "unknown", reason }, [];
    const axioms = translate(query, budget), clauses = eliminatePredicates(axioms, budget);
    this.axioms = new Set(axioms);
    return STRATEGIES
      .filter((_, i) => strategy === undefined || strategy === i)
      .map((chosen) => () => new Saturation(clauses, chosen, budget));
  }

  private check({ given }: Saturation, refutation: Clause): Outcome {
    const fault = faultOfRefutation(this.axioms, refutation, this.budget);
    if (fault) return { status: "unknown", reason: `a proof failed its check (a bug): ${fault}` };
    return { status: "unsat", stats: { clauses: this.axioms.size, given } };
  }
}

/** Looks for a proof until it has one or the budget ends. It never answers `sat`. */
export const solve: Solver = (query, budget, switches) =>
  new ProofSearch(query, budget, switches).advance(Infinity)!;
