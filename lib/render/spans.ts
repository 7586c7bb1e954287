// Styled text, common to all media. Whatever a user wrote enters a picture through a `Scribe`, which
// cuts it to length and removes control characters; each medium then escapes its own markup.
import { printable } from "../syntax/errors.ts";
import { print } from "../syntax/print.ts";
import type { Program, Tree } from "../syntax/tree.ts";
import { type Allowance, grouped, omissions } from "./allowance.ts";
import type { Phrase, Tone } from "./document.ts";

/** A style of text. A number picks one of the colours of relations. */
export type Ink = Tone | "world" | "struck" | number;

/** The part that something plays in the step in focus. */
export type Mark = "premiss" | "conclusion";

/** Text in one style. */
export interface Span {
  readonly text: string;
  readonly ink?: Ink;
  /** What the text stands for, so that LaTeX can set it as mathematics. */
  readonly math?: "name" | { readonly tree: Tree; readonly limit: number; readonly arrow?: true };
}

/** A line of text, before it is wrapped. */
export type Run = readonly Span[];

/** A table whose cells may have several lines. */
export interface Grid {
  readonly head: readonly Run[];
  readonly rows: readonly (readonly (readonly Run[])[])[];
}

/** Makes the spans of one block, and remembers whether it had to cut any. */
export class Scribe {
  #cut = false;

  constructor(readonly allowance: Allowance) {}

  /** Prose. */
  words(text: string, ink?: Ink, limit = 8 * this.allowance.formula): Span {
    if (text.length > limit) {
      this.#cut = true;
      text = text.slice(0, limit).replace(/[\ud800-\udbff]$/, "") + "…";
    }
    return { text: clean(text), ink };
  }

  /** The name of a world, atom, relation or individual. */
  name(name: string, ink?: Ink): Span {
    return { ...this.words(name, ink, Math.max(8, this.allowance.name)), math: "name" };
  }

  /** A formula, program or term. */
  tree(tree: Tree, ink?: Ink, limit = this.allowance.formula): Span {
    const text = print(tree, "unicode", { display: true, limit });
    // The printer cuts between names only.
    if (text.length > 2 * limit) return this.words(text, ink, limit);
    if (text.endsWith("…")) this.#cut = true;
    return { text: clean(text), ink, math: { tree, limit } };
  }

  /** An arrow with a program on it. */
  arrow(program: Program): Span {
    const math = { tree: program, limit: this.allowance.formula, arrow: true } as const;
    return { text: `─${this.tree(program).text}→`, math };
  }

  /** Words and formulas, in `ink` where they have no tone of their own. */
  phrase(phrase: Phrase, ink?: Ink): Run {
    const shown = phrase.slice(0, this.allowance.lines).map((part) => {
      if (typeof part === "string") return this.words(part, ink);
      return "kind" in part ? this.tree(part, ink) : this.words(part.text, part.tone);
    });
    if (shown.length === phrase.length) return shown;
    this.#cut = true;
    return [...shown, { text: "…", ink }];
  }

  /** The first items of a list, and how many more there are. */
  some<T>(items: readonly T[], show: (item: T) => Run, total = items.length): Run[] {
    const shown = items.slice(0, this.allowance.items).map(show);
    if (shown.length === total) return shown;
    this.#cut = true;
    return [...shown, [quiet(`… ${grouped(total - shown.length)} more`)]];
  }

  /** The given captions, then one on the `missing` things and on all that was cut so far. */
  captions(given: readonly string[], missing: readonly (string | false)[] = []): Run[] {
    const runs = this.some(given, (text) => [this.words(text, "quiet")]);
    const cuts = omissions([...missing, this.#cut && "the ends of long formulas and lists"]);
    return [...runs, ...cuts.map((text) => [quiet(text)])];
  }
}

function clean(text: string): string {
  if (!/[^ -~¬·×…⁻←-⋿─-◿⟨⟩]/.test(text)) return text;
  return printable(text.replace(/\r?\n/g, " ")).replace(/[\ufffe\uffff]/g, "\ufffd");
}

/** Our own words, in the background. */
export function quiet(text: string): Span {
  return { text, ink: "quiet" };
}

/** The text of a run, without its styles. */
export function plain(run: Run): string {
  return run.map((span) => span.text).join("");
}

/** Runs in a row, with `separator` between them. */
export function joined(runs: readonly Run[], separator = ", "): Run {
  return runs.flatMap((run, i) => i === 0 ? run : [{ text: separator }, ...run]);
}

/** The greatest of some numbers, or 0. */
export function greatest(numbers: readonly number[]): number {
  return numbers.reduce((a, b) => Math.max(a, b), 0);
}

/** Breaks a run into lines no wider than `width`, at spaces where it can. */
export function wrap(run: Run, width: number, measure: (text: string) => number): Run[] {
  if (measure(plain(run)) <= width) return [run];
  const letters = run.flatMap(({ text, ink }) => Array.from(text, (text) => ({ text, ink })));
  const lines: Run[] = [];
  for (let start = 0; start < letters.length;) {
    const end = lineEnd(letters, start, width, measure);
    lines.push(merged(letters.slice(start, end)));
    for (start = end; letters[start]?.text === " ";) start++;
  }
  return lines;
}

/** The best break is late, in few brackets, and before a connective rather than after it. */
function lineEnd(
  letters: Run,
  start: number,
  width: number,
  measure: (text: string) => number,
): number {
  let best = -1, bestScore = -Infinity, used = 0, depth = 0;
  for (let i = start; i < letters.length; i++) {
    const { text } = letters[i];
    if ("([⟨".includes(text)) depth++;
    else if (")]⟩".includes(text)) depth--;
    else if (text === " " && i > start) {
      const score = used / width - 0.3 * depth - (/[∧∨→↔=]/.test(letters[i - 1].text) ? 0.5 : 0);
      if (score > bestScore) [best, bestScore] = [i, score];
    }
    used += measure(text);
    if (used > width && i > start) return best < 0 ? i : best;
  }
  return letters.length;
}

function merged(letters: Run): Run {
  const spans: { text: string; ink?: Ink }[] = [];
  for (const { text, ink } of letters) {
    const last = spans.at(-1);
    if (last && last.ink === ink) last.text += text;
    else spans.push({ text, ink });
  }
  return spans;
}
