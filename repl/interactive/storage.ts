// The commands that read and write files.
import { entriesOf } from "../../lib/api/input.ts";
import { Model } from "../../lib/api/model.ts";
import { detectFormat } from "../../lib/formats/detect.ts";
import { Exhausted } from "../../lib/syntax/budget.ts";
import { HyLabError, printable } from "../../lib/syntax/errors.ts";
import { cleanText, decode } from "../../lib/syntax/text.ts";
import { chosenEntry } from "../entries.ts";
import { exported, formOf } from "../export.ts";
import { readBytes, writeWhole } from "../files.ts";
import { explain } from "../output.ts";
import type { Command } from "./command.ts";
import { useModel } from "./models.ts";
import { ask, subjectOf } from "./questions.ts";
import { refuse, type Session } from "./session.ts";
import { storedForm, storedSettings } from "./stored.ts";
import { Workspace } from "./workspace.ts";

/** The path that a user typed, perhaps in quotes or from their home folder. */
export function pathOf(typed: string): string {
  const path = typed.replace(/^(["'])(.*)\1$/s, "$2");
  if (path === "" || path === "-") refuse("Expected the name of a file.");
  return path.replace(/^~(?=\/)/, (tilde) => Deno.env.get("HOME") ?? tilde);
}

function load(session: Session, argument: string): void {
  const [, typed = argument, number] = /^(.*\S)\s+(\d+)$/s.exec(argument) ?? [],
    path = pathOf(typed);
  try {
    const text = cleanText(decode(readBytes(path)));
    if (/\.json$/i.test(path) && !/^\s*\{/.test(text)) {
      refuse('Expected the JSON of a model, with nothing before its "{".');
    }
    if (/\.json$/i.test(path) || /^\s*\{\s*"\w+"\s*:/.test(text)) {
      useModel(session, Model.from(text));
    } else if (/\S/.test(text) && detectFormat(text, path) === "native") loadNative(session, text);
    else {
      const budget = session.budget(), entries = entriesOf(text, { fileName: path }, budget);
      const entry = chosenEntry(entries, number, `:load ${printable(typed)}`);
      ask(session, { stated: entry.problem(budget), asked: entry.asks ?? "sat", apart: true });
    }
  } catch (error) {
    if (error instanceof Exhausted) throw error;
    // Not thrown on as it is: no further line could complete a file that stops too early.
    throw new HyLabError(`${printable(path)}: ${explain(error)}`);
  }
}

/** Proves a file's entailment, or else assumes its formulas. A file means the same in any session. */
function loadNative(session: Session, text: string): void {
  const reading = new Workspace().read(text, session.budget()), settings = storedSettings(text);
  const { problem, definitions } = reading, { workspace } = session;
  if (problem.conclusion) {
    ask(session, { stated: problem, asked: "prove", apart: true });
    session.workspace = workspace.withDefinitions([...workspace.definitions, ...definitions]);
    return;
  }
  session.workspace = workspace.taking(reading).withSettings(settings ?? {});
  session.focus.subject = undefined;
  const count = (n: number, thing: string): string => `${n} ${thing}${n === 1 ? "" : "s"}`;
  session.say(
    `Loaded ${count(definitions.size, "definition")} and ` +
      `${count(problem.formulas.length, "assumption")}. :list shows them.`,
  );
  if (!settings && problem.formulas.length > 0) ask(session, subjectOf(session, "", "sat"));
}

async function save(session: Session, argument: string): Promise<void> {
  const path = pathOf(argument), form = formOf(path), { evidence, model, result } = session.focus;
  if (form === "hl") writeWhole(path, storedForm(session.workspace));
  else {
    const shown = (form === "json" ? model ?? result : undefined) ?? evidence ??
      refuse(
        "There is no answer to save yet. :save FILE.hl saves the definitions and assumptions.",
      );
    writeWhole(path, await exported(shown, form));
  }
  session.say(`Saved ${path}`);
}

export const STORAGE: readonly Command[] = [{
  name: "load",
  takes: "FILE [N]",
  summary: "read a workspace, a problem in any format, or a model",
  detail: "The formulas of a native file become assumptions. An entailment, or another prover's " +
    "problem (the Nth, if the file has several), is decided by itself. JSON is read as a model.",
  completes: "files",
  run: load,
}, {
  name: "save",
  takes: "FILE",
  summary: "write the last answer, or as .hl the workspace",
  detail: "The extension names the form: .tex (a whole document), .svg, .html, .dot, .json or " +
    ".txt. Nothing is left out, however large. FILE.hl has the definitions, assumptions and settings.",
  example: ":save proof.tex",
  completes: "files",
  run: save,
}];
