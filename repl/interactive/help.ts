// What the REPL says about itself.
import type { DrawOptions } from "../../lib/render/document.ts";
import { paint } from "../output.ts";
import { VERSION } from "../usage.ts";
import type { Command } from "./command.ts";

type Row = readonly [typed: string, meaning: string];

const EXAMPLES: readonly Row[] = [
  ["@i <>j & [r]p", "a formula: valid, satisfiable or neither?"],
  ["transitive r; []p |- [][]p", "an entailment: proved, or refuted by a model"],
];

const NOTATION: readonly Row[] = [
  ["~p  p & q  p | q", "not, and, or"],
  ["p -> q  p <-> q", "implies, if and only if"],
  ["<>p  []p", "at some successor, at every successor"],
  ["<s>p  [s^-]p", "by the relation s, by its converse"],
  ["i  j  k  {mary}", "nominals, each true at one world"],
  ["@i p", "at the world named i"],
  ["A p  E p  D p", "everywhere, somewhere, somewhere else"],
  ["down x. <>x", "with x naming this world"],
  ["<>{>=2} p  <>{<=1} p", "at least, at most so many successors"],
  ["[(a;b + p?)*]q", "programs: sequence, choice, test, repetition"],
  ["forall x. P(x, f(c))", "quantifiers (also exists), predicates, terms"],
  ["p, q |- p & q", "an entailment"],
  ["reflexive r; r <= s", "also serial, transitive, symmetric, euclidean"],
  ["nominals a, b; props i", "the kinds of names"],
];

/** The first words of a session. */
export function greeting(drawing: DrawOptions): string {
  return [
    paint(
      wrap(`HyLab ${VERSION}, a workbench for hybrid and modal logic. Try:`, drawing),
      "strong",
      drawing.color,
    ),
    listing(EXAMPLES, drawing),
    wrap(":help lists the commands, :help notation the syntax, and :quit leaves.", drawing),
  ].join("\n\n");
}

/** Every command, a line each. */
export function overview(
  groups: ReadonlyMap<string, readonly Command[]>,
  drawing: DrawOptions,
): string {
  const rowOf = (command: Command): Row => [usage(command), command.summary];
  const indent = Math.max(...[...groups.values()].flat().map((command) => usage(command).length));
  return [
    wrap(
      "Type a formula to classify it, an entailment to prove it, or a declaration such as " +
        '"transitive r" to keep it. A command without its [F] takes up the last formula.',
      drawing,
    ),
    ...[...groups].map(([title, commands]) =>
      `${paint(title, "strong", drawing.color)}\n${listing(commands.map(rowOf), drawing, indent)}`
    ),
    wrap("Tab completes. Ctrl-C stops a search and keeps everything else.", drawing),
  ].join("\n\n");
}

/** One command in full. */
export function manual(command: Command, drawing: DrawOptions): string {
  const { summary, detail, example } = command;
  return [
    listing([[usage(command), summary]], drawing),
    ...detail ? [wrap(detail, drawing, 2)] : [],
    ...example ? [`  For example: ${paint(example, "command", drawing.color)}`] : [],
  ].join("\n\n");
}

/** The notation at a glance. */
export function notation(drawing: DrawOptions): string {
  const more = "Unicode (□ ◇ ¬ ∧ →) and LaTeX (\\Box, \\to) may be pasted in too.";
  return `${listing(NOTATION, drawing)}\n\n${wrap(more, drawing)}`;
}

function usage({ name, takes }: Command): string {
  return `:${name} ${takes}`.trim();
}

/** Two columns, or in a narrow window one. */
function listing(
  rows: readonly Row[],
  drawing: DrawOptions,
  indent = Math.max(...rows.map(([typed]) => typed.length)),
): string {
  const { width = 100, color } = drawing, narrow = width < indent + 34;
  return rows.map(([typed, meaning]) => {
    const left = `  ${paint(typed, "command", color)}`;
    if (narrow) return `${left}\n${wrap(meaning, drawing, 4)}`;
    return left + wrap(meaning, drawing, indent + 4).slice(typed.length + 2);
  }).join("\n");
}

function wrap(text: string, { width = 100 }: DrawOptions, indent = 0): string {
  const room = Math.max(Math.min(width, 100) - indent, 10);
  const lines = text.match(new RegExp(`\\S.{0,${room - 1}}(?= |$)|\\S+`, "g")) ?? [];
  return lines.map((line) => " ".repeat(indent) + line).join("\n");
}
