// Telling whether a model is one seen before under another numbering. Colour refinement sorts
// models into buckets, and within a bucket a search for the renumbering settles it.
import { type Structure, tupleAt } from "../../semantics/structure.ts";
import type { Budget } from "../../syntax/budget.ts";
import { tabulate } from "./clauses.ts";

/** A number for what is said, then the worlds and individuals that it is said of. */
type Fact = readonly [label: number, ...elements: number[]];

/** A model as bare facts about elements: its worlds, then its individuals. */
interface Diagram {
  readonly facts: readonly Fact[];
  /** By element: a number that an isomorphism preserves. */
  readonly colours: readonly number[];
}

/** A set of models of one query up to isomorphism. Their relations must be written out in full. */
export class Shapes {
  private readonly buckets = new Map<string, Diagram[]>();

  /** Adds a model, and says whether it is new. */
  add(structure: Structure, budget: Budget): boolean {
    const facts = factsOf(structure);
    const colours = refine(structure.size + (structure.firstOrder?.size ?? 0), facts, budget);
    const key = `${facts.length} ${colours.toSorted((a, b) => a - b)}`;
    const bucket = this.buckets.get(key) ?? [], diagram = { facts, colours };
    if (bucket.some((other) => isomorphic(diagram, other, budget))) return false;
    this.buckets.set(key, [...bucket, diagram]);
    return true;
  }
}

function factsOf({ size, root, edges, valuation, nominals, firstOrder }: Structure): Fact[] {
  const facts: Fact[] = [[0, root], ...tabulate(size, (w): Fact => [1, w])];
  let label = 2;
  const say = (tuples: readonly (readonly number[])[]): void => {
    for (const tuple of tuples) facts.push([label, ...tuple]);
    label++;
  };
  for (const row of edges.values()) {
    say(tabulate(row.length / 2, (i) => [row[2 * i], row[2 * i + 1]]));
  }
  for (const worlds of valuation.values()) say(Array.from(worlds, (w) => [w]));
  for (const world of nominals.values()) say([[world]]);
  if (!firstOrder) return facts;

  const at = (w: number, tuple: readonly number[]): number[] => [w, ...tuple.map((d) => size + d)];
  say(firstOrder.domains.flatMap((domain, w) => domain.map((d) => at(w, [d]))));
  for (const byWorld of firstOrder.predicates.values()) {
    say(byWorld.flatMap((tuples, w) => tuples.map((tuple) => at(w, tuple))));
  }
  for (const { arity, values } of firstOrder.functions.values()) {
    say(
      values.flatMap((row, w) =>
        row.map((d, i) => at(w, [...tupleAt(i, arity, firstOrder.size), d]))
      ),
    );
  }
  return facts;
}

function mix(hash: number, value: number): number {
  const x = Math.imul(hash ^ value, 0x2545f491) + 0x9e3779b9;
  return x ^ (x >>> 15);
}

/** Colours each element by the facts that it is in, until no more elements are told apart. */
function refine(size: number, facts: readonly Fact[], budget: Budget): number[] {
  let colours = tabulate(size, () => 0);
  for (let kinds = 0; kinds < (kinds = new Set(colours).size);) {
    const next = colours.map((colour) => mix(colour, 1));
    for (const [label, ...elements] of facts) {
      const hash = elements.reduce((hash, element) => mix(hash, colours[element]), mix(label, 7));
      elements.forEach((element, place) => next[element] = (next[element] + mix(hash, place)) | 0);
      budget.tick(3);
    }
    colours = next;
  }
  return colours;
}

/** For diagrams with equally many facts and elements. */
function isomorphic(a: Diagram, b: Diagram, budget: Budget): boolean {
  const there = new Set(b.facts.map(String)), size = a.colours.length;
  const completedBy = Map.groupBy(a.facts, ([, ...elements]) => Math.max(...elements));
  const image = [-1];
  budget.tick(8 * there.size);
  while (image.length > 0) {
    const element = image.length - 1, target = ++image[element];
    const facts = completedBy.get(element) ?? [];
    budget.tick(2 + facts.length);
    if (target === size) image.pop();
    else if (
      a.colours[element] === b.colours[target] && image.indexOf(target) === element &&
      facts.every(([label, ...elements]) => there.has(`${[label, elements.map((e) => image[e])]}`))
    ) {
      if (image.push(-1) > size) return true;
    }
  }
  return false;
}
