// The commands that change the workspace, or show it.
import { methodNamed, METHODS } from "../../lib/api/methods.ts";
import { requireSwitches } from "../../lib/api/wellformed.ts";
import type { Block } from "../../lib/render/document.ts";
import { logicNamed, LOGICS } from "../../lib/syntax/frame.ts";
import { declarations } from "../../lib/syntax/print_problem.ts";
import { Problem } from "../../lib/syntax/problem.ts";
import { seconds, setting } from "../flags.ts";
import type { Command } from "./command.ts";
import { refuse, type Session } from "./session.ts";
import { type Reading, type Settings, Workspace } from "./workspace.ts";

const MOST_LISTED = 50;

/** Adds definitions, declarations and assumptions to the workspace, and says so. */
export function remember(session: Session, reading: Reading): void {
  const { problem, definitions } = reading;
  session.workspace = session.workspace.taking(reading);
  for (const [name, formula] of definitions) session.say(`${name} = `, formula);
  const declared = declarations(problem).join("; ");
  if (declared) session.say(`From now on: ${declared}`);
  for (const formula of problem.formulas) session.say("Assuming ", formula);
  if (problem.formulas.length > 0) session.focus.subject = undefined;
}

function define(session: Session, text: string): void {
  if (!text) return list(session, "definitions");
  if (!/^[^\s=:]+\s*:?=/.test(text)) {
    refuse("Expected NAME = FORMULA, as in :let four = []p -> [][]p");
  }
  const reading = session.workspace.read(`let ${text}`, session.budget());
  const { formulas, conclusion } = reading.problem;
  if (formulas.length > 0 || conclusion) refuse("A name stands for one formula. Join them with &.");
  remember(session, reading);
}

function assume(session: Session, text: string): void {
  if (!text) return list(session, "assumptions");
  const reading = session.workspace.read(text, session.budget());
  if (reading.problem.conclusion) refuse("An entailment cannot be assumed. Use -> for |-.");
  remember(session, reading);
}

function forget(session: Session, what: string): void {
  const { workspace } = session, { definitions, background } = workspace, { formulas } = background;
  const assumption = /^\d+$/.test(what) ? formulas[Number(what) - 1] : undefined;
  if (definitions.has(what)) {
    session.workspace = workspace.withDefinitions(
      [...definitions].filter(([name]) => name !== what),
    );
  } else if (assumption) {
    const others = formulas.filter((formula) => formula !== assumption);
    session.workspace = workspace.withBackground(background.with({ formulas: others }));
  } else if (what === "assumptions") session.workspace = workspace.unassuming;
  else if (what === "declarations") {
    session.workspace = workspace.withBackground(new Problem({ formulas }));
  } else {
    refuse(
      'Expected a defined name, the number of an assumption, "assumptions" or "declarations". :list shows them.',
    );
  }
  session.say("Forgot ", assumption ?? (definitions.has(what) ? what : `the ${what}`));
}

function list(session: Session, only?: "definitions" | "assumptions"): void {
  const { definitions, background, settings } = session.workspace;
  const sections = {
    definitions: [...definitions].map(([name, formula]) => [`${name} = `, formula]),
    assumptions: background.formulas.map((formula, at) => [`${at + 1}. `, formula]),
    declarations: declarations(background).map((statement) => [statement]),
  };
  for (const [title, phrases] of Object.entries(sections)) {
    if (only ? title !== only : phrases.length === 0) continue;
    const blocks = phrases.slice(0, MOST_LISTED).map((phrase): Block => ({
      kind: "paragraph",
      phrase,
    }));
    session.say({
      text: phrases.length > 0 ? `${title}:` : `There are no ${title}.`,
      tone: "quiet",
    });
    for (const block of blocks) session.tell(block);
    if (phrases.length > MOST_LISTED) session.say(`and ${phrases.length - MOST_LISTED} more`);
  }
  if (!only) session.say({ text: inWords(settings), tone: "quiet" });
}

function inWords({ method = "auto", timeout = 60, switches = {} }: Settings): string {
  const set = Object.entries(switches).map(([name, value]) => ` · ${name}=${value}`).join("");
  return `method ${method} · ${timeout > 0 ? `timeout ${timeout} s` : "no timeout"}${set}`;
}

function change(session: Session, settings: Settings): void {
  session.workspace = session.workspace.withSettings(settings);
  session.say(inWords(session.workspace.settings));
}

function chooseLogic(session: Session, name: string): void {
  const { workspace } = session,
    logic = name ? logicNamed(name) : workspace.background.logic ?? "K";
  const stated = logic === "K" ? undefined : logic;
  session.workspace = workspace.withBackground(workspace.background.with({ logic: stated }));
  // The last question is asked again in this logic, even if it named another.
  const { focus } = session, { subject } = focus;
  if (name && subject) {
    focus.subject = { ...subject, stated: subject.stated.with({ logic: undefined }) };
  }
  session.say(`logic ${logic}: ${LOGICS[logic].join(", ") || "no frame conditions"}`);
  if (!name) {
    session.say({ text: `The logics are ${Object.keys(LOGICS).join(" ")}.`, tone: "quiet" });
  }
}

function chooseMethod(session: Session, name: string): void {
  if (name) {
    const method = name.toLowerCase() === "auto" ? undefined : methodNamed(name).name;
    return change(session, { method, switches: undefined });
  }
  const { method: chosen = "auto" } = session.workspace.settings;
  const auto = { name: "auto", summary: "the fastest that is complete for the problem", ends: "" };
  const rows = [auto, ...METHODS].map(({ name, summary, ends }) => [
    [name === chosen ? { text: `${name} (set)`, tone: "strong" } as const : name],
    [summary],
    [ends],
  ]);
  session.tell({ kind: "table", head: ["method", "what it is", "it ends"], rows });
}

function setSwitch(session: Session, text: string): void {
  const { method = "auto", switches } = session.workspace.settings;
  const chosen = method === "auto" ? undefined : methodNamed(method);
  const known = chosen?.calculus?.get().prover.switches;
  if (!text) {
    const all = Object.entries({ ...known, ...switches }).map(([name, value]) =>
      `${name}=${value}`
    );
    return session.say(all.join(", ") || "No switch is set. :method prefixed has some to try.");
  }
  const [name, value] = setting(text.replace(/\s*=\s*|\s+/, "="));
  requireSwitches(chosen, { [name]: value });
  change(session, { switches: { ...switches, [name]: value } });
}

export const SETTINGS: readonly Command[] = [{
  name: "let",
  takes: "NAME = F",
  summary: "give F a name",
  detail: "The name stands for F as it is now: later definitions do not change it.",
  example: ":let four = []p -> [][]p",
  run: define,
}, {
  name: "assume",
  takes: "F",
  summary: "make F a premiss of every question",
  detail: "It holds at the world that is asked about. For every world, assume A F.",
  example: ":assume A (p -> <>p)",
  run: assume,
}, {
  name: "forget",
  takes: "NAME | N",
  summary: "drop a definition, or the Nth assumption",
  detail: ":forget assumptions and :forget declarations drop all of those.",
  run: forget,
}, {
  name: "list",
  takes: "",
  summary: "the definitions, assumptions and settings",
  run: (session) => list(session),
}, {
  name: "logic",
  takes: "[L]",
  summary: "set the logic: K, T, S4, S5, KD45, …",
  detail: "For one relation, declare its conditions on a line of their own: transitive r",
  example: ":logic S4",
  completes: Object.keys(LOGICS),
  run: chooseLogic,
}, {
  name: "method",
  takes: "[M]",
  summary: "set the method; alone, list them",
  example: ":method seligman",
  completes: ["auto", ...METHODS.map(({ name }) => name)],
  run: chooseMethod,
}, {
  name: "switch",
  takes: "[NAME=VALUE]",
  summary: "set an optimisation of the method; alone, list them",
  detail: "Choosing a method clears the switches.",
  example: ":switch backjumping=off",
  run: setSwitch,
}, {
  name: "timeout",
  takes: "[S]",
  summary: "set the seconds that a search may take; 0 for no limit",
  example: ":timeout 10",
  run: (session, text) => change(session, text ? { timeout: seconds(text) } : {}),
}, {
  name: "reset",
  takes: "",
  summary: "forget everything",
  run(session) {
    session.workspace = new Workspace();
    session.focus = {};
    session.ownModel = session.hand = undefined;
    session.say("Everything is forgotten.");
  },
}];
