// Where the rows and forks of a tableau go, in pixels. HTML and SVG draw the same arrangement.
import { LINE_HEIGHT, pixels, runPixels } from "./markup.ts";
import { greatest, type Run, wrap } from "./spans.ts";
import { type Branch, type Row, SIGNS } from "./tableau.ts";
import { tidy } from "./tidy.ts";

/** The room between the columns of a row. */
export const COLUMN_GAP = 8;

/** The further room before a note. */
export const NOTE_GAP = 8;

const GAP = 28, DROP = 34;

/** A branch with its place. A wrapped formula has become several rows. */
export interface Placed extends Branch {
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
  /** The widths of the number, world, body and note. */
  readonly columns: readonly number[];
}

/** A tableau with its measures. */
export interface TreeLayout {
  readonly branches: readonly Placed[];
  /** The lines from each branch to its children, as the data of an SVG path. */
  readonly forks: string;
  readonly width: number;
  readonly height: number;
}

/** The width of a notebook's page, and the widths at which formulas are wrapped to stay within it. */
const PAGE = 960, WRAPS = [640, 400, 280];

/** Lays out a tableau. */
export function treeLayout(branches: readonly Branch[]): TreeLayout {
  let layout = arranged(branches, WRAPS[0]);
  for (const room of WRAPS.slice(1)) {
    if (layout.width > PAGE && layout.width < 4 * PAGE) layout = arranged(branches, room);
  }
  return layout;
}

/** The same for a page, where a tree so wide that its top would be out of sight is indented. */
export function pageLayout(branches: readonly Branch[]): TreeLayout {
  const spread = treeLayout(branches), [root] = spread.branches;
  return root.left + root.width / 2 < PAGE - 100 ? spread : indented(branches);
}

function indented(branches: readonly Branch[]): TreeLayout {
  const placed: Placed[] = [], forks: string[] = [];
  let width = 0, top = 0;
  for (const branch of branches) {
    const box = measured(branch, WRAPS[0]), above = placed[branch.parent];
    const left = above ? above.left + GAP : 0;
    if (above) {
      const bottom = above.top + (above.height || LINE_HEIGHT / 2);
      forks.push(
        `M${above.left + GAP / 2} ${bottom}V${top + LINE_HEIGHT / 2}H${
          left + (box.height ? 0 : GAP / 2)
        }`,
      );
    }
    placed.push({ ...box, left, top });
    width = Math.max(width, left + box.width);
    top += (box.height || LINE_HEIGHT) + 6;
  }
  return { branches: placed, forks: forks.join(""), width, height: top };
}

function arranged(branches: readonly Branch[], room: number): TreeLayout {
  const boxes = branches.map((branch) => measured(branch, room));
  const { lefts, centres, tops, width, height } = tidy(boxes, GAP, DROP);
  const forks = boxes.flatMap(({ children, height }, i) =>
    children.map((child) => {
      const [start, end] = [height > 0 ? 3 : 0, boxes[child].height > 0 ? 3 : 0];
      return `M${centres[i]} ${tops[i] + height + start}L${centres[child]} ${tops[child] - end}`;
    })
  ).join("");
  const placed = boxes.map((box, i) => ({ ...box, left: lefts[i], top: tops[i] }));
  return { branches: placed, forks, width, height };
}

function measured(branch: Branch, room: number): Omit<Placed, "left" | "top"> {
  const rows = branch.rows.flatMap((row) => wrapped(row, room));
  const footer = branch.footer.flatMap((run, i): Run[] => {
    const sign = i === 0 && branch.justEnded ? [{ text: `${SIGNS.conclusion} ` }] : [];
    return wrap([...sign, ...run], room, pixels);
  });
  const columns = (["number", "world", "body", "note"] as const)
    .map((column) => greatest(rows.map((row) => runPixels(row[column]))));
  const width = Math.max(rows.length && rowsWidth(columns), greatest(footer.map(runPixels))) + 12;
  const height = (rows.length + footer.length) * LINE_HEIGHT;
  return { ...branch, rows, footer, columns, width, height };
}

/** The width of rows with these columns. */
export function rowsWidth(columns: readonly number[]): number {
  return columns.reduce((a, b) => a + b) + 3 * COLUMN_GAP + NOTE_GAP;
}

function wrapped(row: Row, room: number): Row[] {
  const [body, ...more] = wrap(row.body, room, pixels);
  const rest = more.map((body) => ({ number: [], world: [], body, note: [], mark: row.mark }));
  return [{ ...row, body }, ...rest];
}
