// Answers as LaTeX. TeX cannot hold a box over about five metres long, so a picture beyond its means
// becomes a list that runs over as many pages as it needs.
import type { Allowance } from "./allowance.ts";
import { cubeLayout } from "./cube.ts";
import { type Diagram, listing } from "./diagram.ts";
import type { Block } from "./document.ts";
import { proofDiagram } from "./graph.ts";
import { layOut } from "./layout.ts";
import { modelDiagram } from "./model.ts";
import { greatest, type Grid, joined, quiet, type Run, Scribe } from "./spans.ts";
import { type Branch, type Tableau, tableauOf } from "./tableau.ts";
import { texPixels, texRun } from "./tex.ts";
import { forest, tikz } from "./tex_pictures.ts";
import { treeLayout } from "./tree_layout.ts";
import { type BlockOf, sentences, tabulated } from "./wording.ts";

/** What a picture may come to: pixels each way, nodes and edges, and lines of text. */
const MOST = { pixels: 12_000, parts: 300, lines: 1500 };

const AS_LIST = [
  quiet("This is too large for TeX to draw, so it is listed. SVG and HTML have the picture."),
];

/** How to write: in a whole document, pictures are shrunk to fit the page. */
interface Setting {
  readonly allowance: Allowance;
  readonly standalone: boolean;
}

/** The blocks as a fragment or as a whole document. */
export async function latex(blocks: readonly Block[], setting: Setting): Promise<string> {
  const body = await blocksTex(blocks, setting);
  const packages = [
    "amsmath",
    "amssymb",
    "array",
    "xcolor",
    ...["forest", "tikzpicture", "longtable"].filter((name) => body.includes(`\\begin{${name}}`))
      .map((name) => name.replace("picture", "")),
  ].join(", ");
  if (!setting.standalone) return `% Needs \\usepackage{${packages}}\n${body}\n`;
  return `\\documentclass{article}
\\usepackage[margin=2cm]{geometry}
\\usepackage{${packages}, adjustbox}
\\pagestyle{empty}
\\setlength{\\parskip}{8pt}
\\renewcommand{\\arraystretch}{1.15}
\\begin{document}
\\raggedright
${body || "\\mbox{}"}
\\end{document}
`;
}

async function blocksTex(blocks: readonly Block[], setting: Setting): Promise<string> {
  const parts: string[] = [];
  for (const block of blocks) parts.push(await blockTex(block, setting));
  return parts.join("\n\n");
}

async function blockTex(block: Block, setting: Setting): Promise<string> {
  const scribe = new Scribe(setting.allowance);
  switch (block.kind) {
    case "headline": {
      const word = texRun([scribe.words(block.word, block.tone)]);
      return `\\noindent{\\Large ${word}}\\quad ${texRun(scribe.phrase(block.about))}`;
    }
    case "paragraph":
      return `\\noindent ${texRun(scribe.phrase(block.phrase, block.tone))}`;
    case "outline": {
      const { shown, captions } = sentences(block.items, scribe);
      return captioned(
        list(shown.map(({ sign, run, depth }) => [depth, [...sign, ...run]])),
        captions,
      );
    }
    case "table": {
      const { grid, captions } = tabulated(block, scribe);
      return captioned(tableTex(grid, setting), captions);
    }
    case "model":
      return await diagramTex(modelDiagram(block.view, scribe), setting);
    case "derivation":
      return block.derivation.kind === "graph"
        ? await diagramTex(proofDiagram(block.derivation, scribe), setting)
        : treeTex(tableauOf(block.derivation, scribe), setting);
    case "cube": {
      const layout = cubeLayout(block);
      return captioned(fitted(tikz(layout), setting), layout.diagram.captions);
    }
    case "columns":
      return await columnsTex(block, scribe, setting);
  }
}

function captioned(picture: string, captions: readonly Run[]): string {
  return [picture, ...captions.map((run) => `\\noindent{\\small ${texRun(run)}\\par}`)].join(
    "\n\n",
  );
}

function fitted(picture: string, { standalone }: Setting): string {
  if (!standalone) return picture;
  return `\\begin{adjustbox}{max totalsize={\\linewidth}{0.85\\textheight}, center}\n${picture}\n\\end{adjustbox}`;
}

/** Indented paragraphs. LaTeX's own lists nest only four deep. */
function list(items: readonly (readonly [depth: number, run: Run])[]): string {
  const lines = items.map(([depth, run]) => {
    const indent = 1.5 * Math.min(depth, 10), level = depth > 10 ? `(${depth}) ` : "";
    return `\\noindent\\hangindent=${indent + 1}em\\hspace*{${indent}em}${level}${
      texRun(run)
    }\\par`;
  });
  return `{\\parskip=1pt\n${lines.join("\n")}\n}`;
}

function treeTex({ branches, captions }: Tableau, setting: Setting): string {
  const lines = branches.reduce((sum, { rows, footer }) => sum + rows.length + footer.length, 0);
  if (branches.length <= MOST.parts && lines <= MOST.lines && fits(treeLayout(branches))) {
    return captioned(fitted(forest(branches), setting), captions);
  }
  const heading = ({ parent }: Branch, i: number): [number, Run][] =>
    parent < 0 ? [[0, [{ text: "Part 1", ink: "strong" }]]] : [
      [0, [{ text: `Part ${i + 1}`, ink: "strong" }, quiet(`, a branch below part ${parent + 1}`)]],
    ];
  const items = branches.flatMap((branch, i): [number, Run][] => [
    ...heading(branch, i),
    ...branch.rows.flatMap(({ number, world, body, note, opensBlock }): [number, Run][] => [
      ...opensBlock ? [[1, [quiet("—".repeat(12))]] as [number, Run]] : [],
      [1, joined([number, world, body, note], " ")],
    ]),
    ...branch.footer.map((run): [number, Run] => [1, run]),
  ]);
  return captioned(list(items), [AS_LIST, ...captions]);
}

function fits({ width, height }: { readonly width: number; readonly height: number }): boolean {
  return Math.max(width, height) <= MOST.pixels;
}

async function diagramTex(diagram: Diagram, setting: Setting): Promise<string> {
  const { nodes, edges, captions } = diagram;
  const lines = nodes.reduce((sum, node) => sum + 1 + node.lines.length, 0);
  if (nodes.length + edges.length <= MOST.parts && lines <= MOST.lines) {
    const layout = await layOut(diagram, texPixels);
    if (fits(layout)) return captioned(fitted(tikz(layout), setting), captions);
  }
  const items = listing(diagram).rows
    .flatMap((row) => row.flatMap((cell, x) => cell.map((run) => [Math.min(x, 1), run] as const)));
  return captioned(list(items), [AS_LIST, ...captions]);
}

/** The most rows that are kept on one page, and the widest column that is not wrapped, in pixels. */
const PAGE_ROWS = 40, COLUMN = 280;

function tableTex({ head, rows }: Grid, setting: Setting): string {
  const all = [
    ...head.length > 0 ? [head] : [],
    ...rows.map((row) => row.map((cell) => joined(cell, " "))),
  ];
  if (!all[0]?.length) return "";
  const columns = all[0].map((_, x) =>
    greatest(all.map((row) => texPixels(row[x]))) > COLUMN ? "p{6cm}" : "l"
  );
  const lines = all.map((row) => `${row.map((run) => `{${texRun(run)}}`).join(" & ")} \\\\`);
  if (head.length > 0) lines[0] += " \\hline";
  const name = rows.length > PAGE_ROWS ? "longtable" : "tabular";
  const table = `\\begin{${name}}{${columns.join("")}}\n\\hline\n${
    lines.join("\n")
  }\n\\hline\n\\end{${name}}`;
  return name === "tabular" ? fitted(table, setting) : table;
}

/** Columns with more LaTeX than this may need more than a page, which a `minipage` cannot have. */
const SHORT = 6000;

async function columnsTex(
  { columns }: BlockOf<"columns">,
  scribe: Scribe,
  setting: Setting,
): Promise<string> {
  const parts: string[] = [];
  for (const { title, blocks } of columns) {
    const heading = title
      ? `\\noindent ${texRun([scribe.words(title, "strong")])}\\par\\nopagebreak\\smallskip\n`
      : "";
    parts.push(heading + await blocksTex(blocks, setting));
  }
  if (parts.length < 2 || parts.some((part) => part.length > SHORT)) return parts.join("\n\n");
  return parts.map((part, i) =>
    `${
      i % 2 ? "\\hfill" : "\n\\noindent"
    }\\begin{minipage}[t]{0.48\\linewidth}\\raggedright\\vspace{0pt}\n${part}\n\\end{minipage}`
  ).join("\n").trimStart();
}
