// Diagrams with measures, and the layouts that need no Graphviz: for the cube, whose places are
// known, and for graphs with no edges or with too many.
import type { Diagram, Edge } from "./diagram.ts";
import { greatest, type Run } from "./spans.ts";

/** A place: x to the right, y down. */
export type Point = readonly [number, number];

/** The outline of a node. */
export interface Shape {
  readonly width: number;
  readonly height: number;
  readonly round: boolean;
}

/** The course of an edge. */
export interface Route {
  /** A start, then three points for each Bézier curve. They stop short of the arrowheads. */
  readonly points: readonly Point[];
  /** The tips of the arrowheads. */
  readonly head?: Point;
  readonly tail?: Point;
  readonly label?: Point;
}

/** A diagram with its measures. Its lists go by index with the diagram's. */
export interface Layout {
  readonly diagram: Diagram;
  readonly shapes: readonly Shape[];
  readonly centres: readonly Point[];
  /** After those of the edges come the arrows that point at roots. */
  readonly routes: readonly Route[];
  readonly width: number;
  readonly height: number;
}

/** The distance between the lines in a node. */
export const NODE_LINE = 19;

/** The room around a picture. */
export const MARGIN = 6;

const ENTRY = 34, HEAD = 10;

/** The point at `distance` from `from` on the way to `to`. */
export function towards([x, y]: Point, [toX, toY]: Point, distance: number): Point {
  const part = distance / (Math.hypot(toX - x, toY - y) || 1);
  return [x + (toX - x) * part, y + (toY - y) * part];
}

/** Sets each layer in a row, with the edges running straight between them. */
export function inLayers(
  diagram: Diagram,
  shapes: readonly Shape[],
  layers: readonly number[][],
  measure: (run: Run) => number,
): Layout {
  const { edges } = diagram, centres = new Array<Point>(shapes.length);
  const gap = ENTRY + 10 + greatest(edges.map((edge) => measure(edge.label)));
  const drop = edges.length > 0 ? 90 : 20, room = Math.max(900, 150 * Math.sqrt(shapes.length));
  let width = 0, bottom = edges.length > 0 ? 0 : MARGIN - drop;
  for (const layer of layers) {
    let x = Infinity, top = 0;
    for (const node of layer) {
      const shape = shapes[node];
      if (x + shape.width > room) [x, top] = [MARGIN + ENTRY, bottom + drop];
      centres[node] = [x + shape.width / 2, top + shape.height / 2];
      width = Math.max(width, x + shape.width + (edges.length > 0 ? gap : MARGIN));
      bottom = Math.max(bottom, top + shape.height);
      x += shape.width + gap;
    }
  }
  const height = bottom + (edges.length > 0 ? drop : MARGIN);
  return {
    diagram,
    shapes,
    centres,
    routes: directRoutes(diagram, shapes, centres),
    width,
    height,
  };
}

/** Routes that ignore obstacles. Edges between the same two nodes bend further and further. */
export function directRoutes(
  { nodes, edges }: Diagram,
  shapes: readonly Shape[],
  centres: readonly Point[],
): Route[] {
  const before = new Map<number, number>();
  const routes = edges.map((edge) => {
    const pair = Math.min(edge.from, edge.to) * nodes.length + Math.max(edge.from, edge.to);
    const bend = before.get(pair) ??
      Number(centres[edge.from][1] === centres[edge.to][1] && edge.heads > 0) * 2;
    before.set(pair, bend + 1);
    return curve(edge, Math.min(bend, 4) * 24, shapes, centres);
  });
  const entries = nodes.flatMap(({ root }, i): Route[] => {
    const x = centres[i][0] - shapes[i].width / 2, y = centres[i][1];
    return root ? [entryRoute([x - ENTRY, y], [x, y])] : [];
  });
  return [...routes, ...entries];
}

/** A short arrow that comes from the direction of `from` and points at a root. */
export function entryRoute(from: Point, head: Point): Route {
  const start = towards(head, from, ENTRY), end = towards(head, from, HEAD);
  return { points: [start, start, end, end], head };
}

function curve(
  { from, to, heads }: Edge,
  bend: number,
  shapes: readonly Shape[],
  centres: readonly Point[],
): Route {
  const [x, y] = centres[from], [toX, toY] = centres[to], loop = from === to;
  const lift = loop ? shapes[from].height / 2 + bend : bend, side = y === toY ? 0 : bend;
  const control = (part: number, spread: number): Point => [
    x + (toX - x) * part + (loop ? spread : side),
    y + (toY - y) * part - (y === toY ? lift : 0),
  ];
  const first = control(1 / 3, -30), second = control(2 / 3, 30);
  const tail = rim(centres[from], shapes[from], first), head = rim(centres[to], shapes[to], second);
  const start = heads > 1 ? towards(tail, first, HEAD) : tail;
  const end = heads > 0 ? towards(head, second, HEAD) : head;
  const middle = (i: 0 | 1): number => (start[i] + 3 * first[i] + 3 * second[i] + end[i]) / 8;
  return {
    points: [start, first, second, end],
    head: heads > 0 ? head : undefined,
    tail: heads > 1 ? tail : undefined,
    label: y === toY ? [middle(0), middle(1) - 11] : [middle(0) + 12, middle(1)],
  };
}

/** Where the line from a node's centre to `aim` leaves the node. */
function rim(centre: Point, { width, height, round }: Shape, aim: Point): Point {
  if (round) return towards(centre, aim, width / 2);
  const dx = aim[0] - centre[0], dy = aim[1] - centre[1];
  const part = Math.min(width / 2 / Math.abs(dx), height / 2 / Math.abs(dy));
  return [centre[0] + dx * part, centre[1] + dy * part];
}
