// A tableau whose nodes are sets of formulas, as a diagram: links with what they fulfil or delegate,
// bad loops, and the nodes that were removed, each with its reason.
import type { GraphLink, GraphNode, ProofGraph } from "../tableau/derivation.ts";
import { count, grouped } from "./allowance.ts";
import { type Diagram, type Edge, fewer, nearest, type Node } from "./diagram.ts";
import { type Ink, joined, type Mark, type Run, type Scribe, wrap } from "./spans.ts";
import { focusCaption, marksOf, SIGNS } from "./tableau.ts";

/** Characters in a line of a node. */
const LINE = 48;

/** The diagram of a proof graph, cut to the scribe's allowance. */
export function proofDiagram(graph: ProofGraph, scribe: Scribe): Diagram {
  const { focus } = graph, marks = marksOf(graph.steps[focus ?? -1]);
  const chosen = chosenNodes(graph, marks, scribe.allowance.nodes);
  const places = new Map(chosen.map((node, place) => [node.id, place]));
  const among = graph.links.filter(({ from, to }) => places.has(from) && places.has(to))
    .map((link) => ({ link, from: places.get(link.from)!, to: places.get(link.to)! }))
    .sort((a, b) => Number(isBad(b.link)) - Number(isBad(a.link)));
  const edges = fewer(among, scribe.allowance.edges)
    .map(({ link, from, to }) => ({ ...edgeOf(link, focus, scribe), from, to }));
  const nodes = chosen.map((node) => nodeOf(node, marks.get(node.id), focus, scribe));
  const missing = (shown: unknown[], all: readonly unknown[], noun: string): string | false =>
    shown.length < all.length &&
    `${grouped(all.length - shown.length)} of the ${count(all.length, noun)}`;
  const captions = scribe.captions([...focusCaption(graph), ...graph.captions ?? []], [
    missing(nodes, graph.nodes, "node"),
    missing(edges, graph.links, "link"),
  ]);
  return { kind: "proof", nodes, edges, captions };
}

function isBad(link: GraphLink): boolean {
  return link.bad !== undefined;
}

/** The nodes nearest the roots, with some room kept for the focus and for bad loops. */
function chosenNodes(
  { nodes, links }: ProofGraph,
  marks: ReadonlyMap<number, Mark>,
  most: number,
): readonly GraphNode[] {
  if (nodes.length <= most) return nodes;
  const index = new Map(nodes.map((node, i) => [node.id, i]));
  const indices = (ids: number[]): number[] => ids.flatMap((id) => index.get(id) ?? []);
  const outgoing = Map.groupBy(links, (link) => link.from);
  const successors = (i: number): number[] =>
    indices((outgoing.get(nodes[i].id) ?? []).map((link) => link.to));
  const roots = indices(nodes.filter((node) => node.root).map((node) => node.id));
  const wanted = new Set(indices([...marks.keys(), ...links.filter(isBad).map((l) => l.from)]));
  const chosen = new Set([...wanted].slice(0, most / 3));
  for (const i of nearest(nodes.length, roots, successors, most)) {
    if (chosen.size < most) chosen.add(i);
  }
  return [...chosen].sort((a, b) => a - b).map((i) => nodes[i]);
}

function nodeOf(
  { title, formulas, root, removed }: GraphNode,
  mark: Mark | undefined,
  focus: number | undefined,
  scribe: Scribe,
): Node {
  const limit = scribe.allowance.formula;
  const lines = scribe.some(formulas, ({ formula, step }): Run => {
    const sign = step !== undefined && step === focus ? [{ text: `${SIGNS.conclusion} ` }] : [];
    return [...sign, scribe.tree(formula, removed && "quiet", limit)];
  });
  if (removed?.kept) lines.push([scribe.words(`(${removed.reason})`, "quiet", limit)]);
  else if (removed) lines.push([scribe.words(`× ${removed.reason}`, "no", limit)]);
  const sign = mark ? [{ text: `${SIGNS[mark]} ` }] : [];
  // A line through a single letter makes it look like another.
  const isStruck = removed && !removed.kept && title.length > 1;
  return {
    title: [...sign, scribe.name(title, isStruck ? "struck" : "world")],
    lines: lines.flatMap((run) => wrap(run, LINE, (text) => text.length)),
    root,
    shade: mark ?? (removed && (removed.kept ? "no" : "removed")),
  };
}

function edgeOf(link: GraphLink, focus: number | undefined, scribe: Scribe): Edge {
  const { from, to, formula, label, kind } = link, withdrawn = link.withdrawn !== undefined;
  const ink: Ink = isBad(link) ? "no" : withdrawn || kind === "aside" ? "quiet" : 0;
  const limit = Math.ceil(scribe.allowance.formula / 4), parts: Run[] = [];
  if (label) parts.push([scribe.words(label, ink, limit)]);
  if (formula) parts.push([scribe.tree(formula, ink, limit)]);
  const states = [isBad(link) && "bad loop", withdrawn && "withdrawn"].filter(Boolean);
  if (states.length > 0) parts.push([{ text: `(${states.join(", ")})`, ink }]);
  const heavy = isBad(link) || link.step === focus;
  return { from, to, ink, heads: 1, label: joined(parts, " "), dashed: kind === "aside", heavy };
}
