// The table of commands, and what becomes of a line of input.
import { Exhausted } from "../../lib/syntax/budget.ts";
import { printable } from "../../lib/syntax/errors.ts";
import { cleanText } from "../../lib/syntax/text.ts";
import type { Command } from "./command.ts";
import { manual, notation, overview } from "./help.ts";
import { MODELS } from "./models.ts";
import { ask, classifyFormulas, QUESTIONS } from "./questions.ts";
import { refuse, type Session } from "./session.ts";
import { remember, SETTINGS } from "./settings.ts";
import { STORAGE } from "./storage.ts";
import { TABLEAUX } from "./tableaux.ts";

const GENERAL: readonly Command[] = [{
  name: "help",
  takes: "[COMMAND]",
  summary: "this list, one command in full, or :help notation",
  get completes() {
    return ["notation", ...COMMANDS.map(({ name }) => name)];
  },
  run({ print, drawing }, topic) {
    if (!topic) print(overview(GROUPS, drawing));
    else if (/^(notation|syntax)$/i.test(topic)) print(notation(drawing));
    else print(manual(commandNamed(topic.replace(/^:/, "")), drawing));
  },
}, {
  name: "quit",
  takes: "",
  summary: "leave; so does Ctrl-D",
  run: (session) => void (session.ended = true),
}];

const GROUPS = new Map([
  ["Questions", QUESTIONS],
  ["Models", MODELS],
  ["Tableaux, step by step and by hand", TABLEAUX],
  ["The workspace", [...SETTINGS, ...STORAGE, ...GENERAL]],
]);

/** Every command. */
export const COMMANDS: readonly Command[] = [...GROUPS.values()].flat();

const ALIASES = new Map([["?", "help"], ["h", "help"], ["exit", "quit"]]);

/** The command with this name, or the only one that starts so. */
export function commandNamed(typed: string): Command {
  const word = ALIASES.get(typed.toLowerCase()) ?? typed.toLowerCase();
  const starting = (start: string): Command[] =>
    COMMANDS.filter(({ name }) => name.startsWith(start));
  const fitting = word ? starting(word) : [];
  if (fitting.length === 1) return fitting[0];
  const near = (fitting.length > 0 ? fitting : word ? starting(word.slice(0, 2)) : [])
    .map(({ name }) => `:${name}`).join(" or ");
  const advice = near ? `Did you mean ${near}?` : ":help lists them.";
  return refuse(`There is no command :${printable(typed)}. ${advice}`);
}

/** Does what a line of input says. If it throws, the workspace is as it was. */
export async function obey(session: Session, input: string): Promise<void> {
  const line = input.trim(), [, name, rest] = /^:([a-z?]*)(.*)$/is.exec(line) ?? [];
  const isWord = /^(help|quit|exit)$/.test(line) && !session.workspace.definitions.has(line);
  try {
    if (name === undefined && !isWord) return consider(session, input);
    const command = commandNamed(name ?? line), argument = rest?.trim() ?? "";
    if (argument && !command.takes) refuse(`:${command.name} takes nothing after it.`);
    // A file's name is taken letter for letter.
    await command.run(session, command.completes === "files" ? argument : cleanText(argument));
  } catch (error) {
    if (!(error instanceof Exhausted)) throw error;
    session.say(`Stopped: ${error.message}.`);
  }
}

/** A line without a command. */
function consider(session: Session, text: string): void {
  const reading = session.workspace.read(text, session.budget()),
    { problem, definitions } = reading;
  if (!problem.conclusion && problem.formulas.length === 0) return remember(session, reading);
  if (problem.conclusion) ask(session, { stated: problem, asked: "prove" });
  else classifyFormulas(session, problem);
  const { workspace } = session;
  session.workspace = workspace.withDefinitions([...workspace.definitions, ...definitions]);
}
