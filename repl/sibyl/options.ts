// The flags of Sibyl 2.3 and its file of rule priorities, as Cialdea Mayer's user guide gives them.
import { HyLabError, printable } from "../../lib/syntax/errors.ts";
import { decode } from "../../lib/syntax/text.ts";
import { placed } from "../batch/lines.ts";
import { readBytes } from "../files.ts";
import { explain } from "../output.ts";

/** What `-help` prints. */
export const USAGE = `Usage: hylab sibyl [options] FILE

  -v N     verbosity: 0 the answer and the time; 1 also counts (the default);
           2 also the part of an open branch that describes a model;
           3 every node and closed branch, and all of an open branch;
           4 also each node's rule, premisses and parent
  -t N     give up after N seconds: 300 by default, 0 for never
  -bjoff   no backjumping
  -sboff   no semantic branching
  -tex     write the explored branches beside FILE, as LaTeX
  -texn    the same, with the node numbers that -v 3 prints
  -help    this text

A file sibylrc or .sibylrc beside FILE sets the rules' priorities.
Exit status: 0 decided, 2 bad input or usage, 3 unknown.`;

/** What the flags say. */
export interface Options {
  path?: string;
  verbosity: number;
  seconds: number;
  backjumping: boolean;
  semanticBranching: boolean;
  tex?: "-tex" | "-texn";
  help?: boolean;
}

/** Reads the command's arguments. */
export function optionsOf(args: readonly string[]): Options {
  const options: Options = {
    verbosity: 1,
    seconds: 300,
    backjumping: true,
    semanticBranching: true,
  };
  const rest = args.values();
  const number = (flag: string, form: RegExp, expected: string): number => {
    const text = rest.next().value ?? misuse(`${flag} needs ${expected}.`);
    return form.test(text)
      ? Number(text)
      : misuse(`${flag} needs ${expected}, not "${printable(text)}".`);
  };
  for (const arg of rest) {
    if (arg === "-v") options.verbosity = number(arg, /^\d+$/, "a level from 0 to 4");
    else if (arg === "-t") options.seconds = number(arg, /^\d+(\.\d+)?$/, "a number of seconds");
    else if (arg === "-bjoff") options.backjumping = false;
    else if (arg === "-sboff") options.semanticBranching = false;
    else if (arg === "-tex" || arg === "-texn") options.tex = arg;
    else if (["-help", "--help", "-h"].includes(arg)) options.help = true;
    else if (/^-./s.test(arg)) misuse(`There is no option ${printable(arg)}.`);
    else if (options.path === undefined) options.path = arg;
    else misuse("sibyl takes one file.");
  }
  return options;
}

/** Throws for arguments that make no sense. */
export function misuse(message: string): never {
  throw new HyLabError(`${message} See sibyl -help.`);
}

/** The guide's keywords, and the rules that they name. A clash is found as soon as it is there. */
const KEYWORDS = new Map<string, string | undefined>([
  ["SUB", "="],
  ["NOT_NOM", undefined],
  ["PROP", undefined],
  ["NOT_PROP", undefined],
  ["AT", "@"],
  ["A", "A"],
  ["AND", "∧"],
  ["DOWN", "↓"],
  ["BINDER", "↓"],
  ["BOX", "□"],
  ["TRANS", "Trans"],
  ["LINK", "Link"],
  ["DIAMOND", "◇"],
  ["E", "E"],
  ["OR", "∨"],
]);

/** The priority of each rule, from the `sibylrc` or `.sibylrc` beside a file, if there is one. */
export function prioritiesFor(input: string): Map<string, number> | undefined {
  const path = ["sibylrc", ".sibylrc"].map((name) => input.replace(/[^/\\]*$/, name)).find(exists);
  try {
    return path === undefined ? undefined : prioritiesIn(decode(readBytes(path)));
  } catch (error) {
    throw new HyLabError(placed({ path }, explain(error)));
  }
}

/** A rule has the number of its line. Those that no line names come after all others. */
export function prioritiesIn(text: string): Map<string, number> {
  const lines = text.split(/\r\n?|\n/), priorities = new Map<string, number>();
  lines.forEach((line, i) => {
    for (const word of line.match(/\S+/g) ?? []) {
      if (!KEYWORDS.has(word)) {
        throw new HyLabError(
          `Line ${i + 1}: there is no rule "${printable(word.slice(0, 40))}". ` +
            `The rules are ${[...KEYWORDS.keys()].join(" ")}.`,
        );
      }
      const rule = KEYWORDS.get(word);
      if (rule !== undefined && !priorities.has(rule)) priorities.set(rule, i + 1);
    }
  });
  [...KEYWORDS.values()].forEach((rule, i) => {
    if (rule !== undefined && !priorities.has(rule)) priorities.set(rule, lines.length + 1 + i);
  });
  return priorities;
}

function exists(path: string): boolean {
  try {
    return !Deno.statSync(path).isDirectory;
  } catch {
    return false;
  }
}
