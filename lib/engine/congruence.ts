// Two places are one world if one has the other's nominal. Tying all their literals together in
// advance would take clauses for each pair of places, so it is done on demand: each atom that one
// place needs is handed along the equalities that hold, until all places of a world agree.
import type { Setting } from "./encoding.ts";
import { BOX, CUT, type Graph, NOMINAL, PROP, WEAK } from "./graph.ts";
import { ROOT, type World } from "./world.ts";

/** Says that wherever `nominal` is needed at `place`, so is `part`. */
export type Require = (nominal: number, part: number, place: number) => void;

/**
 * Requires what the places lack to agree, and returns for each the first place of its world.
 * No nominal names the root's place, so it only gives, and counts as the place that it gives to.
 */
export function identify(setting: Setting, worlds: readonly World[], require: Require): number[] {
  const { graph, budget } = setting, representatives = worlds.map(({ place }) => place);
  const equals = worlds.map(({ literals }) => {
    return literals.filter((literal) => isNominal(graph, literal)).map((i) => graph.label(i));
  });
  if (equals.every((others) => others.length === 0)) return representatives;

  const nominalOf = (place: number): number => graph.node(NOMINAL, place, []);
  const held = new Map<number, Set<number>>();
  const atomsOf = (place: number): Set<number> => {
    if (!held.has(place)) {
      held.set(
        place,
        new Set(worlds[place].literals.filter((f) => isAtom(graph, f))),
      );
    }
    return held.get(place)!;
  };
  const hand = (atom: number, from: number, to: number): boolean => {
    budget.tick();
    if (atom === nominalOf(to) || atomsOf(to).has(atom)) return false;
    atomsOf(to).add(atom);
    const absent = graph.node(WEAK, 0, [atom ^ 1]);
    require(nominalOf(to), graph.node(CUT, 0, [absent, graph.at(to, atom)]), from);
    return true;
  };

  if (equals[ROOT].length > 0) {
    const [name] = equals[ROOT];
    for (const atom of atomsOf(ROOT)) {
      if (hand(atom, ROOT, name) && isNominal(graph, atom)) equals[name].push(graph.label(atom));
    }
  }
  const news: [atom: number, place: number][] = [];
  for (let place = 1; place < worlds.length; place++) {
    for (const other of equals[place]) {
      if (hand(nominalOf(place), place, other)) equals[other].push(place);
    }
  }
  for (let place = 1; place < worlds.length; place++) {
    if (equals[place].length === 0) continue;
    for (const atom of atomsOf(place)) if (!isNominal(graph, atom)) news.push([atom, place]);
    if (representatives[place] !== place) continue;
    const members = new Set([place]);
    for (const member of members) for (const other of equals[member]) members.add(other);
    for (const member of members) representatives[member] = place;
  }
  for (const [atom, place] of news) {
    for (const other of equals[place]) if (hand(atom, place, other)) news.push([atom, other]);
  }
  representatives[ROOT] = representatives[equals[ROOT][0] ?? ROOT];
  return representatives;
}

function isNominal(graph: Graph, literal: number): boolean {
  return graph.kind(literal) === NOMINAL && (literal & 1) === 0;
}

function isAtom(graph: Graph, literal: number): boolean {
  const kind = graph.kind(literal);
  return kind === PROP || kind === NOMINAL || kind === BOX;
}
