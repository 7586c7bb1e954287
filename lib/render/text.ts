// Answers as text for the terminal. Every run of the command line loads this, so nothing here or in
// what it imports needs a package.
import type { Logic } from "../syntax/frame.ts";
import { type Allowance, allowances, isSmall } from "./allowance.ts";
import { type Diagram, listing } from "./diagram.ts";
import type { Block, DrawOptions } from "./document.ts";
import { proofDiagram } from "./graph.ts";
import { modelDiagram } from "./model.ts";
import { greatest, plain, quiet, type Run, Scribe, type Span, wrap } from "./spans.ts";
import { tableauOf } from "./tableau.ts";
import { abreast, blank, boxed, cells, hanging, painted, widthOf } from "./terminal.ts";
import { treeText } from "./text_tree.ts";
import {
  type BlockOf,
  cubeKey,
  cubeLabel,
  type Sentence,
  sentences,
  tabulated,
} from "./wording.ts";

/** The blocks as lines no wider than `options.width`, with no line break at the end. */
export function toText(blocks: readonly Block[], options: DrawOptions = {}): string {
  const width = Math.min(Math.max(24, Math.floor(options.width || 100)), 10_000);
  let text = "";
  for (const allowance of allowances(options)) {
    const lines = blocksText(blocks, width, allowance).map(trimmed);
    text = lines.map(options.color ? painted : plain).join("\n");
    if (isSmall(text)) break;
  }
  return text;
}

function trimmed(line: Run): Run {
  const end = line.findLastIndex((span) => span.text.trim() !== "");
  return end < 0 ? [] : [...line.slice(0, end), { ...line[end], text: line[end].text.trimEnd() }];
}

/** Sentences follow each other directly; a picture has a blank line on each side. */
function blocksText(blocks: readonly Block[], width: number, allowance: Allowance): Run[] {
  const isProse = ({ kind }: Block): boolean => kind === "headline" || kind === "paragraph";
  return blocks.flatMap((block, i) => {
    const lines = blockText(block, width, new Scribe(allowance));
    const close = i === 0 || (block.kind === "paragraph" && isProse(blocks[i - 1]));
    return close || lines.length === 0 ? lines : [[], ...lines];
  });
}

function blockText(block: Block, width: number, scribe: Scribe): Run[] {
  const prose = (runs: readonly Run[]): Run[] => runs.flatMap((run) => wrap(run, width, cells));
  const table = (diagram: Diagram): Run[] => [
    ...boxed(withoutEmptyColumns(diagram), width),
    ...prose(diagram.captions),
  ];
  switch (block.kind) {
    case "headline": {
      const word = [scribe.words(block.word, block.tone), ...blank(2)];
      const about = scribe.phrase(block.about);
      if (widthOf(word) > width / 3) return prose([[...word, ...about]]);
      return hanging(word, blank(widthOf(word)), about, width);
    }
    case "paragraph":
      return prose([scribe.phrase(block.phrase, block.tone)]);
    case "outline": {
      const { shown, captions } = sentences(block.items, scribe);
      return [...outlineText(shown, width), ...prose(captions)];
    }
    case "table": {
      const { grid, captions } = tabulated(block, scribe);
      return [...boxed(grid, width), ...prose(captions)];
    }
    case "model":
      return table(modelDiagram(block.view, scribe));
    case "derivation": {
      if (block.derivation.kind === "graph") return table(proofDiagram(block.derivation, scribe));
      const { branches, captions } = tableauOf(block.derivation, scribe);
      return [...treeText(branches, width), ...captions.length ? [[], ...prose(captions)] : []];
    }
    case "cube":
      return cubeText(block, width);
    case "columns":
      return columnsText(block, width, scribe);
  }
}

function withoutEmptyColumns(diagram: Diagram): ReturnType<typeof listing> {
  const { head, rows } = listing(diagram);
  // That nothing is true is worth a column; that nothing is seen is worth one in a model only.
  if (diagram.kind === "model" || diagram.edges.length > 0) return { head, rows };
  return { head: head.slice(0, 2), rows: rows.map((row) => row.slice(0, 2)) };
}

function outlineText(shown: readonly Sentence[], width: number): Run[] {
  const rails: string[] = [], deepest = Math.floor(width / 7);
  return shown.flatMap(({ sign, run, depth, last }) => {
    rails[depth] = last ? "   " : "│  ";
    const above = rails.slice(1, Math.min(depth, deepest)).join("");
    const [first, rest] = depth === 0 ? ["", ""] : [last ? "╰─ " : "├─ ", rails[depth]];
    const level = depth > deepest ? [quiet(`(${depth}) `)] : [];
    const lead = [...level, ...sign];
    return hanging(
      [quiet(above + first), ...lead],
      [quiet(above + rest), ...blank(widthOf(lead))],
      run,
      width,
    );
  });
}

const CUBE = `\
   ?S4 ────────────────────┬─ ?S5
   ╱│           ╭──────────╯  ╱│
  ╱ │           │            ╱ │
?T ─────────────────────── ?B  │
 │  │           │           │  │
 │ ?D4 ─────── ?D45         │  │
 │ ╱│         ╱ │           │  │
 │╱ │   ╭─ ?D5  │           │  │
?D ─────┴───────────────── ?DB │
 │  │       │   │           │  │
 │ ?K4 ─────── ?K45 ───────── ?KB4
 │ ╱        │ ╱             │ ╱
 │╱     ╭─ ?K5              │╱
?K ─────┴───────────────── ?KB`;

function cubeText(cube: BlockOf<"cube">, width: number): Run[] {
  const label = (logic: Logic): Span => cubeLabel(cube, logic, "");
  const art = CUBE.split("\n").map((line) =>
    line.split(/\?(\w+)/).map((part, i) => i % 2 ? label(part as Logic) : quiet(part))
  );
  const list = (Object.keys(cube.valid) as Logic[]).flatMap((logic) => [label(logic), ...blank(1)]);
  const fits = greatest(art.map(widthOf)) <= width;
  return [...fits ? art : wrap(list, width, cells), [], ...wrap(cubeKey(cube), width, cells)];
}

const GUTTER = 4;

/** Fills each row with as many columns as fit, none of them squeezed out of shape. */
function columnsText({ columns }: BlockOf<"columns">, width: number, scribe: Scribe): Run[] {
  const draw = ({ title, blocks }: typeof columns[number], room: number): Run[] => [
    ...title ? wrap([scribe.words(title, "strong")], room, cells) : [],
    ...blocksText(blocks, room, scribe.allowance),
  ];
  const half = (width - GUTTER) >> 1, rows: { cells: Run[][]; widths: number[] }[] = [];
  let used = Infinity;
  for (const column of columns) {
    let lines = draw(column, width);
    // Captions spread over any width, so a narrower setting that is hardly longer is as good.
    const narrow = half >= 40 && columns.length > 1 ? draw(column, half) : lines;
    if (narrow.length <= lines.length + 2) lines = narrow;
    const needed = greatest(lines.map((line) => widthOf(trimmed(line))));
    if (used + needed > width) {
      rows.push({ cells: [], widths: [] });
      used = 0;
    }
    rows.at(-1)!.cells.push(lines.map(trimmed));
    rows.at(-1)!.widths.push(needed);
    used += needed + GUTTER;
  }
  return rows.flatMap((
    row,
    i,
  ) => [...i ? [[]] : [], ...abreast(row.cells, row.widths, blank(GUTTER))]);
}
