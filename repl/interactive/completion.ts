// Tab completion: commands, their own arguments, files, and the names in use.
import { printable } from "../../lib/syntax/errors.ts";
import { CONDITIONS } from "../../lib/syntax/frame.ts";
import { isPlain } from "../../lib/syntax/names.ts";
import { DECISION } from "../../lib/api/result.ts";
import { COMMANDS } from "./commands.ts";
import type { Session } from "./session.ts";
import { pathOf } from "./storage.ts";

const WORDS = [...CONDITIONS, ..."true false down forall exists nominals props logic".split(" ")];
const MOST_NAMES = 2000;

/** The names that a user may want to type again. */
export function vocabularyOf({ workspace, focus: { result, model } }: Session): string[] {
  const { props = [], nominals = [], relations = [] } = result?.[DECISION].query.signature ?? {};
  const names = [
    ...workspace.definitions.keys(),
    ...props,
    ...nominals,
    ...relations,
    ...model?.worlds ?? [],
  ];
  return names.slice(0, MOST_NAMES).filter(isPlain);
}

/** The ways to complete a line, and the end of the line that they would replace. */
export function complete(line: string, vocabulary: readonly string[] = []): [string[], string] {
  const [, name, argument] = /^\s*:([a-z]*)(?:\s+(.*))?$/is.exec(line) ?? [];
  if (name !== undefined && argument === undefined) {
    return among(COMMANDS.map(({ name, takes }) => `:${name}${takes ? " " : ""}`), `:${name}`);
  }
  const own = COMMANDS.find((command) => name && command.name.startsWith(name))?.completes;
  if (own === "files") return among(filesLike(argument), argument);
  const [word] = /[\p{L}\p{N}_']*$/u.exec(line)!;
  if (own && word === argument) return among(own, word);
  return among(word ? [...vocabulary, ...WORDS] : [], word);
}

function among(words: readonly string[], start: string): [string[], string] {
  return [[...new Set(words)].filter((word) => word.startsWith(start)).sort(), start];
}

function filesLike(start: string): string[] {
  const folder = start.replace(/[^/]*$/, ""), wantsHidden = start[folder.length] === ".";
  try {
    return [...Deno.readDirSync(pathOf(folder || "."))]
      .filter(({ name }) => name === printable(name) && (wantsHidden || !name.startsWith(".")))
      .map(({ name, isDirectory }) => `${folder}${name}${isDirectory ? "/" : ""}`);
  } catch {
    return [];
  }
}
