// Text on a grid of character cells: widths, ANSI colours and boxed tables.
import { greatest, type Grid, type Ink, plain, quiet, type Run, wrap } from "./spans.ts";

const CODES: Readonly<Record<Exclude<Ink, number>, string>> = {
  yes: "1;32",
  no: "1;31",
  unknown: "33",
  quiet: "2",
  strong: "1",
  world: "36",
  struck: "2;9",
};

const RELATION_CODES = ["94", "35", "32", "33", "31", "36"];

/** A line with its ANSI colours. */
export function painted(run: Run): string {
  return run.map(({ text, ink }) => {
    if (ink === undefined || text === "") return text;
    const code = typeof ink === "number" ? RELATION_CODES[ink % RELATION_CODES.length] : CODES[ink];
    return `\x1b[${code}m${text}\x1b[0m`;
  }).join("");
}

/** The cells that text takes: two for an ideograph or an emoji, none for an accent. */
export function cells(text: string): number {
  if (!/[^ -˿…⁻←-⋿─-◯★✓✗⟨⟩]/.test(text)) return text.length;
  // As literals these would be compiled at every start, which takes milliseconds.
  patterns ??= [
    new RegExp("[\\p{Mn}\\p{Me}]", "gu"),
    new RegExp(
      "[\\u1100-\\u115f\\u2e80-\\ua4cf\\uac00-\\ud7a3\\uf900-\\ufaff\\ufe30-\\ufe6f\\uff00-\\uff60" +
        "\\u{20000}-\\u{3ffff}\\p{Emoji_Presentation}]",
      "gu",
    ),
  ];
  const [accents, wide] = patterns;
  return [...text.replace(accents, "").replace(wide, "  ")].length;
}

let patterns: [RegExp, RegExp] | undefined;

/** The cells that a run takes. */
export function widthOf(run: Run): number {
  return run.reduce((sum, span) => sum + cells(span.text), 0);
}

/** Blank cells. */
export function blank(width: number): Run {
  return width > 0 ? [{ text: " ".repeat(width) }] : [];
}

/** A run, filled to `width` with blanks on its right. */
export function padded(run: Run, width: number): Run {
  return [...run, ...blank(width - widthOf(run))];
}

/** A run wrapped to `width`, with `first` before its first line and `rest` before the others. */
export function hanging(first: Run, rest: Run, run: Run, width: number): Run[] {
  return wrap(run, width - widthOf(first), cells)
    .map((line, i) => [...i === 0 ? first : rest, ...line]);
}

/** Cells of several lines each, side by side. */
export function abreast(
  columns: readonly (readonly Run[])[],
  widths: readonly number[],
  between: Run,
): Run[] {
  return Array.from(
    { length: greatest(columns.map((lines) => lines.length)) },
    (_, y) =>
      columns.flatMap((lines, x) => [...x ? between : [], ...padded(lines[y] ?? [], widths[x])]),
  );
}

/** A column is not squeezed below this many cells. */
const NARROWEST = 12;

/** A table in a box; or, if its columns cannot fit, one record below the other. */
export function boxed(grid: Grid, width: number): Run[] {
  const all = [...grid.head.length ? [grid.head.map((run) => [run])] : [], ...grid.rows];
  if (!all[0]?.length) return [];
  const wanted = all[0].map((_, x) => greatest(all.flatMap((row) => row[x].map(widthOf))));
  const room = width - 3 * wanted.length - 1;
  const total = (cap: number): number => wanted.reduce((sum, w) => sum + Math.min(w, cap), 0);
  let cap = Math.min(room, greatest(wanted));
  while (cap > NARROWEST && total(cap) > room) cap--;
  if (room < wanted.length || total(cap) > room) return records(grid, width);
  const widths = wanted.map((w) => Math.min(w, cap));
  const rule = (left: string, cross: string, right: string): Run => [
    quiet(left + widths.map((w) => "─".repeat(w + 2)).join(cross) + right),
  ];
  const rows = all.map((row) => {
    const columns = row.map((cell, x) => cell.flatMap((run) => wrap(run, widths[x], cells)));
    return abreast(columns, widths, [quiet(" │ ")])
      .map((line) => [quiet("│ "), ...line, quiet(" │")]);
  });
  const tall = rows.some((lines) => lines.length > 1);
  const ruled = (y: number): boolean => y > 0 && (tall || (y === 1 && grid.head.length > 0));
  return [
    rule("╭", "┬", "╮"),
    ...rows.flatMap((lines, y) => ruled(y) ? [rule("├", "┼", "┤"), ...lines] : lines),
    rule("╰", "┴", "╯"),
  ];
}

function records({ head, rows }: Grid, width: number): Run[] {
  const field = (cell: readonly Run[], x: number): Run[] => {
    const runs = cell.filter((run) => plain(run) !== "");
    if (x === 0) return runs.flatMap((run) => wrap(run, width, cells));
    const label = plain(head[x] ?? []) ? [...head[x], quiet(": ")] : [];
    return runs.flatMap((run, i) => wrap(i === 0 ? [...label, ...run] : run, width - 6, cells))
      .map((line, y) => [...blank(y === 0 ? 4 : 6), ...line]);
  };
  return rows.flatMap((row) => row.flatMap(field));
}
