// Every calculus reads a model in the same way: it numbers its worlds as it meets them, makes an
// atom true where it is written, and draws each edge once. The frame's closures stay implicit.
import type { Structure } from "../../semantics/structure.ts";
import type { Query } from "../../syntax/query.ts";

/** A model under construction, whose worlds are `W`s. The root is world 0. */
export class Sketch<W> {
  /** The number of each world. */
  readonly worlds = new Map<W, number>();
  /** For each relation, the ends of its edges in one flat list. */
  readonly edges: ReadonlyMap<string, number[]>;
  private readonly truths: Map<string, Set<number>>;
  private readonly nominals = new Map<string, number>();
  private readonly drawn = new Set<string>();

  /** The valuation will list `props` even if they are true nowhere. */
  constructor(private readonly query: Query, root: W, props: readonly string[] = []) {
    this.edges = new Map(query.signature.relations.map((name) => [name, []]));
    this.truths = new Map(props.map((name) => [name, new Set()]));
    this.add(root);
  }

  /** Makes `world` a world of the model, and gives its number. */
  add(world: W): number {
    if (!this.worlds.has(world)) this.worlds.set(world, this.worlds.size);
    return this.worlds.get(world)!;
  }

  /** Makes a proposition true at `world`. */
  assert(prop: string, world: W): void {
    this.truths.set(prop, (this.truths.get(prop) ?? new Set()).add(this.add(world)));
  }

  /** Makes a nominal name `world`. */
  name(nominal: string, world: W): void {
    this.nominals.set(nominal, this.add(world));
  }

  /** Draws an edge. */
  link(from: W, relation: string, to: W): void {
    const x = this.add(from), y = this.add(to), { drawn } = this;
    if (drawn.size < drawn.add(`${x} ${y} ${relation}`).size) this.edges.get(relation)?.push(x, y);
  }

  /** The finished model. */
  structure(): Structure {
    const { worlds, edges, truths, nominals, query: { frame } } = this;
    const valuation = new Map(
      [...truths].map(([name, at]) => [name, [...at].sort((a, b) => a - b)]),
    );
    return { size: worlds.size, root: 0, edges, valuation, nominals, frame };
  }
}
