// Tableaux as `forest` trees and diagrams as TikZ pictures, written so that an author can edit them.
import { contents, type Edge, type Node, type Shade } from "./diagram.ts";
import type { Layout, Point, Route, Shape } from "./geometry.ts";
import { rounded, runPixels } from "./markup.ts";
import type { Mark, Run } from "./spans.ts";
import type { Branch, Row } from "./tableau.ts";
import { texColor, texPixels, texRun } from "./tex.ts";

/** Points in a pixel: the layout's 14-pixel letters become 10-point ones. */
const SCALE = 0.72;

const WASHES: Readonly<Record<Mark, string>> = { premiss: "blue!12", conclusion: "yellow!40" };

/** Text wider than this many pixels is set as a paragraph. */
const WIDEST = 420;

/** A tableau as a `forest` environment. */
export function forest(branches: readonly Branch[]): string {
  const lines = [
    "for tree={parent anchor=south, child anchor=north, anchor=north, l=0, l sep=16pt, s sep=14pt}",
  ];
  const open: number[] = [], indent = (): string => "  ".repeat(open.length);
  const closeDownTo = (parent: number): void => {
    while (open.length > 0 && open.at(-1) !== parent) {
      open.pop();
      lines.push(`${indent()}]`);
    }
  };
  branches.forEach((branch, i) => {
    closeDownTo(branch.parent);
    lines.push(`${indent()}[{${branchTex(branch).join(`\n${indent()}  `)}}`);
    open.push(i);
  });
  closeDownTo(-1);
  return `\\begin{forest}\n${lines.join("\n")}\n\\end{forest}`;
}

/** The columns of a row, with the ink that each has unless its text says otherwise. */
const COLUMNS = [["number", "quiet"], ["world", "world"], ["body"], ["note", "quiet"]] as const;

function branchTex({ rows, footer, justEnded }: Branch): string[] {
  const table = (format: string, lines: string[]): string[] =>
    lines.length === 0 ? [] : [`\\begin{tabular}{@{}${format}@{}}`, ...lines, "\\end{tabular}"];
  const columns = COLUMNS.filter(([name]) => rows.some((row) => row[name].length > 0));
  const format = columns.map(([name, ink]) => {
    const style = ink
      ? `>{${name === "note" ? "\\enspace\\small" : ""}\\color{${texColor(ink)}}}`
      : "";
    return style + (name === "number" ? "r" : "l");
  });
  const rowTex = (row: Row): string => {
    const cells = columns.map(([name, ink]) => {
      const run = row[name].map((span) => span.ink === ink ? { ...span, ink: undefined } : span);
      return washed(run, name === "body" ? row.mark : undefined);
    });
    return `${row.opensBlock ? "\\hline " : ""}${cells.join(" & ")} \\\\`;
  };
  const body = table(format.join("@{\\enspace}"), rows.map(rowTex));
  if (footer.length === 0) return body;
  const ending = footer.map((run, i) =>
    `${washed(run, i === 0 && justEnded ? "conclusion" : undefined)} \\\\`
  );
  return table("c", [...body, ...body.length > 0 ? ["\\\\"] : [], ...ending]);
}

function washed(run: Run, mark: Mark | undefined): string {
  const text = runPixels(run) > WIDEST || texPixels(run) > 3 * WIDEST
    ? `\\parbox[t]{${Math.round(WIDEST * SCALE * 0.85)}pt}{\\raggedright ${texRun(run)}\\strut}`
    : texRun(run);
  return mark ? `{\\fboxsep=1.5pt\\hspace{-1.5pt}\\colorbox{${WASHES[mark]}}{${text}}}` : text;
}

const SHADES: Readonly<Record<Shade, string>> = {
  highlight: "fill=yellow!40",
  premiss: `fill=${WASHES.premiss}`,
  conclusion: `fill=${WASHES.conclusion}`,
  removed: "fill=black!5, draw=red!60!black, dashed",
  yes: "fill=green!10, draw=green!45!black",
  weakest: "fill=green!28, draw=green!45!black, very thick",
  no: "fill=black!4, draw=black!35",
};

/** A diagram as a `tikzpicture` environment. */
export function tikz({ diagram: { nodes, edges }, shapes, centres, routes }: Layout): string {
  const roots = [...nodes.keys()].filter((i) => nodes[i].root);
  const nearestRoot = ([x, y]: Point): number => {
    const distance = (i: number): number => Math.hypot(centres[i][0] - x, centres[i][1] - y);
    return roots.reduce((best, i) => distance(i) < distance(best) ? i : best);
  };
  return [
    `\\begin{tikzpicture}[x=${SCALE}pt, y=-${SCALE}pt, >=latex, semithick,`,
    "    world/.style={draw=black!65, fill=blue!3, align=center, inner sep=0pt}]",
    ...nodes.map((node, i) => nodeTex(node, i, shapes[i], centres[i])),
    ...edges.map((edge, i) => edgeTex(edge, routes[i])),
    ...routes.slice(edges.length).map(({ points }) =>
      `  \\draw[->, black!65] ${at(points[0])} -- (n${nearestRoot(points.at(-1)!)});`
    ),
    "\\end{tikzpicture}",
  ].join("\n");
}

function at([x, y]: Point): string {
  return `(${Math.round(x)},${Math.round(y)})`;
}

function nodeTex(
  node: Node,
  index: number,
  { width, height, round }: Shape,
  centre: Point,
): string {
  const points = (pixels: number): string => `${rounded(pixels * SCALE)}pt`;
  const options = [
    "world",
    round
      ? `circle, minimum size=${points(width)}`
      : `rounded corners=5pt, minimum width=${points(width)}, minimum height=${points(height)}`,
    node.root && "very thick",
    node.shade && SHADES[node.shade],
  ].filter(Boolean).join(", ");
  const text = contents(node).map(texRun).join(" \\\\ ");
  return `  \\node[${options}] (n${index}) at ${at(centre)} {${text}};`;
}

/** An edge ends at its nodes by name, so it follows them when they move or grow. */
function edgeTex(edge: Edge, { points, label }: Route): string {
  const options = [
    ["-", "->", "<->"][edge.heads],
    texColor(edge.ink),
    edge.dashed && "dashed",
    edge.heavy && "very thick",
  ]
    .filter(Boolean).join(", ");
  const course = edge.heads === 0 ? " -- " : points.slice(1, -1)
    .map((point, i) => [" .. controls ", " and ", " .. "][i % 3] + at(point)).join("") + " .. ";
  const text = label && edge.label.length > 0
    ? ` node at ${at(label)} {${texRun(edge.label)}}`
    : "";
  return `  \\draw[${options}] (n${edge.from})${course}(n${edge.to})${text};`;
}
