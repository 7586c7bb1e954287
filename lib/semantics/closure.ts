// A structure's relations, closed under its frame conditions. A transitive relation on 100,000
// worlds can have billions of pairs, so the closure is not written out. It is a graph with extra
// nodes, junctions: x sees y when a path leads from x to y through junctions only.
import type { Budget } from "../syntax/budget.ts";
import type { Condition, Role } from "../syntax/frame.ts";
import { enforce } from "../syntax/limits.ts";
import type { Structure } from "./structure.ts";

/** Worlds come first, then junctions. Node v leads to `targets[starts[v]]` up to `starts[v + 1]`. */
export interface Graph {
  readonly starts: Int32Array;
  readonly targets: Int32Array;
}

/** The same as a list of pairs. Every junction that occurs lies on a path between two worlds. */
interface Sketch {
  nodes: number;
  readonly pairs: number[];
}

/** A role as a string, for sets and maps. */
type Key = `${"+" | "-"}${string}`;
const keyOf = ({ name, converse }: Role): Key => `${converse ? "-" : "+"}${name}`;
const flip = (key: Key): Key => `${key[0] === "+" ? "-" : "+"}${key.slice(1)}`;

/** The closed relations of one structure, each built when first asked for. */
export class Relations {
  private readonly graphs = new Map<Key, Graph>();
  private readonly sketches = new Map<Key, Sketch>();
  private readonly lower = new Map<Key, Set<Key>>();
  private readonly directlyBelow = new Map<Key, Key[]>();

  constructor(private readonly structure: Structure, private readonly budget?: Budget) {
    const include = (sub: Key, sup: Key): void => {
      this.directlyBelow.set(sup, [...this.directlyBelow.get(sup) ?? [], sub]);
      this.directlyBelow.set(flip(sup), [...this.directlyBelow.get(flip(sup)) ?? [], flip(sub)]);
    };
    for (const { sub, sup } of structure.frame.inclusions) include(keyOf(sub), `+${sup}`);
    for (const [name, own] of structure.frame.conditions) {
      if (own.has("symmetric")) include(`-${name}`, `+${name}`);
    }
  }

  /** The closure of a role. */
  graph(role: Role): Graph {
    const key = keyOf(role);
    if (!this.graphs.has(key)) this.graphs.set(key, indexed(this.sketch(key)));
    return this.graphs.get(key)!;
  }

  /** The worlds that `world` sees, in order. */
  successors(role: Role, world: number): number[] {
    const { starts, targets } = this.graph(role);
    const seen = new Set<number>(), found: number[] = [];
    for (const todo = [world]; todo.length > 0;) {
      const node = todo.pop()!;
      this.budget?.tick(1 + starts[node + 1] - starts[node]);
      for (let at = starts[node]; at < starts[node + 1]; at++) {
        const target = targets[at];
        if (seen.size < seen.add(target).size) {
          (target < this.structure.size ? found : todo).push(target);
        }
      }
    }
    return found.sort((a, b) => a - b);
  }

  /** A relation written out in full. */
  pairs(name: string): [number, number][] {
    const pairs: [number, number][] = [];
    for (let from = 0; from < this.structure.size; from++) {
      for (const to of this.successors({ name, converse: false }, from)) pairs.push([from, to]);
      enforce("written edges", pairs.length);
    }
    return pairs;
  }

  /** The roles included in `key`, itself among them. */
  private below(key: Key): Set<Key> {
    let found = this.lower.get(key);
    if (found) return found;
    this.lower.set(key, found = new Set([key]));
    for (const role of found) for (const sub of this.directlyBelow.get(role) ?? []) found.add(sub);
    this.budget?.tick(found.size);
    return found;
  }

  private has(key: Key, condition: Condition): boolean {
    return this.structure.frame.conditions.get(key.slice(1))?.has(condition) ?? false;
  }

  private sketch(key: Key): Sketch {
    if (!this.sketches.has(key)) this.sketches.set(key, this.close(key));
    return this.sketches.get(key)!;
  }

  private close(key: Key): Sketch {
    const { size, edges } = this.structure;
    const below = [...this.below(key)];
    const same = below.filter((role) => this.below(role).has(key));
    const euclidean = (sign: string): boolean =>
      same.some((role) => role[0] === sign && this.has(role, "euclidean"));
    const sketch: Sketch = { nodes: size, pairs: [] };
    if (euclidean("-") && !euclidean("+")) return this.add(sketch, this.sketch(flip(key)), true);

    for (const role of below) {
      this.add(sketch, { nodes: size, pairs: edges.get(role.slice(1)) ?? [] }, role[0] === "-");
    }
    if (below.some((role) => this.has(role, "reflexive"))) {
      for (let world = 0; world < size; world++) sketch.pairs.push(world, world);
    }
    // Smaller roles bring along what their own closures add. The largest of them have it all.
    let growing = below.filter((role) =>
      !same.includes(role) && (this.has(role, "transitive") || this.has(role, "euclidean"))
    );
    growing.sort((a, b) => this.below(b).size - this.below(a).size);
    while (growing.length > 0) {
      const largest = growing[0];
      this.add(sketch, this.sketch(largest), false);
      growing = growing.filter((role) => !this.below(largest).has(role));
    }
    // A relation that is Euclidean in both directions is symmetric.
    if (euclidean("-")) this.add(sketch, { ...sketch, pairs: [...sketch.pairs] }, true);
    if (euclidean("+")) addClusters(sketch, size);
    return same.some((role) => this.has(role, "transitive")) ? chained(sketch, size) : sketch;
  }

  /** Adds `other`, perhaps reversed, to `sketch`, keeping their junctions apart. */
  private add(
    sketch: Sketch,
    other: { nodes: number; pairs: ArrayLike<number> },
    reversed: boolean,
  ): Sketch {
    const { size } = this.structure, shift = sketch.nodes - size, swap = reversed ? 1 : 0;
    this.budget?.tick(other.pairs.length);
    for (let at = 0; at < other.pairs.length; at++) {
      const node = other.pairs[at ^ swap];
      sketch.pairs.push(node < size ? node : node + shift);
    }
    sketch.nodes += other.nodes - size;
    return sketch;
  }
}

/** Which worlds some world sees. */
function seenWorlds({ pairs }: Sketch, size: number): Uint8Array {
  const seen = new Uint8Array(size);
  for (let at = 1; at < pairs.length; at += 2) if (pairs[at] < size) seen[pairs[at]] = 1;
  return seen;
}

/** The transitive closure: a path that reaches a world passes a junction from which it can go on. */
function chained(sketch: Sketch, size: number): Sketch {
  const { nodes, pairs } = sketch, seen = seenWorlds(sketch, size), result: number[] = [];
  for (let world = 0; world < size; world++) if (seen[world]) result.push(nodes + world, world);
  for (let at = 0; at < pairs.length; at += 2) {
    const from = pairs[at], to = pairs[at + 1] < size ? nodes + pairs[at + 1] : pairs[at + 1];
    result.push(from, to);
    if (from < size && seen[from]) result.push(nodes + from, to);
  }
  return { nodes: nodes + size, pairs: result };
}

/**
 * The Euclidean closure. The successors of a world lie in one cluster, in which all see all, and a
 * world that is seen lies in the cluster of its own successors.
 */
function addClusters(sketch: Sketch, size: number): void {
  const { nodes, pairs } = sketch, seen = seenWorlds(sketch, size);
  const parent = Int32Array.from({ length: nodes + size }, (_, node) => node);
  const find = (node: number): number => {
    while (parent[node] !== node) node = parent[node] = parent[parent[node]];
    return node;
  };
  for (let at = 0; at < pairs.length; at += 2) {
    const from = pairs[at], successorsOfUnseen = from < size && !seen[from];
    const root = find(successorsOfUnseen ? nodes + from : from);
    parent[root] = find(pairs[at + 1]);
  }
  const junctions = new Map<number, number>();
  for (let world = 0; world < size; world++) {
    if (!seen[world]) continue;
    if (!junctions.has(find(world))) junctions.set(find(world), sketch.nodes++);
    const junction = junctions.get(find(world))!;
    pairs.push(world, junction, junction, world);
  }
}

function indexed({ nodes, pairs }: Sketch): Graph {
  const starts = new Int32Array(nodes + 1), targets = new Int32Array(pairs.length / 2);
  for (let at = 0; at < pairs.length; at += 2) starts[pairs[at]]++;
  for (let node = 0; node < nodes; node++) starts[node + 1] += starts[node];
  for (let at = pairs.length - 2; at >= 0; at -= 2) targets[--starts[pairs[at]]] = pairs[at + 1];
  return { starts, targets };
}
