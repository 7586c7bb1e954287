// Where the nodes and edges of a diagram go, in pixels. Graphviz is asked about boxes of given sizes
// and never sees a name; SVG and TikZ then draw from its answer.
import { loadGraphviz } from "../deps.ts";
import { contents, type Diagram, type Edge, type Node } from "./diagram.ts";
import {
  entryRoute,
  inLayers,
  type Layout,
  MARGIN,
  NODE_LINE,
  type Point,
  type Route,
  type Shape,
} from "./geometry.ts";
import { runPixels } from "./markup.ts";
import { greatest, joined, type Run } from "./spans.ts";

const PAGE = 960;

/** Graphviz's time grows with the nodes times the edges beyond a tree's. Past these it is minutes. */
const MOST_NODES = 600, MOST_TANGLE = 5000;

let graphviz: ReturnType<typeof loadGraphviz> | undefined;

/** Lays out a model or a proof graph, whose text has the widths that `measure` gives. */
export async function layOut(original: Diagram, measure = runPixels): Promise<Layout> {
  const diagram = { ...original, edges: withLoopsJoined(original) };
  const { nodes, edges } = diagram, shapes = shapesOf(diagram, measure), layers = layersOf(diagram);
  const tangle = nodes.length * (edges.length - nodes.length);
  if (edges.length === 0 || nodes.length > MOST_NODES || tangle > MOST_TANGLE) {
    return inLayers(diagram, shapes, layers, measure);
  }
  const source = dotSource(diagram, shapes, measure, isAcross(diagram, shapes, layers, measure));
  const viz = await (graphviz ??= loadGraphviz());
  const result = viz.render(source, { format: "json0", yInvert: true });
  if (result.status === "failure") return inLayers(diagram, shapes, layers, measure);
  return { diagram, shapes, ...readAnswer(JSON.parse(result.output), diagram) };
}

/** Nested loops run through each other's labels, so a node's loops share one arrow. */
function withLoopsJoined({ edges }: Diagram): Edge[] {
  const loops = Map.groupBy(edges.filter(({ from, to }) => from === to), (edge) => edge.from);
  return edges.flatMap((edge) => {
    const group = loops.get(edge.from)!;
    if (edge.from !== edge.to) return edge;
    if (edge !== group[0]) return [];
    const ink = edge.heavy || group.every(({ ink }) => ink === edge.ink) ? edge.ink : "quiet";
    return {
      ...edge,
      ink,
      label: joined(group.map(({ label }) => label)).map((span) => ({
        ...span,
        ink: span.ink ?? ink,
      })),
    };
  });
}

/** Worlds are equal circles while all that they hold fits in a small one. */
function shapesOf({ kind, nodes }: Diagram, measure: (run: Run) => number): Shape[] {
  const widths = nodes.map((node) => contents(node).map(measure));
  const diameter = greatest(
    widths.flatMap((lines) =>
      lines.map((width, i) =>
        Math.hypot(width, (Math.abs(2 * i + 1 - lines.length) + 0.8) * NODE_LINE)
      )
    ),
  );
  if (kind === "model" && diameter <= 78) {
    const size = Math.ceil(Math.max(diameter + 10, 48));
    return nodes.map(() => ({ width: size, height: size, round: true }));
  }
  return widths.map((lines) => ({
    width: Math.max(greatest(lines) + 24, 52),
    height: lines.length * NODE_LINE + 16,
    round: false,
  }));
}

/** The nodes by their distance from a root. */
function layersOf({ nodes, edges }: Diagram): number[][] {
  const outgoing = Map.groupBy(edges, (edge) => edge.from), layers: number[][] = [];
  const seen = new Set<number>(), indices = [...nodes.keys()];
  for (const seed of [...indices.filter((i) => nodes[i].root), ...indices]) {
    let layer = [seed];
    for (let depth = 0; layer.length > 0; depth++) {
      layer = layer.filter((node) => seen.size < seen.add(node).size);
      for (const node of layer) (layers[depth] ??= []).push(node);
      layer = layer.flatMap((node) => outgoing.get(node) ?? []).map((edge) => edge.to);
    }
  }
  return layers;
}

/** A picture runs from left to right, unless that leaves the page and downwards is narrower. */
function isAcross(
  { edges }: Diagram,
  shapes: readonly Shape[],
  layers: readonly number[][],
  measure: (run: Run) => number,
): boolean {
  const label = greatest(edges.map((edge) => measure(edge.label)));
  const widths = layers.map((layer) => layer.map((node) => shapes[node].width));
  const across = widths.reduce((sum, layer) => sum + greatest(layer) + label + 50, -label);
  const down = greatest(widths.map((layer) => layer.reduce((sum, w) => sum + w + 30, label)));
  return across <= Math.max(PAGE, down);
}

function dotSource(
  { nodes, edges }: Diagram,
  shapes: readonly Shape[],
  measure: (run: Run) => number,
  across: boolean,
): string {
  const inches = (pixels: number): string => (pixels / 72).toFixed(3);
  const blank = (run: Run): string =>
    run.length === 0
      ? '""'
      : `<<table border="0" cellpadding="0" cellspacing="0"><tr><td fixedsize="true" height="20" ` +
        `width="${Math.min(measure(run) + 14, 60_000)}"></td></tr></table>>`;
  const direction = ({ heads }: Edge): string => ["none", "forward", "both"][heads];
  const entry = (node: Node, i: number): string =>
    node.root ? `entry${i} [shape=point width=0.01]; entry${i} -> ${i} [weight=20]` : "";
  return [
    `digraph { rankdir=${across ? "LR" : "TB"} nodesep=0.36 ranksep=0.62`,
    // These bound the work by counts, so the same graph gets the same picture on any machine.
    "nslimit=4 nslimit1=4 mclimit=0.5",
    'node [fixedsize=true label=""]',
    ...nodes.map(entry),
    ...shapes.map(({ width, height, round }, i) =>
      `${i} [shape=${round ? "circle" : "box"} width=${inches(width)} height=${inches(height)}]`
    ),
    ...edges.map((edge, i) =>
      `${edge.from} -> ${edge.to} [id=${i} dir=${direction(edge)} label=${blank(edge.label)}]`
    ),
    "}",
  ].join("\n");
}

interface Answer {
  readonly bb: string;
  readonly objects: readonly { readonly name: string; readonly pos: string }[];
  readonly edges: readonly { readonly id?: string; readonly pos?: string; readonly lp?: string }[];
}

function readAnswer(answer: Answer, { nodes, edges }: Diagram): Omit<Layout, "diagram" | "shapes"> {
  const [x0, y0, x1, y1] = answer.bb.split(",").map(Number);
  const point = (text: string): Point => {
    const [x, y] = text.split(",").slice(-2).map(Number);
    return [x - x0 + MARGIN, y - Math.min(y0, y1) + MARGIN];
  };
  const places = new Map(answer.objects.map(({ name, pos }) => [name, point(pos)]));
  const centres = nodes.map((_, i) => places.get(String(i))!);
  const routeOf = ({ id, pos, lp }: Answer["edges"][number]): Route => {
    const { from, to } = edges[Number(id)] ?? {}, words = pos?.split(" ") ?? [];
    const tip = (end: string): Point | undefined => words.filter((w) => w[0] === end).map(point)[0];
    const points = pos
      ? words.filter((word) => !/^[es]/.test(word)).map(point)
      : [centres[from], centres[from], centres[to], centres[to]];
    if (!id) return entryRoute(points.at(-1)!, tip("e") ?? points[0]);
    return { points, head: tip("e"), tail: tip("s"), label: lp ? point(lp) : undefined };
  };
  // The arrows that point at roots have no id, and come after the edges.
  const order = ({ id }: Answer["edges"][number]): number => id ? Number(id) : edges.length;
  const routes = answer.edges.toSorted((a, b) => order(a) - order(b)).map(routeOf);
  return { centres, routes, width: x1 - x0 + 2 * MARGIN, height: Math.abs(y1 - y0) + 2 * MARGIN };
}
