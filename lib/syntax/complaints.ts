// What to say when the native notation cannot be read: what was expected, and the likely fix.
import type { Source } from "./source.ts";

/** What may come next in a text. */
export type Expectation =
  | "statement"
  | "formula"
  | "connective"
  | "program"
  | "programEnd"
  | "term"
  | "termEnd"
  | "end";

/** Something that must be closed. A test is open from its formula's start until its `?`. */
export type Bracket = "(" | "program(" | "<" | "[" | "?";

const CLOSER = { "(": ")", "program(": ")", "<": ">", "[": "]", "?": "?" } as const;

const WANTED: Record<Expectation, string> = {
  statement: "a formula or a statement",
  formula: "a formula",
  connective: "a connective (& | -> <->)",
  program: "a relation or a test",
  programEnd: "a program operator (; + * ^-)",
  term: "a term",
  termEnd: "a comma",
  end: "the end of the problem",
};

/** Fixes for common slips: where they happen, what the text there starts with, and the advice. */
const SLIPS: readonly (readonly [where: RegExp, text: RegExp, fix: string])[] = [
  [/./, /^\/\*/, "This comment is never closed: end it with */."],
  [/./, /^"/, 'A quoted name needs a closing " on the same line.'],
  [/^end/, /^./, "The entailment comes last, with one conclusion. Join several with & or |."],
  [/statement|formula/, /^@/, "@ needs a nominal and then a formula, as in @i p."],
  [/statement|formula/, /^\{\s*[<>≤≥]/, "A count follows a diamond, as in <>{>=2} p."],
  [/statement|formula/, /^\\?\{/, "Braces mark one nominal, as in {mary}. Group with ( )."],
  [/statement|formula/, /^[↓∀∃]/, "A binder needs a variable, as in ↓x. <>x or ∀x. P(x)."],
  [/statement|formula/, /^_/, 'A name starts with a letter. Any other goes in quotes: "_p".'],
  [/statement|formula/, /^\d/, "A name starts with a letter, and truth values are true and false."],
  [/statement|formula/, /^([&|∧∨→↔]|<?[-=]+>)/, "A connective needs a formula on each side."],
  [/./, /^%/, "A comment starts with # or //."],
  [/connective/, /^\^/, "Write & for and."],
  [/connective/, /^(=|<-)/, "Write -> for implies and <-> for iff."],
  [
    /programEnd/,
    /^([&|∧∨→↔]|-+>)/,
    "[ ] and < > hold a program. Group a formula with ( ), and write a test as (p & q)?.",
  ],
  [/program$/, /^[~¬!<[@]/, "Write a test in brackets, as in (<>p)?."],
  [
    /termEnd/,
    /^[&|∧∨→↔-]/,
    "A name before ( is a predicate. Is a connective missing between them?",
  ],
  [/./, /^\\[a-zA-Z]/, "If this is a LaTeX command, it does not belong here."],
];

/** Throws the best error for a text that goes wrong at `offset`, inside the bracket `open`. */
export function complain(
  source: Source,
  offset: number,
  expects: Expectation,
  open?: { bracket: Bracket; offset: number },
): never {
  const rest = source.text.slice(offset, offset + 80), atEnd = offset >= source.text.length;
  const mayClose = open && /connective|End/.test(expects);
  const closer = open && CLOSER[open.bracket];
  const wanted = WANTED[expects] + (mayClose ? ` or "${closer}"` : "");
  const unclosed = open && open.bracket !== "?" &&
    `The "${source.text[open.offset]}" at ${
      placeOf(source.text, open.offset)
    } is never closed: add "${closer}".`;
  if (atEnd) {
    const fix = mayClose && unclosed || undefined;
    source.fail(`Expected ${wanted}, but the text ends`, source.text.trimEnd().length, fix, true);
  }

  const found = /^(\\[a-zA-Z]+|[\p{L}\p{Nd}_']{1,20}|<?[-=]+>|[^])/u.exec(rest)![0];
  let fix = SLIPS.find(([where, text]) => where.test(expects) && text.test(rest))?.[2];
  if (!fix && /^[)\]>;,]|^\|[-=]/.test(rest)) {
    fix = mayClose && unclosed ||
      (open || !/^[)\]>]/.test(rest)
        ? undefined
        : `This "${found}" closes nothing: remove it, or open a bracket.`);
  }
  if (!fix && expects === "connective" && /^[\p{L}(<[~¬□◇@]/u.test(rest)) {
    fix = "Two formulas stand side by side: put a connective or a semicolon between them.";
  }
  const shown = /[\ue000\ue001]/.test(found) ? "a splice" : `"${found}"`;
  return source.fail(`Expected ${wanted}, but found ${shown}`, offset, fix, rest.startsWith("/*"));
}

function placeOf(text: string, offset: number): string {
  const lines = text.slice(0, offset).split("\n");
  return `${text.trim().includes("\n") ? `line ${lines.length}, ` : ""}column ${
    lines.at(-1)!.length + 1
  }`;
}
