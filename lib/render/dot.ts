// Models and tableaux in Graphviz's language, for those who want to lay them out themselves.
import { contents, type Diagram, type Edge, type Node } from "./diagram.ts";
import { ANY_THEME, colorOf } from "./markup.ts";
import { plain, type Run } from "./spans.ts";
import type { Branch, Tableau } from "./tableau.ts";

/** Lines as a label. Graphviz reads backslashes and entities even in a quoted string. */
function label(lines: readonly string[], end = "\\n"): string {
  const text = lines.map((line) =>
    line.replace(/[\\"]/g, "\\$&").replace(/[&<>]/g, (char) => `&#${char.charCodeAt(0)};`)
  );
  // One quoted string may not be longer than 16,384 bytes.
  const pieces = (text.join(end) + (end === "\\l" ? end : "")).match(/(?:\\.|[^\\]){1,3000}/gu) ??
    [""];
  return `label=${pieces.map((piece) => `"${piece}"`).join(" + ")}`;
}

function graph(statements: readonly string[], captions: readonly Run[]): string {
  const caption = captions.length > 0 ? [label(captions.map(plain))] : [];
  const fonts = ["graph", "node", "edge"].map((kind) => `${kind} [fontname="DejaVu Sans"]`);
  return `digraph {\n${[...fonts, ...caption, ...statements].map((s) => `  ${s};\n`).join("")}}\n`;
}

/** A model or a proof graph. */
export function diagramDot({ nodes, edges, captions }: Diagram): string {
  return graph([
    "rankdir=LR",
    'node [shape=box, style="rounded,filled", fillcolor="#f5f8fd"]',
    ...nodes.map(nodeDot),
    ...edges.map(edgeDot),
  ], captions);
}

const FILLS: Readonly<Record<string, string>> = {
  highlight: "#ffe9a3",
  premiss: "#d8e8ff",
  conclusion: "#ffe9a3",
  removed: "#e4e0e0",
};

function nodeDot(node: Node, index: number): string {
  const { root, shade } = node;
  const attributes = [
    label(contents(node).map(plain)),
    root && "peripheries=2",
    shade && `fillcolor="${FILLS[shade]}"`,
  ];
  return `n${index} [${attributes.filter(Boolean).join(", ")}]`;
}

function edgeDot(edge: Edge): string {
  const color = colorOf(edge.ink, ANY_THEME);
  const attributes = [
    label([plain(edge.label)]),
    `color="${color}", fontcolor="${color}"`,
    edge.heads === 2 && "dir=both",
    edge.dashed && "style=dashed",
    edge.heavy && "penwidth=2.5",
  ];
  return `n${edge.from} -> n${edge.to} [${attributes.filter(Boolean).join(", ")}]`;
}

/** A tableau, with a node for each run of lines. */
export function treeDot({ branches, captions }: Tableau): string {
  return graph([
    "ordering=out",
    "node [shape=plaintext]",
    "edge [dir=none, tailport=s, headport=n]",
    ...branches.map((branch, i) => `n${i} [${label(linesOf(branch), "\\l")}]`),
    ...branches.slice(1).map(({ parent }, i) => `n${parent} -> n${i + 1}`),
  ], captions);
}

function linesOf({ rows, footer }: Branch): string[] {
  const lines = rows.flatMap(({ number, world, body, note, opensBlock }) => [
    ...opensBlock ? ["─".repeat(16)] : [],
    [number, world, body, note].map(plain).filter(Boolean).join("   "),
  ]);
  return [...lines, ...footer.map(plain)];
}
