// The commands that walk through a tableau, and those that build one by hand.
import { byHand, type HandTableau } from "../../lib/api/hand.ts";
import { Tableau } from "../../lib/api/result.ts";
import type { Command } from "./command.ts";
import { calculusOptions, problemFor, subjectOf, tableauFor } from "./questions.ts";
import { refuse, type Session } from "./session.ts";

/** Shows the step that `choose` picks, given the one last shown. */
function step(session: Session, choose: (at: number) => number): void {
  const { focus } = session, { result } = focus;
  const stepping = focus.stepping ??= {
    tableau: result instanceof Tableau
      ? result
      : result?.tableau ?? tableauFor(session, subjectOf(session, "")),
    at: -1,
  };
  const wanted = choose(stepping.at), last = stepping.tableau.steps.length - 1;
  if (wanted === last + 1 && stepping.at === last) {
    return session.say("That was the last step. :step 0 starts again.");
  }
  const shown = stepping.tableau.step(wanted);
  stepping.at = shown.number;
  session.show(shown);
  session.tip(":step goes on, :back goes back, and :step N jumps.");
}

function handOf(session: Session): HandTableau {
  return session.hand ?? refuse("No tableau is being built by hand. Start one with :hand F.");
}

/** Shows the tableau in the making, and lets the other commands follow it up. */
function showHand(session: Session, hand: HandTableau): void {
  const result = hand.tableau, { subject } = session.focus;
  session.focus = { subject, result, model: result.model ?? session.ownModel };
  session.show(session.hand = hand);
  session.focus.evidence = result;
  if (!result.problem.conclusion || result.verdict === "unknown") return;
  session.say(
    result.verdict === "unsat"
      ? "Every branch is closed, so the claim is valid."
      : "A branch stays open, so the claim is invalid.",
  );
}

function apply(session: Session, argument: string): void {
  const hand = handOf(session);
  const [, line, rule] = /^(\d+)\.?(?:\s+(.+))?$/s.exec(argument) ?? [];
  if (line) hand.apply(Number(line), rule);
  else if (argument) refuse("Expected the number of a line, and perhaps a rule, as in :apply 2");
  else hand.apply(hand.hint() ?? refuse("The tableau is finished."));
  showHand(session, hand);
}

export const TABLEAUX: readonly Command[] = [{
  name: "step",
  takes: "[N]",
  summary: "the last tableau after its next step, or step N",
  detail: "Step 0 writes down the input, and a negative N counts from the end.",
  run(session, number) {
    if (!/^(-?\d+)?$/.test(number)) refuse("Expected the number of a step, as in :step 3");
    step(session, (at) => number ? Number(number) : at + 1);
  },
}, {
  name: "back",
  takes: "",
  summary: "the step before",
  run: (session) =>
    step(session, (at) => at === 0 ? refuse("This is the first step.") : at < 0 ? -1 : at - 1),
}, {
  name: "hand",
  takes: "[F]",
  summary: "start the tableau for F by hand",
  detail: "To prove F, write :hand |- F. :method chooses the calculus.",
  example: ":hand [](p -> q), []p |- []q",
  run(session, text) {
    const subject = subjectOf(session, text);
    const hand = byHand(problemFor(session, subject), calculusOptions(session));
    session.focus = { subject };
    showHand(session, hand);
    session.tip("Go on with :apply LINE, :hint, :undo or :finish.");
  },
}, {
  name: "moves",
  takes: "",
  summary: "all the rules that apply now",
  run(session) {
    const rows = handOf(session).moves().map((m) => [[`${m.line}`], [m.rule], [m.description]]);
    if (rows.length === 0) session.say("No rule applies: the tableau is finished.");
    else session.tell({ kind: "table", head: ["line", "rule", "gives"], rows });
  },
}, {
  name: "apply",
  takes: "[LINE [RULE]]",
  summary: "apply a rule to a line; alone, take the hint",
  detail: "The rule need be named only if several apply to the line.",
  example: ":apply 1",
  run: apply,
}, {
  name: "undo",
  takes: "",
  summary: "take back the last move",
  run: (session) => showHand(session, handOf(session).undo()),
}, {
  name: "hint",
  takes: "",
  summary: "the move that the prover would make",
  run(session) {
    const move = handOf(session).hint();
    if (!move) return session.say("No rule applies: the tableau is finished.");
    session.say(`Apply ${move.rule} to line ${move.line}, which gives ${move.description}.`);
  },
}, {
  name: "finish",
  takes: "",
  summary: "let the prover go on from here",
  run: (session) => showHand(session, handOf(session).finish()),
}];
