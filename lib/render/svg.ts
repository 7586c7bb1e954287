// Pictures as SVG, with no style sheet, script or id, so that any number of them can share a page.
// A diagram suits any theme: nodes have a light ground of their own, and edges are in mid tones.
import { contents, type Edge, type Node, type Shade } from "./diagram.ts";
import { type Layout, NODE_LINE, type Point, type Route, type Shape, towards } from "./geometry.ts";
import {
  ANY_THEME,
  BLACK,
  colorOf,
  escaped,
  FONT,
  FONT_SIZE,
  isBold,
  isExotic,
  LINE_HEIGHT,
  type Palette,
  PAPER,
  pixels,
  rounded,
  runPixels,
  WASHES,
} from "./markup.ts";
import { greatest, type Mark, plain, type Run, wrap } from "./spans.ts";
import { COLUMN_GAP, NOTE_GAP, type Placed, rowsWidth, type TreeLayout } from "./tree_layout.ts";

/** SVG elements and the room that they take. */
export interface Drawing {
  readonly content: string;
  readonly width: number;
  readonly height: number;
}

const GREY = "#808893", PADDING = 16;

/** A drawing as an image with no background. */
export function svgImage({ content, width, height }: Drawing): string {
  const [w, h] = [Math.ceil(width), Math.ceil(height)];
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${w}" height="${h}" viewBox="0 0 ${w} ${h}"` +
    ` font-family="${FONT}" font-size="${FONT_SIZE}" fill="${BLACK}">${content}</svg>`;
}

/** A drawing and its captions on a white card, which looks right wherever the file ends up. */
export function svgFile(drawing: Drawing, captions: readonly Run[]): string {
  const room = Math.min(Math.max(drawing.width, 440), 900);
  const lines = captions.flatMap((run) => wrap(run, room, pixels));
  const width = Math.ceil(Math.max(drawing.width, greatest(lines.map(runPixels)))) + 2 * PADDING;
  const below = PADDING + drawing.height + (lines.length > 0 ? 10 : 0);
  const height = Math.ceil(below + lines.length * NODE_LINE + PADDING);
  const content = [
    `<rect width="${width}" height="${height}" rx="8" fill="#fff"/>`,
    `<g transform="translate(${rounded((width - drawing.width) / 2)} ${PADDING})">`,
    drawing.content,
    "</g>",
    ...lines.map((run, i) => label(run, [width / 2, below + (i + 0.5) * NODE_LINE], "middle")),
  ];
  return svgImage({ content: `\n${content.join("\n")}\n`, width, height }) + "\n";
}

/** Text whose line is centred on `y`. */
function label(run: Run, [x, y]: Point, anchor = "start", palette: Palette = PAPER): string {
  const text = plain(run);
  if (text === "") return "";
  const styled = run.map(({ text, ink }) => {
    const color = colorOf(ink, palette);
    const style = (color ? ` fill="${color}"` : "") + (isBold(ink) ? ' font-weight="bold"' : "") +
      (ink === "struck" ? ' text-decoration="line-through"' : "");
    return { style, text: escaped(text) };
  });
  const { style, text: body } = styled.length === 1 ? styled[0] : {
    style: "",
    text: styled.map(({ style, text }) => style ? `<tspan${style}>${text}</tspan>` : text).join(""),
  };
  // Where a width is only a guess, the text is made to fit the guess.
  const fit = isExotic(text)
    ? ` textLength="${runPixels(run)}" lengthAdjust="spacingAndGlyphs"`
    : "";
  const align = anchor === "start" ? "" : ` text-anchor="${anchor}"`;
  return `<text x="${rounded(x)}" y="${rounded(y + 5)}"${align}${style}${fit}>${body}</text>`;
}

/** The lines between the branches of a tableau. */
export function forksDrawing({ forks, width, height }: TreeLayout): Drawing {
  const stroke = `stroke="${GREY}" stroke-width="1.3" stroke-linecap="round"`;
  return { content: forks && `<path d="${forks}" fill="none" ${stroke}/>`, width, height };
}

/** A tableau, for a light ground. */
export function treeDrawing(layout: TreeLayout): Drawing {
  const forks = forksDrawing(layout);
  return { ...forks, content: [forks.content, ...layout.branches.map(branchSvg)].join("\n") };
}

function branchSvg({ rows, footer, justEnded, left, top, width, columns }: Placed): string {
  const start = left + (width - rowsWidth(columns)) / 2;
  const world = start + columns[0] + COLUMN_GAP, body = world + columns[1] + COLUMN_GAP;
  const note = body + columns[2] + COLUMN_GAP + NOTE_GAP;
  const middle = (i: number): number => top + (i + 0.5) * LINE_HEIGHT;
  const wash = (mark: Mark, i: number): string =>
    `<rect x="${left}" y="${top + i * LINE_HEIGHT}" width="${width}" height="${LINE_HEIGHT}" ` +
    `fill="${WASHES[mark]}" fill-opacity="0.22"/>`;
  return [
    ...rows.map((row, i) =>
      (row.mark ? wash(row.mark, i) : "") +
      (row.opensBlock
        ? `<path d="M${left} ${top + i * LINE_HEIGHT}h${width}" stroke="${GREY}"/>`
        : "") +
      label(row.number, [world - COLUMN_GAP, middle(i)], "end") +
      label(row.world, [world, middle(i)]) + label(row.body, [body, middle(i)]) +
      label(row.note, [note, middle(i)])
    ),
    ...justEnded ? [wash("conclusion", rows.length)] : [],
    ...footer.map((run, i) => label(run, [left + width / 2, middle(rows.length + i)], "middle")),
  ].join("\n");
}

/** The ground and the outline of a node. */
const SHADES: Readonly<Record<Shade | "plain", readonly [string, string]>> = {
  plain: ["#f5f8fd", "#6b7a92"],
  highlight: ["#ffe9a3", "#c48a00"],
  premiss: ["#d8e8ff", "#3079d6"],
  conclusion: ["#ffe9a3", "#c48a00"],
  removed: ["#f1eeee", "#c46a6a"],
  yes: ["#e6f6ea", "#1f8a4c"],
  weakest: ["#b9ecc6", "#1f8a4c"],
  no: ["#f1f2f4", "#959ba5"],
};

/** A diagram, for any ground. */
export function diagramDrawing(layout: Layout): Drawing {
  const { diagram: { nodes, edges }, shapes, centres, routes, width, height } = layout;
  const content = [
    ...routes.map((route, i) => routeSvg(route, edges[i])),
    ...nodes.map((node, i) => nodeSvg(node, shapes[i], centres[i])),
    ...edges.map((edge, i) => label(edge.label, routes[i].label ?? [0, 0], "middle", ANY_THEME)),
  ];
  return { content: content.filter(Boolean).join("\n"), width, height };
}

function nodeSvg(node: Node, { width, height, round }: Shape, [x, y]: Point): string {
  const { root, shade } = node, lines = contents(node), [fill, stroke] = SHADES[shade ?? "plain"];
  const paint =
    `fill="${fill}" stroke="${stroke}" stroke-width="${root || shade === "weakest" ? 2.8 : 1.3}"` +
    (shade === "removed" ? ' stroke-dasharray="5 3"' : "");
  const outline = round
    ? `<circle cx="${rounded(x)}" cy="${rounded(y)}" r="${width / 2}" ${paint}/>`
    : `<rect x="${rounded(x - width / 2)}" y="${rounded(y - height / 2)}" width="${width}" ` +
      `height="${height}" rx="9" ${paint}/>`;
  const text = lines.map((run, i) =>
    label(run, [x, y + (i - (lines.length - 1) / 2) * NODE_LINE], "middle")
  );
  return `<g>${outline}${text.join("")}</g>`;
}

/** An edge; or with none, the arrow that points at a root. */
function routeSvg({ points, head, tail }: Route, edge: Edge | undefined): string {
  const color = edge ? colorOf(edge.ink, ANY_THEME) : GREY;
  const at = ([x, y]: Point): string => `${rounded(x)} ${rounded(y)}`;
  const arrowhead = (base: Point, tip: Point | undefined): string => {
    if (!tip) return "";
    const dx = (tip[0] - base[0]) * 0.4, dy = (tip[1] - base[1]) * 0.4;
    const notch = towards(base, tip, -0.5), [x, y] = towards(base, tip, -2);
    const corners: Point[] = [tip, [x - dy, y + dx], notch, [x + dy, y - dx]];
    return `<path d="M${corners.map(at).join("L")}Z" fill="${color}"/>`;
  };
  const stroke = `stroke="${color}" stroke-width="${edge?.heavy ? 2.6 : 1.5}"` +
    (edge?.dashed ? ' stroke-dasharray="5 4"' : "");
  return `<path d="M${at(points[0])}C${
    points.slice(1).map(at).join(" ")
  }" fill="none" ${stroke}/>` +
    arrowhead(points.at(-1)!, head) + arrowhead(points[0], tail);
}
