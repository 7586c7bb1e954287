// A tableau in the terminal: branches side by side if they fit, and else an indented tree.
import { greatest, plain, quiet, type Run, wrap } from "./spans.ts";
import type { Branch, Row } from "./tableau.ts";
import { blank, cells, hanging, padded, widthOf } from "./terminal.ts";
import { type Arrangement, tidy } from "./tidy.ts";

/** A formula is not squeezed below this many cells to make room for its rule. */
const NARROWEST = 14;

/** The lines of the picture. */
export function treeText(branches: readonly Branch[], width: number): Run[] {
  const forks = branches.filter((branch) => branch.children.length > 1).length;
  const rooms = [1, 2 / 3, 1 / 2, 1 / 3].map((part) => Math.floor(width * part));
  for (const room of forks > width ? [] : rooms.filter((room, i) => i === 0 || room >= 32)) {
    const blocks = branches.map((branch) => centredBlock(branch, room));
    const boxes = blocks.map((lines, i) => ({
      width: greatest(lines.map(widthOf)),
      height: lines.length,
      children: branches[i].children,
    }));
    const arrangement = tidy(boxes, 4, 1);
    if (arrangement.width <= width) return sideBySide(branches, blocks, arrangement);
  }
  return indented(branches, width);
}

/** The rows of a branch in aligned columns, within `room`. */
function rowsText(rows: readonly Row[], room: number): Run[] {
  const widest = (column: "number" | "world" | "body" | "note"): number =>
    greatest(rows.map((row) => widthOf(row[column])));
  const number = widest("number"), world = Math.min(widest("world"), room >> 2);
  const lead = number + 1 + (world && world + 1);
  const note = Math.min(widest("note"), Math.max(8, room >> 2));
  const body = Math.min(widest("body"), Math.max(room - lead - note - 2, NARROWEST), room - lead);
  const whole = Math.min(room, lead + body + 2 + widest("note"));
  return rows.flatMap((row) => {
    const text = row.mark ? row.body.map((s) => ({ ...s, ink: s.ink ?? "strong" })) : row.body;
    const start = [...blank(number - widthOf(row.number)), ...row.number, ...blank(1)];
    const lines = widthOf(row.world) > world
      ? hanging(start, blank(number + 1), [...row.world, ...blank(1), ...text], lead + body)
      : hanging(padded([...start, ...row.world], lead), blank(lead), text, lead + body);
    const noted = withNote(lines, row.note, lead + body + 2, room);
    return row.opensBlock ? [[quiet("─".repeat(whole))], ...noted] : noted;
  });
}

/** Puts the note in its column, or as near to it as there is room, or else on a line below. */
function withNote(lines: Run[], note: Run, column: number, room: number): Run[] {
  if (note.length === 0) return lines;
  const at = Math.min(column, room - widthOf(note)), last = lines.at(-1)!;
  if (at >= widthOf(last) + 2) return [...lines.slice(0, -1), [...padded(last, at), ...note]];
  const below = wrap(note, room - 4, cells);
  return [...lines, ...below.map((line) => [...blank(room - widthOf(line)), ...line])];
}

function footerText({ footer, justEnded }: Branch, room: number): Run[] {
  return footer.flatMap((run, i) =>
    wrap(i === 0 && justEnded ? [quiet("▸ "), ...run] : run, room, cells)
  );
}

function centredBlock(branch: Branch, room: number): Run[] {
  const rows = rowsText(branch.rows, room), footer = footerText(branch, room);
  const inner = greatest(rows.map(widthOf)), width = Math.max(inner, greatest(footer.map(widthOf)));
  const lines = [
    ...rows.map((line) => [...blank((width - inner) >> 1), ...line]),
    ...footer.map((line) => [...blank((width - widthOf(line)) >> 1), ...line]),
  ];
  return lines.length > 0 ? lines : [[quiet("│")]];
}

function sideBySide(
  branches: readonly Branch[],
  blocks: readonly Run[][],
  { lefts, centres, tops, height }: Arrangement,
): Run[] {
  // Branches come from left to right, so each only adds to the ends of lines.
  const canvas = Array.from({ length: height }, (): Run => []);
  const put = (x: number, y: number, run: Run): void => {
    canvas[y] = [...padded(canvas[y], x), ...run];
  };
  branches.forEach(({ children }, i) => {
    blocks[i].forEach((line, y) => put(lefts[i], tops[i] + y, line));
    if (children.length === 0) return;
    const below = children.map((child) => centres[child]);
    put(below[0], tops[i] + blocks[i].length, [quiet(fork(centres[i], below))]);
  });
  return canvas;
}

function fork(stem: number, tines: readonly number[]): string {
  if (tines.length === 1) return "│";
  const line = new Array<string>(tines.at(-1)! - tines[0] + 1).fill("─");
  for (const x of tines) line[x - tines[0]] = "┬";
  const near = tines.slice(1, -1).find((x) => Math.abs(x - stem) <= 1);
  line[(near ?? stem) - tines[0]] = near === undefined ? "┴" : "┼";
  return `╭${line.slice(1, -1).join("")}╮`;
}

/** Where the indentation would crowd out the formulas, a subtree goes on below under a number. */
function indented(branches: readonly Branch[], width: number): Run[] {
  const lines: Run[] = [], parts = [0];
  for (const [part, top] of parts.entries()) {
    if (part > 0) lines.push([], [{ text: `Part ${part + 1}`, ink: "strong" }]);
    const stack = [{ index: top, first: "", rest: "" }];
    while (stack.length > 0) {
      const { index, first, rest } = stack.pop()!, branch = branches[index];
      const room = width - rest.length, hidden = index === top && part > 0;
      const own = hidden ? [] : [...rowsText(branch.rows, room), ...indentedFooter(branch, room)];
      const deferred = branch.children.length > 0 && rest.length > 0 && rest.length + 3 > width / 3;
      if (deferred) own.push([quiet(`⋮ see part ${parts.push(index)}`)]);
      if (own.length === 0 && first) own.push([quiet("╮")]);
      own.forEach((line, y) => lines.push([quiet(y === 0 ? first : rest), ...line]));
      if (deferred) continue;
      branch.children.toReversed().forEach((index, i) => {
        const [head, tail] = i === 0 ? ["╰─ ", "   "] : ["├─ ", "│  "];
        stack.push({ index, first: rest + head, rest: rest + tail });
      });
    }
  }
  return lines;
}

function indentedFooter(branch: Branch, room: number): Run[] {
  const indent = greatest(branch.rows.map((row) => plain(row.number).length + 1));
  return footerText(branch, room - indent).map((line) => [...blank(indent), ...line]);
}
