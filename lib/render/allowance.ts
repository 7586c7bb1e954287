// How much of a large thing is drawn. A picture is for reading, so by default it is cut to what a
// reader can take in, a notebook can store and Graphviz can lay out at once.
import type { DrawOptions } from "./document.ts";

/** The most of each thing that one picture shows. */
export interface Allowance {
  /** Lines of a tableau, sentences of an outline or rows of a table. */
  readonly lines: number;
  /** Unbranched runs of a tableau. */
  readonly segments: number;
  readonly nodes: number;
  readonly edges: number;
  /** Entries in a list, such as the atoms of a world. */
  readonly items: number;
  /** Characters in a formula. */
  readonly formula: number;
  /** Characters in a name. */
  readonly name: number;
}

const USUAL: Allowance = {
  lines: 160,
  segments: 100,
  nodes: 32,
  edges: 72,
  items: 24,
  formula: 240,
  name: 40,
};

const MOST_BYTES = 180_000;

function scaled(factor: number): Allowance {
  const entries = Object.entries(USUAL).map(([key, n]) => [key, Math.ceil(n * factor)]);
  return Object.fromEntries(entries);
}

/** The allowances to try in turn, until the output `isSmall` or there is no other. */
export function allowances({ full }: DrawOptions): Allowance[] {
  return (full ? [Infinity] : [1, 1 / 2, 1 / 4, 1 / 8, 1 / 16]).map(scaled);
}

/** Whether output is small enough to display unasked. */
export function isSmall(output: string): boolean {
  return output.length * 3 <= MOST_BYTES ||
    (output.length <= MOST_BYTES && new TextEncoder().encode(output).length <= MOST_BYTES);
}

/** "1 line" or "12,000 lines". */
export function count(n: number, noun: string, plural = `${noun}s`): string {
  return `${grouped(n)} ${n === 1 ? noun : plural}`;
}

/** A number with commas. `toLocaleString` takes milliseconds to start. */
export function grouped(n: number): string {
  return String(n).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** "a", "a and b" or "a, b and c". */
export function inWords(items: readonly string[]): string {
  return items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} and ${items.at(-1)}`;
}

/** The caption that says what was left out and how to get it; none if nothing was. */
export function omissions(things: readonly (string | false)[]): string[] {
  const missing = things.filter((thing) => thing !== false);
  if (missing.length === 0) return [];
  return [
    `Left out: ${missing.join("; ")}. To see it all, pass { full: true } or --full, ` +
    "or use :save FILE in the REPL.",
  ];
}
