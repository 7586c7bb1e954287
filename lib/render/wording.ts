// What outlines, tables and the cube say, in words that every medium shares.
import type { Logic } from "../syntax/frame.ts";
import { grouped } from "./allowance.ts";
import type { Block, Outline } from "./document.ts";
import { greatest, type Grid, quiet, type Run, type Scribe, type Span } from "./spans.ts";

/** The blocks of one kind. */
export type BlockOf<K extends Block["kind"]> = Extract<Block, { kind: K }>;

/** A sentence of an outline, in reading order. */
export interface Sentence {
  /** A tick or a cross, if it says that something holds or fails. */
  readonly sign: Run;
  readonly run: Run;
  readonly depth: number;
  /** Whether no sibling follows it. */
  readonly last: boolean;
}

/** The sentences of an outline that the allowance has room for, and the caption on the rest. */
export function sentences(
  items: readonly Outline[],
  scribe: Scribe,
): { shown: Sentence[]; captions: Run[] } {
  const shown: Sentence[] = [];
  const stack = [{ items, next: 0 }];
  while (stack.length > 0) {
    const level = stack.at(-1)!;
    if (level.next === level.items.length) stack.pop();
    else if (shown.length >= scribe.allowance.lines) break;
    else {
      const { phrase, tone, children } = level.items[level.next++];
      const last = level.next === level.items.length;
      const signed = tone === "yes" || tone === "no";
      const sign = signed ? [signOf(tone === "yes"), { text: " " }] : [];
      const run = scribe.phrase(phrase, signed ? undefined : tone);
      shown.push({ sign, run, depth: stack.length - 1, last });
      stack.push({ items: children, next: 0 });
    }
  }
  return { shown, captions: scribe.captions([], [stack.length > 0 && "the further reasons"]) };
}

/** The rows of a table that the allowance has room for, and the caption on the rest. */
export function tabulated(
  table: BlockOf<"table">,
  scribe: Scribe,
): { grid: Grid; captions: Run[] } {
  const shown = table.rows.slice(0, scribe.allowance.lines);
  const columns = greatest([table.head, ...shown].map((row) => row.length));
  const across = <T>(cell: (i: number) => T): T[] =>
    Array.from({ length: columns }, (_, i) => cell(i));
  const head = table.head.length ? across((i) => [scribe.words(table.head[i] ?? "", "quiet")]) : [];
  const rows = shown.map((row) => across((i) => [scribe.phrase(row[i] ?? [])]));
  const missing = table.rows.length - shown.length;
  const captions = scribe.captions([], [missing > 0 && `${grouped(missing)} of the rows`]);
  return { grid: { head, rows }, captions };
}

function signOf(holds: boolean | undefined): Span {
  if (holds === undefined) return { text: "?", ink: "unknown" };
  return holds ? { text: "✓", ink: "yes" } : { text: "✗", ink: "no" };
}

/** A logic's name, after the sign of its verdict. */
export function cubeLabel({ valid, weakest }: BlockOf<"cube">, logic: Logic, gap: string): Span {
  const { text, ink } = signOf(valid[logic]);
  return { text: (weakest.includes(logic) ? "★" : text) + gap + logic, ink };
}

/** What the signs in a cube mean. */
export function cubeKey({ valid }: BlockOf<"cube">): Run {
  const unknown = Object.values(valid).includes(undefined) ? "; ? unknown" : "";
  return [quiet(`✓ valid; ★ valid, and in no weaker logic; ✗ not valid${unknown}`)];
}
