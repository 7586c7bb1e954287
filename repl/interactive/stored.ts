// A workspace as a `.hl` file. It is an ordinary problem in the native notation, whose formulas are
// the assumptions. The settings are no part of its meaning, so they are comments that start with `#:`.
import { methodNamed } from "../../lib/api/methods.ts";
import { type Formula, prop } from "../../lib/syntax/formula.ts";
import { contextOf, print } from "../../lib/syntax/print.ts";
import { declarations } from "../../lib/syntax/print_problem.ts";
import { looksNominal } from "../../lib/syntax/names.ts";
import { replace } from "../../lib/syntax/rewrite.ts";
import { children, subtrees } from "../../lib/syntax/traverse.ts";
import type { Tree } from "../../lib/syntax/tree.ts";
import { seconds, setting } from "../flags.ts";
import { type Settings, Workspace } from "./workspace.ts";

/** The text that restores a workspace. */
export function storedForm(workspace: Workspace): string {
  const { background, settings } = workspace;
  const { method = "auto", timeout = 60, switches = {} } = settings;
  const { lets, assumptions } = spelt(workspace);
  return [
    "# A HyLab workspace. :load restores it, and sat checks its assumptions.",
    `#: method ${method}`,
    `#: timeout ${timeout}`,
    ...Object.entries(switches).map(([name, value]) => `#: switch ${name}=${value}`),
    ...declarations(background.with({ logic: background.logic ?? "K" })),
    ...lets,
    ...assumptions,
    "",
  ].join("\n");
}

/** The statements of a workspace, each written with the names that are defined before it. */
function spelt({ definitions, background }: Workspace): { lets: string[]; assumptions: string[] } {
  const all = [...definitions.values(), ...background.formulas],
    { bound, nominals } = contextOf(all);
  const atoms = subtrees(all).flatMap((tree) => "name" in tree ? [tree.name] : []);
  // A defined name that also has another use is quoted in that use, and abbreviates nothing.
  const inUse = new Set([...atoms, ...bound, ...background.nominals]);
  const context = {
    bound: new Set([...bound, ...[...definitions.keys()].filter((name) => inUse.has(name))]),
    nominals: new Set([...nominals, ...background.nominals]),
  };
  const short = new Map<Tree, Formula>();
  const spell = (formula: Formula): string =>
    print(replace(formula, (tree) => short.get(tree)), "ascii", { context });
  const lets = [...definitions].map(([name, formula]) => {
    const statement = `let ${name} = ${spell(formula)}`;
    const usable = !inUse.has(name) && !looksNominal(name) && children(formula).length > 0;
    if (usable) short.set(formula, prop(name));
    return statement;
  });
  return { lets, assumptions: background.formulas.map(spell) };
}

/** The settings that a text stores, if it is a saved workspace. */
export function storedSettings(text: string): Settings | undefined {
  const lines = [...text.matchAll(/^#: *(method|timeout|switch) +(\S+)[ \t]*$/gim)];
  const all = (key: string): string[] =>
    lines.filter((line) => line[1].toLowerCase() === key).map((line) => line[2]);
  if (lines.length === 0) return undefined;
  const [method = "auto"] = all("method"), [timeout] = all("timeout");
  return {
    method: method.toLowerCase() === "auto" ? undefined : methodNamed(method).name,
    timeout: timeout === undefined ? undefined : seconds(timeout),
    switches: Object.fromEntries(all("switch").map(setting)),
  };
}

/** The workspace of a text that `storedForm` wrote. */
export function restored(text: string): Workspace {
  const empty = new Workspace();
  return empty.taking(empty.read(text)).withSettings(storedSettings(text) ?? {});
}
