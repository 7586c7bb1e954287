// A Kripke model as a diagram: the worlds nearest the root, what is true at each, and the edges that
// the frame conditions do not already imply.
import {
  individualNames,
  type Interpretation,
  type Structure,
  tupleAt,
  worldNames,
} from "../semantics/structure.ts";
import type { Frame } from "../syntax/frame.ts";
import { count, grouped, inWords } from "./allowance.ts";
import { type Diagram, type Edge, fewer, nearest, type Node } from "./diagram.ts";
import type { ModelView } from "./document.ts";
import { closureConditions, generators, type Pair } from "./generators.ts";
import { joined, plain, quiet, type Run, type Scribe } from "./spans.ts";

/** Characters in a line of atoms. */
const LINE = 22;

/** The diagram of a model, cut to the scribe's allowance. */
export function modelDiagram(view: ModelView, scribe: Scribe): Diagram {
  const { structure } = view, { size, frame } = structure;
  const lit = new Set(view.highlight);
  const worlds = chosenWorlds(structure, scribe.allowance.nodes);
  const places = new Map(worlds.map((world, place) => [world, place]));
  const { inside, leaving } = pairsAmong(structure, places);
  const all = edgesOf(generators(inside, worlds.length, frame), structure, scribe);
  const edges = fewer(all, scribe.allowance.edges);
  const nodes = nodesOf(structure, places, scribe).map((node, place): Node => ({
    ...node,
    beyond: leaving[place] > 0 ? [quiet(`+ ${count(leaving[place], "edge")}`)] : undefined,
    shade: lit.has(worlds[place]) ? "highlight" : undefined,
  }));
  const unlit = [...lit].filter((world) => !places.has(world)).length;
  const captions = scribe.captions([...view.captions ?? [], ...frameCaptions(frame, scribe)], [
    worlds.length < size &&
    `${grouped(size - worlds.length)} of the ${count(size, "world")}` +
      `${unlit > 0 ? ` (${grouped(unlit)} of them highlighted)` : ""}, with their edges`,
    edges.length < all.length &&
    `${count(all.length - edges.length, "edge")} between the worlds shown`,
  ]);
  return { kind: "model", nodes, edges, captions };
}

function chosenWorlds({ size, root, edges, nominals }: Structure, most: number): number[] {
  if (size <= most) return Array.from({ length: size }, (_, world) => world);
  const successors = new Map<number, number[]>();
  for (const pairs of edges.values()) {
    for (let i = 0; i < pairs.length; i += 2) {
      const list = successors.get(pairs[i]);
      if (!list) successors.set(pairs[i], [pairs[i + 1]]);
      else if (list.length < 2 * most) list.push(pairs[i + 1]);
    }
  }
  return nearest(size, [root, ...nominals.values()], (world) => successors.get(world) ?? [], most);
}

/** The distinct edges between the chosen worlds, by their places, and how many others each has. */
function pairsAmong(
  { edges }: Structure,
  places: ReadonlyMap<number, number>,
): { inside: Pair[]; leaving: number[] } {
  const inside: Pair[] = [], leaving = new Array<number>(places.size).fill(0);
  for (const [name, pairs] of edges) {
    const seen = new Set<number>();
    for (let i = 0; i < pairs.length; i += 2) {
      const from = places.get(pairs[i]);
      if (from === undefined) continue;
      const to = places.get(pairs[i + 1]);
      if (to === undefined) leaving[from]++;
      else if (seen.size < seen.add(from * places.size + to).size) inside.push({ name, from, to });
    }
  }
  return { inside, leaving };
}

/** Two opposite edges of one relation become one with two heads, and so does a symmetric one. */
function edgesOf(pairs: readonly Pair[], { edges, frame }: Structure, scribe: Scribe): Edge[] {
  // The default relation has the first colour, so that it looks the same in every model.
  const names = [...edges.keys()].sort().sort((a, b) => Number(b === "r") - Number(a === "r"));
  const inks = new Map(names.map((name, ink) => [name, ink]));
  const found = new Map<string, Edge>();
  for (const { name, from, to } of pairs) {
    const ink = inks.get(name)!, back = `${ink} ${to} ${from}`, opposite = found.get(back);
    const heads = from !== to && frame.conditions.get(name)?.has("symmetric") ? 2 : 1;
    const label = [scribe.name(name, ink)];
    if (opposite) found.set(back, { ...opposite, heads: 2 });
    else found.set(`${ink} ${from} ${to}`, { from, to, ink, heads, label });
  }
  return [...found.values()];
}

function nodesOf(structure: Structure, places: Map<number, number>, scribe: Scribe): Node[] {
  const { valuation, nominals, firstOrder, root } = structure, names = worldNames(structure);
  const atoms = Array.from(places, () => new Set<string>());
  const called = Array.from(places, (): string[] => []);
  for (const [name, worlds] of valuation) {
    for (let i = 0; i < worlds.length; i++) atoms[places.get(worlds[i]) ?? -1]?.add(name);
  }
  for (const [name, world] of nominals) called[places.get(world) ?? -1]?.push(name);
  const facts = firstOrder && factWriter(firstOrder, scribe);
  return Array.from(places, ([world, place]) => {
    const others = called[place].filter((name) => name !== names[world]).sort(byName);
    const own = scribe.name(
      names[world],
      others.length < called[place].length ? "strong" : "world",
    );
    const aliases = scribe.some(others, (name) => [scribe.name(name, "strong")]);
    const [title, ...more] = packed([[own], ...aliases], " = ");
    const props = scribe.some([...atoms[place]].sort(byName), (name) => [scribe.name(name)]);
    const lines = [...more, ...packed(props), ...facts?.(world) ?? []];
    return { title, lines, root: world === root };
  });
}

/** Puts p2 before p10. */
function byName(a: string, b: string): number {
  const stemA = a.replace(/\d{1,15}$/, ""), stemB = b.replace(/\d{1,15}$/, "");
  if (stemA !== stemB) return stemA < stemB ? -1 : 1;
  return a.length - b.length || (a < b ? -1 : 1);
}

/** Fills short lines with the items. */
function packed(items: readonly Run[], separator = ", "): Run[] {
  const lines: Run[][] = [];
  let used = Infinity;
  for (const item of items) {
    const length = plain(item).length;
    if (used + length > LINE) {
      lines.push([]);
      used = 0;
    }
    lines.at(-1)!.push(item);
    used += length + separator.length;
  }
  const end = { text: separator.trimEnd() };
  return lines.map((line, i) => [...joined(line, separator), ...i < lines.length - 1 ? [end] : []]);
}

/** For each world, its domain, the facts that hold there and the values of the functions. */
function factWriter(firstOrder: Interpretation, scribe: Scribe): (world: number) => Run[] {
  const { size, domains, predicates, functions } = firstOrder, names = individualNames(firstOrder);
  const individual = (d: number): Run => [scribe.name(names[d])];
  const applied = (name: string, tuple: readonly number[]): Run =>
    tuple.length === 0
      ? [scribe.name(name)]
      : [scribe.name(name), { text: "(" }, ...joined(tuple.map(individual)), { text: ")" }];
  const listed = <T>(
    lists: [string, readonly T[]][],
    show: (n: string, x: T, i: number) => Run,
  ) => {
    const first = lists.flatMap(([name, list]) =>
      list.slice(0, scribe.allowance.items).map((item, i) => () => show(name, item, i))
    );
    const total = lists.reduce((sum, [, list]) => sum + list.length, 0);
    return packed(scribe.some(first, (write) => write(), total));
  };
  return (world) => {
    const members = scribe.some(domains[world], individual);
    if (members.length > 0) {
      members[0] = [quiet("domain "), { text: "{" }, ...members[0]];
      members.push([...members.pop()!, { text: "}" }]);
    } else members.push([quiet("domain "), { text: "∅" }]);
    return [
      ...packed(members),
      ...listed(Array.from(predicates, ([name, at]) => [name, at[world] ?? []]), applied),
      ...listed(
        Array.from(functions, ([name, table]) => [name, table.values[world] ?? []]),
        (name, value, i) => [
          ...applied(name, tupleAt(i, functions.get(name)!.arity, size)),
          { text: " = " },
          ...individual(value),
        ],
      ),
    ];
  };
}

/** Says which edges a reader must add to the picture. */
function frameCaptions(frame: Frame, scribe: Scribe): string[] {
  const show = (name: string): string => scribe.name(name).text;
  const groups = new Map<string, string[]>();
  for (const name of frame.conditions.keys()) {
    const key = inWords(closureConditions(frame, name)).replace("euclidean", "Euclidean");
    if (key) (groups.get(key) ?? groups.set(key, []).get(key)!).push(name);
  }
  const facts = Array.from(groups, ([conditions, names]) => {
    const subject = inWords(scribe.some(names, (name) => [scribe.name(name)]).map(plain));
    return `${subject} ${names.length > 1 ? "are" : "is"} ${conditions}`;
  });
  for (const { sub, sup } of frame.inclusions) {
    facts.push(`${show(sup)} includes ${sub.converse ? "the converse of " : ""}${show(sub.name)}`);
  }
  if (facts.length === 0) return [];
  return [`Edges that follow from the frame conditions are left out: ${facts.join("; ")}.`];
}
