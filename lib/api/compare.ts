// Several methods on one problem.
import type { Block, Phrase } from "../render/document.ts";
import { type Query, toQuery } from "../syntax/query.ts";
import { decide, planOf } from "./decide.ts";
import { budgetOf, type Input, type Options, problemOf } from "./input.ts";
import { METHODS, takes } from "./methods.ts";
import { DECISION, Result, Tableau } from "./result.ts";
import { BLOCKS, Shown } from "./shown.ts";
import { answerTo, type Question, SATISFIABLE, statementOf, VALID } from "./wording.ts";

/** How to compare methods. */
export interface CompareOptions extends Omit<Options, "method"> {
  /** By default, every method that takes the problem. */
  readonly methods?: readonly NonNullable<Options["method"]>[];
  /** In seconds, for each method: 2 by default. */
  readonly timeout?: number;
}

const TIMEOUT = 2;
const FEW = 4;
/** A tableau with more steps is not drawn beside the others. */
const MOST_STEPS_DRAWN = 150;

/** What several methods made of one problem. It displays as a table, with the tableaux below. */
export class Comparison extends Shown {
  /** A result for each method; from a calculus, a `Tableau`. */
  readonly results: readonly Result[];
  readonly #query: Query;
  readonly #question: Question;

  /** @ignore */
  constructor(query: Query, question: Question, results: readonly Result[]) {
    super();
    this.#query = query;
    this.#question = question;
    this.results = results;
  }

  /** @ignore */
  [BLOCKS](): readonly Block[] {
    const rows = this.results.map((result): Phrase[] => {
      const { outcome, derivation } = result[DECISION],
        { word, tone } = answerTo(this.#question, outcome);
      const steps = derivation ? String(derivation.steps.length - 1) : "–";
      return [[result.method], [{ text: word, tone }], [steps], [
        `${result.stats.ms.toFixed(1)} ms`,
      ]];
    });
    const columns = this.results.flatMap((result) => {
      const { derivation, outcome } = result[DECISION];
      if (!derivation || outcome.status === "unknown") return [];
      const block: Block = derivation.steps.length <= MOST_STEPS_DRAWN
        ? { kind: "derivation", derivation }
        : {
          kind: "paragraph",
          phrase: ["Too long to draw here: ask for this method's tableau."],
          tone: "quiet",
        };
      return [{ title: result.method, blocks: [block] }];
    });
    return [
      { kind: "paragraph", phrase: statementOf(this.#query.problem) },
      { kind: "table", head: ["method", "verdict", "steps", "time"], rows },
      ...columns.length > 0 ? [{ kind: "columns", columns } as const] : [],
    ];
  }
}

/**
 * Runs several methods on one problem: on its satisfiability, or if it is an entailment its validity.
 *
 * ```ts
 * import { compare } from "../../mod.ts";
 * console.log(compare("@i j, @j p |- @i p", { methods: ["substitution", "identity"] }));
 * ```
 */
export function compare(input: Input, options: CompareOptions = {}): Comparison {
  const allowance = () => budgetOf({ ...options, timeout: options.timeout ?? TIMEOUT }, "methods");
  const query = toQuery(problemOf(input, options, allowance()));
  const question = query.problem.conclusion ? VALID : SATISFIABLE;
  // `quantified` takes propositional problems too, but has nothing to show about them.
  const fitting = METHODS.filter((method) =>
    takes(method, query) && (method.name !== "quantified" || query.features.has("quantifiers"))
  );
  const results: Result[] = [];
  for (const method of options.methods ?? fitting.map(({ name }) => name)) {
    const plan = planOf({ method, switches: options.switches });
    const record = plan.chosen?.calculus !== undefined;
    // Once it is known that there is no model, waiting for one teaches nothing.
    const futile = method === "finite" &&
      results.some((r) => !r.custom && r[DECISION].outcome.status === "unsat");
    const switches = futile ? { maxWorlds: FEW, maxIndividuals: FEW } : plan.switches;
    const decision = decide(() => query.problem, { ...plan, switches, record }, allowance());
    results.push(record ? new Tableau(decision, question) : new Result(decision, question));
  }
  return new Comparison(query, question, results);
}
