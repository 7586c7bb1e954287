// A graph with words in its nodes. Models, graphs of clauses and the modal cube all become one, so
// that each medium draws graphs in one way.
import { type Grid, type Ink, joined, type Mark, quiet, type Run } from "./spans.ts";

/** How a node stands out. */
export type Shade = Mark | "highlight" | "removed" | "yes" | "no" | "weakest";

/** A world, a clause or a logic. */
export interface Node {
  readonly title: Run;
  /** What it holds, a line each. */
  readonly lines: readonly Run[];
  /** What is said in place of edges that lead out of the picture. */
  readonly beyond?: Run;
  readonly root?: boolean;
  readonly shade?: Shade;
}

/** All the lines that are drawn in a node. */
export function contents({ title, lines, beyond }: Node): Run[] {
  return [title, ...lines, ...beyond ? [beyond] : []];
}

/** An arrow between the nodes at two indices. */
export interface Edge {
  readonly from: number;
  readonly to: number;
  readonly label: Run;
  readonly ink: Ink;
  readonly heads: 0 | 1 | 2;
  readonly dashed?: boolean;
  readonly heavy?: boolean;
}

/** A graph to draw. */
export interface Diagram {
  readonly kind: "model" | "proof" | "cube";
  readonly nodes: readonly Node[];
  readonly edges: readonly Edge[];
  readonly captions: readonly Run[];
}

/**
 * Up to `most` of the numbers below `size`: the `seeds` in turn, each followed by what it reaches,
 * nearest first, and then any others in the same way.
 */
export function nearest(
  size: number,
  seeds: readonly number[],
  successors: (node: number) => Iterable<number>,
  most: number,
): number[] {
  const found = new Set<number>();
  for (let i = -seeds.length; i < size && found.size < most; i++) {
    const seed = i < 0 ? seeds[seeds.length + i] : i;
    if (found.has(seed)) continue;
    found.add(seed);
    const queue = [seed];
    for (const node of queue) {
      for (const next of successors(node)) {
        if (found.size < most && found.size < found.add(next).size) queue.push(next);
      }
    }
  }
  return [...found];
}

/** Up to `most` edges, in their order; those that first reach a node are the last to be cut. */
export function fewer<T extends { readonly from: number; readonly to: number }>(
  edges: readonly T[],
  most: number,
): readonly T[] {
  if (edges.length <= most) return edges;
  const reached = new Set<number>();
  const kept = new Set(edges.filter(({ from, to }) => {
    return from !== to && reached.size < reached.add(Math.max(from, to)).size;
  }));
  for (const edge of edges) if (kept.size < most) kept.add(edge);
  return edges.filter((edge) => kept.has(edge));
}

const SIGNS: Partial<Record<Shade, Run>> = { highlight: [{ text: " ●", ink: "unknown" }] };

/** The diagram as a table with a row for each node, for where nothing can be drawn. */
export function listing({ kind, nodes, edges }: Diagram): Grid {
  const backwards = edges.filter((edge) => edge.heads === 2)
    .map((edge) => ({ ...edge, from: edge.to, to: edge.from }));
  const outgoing = Map.groupBy([...edges, ...backwards], (edge) => edge.from);
  const target = ({ to }: Edge): Run => nodes[to].title.filter((span) => span.math).slice(0, 1);
  const arrows = kind === "model" ? relationArrows : linkArrows;
  const rows = nodes.map(({ title, lines, beyond, root, shade }, i) => [
    [[{ text: root ? "→ " : "  " }, ...title, ...(shade && SIGNS[shade]) ?? []]],
    lines,
    [
      ...arrows((outgoing.get(i) ?? []).sort((a, b) => a.to - b.to), target),
      ...beyond ? [beyond] : [],
    ],
  ]);
  const head = kind === "model" ? ["  world", "true there", "sees"] : ["  node", "holds", "links"];
  return { head: head.map((text) => [quiet(text)]), rows };
}

/** One line, such as "─r→ w1, w2  ─s→ w0". */
function relationArrows(edges: readonly Edge[], target: (edge: Edge) => Run): Run[] {
  const relations = [...Map.groupBy(edges, (edge) => edge.ink).values()]
    .sort(([a], [b]) => Number(a.ink) - Number(b.ink));
  const arrows = relations.map((group) => {
    const { label, ink } = group[0];
    return [{ text: "─", ink }, ...label, { text: "→ ", ink }, ...joined(group.map(target))];
  });
  return arrows.length > 0 ? [joined(arrows, "  ")] : [];
}

function linkArrows(edges: readonly Edge[], target: (edge: Edge) => Run): Run[] {
  return edges.map((edge) => {
    const arrow = { text: edge.dashed ? "┄→ " : "─→ ", ink: edge.ink };
    return [
      arrow,
      ...target(edge),
      ...edge.label.length > 0 ? [{ text: ": " }, ...edge.label] : [],
    ];
  });
}
