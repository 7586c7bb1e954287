// A graph with words in its nodes. Models, graphs of clauses and the modal cube all become one, so
// that each medium draws graphs in one way.
import { type Grid, type Ink, joined, type Mark, plain, quiet, type Run } from "./spans.ts";

/** How a node stands out. */
export type Shade = Mark | "highlight" | "removed" | "yes" | "no" | "weakest";

/** A world, a clause or a logic. */
export interface Node {
  readonly title: Run;
  /** What it holds, a line each. */
  readonly lines: readonly Run[];
  readonly root?: boolean;
  readonly shade?: Shade;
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
  const arrows = nodes.map(() => new Map<string, { arrow: Run; targets: Run[] }>());
  for (const edge of edges) {
    const arrow = arrowOf(edge), key = `${edge.ink} ${plain(arrow)}`;
    const group = arrows[edge.from].get(key) ?? { arrow, targets: [] };
    group.targets.push(nodes[edge.to].title.filter((span) => span.math).slice(0, 1));
    arrows[edge.from].set(key, group);
  }
  const rows = nodes.map(({ title, lines, root, shade }, i) => [
    [[{ text: root ? "→ " : "  " }, ...title, ...(shade && SIGNS[shade]) ?? []]],
    lines,
    Array.from(arrows[i].values(), ({ arrow, targets }) => [...arrow, ...joined(targets)]),
  ]);
  const head = kind === "model" ? ["  world", "true there", "sees"] : ["  node", "holds", "links"];
  return { head: head.map((text) => [quiet(text)]), rows };
}

function arrowOf({ label, ink, heads, dashed }: Edge): Run {
  const tail = heads === 2 ? "←" : dashed ? "┄" : "─";
  return [{ text: tail, ink }, ...label, { text: "→ ", ink }];
}
