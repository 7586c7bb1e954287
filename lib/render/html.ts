// Answers as HTML that an untrusted notebook shows unchanged. JupyterLab strips style sheets, inline
// SVG and `currentColor`, so styles are inline, lines are images, and text takes the page's colour.
import type { Allowance } from "./allowance.ts";
import { cubeLayout } from "./cube.ts";
import { type Diagram, listing } from "./diagram.ts";
import type { Block } from "./document.ts";
import type { Layout } from "./geometry.ts";
import { proofDiagram } from "./graph.ts";
import { layOut } from "./layout.ts";
import {
  ANY_THEME,
  colorOf,
  escaped,
  FONT,
  FONT_SIZE,
  isBold,
  LINE_HEIGHT,
  WASHES,
} from "./markup.ts";
import { modelDiagram } from "./model.ts";
import { type Grid, type Mark, plain, type Run, Scribe, type Span } from "./spans.ts";
import { diagramDrawing, type Drawing, forksDrawing, svgImage } from "./svg.ts";
import { type Row, tableauOf } from "./tableau.ts";
import { COLUMN_GAP, NOTE_GAP, pageLayout, type Placed, type TreeLayout } from "./tree_layout.ts";
import { type BlockOf, type Sentence, sentences, tabulated } from "./wording.ts";

const RULE = "1px solid #8888";

/** The blocks as one element. Its classes keep MathJax from reading a `$` in a name. */
export async function htmlFragment(
  blocks: readonly Block[],
  allowance: Allowance,
): Promise<string> {
  const style = `font-family:${FONT};font-size:${FONT_SIZE}px;line-height:${LINE_HEIGHT}px;` +
    "text-align:left;overflow-wrap:break-word;min-width:0;max-width:100%";
  const content = await blocksHtml(blocks, allowance);
  return `<div class="hylab mathjax_ignore tex2jax_ignore" style="${style}">${content}</div>`;
}

/** A page around a fragment, light or dark as the reader prefers. */
export function htmlPage(fragment: string): string {
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="color-scheme" content="light dark">
<title>HyLab</title>
</head>
<body style="margin:24px">
${fragment}
</body>
</html>
`;
}

function div(style: string, content: string): string {
  return `<div style="${style}">${content}</div>`;
}

function styleOf({ ink }: Span): string {
  if (ink === "quiet") return "opacity:.7";
  if (ink === "struck") return "opacity:.7;text-decoration:line-through";
  const color = colorOf(ink, ANY_THEME);
  return [color && `color:${color}`, isBold(ink) && "font-weight:bold"].filter(Boolean).join(";");
}

function runHtml(run: Run): string {
  return run.map((span) => {
    const style = styleOf(span);
    return style ? `<span style="${style}">${escaped(span.text)}</span>` : escaped(span.text);
  }).join("");
}

async function blocksHtml(blocks: readonly Block[], allowance: Allowance): Promise<string> {
  let html = "";
  for (const block of blocks) html += await blockHtml(block, new Scribe(allowance));
  return html;
}

async function blockHtml(block: Block, scribe: Scribe): Promise<string> {
  switch (block.kind) {
    case "headline":
      return headlineHtml(block, scribe);
    case "paragraph":
      return div("margin:4px 0", runHtml(scribe.phrase(block.phrase, block.tone)));
    case "outline": {
      const { shown, captions } = sentences(block.items, scribe);
      return figure(shown.map(sentenceHtml).join(""), captions);
    }
    case "table": {
      const { grid, captions } = tabulated(block, scribe);
      return figure(tableHtml(grid), captions);
    }
    case "model":
      return await diagramHtml(modelDiagram(block.view, scribe));
    case "derivation": {
      const { derivation } = block;
      if (derivation.kind === "graph") {
        return await diagramHtml(proofDiagram(derivation, scribe));
      }
      const { branches, captions } = tableauOf(derivation, scribe);
      return figure(treeHtml(pageLayout(branches)), captions);
    }
    case "cube": {
      const layout = cubeLayout(block);
      return pictureHtml(layout, layout.diagram.nodes.map((node) => plain(node.title)).join(", "));
    }
    case "columns":
      return await columnsHtml(block, scribe);
  }
}

function headlineHtml({ word, tone, about }: BlockOf<"headline">, scribe: Scribe): string {
  const color = colorOf(tone, ANY_THEME) ?? "#787878";
  const style = `display:inline-block;margin-right:8px;padding:2px 12px;border-radius:7px;` +
    `border:2px solid ${color};color:${color};font-size:19px;line-height:26px;font-weight:bold`;
  const verdict = `<span style="${style}">${runHtml([scribe.words(word)])}</span>`;
  return div(
    "margin:4px 0 8px;font-size:16px;line-height:26px",
    `${verdict} ${runHtml(scribe.phrase(about))}`,
  );
}

function figure(content: string, captions: readonly Run[]): string {
  const notes = captions.map((run) =>
    div("max-width:560px;font-size:13px;line-height:19px", runHtml(run))
  );
  return div("margin:10px 0", div("overflow-x:auto;padding-bottom:4px", content) + notes.join(""));
}

/** Deeper sentences are indented no further, and say their depth. */
const DEEPEST = 12;
/** A sentence that wraps goes on under its first word, clear of its sign. */
const HANG = 16;

function sentenceHtml({ sign, run, depth }: Sentence): string {
  const rail = depth > 0 ? `;border-left:${RULE}` : "";
  const hanging = `padding-left:${HANG + (depth > 0 ? 10 : 0)}px;text-indent:-${HANG}px`;
  const level = depth > DEEPEST ? [{ text: `(${depth}) `, ink: "quiet" } as const] : [];
  const indent = Math.max(0, Math.min(depth, DEEPEST) * 20 - 14);
  return div(`margin-left:${indent}px;${hanging}${rail}`, runHtml([...level, ...sign, ...run]));
}

function tableHtml({ head, rows }: Grid): string {
  const style = `text-align:left;padding:4px 12px;border-bottom:${RULE}`;
  const cell = (tag: string, lines: readonly Run[]): string =>
    `<${tag} style="${style}">${lines.map(runHtml).join("<br>")}</${tag}>`;
  return `<table style="border-collapse:collapse;table-layout:auto;margin:0;font-size:${FONT_SIZE}px">` +
    `<thead><tr>${head.map((run) => cell("th", [run])).join("")}</tr></thead><tbody>` +
    rows.map((row) => `<tr>${row.map((lines) => cell("td", lines)).join("")}</tr>`).join("") +
    "</tbody></table>";
}

async function columnsHtml({ columns }: BlockOf<"columns">, scribe: Scribe): Promise<string> {
  let html = "";
  for (const { title, blocks } of columns) {
    const heading = title
      ? div(`border-bottom:${RULE}`, runHtml([scribe.words(title, "strong")]))
      : "";
    html += div("min-width:0;max-width:100%", heading + await blocksHtml(blocks, scribe.allowance));
  }
  return div("display:flex;flex-wrap:wrap;align-items:flex-start;gap:4px 36px;margin:6px 0", html);
}

function image(drawing: Drawing, alt: string, style: string): string {
  // Users' quotes are entities by now, so those that are left delimit attributes.
  const data = svgImage(drawing).replaceAll('"', "'").replace(
    /[^ -~]+|[%#&<>]/g,
    encodeURIComponent,
  );
  const size = `width="${Math.ceil(drawing.width)}" height="${Math.ceil(drawing.height)}"`;
  return `<img alt="${escaped(alt)}" ${size} style="${style}" src="data:image/svg+xml,${data}">`;
}

/** A picture shrinks to fit the page, but only so far; then it scrolls. */
function pictureHtml(layout: Layout, alt: string): string {
  const style = `display:block;margin:0;height:auto;max-width:100%;min-width:${
    Math.ceil(layout.width * 0.75)
  }px`;
  return figure(
    image(diagramDrawing(layout), alt, style),
    layout.diagram.captions,
  );
}

/** A diagram, with a listing of it for those who cannot see the image. */
async function diagramHtml(diagram: Diagram): Promise<string> {
  const rows = listing(diagram).rows.map((row) =>
    row.map((cell) => cell.map(plain).join(" ").trim()).filter(Boolean).join("; ")
  );
  return pictureHtml(await layOut(diagram), rows.join(". "));
}

/** The forks and all the branches share one cell of a grid, each set in its place by margins. */
function treeHtml(layout: TreeLayout): string {
  const forks = layout.forks &&
    image(forksDrawing(layout), "", "grid-row:1;grid-column:1;margin:0;max-width:none");
  const style =
    `display:grid;grid-template-columns:${layout.width}px;align-items:start;white-space:pre`;
  return div(style, forks + layout.branches.map(branchHtml).join(""));
}

function branchHtml({ rows, footer, justEnded, left, top, width, columns }: Placed): string {
  const tracks = columns.map((w, i) => `${w + COLUMN_GAP + (i === 2 ? NOTE_GAP : 0)}px`);
  tracks[3] = `${columns[3]}px`;
  const layout = `display:grid;justify-content:center;grid-template-columns:${tracks.join(" ")}`;
  const ending = footer.map((run, i) =>
    div(`text-align:center${i === 0 && justEnded ? wash("conclusion") : ""}`, runHtml(run))
  );
  return div(
    `grid-row:1;grid-column:1;margin:${top}px 0 0 ${left}px;width:${width}px`,
    rows.map((row) => rowHtml(row, layout)).join("") + ending.join(""),
  );
}

function wash(mark: Mark): string {
  return `;background-color:${WASHES[mark]}28`;
}

function rowHtml({ number, world, body, note, mark, opensBlock }: Row, layout: string): string {
  const cell = (run: Run, style = ""): string => {
    const uniform = run.length > 0 && run.every(({ ink }) => ink === run[0].ink);
    const whole = [style, uniform && styleOf(run[0])].filter(Boolean).join(";");
    const content = uniform ? escaped(plain(run)) : runHtml(run);
    return `<span${whole && ` style="${whole}"`}>${content}</span>`;
  };
  return div(
    layout + (mark ? wash(mark) : "") +
      (opensBlock ? ";border-top:1px solid #888;margin-top:-1px" : ""),
    [
      cell(number, `text-align:right;padding-right:${COLUMN_GAP}px`),
      cell(world),
      cell(body),
      cell(note),
    ]
      .join(" "),
  );
}
