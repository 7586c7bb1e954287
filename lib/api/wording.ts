// The words around a verdict. They have no timings, so that the same input shows the same answer.
import type { Block, Phrase, Tone } from "../render/document.ts";
import type { Outcome } from "../semantics/outcome.ts";
import { printable } from "../syntax/errors.ts";
import type { Formula } from "../syntax/formula.ts";
import { type Logic, logicOf } from "../syntax/frame.ts";
import { declarations } from "../syntax/print_problem.ts";
import type { Problem } from "../syntax/problem.ts";
import type { Decision } from "./decide.ts";

/** A verdict, and the word that heads its display. */
export interface Answer {
  readonly verdict: string;
  readonly word: string;
  readonly tone: Tone;
}

/** What it means for a question that its query is satisfiable, or is not. */
export interface Question {
  readonly sat: Answer;
  readonly unsat: Answer;
}

export const SATISFIABLE: Question = {
  sat: { verdict: "sat", word: "satisfiable", tone: "yes" },
  unsat: { verdict: "unsat", word: "unsatisfiable", tone: "no" },
};

export const VALID: Question = {
  sat: { verdict: "invalid", word: "invalid", tone: "no" },
  unsat: { verdict: "valid", word: "valid", tone: "yes" },
};

export const EQUIVALENT: Question = {
  sat: { verdict: "inequivalent", word: "not equivalent", tone: "no" },
  unsat: { verdict: "equivalent", word: "equivalent", tone: "yes" },
};

/** What an outcome says to a question. */
export function answerTo(question: Question, { status }: Outcome): Answer {
  if (status === "unknown") return { verdict: "unknown", word: "unknown", tone: "unknown" };
  return status === "unsat" ? question.unsat : question.sat;
}

const MOST_LISTED = 8;

/** Formulas with commas between them; of many, the first few. */
export function listed(formulas: readonly Formula[]): Phrase {
  const more = formulas.length - MOST_LISTED;
  const first = formulas.slice(0, MOST_LISTED).flatMap((formula, at) =>
    at > 0 ? [", ", formula] : [formula]
  );
  return more > 0 ? [...first, `, and ${more} more`] : first;
}

/** A problem's formulas on one line, with the conditions on its models. */
export function statementOf(problem: Problem): Phrase {
  const { formulas, conclusion } = problem;
  const conditions = conditionsOf(problem).join("; ").replace(/^logic /, "in ");
  return [
    ...listed(formulas),
    ...conclusion ? [...formulas.length > 0 ? [" ⊢ "] : [], conclusion] : [],
    ...conditions ? [{ text: `  (${cut(conditions)})`, tone: "quiet" } as const] : [],
  ];
}

/** A problem's conditions on models. Three or more on a relation go by the name of their logic. */
function conditionsOf(problem: Problem): string[] {
  const conditions = new Map(problem.conditions), named = new Map<Logic, string[]>();
  for (const [relation, own] of problem.conditions) {
    if (own.size < 3) continue;
    conditions.delete(relation);
    const logic = logicOf(own), relations = named.get(logic) ?? [];
    relations.push(printable(relation));
    named.set(logic, relations);
  }
  return [
    ...declarations(problem.with({ nominals: [], props: [], conditions })),
    ...[...named].map(([logic, relations]) => `logic ${logic} for ${relations.join(", ")}`),
  ];
}

/** The small print: how names were read, who decided, and whose tableau is shown if another's. */
export function footnotes({ query, method, chosen }: Decision, drawnBy = method): Block[] {
  const { nominals } = query.signature;
  const notes = [
    ...nominals.length > 0 ? [`nominals: ${cut(nominals.slice(0, 100).join(", "))}`] : [],
    `method: ${method}${
      chosen?.custom ? " (your own calculus: its models are checked, its proofs are not)" : ""
    }`,
    ...drawnBy === method ? [] : [`tableau: ${drawnBy}`],
  ];
  return [{ kind: "paragraph", phrase: [notes.join(" · ")], tone: "quiet" }];
}

function cut(text: string): string {
  return text.length > 200 ? `${text.slice(0, 200)}…` : text;
}
