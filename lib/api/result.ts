// A verdict with its evidence.
import type { Block, Phrase } from "../render/document.ts";
import type { ModelJSON } from "../semantics/json.ts";
import type { Structure } from "../semantics/structure.ts";
import { HyLabError } from "../syntax/errors.ts";
import type { Formula } from "../syntax/formula.ts";
import type { Problem } from "../syntax/problem.ts";
import type { Derivation } from "../tableau/derivation.ts";
import type { Decision } from "./decide.ts";
import { neededPremisses, polished, traced } from "./evidence.ts";
import { besideModel, explaining, Model } from "./model.ts";
import { BLOCKS, Page, Shown } from "./shown.ts";
import { Step } from "./step.ts";
import { answerTo, footnotes, listed, type Question, SATISFIABLE, statementOf } from "./wording.ts";

/** A result as `JSON.stringify` and `--json` give it. */
export interface ResultJSON {
  /** The verdict. */
  verdict: string;
  /** The method that reached it. */
  method: string;
  /** `ms`, and whatever the method counts. */
  stats: Record<string, number>;
  /** The checked model, if there is one. */
  model?: ModelJSON;
  /** Why the verdict is `unknown`. */
  reason?: string;
  /** Why a satisfiable problem has no model. */
  note?: string;
  /** Set if the method is the user's own. */
  custom?: true;
}

/** The key under which a result keeps what lies behind it. */
export const DECISION: unique symbol = Symbol("decision");

const MOST_EXPLAINED = 12;

/** A verdict with its evidence. It displays as the verdict, with its model or its tableau. */
export class Result<Verdict extends string = string> extends Shown {
  /** The answer to the question that was asked, or `"unknown"`. */
  readonly verdict: Verdict;
  /** The method that reached it. */
  readonly method: string;
  /** The milliseconds that it took, and whatever the method counts. */
  readonly stats: Readonly<{ ms: number } & Record<string, number>>;
  /** Why the verdict is `"unknown"`. */
  readonly reason?: string;
  /** Why there is no model, though the problem has one: it may have infinite ones only. */
  readonly note?: string;
  /** Whether the method is a user's calculus. Its models are checked, but its proofs are not. */
  readonly custom: boolean;
  readonly #decision: Decision;
  readonly #question: Question;
  #structure?: Structure;
  #model?: Model;
  #tableau?: Tableau | null;
  #needed?: readonly Formula[];

  /** @ignore */
  constructor(decision: Decision, question: Question) {
    super();
    const { outcome } = this.#decision = decision;
    this.#question = question;
    this.verdict = answerTo(question, outcome).verdict as Verdict;
    this.method = decision.method;
    this.stats = { ms: Math.round(decision.ms * 10) / 10, ...outcome.stats };
    this.custom = decision.chosen?.custom ?? false;
    if (outcome.status === "unknown") this.reason = outcome.reason;
    if (outcome.status === "open") this.note = outcome.note;
  }

  /** The problem, as it was read. */
  get problem(): Problem {
    return this.#decision.query.problem;
  }

  /** The model, or for an invalid claim the countermodel. The evaluator has checked it. */
  get model(): Model | undefined {
    const structure = this.#shownStructure();
    return structure && (this.#model ??= new Model(structure));
  }

  /** A tableau for the problem, built on first use. Nothing if it would be too long to read. */
  get tableau(): Tableau | undefined {
    if (this instanceof Tableau) return this;
    if (this.#tableau === undefined) {
      const decision = traced(this.#decision), status = decision?.outcome.status;
      const agrees = status !== "unknown" &&
        (status === "unsat") === (this.#decision.outcome.status === "unsat");
      this.#tableau = decision && agrees ? new Tableau(decision, this.#question) : null;
    }
    return this.#tableau ?? undefined;
  }

  /** For a valid entailment or an unsatisfiable list: the premisses that were needed. */
  get needed(): readonly Formula[] | undefined {
    const { outcome, query } = this.#decision;
    if (outcome.status !== "unsat") return undefined;
    return this.#needed ??= neededPremisses(this.#decision).map((at) => query.problem.formulas[at]);
  }

  /** The reasons in words: what holds and fails in the model, or which premisses the proof needs. */
  why(): Shown {
    const { Explainer } = explaining.get(), structure = this.#shownStructure();
    const { formulas, conclusion } = this.problem;
    if (!structure) {
      const { needed } = this;
      if (!needed || formulas.length === 0) return new Page(this[BLOCKS]());
      const phrase = needed.length > 0
        ? [`It needs ${needed.length} of the ${formulas.length} given: `, ...listed(needed)]
        : ["It needs no premiss."];
      return new Page([this.headline(), { kind: "paragraph", phrase }, ...this.evidence()]);
    }
    const explainer = new Explainer(structure);
    const explained = (title: string, these: readonly Formula[]): Block[] =>
      these.length === 0 ? [] : [
        ...title ? [{ kind: "paragraph", phrase: [title], tone: "strong" } as const] : [],
        {
          kind: "outline",
          items: these.slice(0, MOST_EXPLAINED).map((f) => explainer.explain(f, structure.root)),
        },
        ...these.length > MOST_EXPLAINED
          ? [
            {
              kind: "paragraph",
              phrase: [`and ${these.length - MOST_EXPLAINED} more`],
              tone: "quiet",
            } as const,
          ]
          : [],
      ];
    const both = conclusion && formulas.length > 0;
    return new Page([
      this.headline(),
      besideModel(structure, [
        ...explained(both ? "The premisses hold:" : "", formulas),
        ...explained(both ? "But the conclusion fails:" : "", conclusion ? [conclusion] : []),
      ]),
    ]);
  }

  /** The verdict, the method, the statistics, and the model or the reason. */
  toJSON(): ResultJSON {
    const { verdict, method, stats, reason, note, custom, model } = this;
    return {
      verdict,
      method,
      stats,
      ...model && { model: model.toJSON() },
      ...reason && { reason },
      ...note && { note },
      ...custom && { custom },
    };
  }

  /** @ignore */
  get [DECISION](): Decision {
    return this.#decision;
  }

  /** @ignore */
  [BLOCKS](): readonly Block[] {
    const drawnBy = this.#decision.outcome.status === "unsat" ? this.tableau?.method : undefined;
    return [this.headline(), ...this.evidence(), ...footnotes(this.#decision, drawnBy)];
  }

  /** @ignore */
  protected headline(): Block {
    const { word, tone } = answerTo(this.#question, this.#decision.outcome);
    // What is satisfiable or not is never an entailment, but its premisses with the conclusion denied.
    const about = this.#question === SATISFIABLE
      ? this.problem.with({ formulas: this.#decision.query.formulas, conclusion: undefined })
      : this.problem;
    return { kind: "headline", word, tone, about: statementOf(about) };
  }

  /** @ignore */
  protected evidence(): Block[] {
    const say = (...phrase: Phrase): Block => ({ kind: "paragraph", phrase });
    const structure = this.#shownStructure();
    if (structure) return [{ kind: "model", view: { structure } }];
    const words = this.reason ?? this.note;
    if (words) return [say(words[0].toUpperCase() + words.slice(1), ".")];
    const derivation = this instanceof Tableau ? undefined : this.tableau?.[DECISION].derivation;
    if (derivation) return [{ kind: "derivation", derivation }];
    return [
      say({
        text: "No short tableau was found. tableau(…), or :tableau in the REPL, looks for longer.",
        tone: "quiet",
      }),
    ];
  }

  #shownStructure(): Structure | undefined {
    const { outcome } = this.#decision;
    return outcome.status === "sat"
      ? this.#structure ??= polished(this.#decision, outcome.structure)
      : undefined;
  }
}

const NOTHING_YET: Derivation = {
  kind: "tree",
  steps: [],
  root: { lines: [], children: [], end: { kind: "unfinished" } },
};

/**
 * A tableau: closed, open, or cut short by its budget.
 *
 * ```ts
 * import { hl, tableau } from "../../mod.ts";
 * for (const step of tableau(hl`<>p & []~p`).steps) console.log(step);
 * ```
 */
export class Tableau<Verdict extends string = string> extends Result<Verdict> {
  #steps?: readonly Step[];

  /** The tableau as it stood after each step. Step 0 writes down the input. */
  get steps(): readonly Step[] {
    const derivation = this[DECISION].derivation ?? NOTHING_YET;
    return this.#steps ??= Object.freeze(
      derivation.steps.map((_, number) => new Step(derivation, number)),
    );
  }

  /** The tableau as it stood after one step. A negative number counts from the end. */
  step(number: number): Step {
    const step = Number.isInteger(number) ? this.steps.at(number) : undefined;
    if (step) return step;
    throw new HyLabError(
      `This tableau has the steps 0 to ${this.steps.length - 1}, and no step ${number}.`,
    );
  }

  /** @ignore */
  protected override evidence(): Block[] {
    const { derivation = NOTHING_YET, outcome } = this[DECISION];
    const drawn: Block = { kind: "derivation", derivation };
    if (outcome.status === "unsat") return [drawn];
    if (outcome.status !== "sat") return [drawn, ...super.evidence()];
    return [{
      kind: "columns",
      columns: [{ blocks: [drawn] }, { title: "Model", blocks: super.evidence() }],
    }];
  }
}
