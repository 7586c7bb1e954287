// The commands about the current model: the last answer's, or one that the user wrote.
import { Model } from "../../lib/api/model.ts";
import { models } from "../../lib/api/questions.ts";
import { Shapes } from "../../lib/engine/finite/isomorphism.ts";
import { fromJSON } from "../../lib/semantics/json.ts";
import { conjunction, type Formula, implies } from "../../lib/syntax/formula.ts";
import { CONDITIONS } from "../../lib/syntax/frame.ts";
import { declarations } from "../../lib/syntax/print_problem.ts";
import type { Command } from "./command.ts";
import { ask, problemFor, subjectOf } from "./questions.ts";
import { refuse, type Session } from "./session.ts";

/** A model with more worlds is not among the first that `:next` finds. */
const MOST_COMPARED = 20;

/** Makes a model of the user's the current one. */
export function useModel(session: Session, model: Model): void {
  session.focus = { model: session.ownModel = model };
  session.show(model);
  session.tip("Ask about it with :holds F, :where F, :why F and :conditions.");
}

function current({ focus: { model, result } }: Session): Model {
  if (model) return model;
  const why = result ? `The last answer, ${result.verdict}, has no model` : "There is no model yet";
  return refuse(`${why}. Find one with :model F, or write one with :use w0 -> w1; w1: p`);
}

/** The formula of a text, in which the model's nominals are known. Without a text, the last one. */
function formulaIn(session: Session, model: Model, text: string): Formula {
  const nominals = Object.keys(model.nominals), props = Object.keys(model.valuation);
  const problem = text
    ? session.workspace.read(text, session.budget(), { nominals, props }).problem
    : session.focus.subject?.stated ?? refuse("Expected a formula to evaluate in the model.");
  const { formulas, conclusion } = problem;
  if (text && declarations(problem.with({ nominals: [], props: [] })).length > 0) {
    refuse("Expected a formula to evaluate in the model, and no declaration.");
  }
  if (!conclusion) return conjunction(formulas);
  return formulas.length > 0 ? implies(conjunction(formulas), conclusion) : conclusion;
}

/** The model, the formula and the world of `F at WORLD`. */
function evaluation(session: Session, argument: string): [Model, Formula, string | undefined] {
  const [, text = argument, world] = /^(.*?)(?:^|\s)at\s+([^\s&|()]+)$/s.exec(argument) ?? [];
  const model = current(session);
  return [model, formulaIn(session, model, text.trim()), world];
}

/** Gives, call by call, the models of the last question that have not been shown. */
function otherModels(session: Session): () => Model | undefined {
  const { focus } = session;
  const problem = focus.result?.problem ?? problemFor(session, subjectOf(session, ""));
  const seen = new Shapes(), first = focus.result?.model;
  const isNew = (model: Model): boolean => seen.add(fromJSON(model.toJSON()), session.budget());
  if (first && first.worlds.length <= MOST_COMPARED) isNew(first);
  let sequence: Iterator<Model, void> | undefined;
  return () => {
    // A sequence that is interrupted is over, so it is put back only once it has answered.
    const running = sequence ?? models(problem, { timeout: session.options.timeout });
    sequence = undefined;
    let model;
    do model = running.next().value; while (model && !isNew(model));
    sequence = running;
    return model ?? undefined;
  };
}

export const MODELS: readonly Command[] = [{
  name: "model",
  takes: "[F]",
  summary: "a model of F; alone, the current model",
  detail: "It also gives the model in the notation that :use reads.",
  example: ":model <>p & <>~p",
  run(session, text) {
    const { model, result } = session.focus;
    if (text || !model && !result && session.workspace.background.formulas.length > 0) {
      return ask(session, subjectOf(session, text, "sat"));
    }
    session.show(current(session));
    const written = model!.worlds.length <= MOST_COMPARED &&
      `${model}`.trim().replaceAll("\n", "; ");
    if (written) session.tell({ kind: "paragraph", phrase: [`:use ${written}`], tone: "quiet" });
  },
}, {
  name: "next",
  takes: "",
  summary: "another model or countermodel, smallest first",
  detail: "No two of them are isomorphic.",
  run(session) {
    const model = (session.focus.nextModel ??= otherModels(session))();
    if (model) session.show(session.focus.model = model);
    else session.say("There is no other model.");
  },
}, {
  name: "use",
  takes: "[MODEL]",
  summary: "write a model of your own; alone, go back to it",
  detail: "Write edges (w0 -> w1, or w0 -s-> w1 for the relation s), then what is true where " +
    "(w1: p, i), and frame conditions if you like. The first world is the root. JSON will do too.",
  example: ":use w0 -> w1, w2; w1: p; w2: i; transitive r",
  run(session, text) {
    const model = text ? Model.from(text) : session.ownModel;
    useModel(session, model ?? refuse("Expected a model, as in :use w0 -> w1; w1: p"));
  },
}, {
  name: "holds",
  takes: "F [at WORLD]",
  summary: "is F true at the root, or at that world?",
  example: ":holds <>p at w0",
  run(session, argument) {
    const [model, formula, world] = evaluation(session, argument);
    const holds = model.holds(formula, world), about = [formula, ` at ${world ?? model.root}`];
    session.tell({ kind: "headline", word: `${holds}`, tone: holds ? "yes" : "no", about });
  },
}, {
  name: "where",
  takes: "F",
  summary: "the worlds where F is true",
  example: ":where []p",
  run(session, text) {
    const model = current(session);
    session.show(model.where(formulaIn(session, model, text)));
  },
}, {
  name: "why",
  takes: "[F [at WORLD]]",
  summary: "why F is true or false; alone, why the last verdict",
  example: ":why []p at w0",
  run(session, argument) {
    const { result, model, nextModel } = session.focus;
    const ofVerdict = !argument && result && (!nextModel || !model);
    if (ofVerdict) return session.show(result.why());
    const [own, formula, world] = evaluation(session, argument);
    session.show(own.why(formula, world));
  },
}, {
  name: "conditions",
  takes: "[RELATION]",
  summary: "the frame conditions that the model meets",
  run(session, relation) {
    const model = current(session), all = Object.keys(model.relations);
    for (const name of relation ? [relation] : all.length > 0 ? all : ["r"]) {
      const met = model.conditions(name).join(", ");
      session.say(`${name} is ${met || `none of ${CONDITIONS.join(", ")}`}.`);
    }
  },
}, {
  name: "shrink",
  takes: "[F]",
  summary: "merge bisimilar worlds, keeping the truth of F",
  run(session, text) {
    const model = current(session), { focus } = session;
    const kept = text || focus.subject ? formulaIn(session, model, text) : undefined;
    const shrunk = model.shrink(kept),
      [before, after] = [model.worlds.length, shrunk.worlds.length];
    session.say(
      before === after ? "No two worlds are bisimilar." : `From ${before} worlds to ${after}:`,
    );
    session.show(focus.model = shrunk);
  },
}];
