// From a calculus to a prover: deciding, drawing and proving by hand all run the same rules.
import type { Outcome, Switches } from "../semantics/outcome.ts";
import { type Budget, Exhausted } from "../syntax/budget.ts";
import type { Query } from "../syntax/query.ts";
import type { Calculus } from "./calculus.ts";
import { draw } from "./draw.ts";
import { Hand } from "./hand.ts";
import type { Prover, Trace } from "./prover.ts";
import { Recorder } from "./recorder.ts";
import { Search, SEARCH_SWITCHES } from "./search.ts";

/** Textbooks have no lemmas. */
const TEXTBOOK: Switches = { semanticBranching: false, noGoods: false };
/** The work that a tableau may take in the textbook's way, before it is redone in the fast way. */
const TEXTBOOK_TICKS = 400_000;
/** Which order gives the shortest proof depends on the formula, so small ones try several. */
const OTHER_ORDERS = ["worlds-first", "in-turn"];

/** How much of a search that ran out of time is drawn, since drawing must not overrun it further. */
const MOST_UNFINISHED = 20_000;

/** The prover that runs a calculus on the shared search. */
export function proverFor(calculus: Calculus): Prover {
  const defaults = { ...SEARCH_SWITCHES, ...calculus.switches };
  const textbook = { ...defaults, ...TEXTBOOK, ...calculus.textbook };
  return {
    switches: defaults,
    solve(query, budget, switches): Outcome {
      const search = new Search(calculus, query, budget, { ...defaults, ...switches });
      search.start();
      return search.run();
    },
    trace(query, budget, switches): Trace {
      const attempts = new Attempts(calculus, query);
      try {
        const plain = { ...textbook, ...switches };
        const found = budget.attempt(TEXTBOOK_TICKS, (share) => attempts.run(share, plain));
        if (!found) attempts.run(budget, { ...defaults, ...switches });
        else if (found.status === "unsat" && switches?.order === undefined) {
          for (const order of OTHER_ORDERS.filter((order) => order !== plain.order)) {
            budget.attempt(TEXTBOOK_TICKS / 8, (share) => attempts.run(share, { ...plain, order }));
          }
        }
        return attempts.best!;
      } catch (error) {
        if (!(error instanceof Exhausted)) throw error;
        return attempts.best ?? attempts.unfinished(error.message);
      }
    },
    byHand: (query, switches) => new Hand(calculus, query, { ...textbook, ...switches }),
  };
}

/** Recorded searches of one query, of which the one with the fewest lines is kept. */
class Attempts {
  best?: Trace;
  private fewest = Infinity;
  private search!: Search;
  private recorder!: Recorder;

  constructor(private readonly calculus: Calculus, private readonly query: Query) {}

  run(budget: Budget, switches: Switches): Outcome {
    this.recorder = new Recorder();
    this.search = new Search(this.calculus, this.query, budget, switches, this.recorder);
    this.search.start();
    const outcome = this.search.run();
    const { tree } = draw(this.search, this.recorder);
    const lines = tree.steps.at(-1)!.conclusions.at(-1) ?? 0;
    if (lines < this.fewest && outcome.status === (this.best?.outcome ?? outcome).status) {
      this.best = { outcome, derivation: this.calculus.draw?.(tree, this.search.branch) ?? tree };
      this.fewest = lines;
    }
    return outcome;
  }

  /** The last search, as far as it came. Nothing here may spend its budget, which has ended. */
  unfinished(reason: string): Trace {
    const { search, recorder } = this;
    search.status = "running";
    const { tree } = draw(search, recorder, MOST_UNFINISHED);
    return {
      outcome: { status: "unknown", reason, stats: search.stats },
      derivation: this.calculus.draw?.(tree, search.branch) ?? tree,
    };
  }
}
