// The commands that ask something of a formula. Given none, they take up the last one again.
import { classify } from "../../lib/api/classify.ts";
import { compare } from "../../lib/api/compare.ts";
import { validIn } from "../../lib/api/cube.ts";
import { decide, planOf } from "../../lib/api/decide.ts";
import { fragment } from "../../lib/api/fragment.ts";
import type { Options } from "../../lib/api/input.ts";
import { methodNamed } from "../../lib/api/methods.ts";
import { convert } from "../../lib/api/questions.ts";
import { Result, Tableau } from "../../lib/api/result.ts";
import { prove, sat } from "../../lib/api/verdicts.ts";
import { EQUIVALENT, SATISFIABLE, VALID } from "../../lib/api/wording.ts";
import { WRITABLE } from "../../lib/formats/write.ts";
import { iff } from "../../lib/syntax/formula.ts";
import { print } from "../../lib/syntax/print.ts";
import { Problem } from "../../lib/syntax/problem.ts";
import { asEntailment } from "../../lib/syntax/query.ts";
import type { Evidence } from "../export.ts";
import type { Command } from "./command.ts";
import { refuse, type Session, type Subject } from "./session.ts";

/** What a command is about: its argument, or else the last subject, or else the assumptions. */
export function subjectOf(session: Session, text: string, asked?: Subject["asked"]): Subject {
  if (text) {
    const { problem } = session.workspace.read(text, session.budget());
    return { stated: problem, asked: asked ?? (problem.conclusion ? "prove" : "sat") };
  }
  const { subject } = session.focus;
  if (subject) return { ...subject, asked: asked ?? subject.asked };
  if (asked !== "prove" && session.workspace.background.formulas.length > 0) {
    return { stated: new Problem({}), asked: "sat" };
  }
  return refuse("Expected a formula after the command, since there is no earlier one to take up.");
}

/** The whole problem of a subject, under the assumptions and declarations of the moment. */
export function problemFor({ workspace }: Session, { stated, asked, apart }: Subject): Problem {
  if (asked === "prove" && !stated.conclusion && stated.formulas.length === 0) {
    refuse("Expected a formula to prove.");
  }
  const own = asked === "prove" ? asEntailment(stated) : stated;
  return (apart ? workspace.unassuming : workspace).around(own);
}

/** The options for drawing a tableau: the chosen method if it is a calculus, else the most readable. */
export function calculusOptions({ options, workspace: { settings } }: Session): Options {
  const drawable = settings.method === undefined || methodNamed(settings.method).calculus;
  return drawable ? options : { timeout: options.timeout };
}

/** Decides a subject and shows the result. */
export function ask(session: Session, subject: Subject): void {
  const question = subject.asked === "prove" ? prove : sat;
  session.answer(subject, question(problemFor(session, subject), session.options));
}

/** Says whether formulas are valid, unsatisfiable or neither. */
export function classifyFormulas(session: Session, stated: Problem): void {
  const { shown, results: [result] } = classify(
    problemFor(session, { stated, asked: "prove" }),
    session.options,
  );
  session.answer({ stated, asked: result.problem.conclusion ? "prove" : "sat" }, result, shown);
}

/** The tableau of a subject. */
export function tableauFor(session: Session, subject: Subject): Tableau {
  const problem = problemFor(session, subject), plan = planOf(calculusOptions(session), true);
  const decision = decide(() => problem, plan, session.budget());
  return new Tableau(decision, problem.conclusion ? VALID : SATISFIABLE);
}

function askEquivalence(session: Session, text: string): void {
  const { stated } = subjectOf(session, text), { formulas } = stated;
  if (formulas.length !== 2 || stated.conclusion) {
    refuse("Expected two formulas with a comma between them, as in :equivalent []p, ~<>~p");
  }
  const subject = {
    stated: stated.with({ formulas: [], conclusion: iff(formulas[0], formulas[1]) }),
    asked: "prove",
  } as const;
  const problem = problemFor(session, subject);
  const decision = decide(() => problem, planOf(session.options), session.budget());
  session.answer(subject, new Result(decision, EQUIVALENT));
}

/** Shows an answer that is not a verdict. A new subject leaves the old one's results behind. */
function survey(
  session: Session,
  text: string,
  answer: (problem: Problem) => Evidence,
  asked?: Subject["asked"],
): void {
  const subject = subjectOf(session, text, asked), shown = answer(problemFor(session, subject));
  if (text) session.focus = { subject, model: session.ownModel };
  session.show(shown);
}

export const QUESTIONS: readonly Command[] = [{
  name: "sat",
  takes: "[F]",
  summary: "can F be true? Shows a model or a refutation",
  detail: "Alone, it asks this of the last formula, or of the assumptions.",
  example: ":sat @i <>j & [r]p",
  run: (session, text) => ask(session, subjectOf(session, text, "sat")),
}, {
  name: "prove",
  takes: "[F]",
  summary: "is F valid? Shows a proof or a countermodel",
  detail: "Alone, it asks this of the last formula, in the logic that is now set.",
  example: ":prove transitive r; []p |- [][]p",
  run: (session, text) => ask(session, subjectOf(session, text, "prove")),
}, {
  name: "tableau",
  takes: "[F]",
  summary: "the tableau for F itself, open or closed",
  detail: "For the proof of F, write :tableau |- F. :method chooses the calculus.",
  example: ":tableau <>p & []~p",
  run(session, text) {
    const subject = subjectOf(session, text);
    session.answer(subject, tableauFor(session, subject));
  },
}, {
  name: "equivalent",
  takes: "F, G",
  summary: "do F and G agree at every world?",
  detail: "If not, it shows a model that tells them apart.",
  example: ":equivalent []p, ~<>~p",
  run: askEquivalence,
}, {
  name: "cube",
  takes: "[F]",
  summary: "the logics of the modal cube in which F is valid",
  example: ":cube <>p -> []<>p",
  run: (session, text) =>
    survey(session, text, (problem) => validIn(problem, session.options), "prove"),
}, {
  name: "compare",
  takes: "[F]",
  summary: "every method on F: verdict, steps, time, tableaux",
  detail: "Each method has 2 seconds, or the :timeout if that is shorter.",
  example: ":compare @i j, @j p |- @i p",
  run(session, text) {
    const timeout = Math.min(session.options.timeout || 2, 2);
    survey(session, text, (problem) => compare(problem, { timeout }));
  },
}, {
  name: "fragment",
  takes: "[F]",
  summary: "is F in the binder's decidable fragment?",
  example: ":fragment A down x. []~x",
  run: (session, text) => survey(session, text, fragment),
}, {
  name: "latex",
  takes: "[F]",
  summary: "F in LaTeX",
  example: ":latex @i <>j -> @j <r^->i",
  run(session, text) {
    const { formulas, conclusion } = subjectOf(session, text).stated;
    const premisses = formulas.map((formula) => print(formula, "latex")).join(",\\; ");
    const claim = conclusion ? ` \\vdash ${print(conclusion, "latex")}` : "";
    session.print((premisses + claim).trim());
  },
}, {
  name: "convert",
  takes: "FORMAT [F]",
  summary: "F in another prover's format",
  detail: `The formats are ${WRITABLE.join(", ")}.`,
  example: ":convert fof @i <>p",
  completes: WRITABLE,
  run(session, argument) {
    const [, to, text] = /^(\S+)\s*(.*)$/s.exec(argument) ??
      refuse(`Expected a format: ${WRITABLE.join(", ")}.`);
    const problem = problemFor(session, subjectOf(session, text));
    session.print(convert(problem, { to, timeout: session.options.timeout }));
  },
}];
