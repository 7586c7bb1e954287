// Frame conditions, as rules about boxes. The search draws only the edges that diamonds ask for and
// never closes a relation; instead each box says enough, at its own world and to each neighbour,
// that it stays true when the closure is taken.
//
// A role is a relation (2n) or its converse (2n + 1). Symmetry is the inclusion of one in the other.
import { consequences } from "../syntax/frame.ts";
import type { Query } from "../syntax/query.ts";
import { AND, EVERYWHERE, FALSE, type Graph } from "./graph.ts";

/** The order of roles by inclusion, and what boxes owe to it. */
export class Roles {
  /** Whether a box may speak about the world that asked for its own. */
  looksBack = false;
  hasTransitive = false;
  private readonly ids = new Map<string, number>();
  private readonly above: number[][] = [];
  private readonly supersets: (Set<number> | undefined)[] = [];
  private readonly reflexive = new Set<number>();
  private readonly serial = new Set<number>();
  private readonly transitive = new Set<number>();
  private readonly euclidean = new Set<number>();
  /** For each Euclidean role, an added one: the least equivalence that includes it. */
  private readonly components = new Map<number, number>();

  readonly names: readonly string[];

  constructor(private readonly graph: Graph, { signature, frame, features }: Query) {
    const names = this.names = signature.relations;
    this.looksBack = features.has("converse");
    for (const name of names) this.ids.set(name, this.newRole());
    for (const { sub, sup } of frame.inclusions) {
      this.include(this.id(sub.name) ^ +sub.converse, this.id(sup));
    }
    const reflexive: number[] = [];
    for (const [name, stated] of frame.conditions) {
      if (stated.size === 0) continue;
      const role = this.id(name), conditions = consequences(stated);
      if (conditions.has("reflexive")) reflexive.push(role);
      if (conditions.has("serial")) this.serial.add(role);
      if (conditions.has("transitive")) this.transitive.add(role).add(role ^ 1);
      if (conditions.has("euclidean")) this.euclidean.add(role);
      if (conditions.has("symmetric")) this.include(role ^ 1, role);
      else if (conditions.has("euclidean")) reflexive.push(this.addComponents(role));
    }
    for (const role of reflexive) {
      for (const sup of this.including(role)) this.reflexive.add(sup).add(sup ^ 1);
    }
    this.hasTransitive = this.transitive.size > 0;
  }

  id(name: string): number {
    return this.ids.get(name)!;
  }

  isReflexive(role: number): boolean {
    return this.reflexive.has(role);
  }

  isSerial(role: number): boolean {
    return this.serial.has(role) || this.reflexive.has(role);
  }

  isEuclidean(role: number): boolean {
    return this.euclidean.has(role);
  }

  isTransitive(role: number): boolean {
    return this.transitive.has(role);
  }

  /** Seriality is the one condition that no closure brings about: it is `A <>true`. */
  axioms(): number[] {
    const { graph } = this, serial = [...this.serial].filter((role) => !this.isReflexive(role));
    return serial.map((role) => graph.node(EVERYWHERE, 0, [graph.box(role, FALSE) ^ 1]));
  }

  /** What a box implies at its own world. */
  implied(box: number): number[] {
    const { graph } = this, role = graph.label(box), body = graph.body(box);
    const implied = this.isReflexive(role) ? [body] : [];
    if (role >= 2 * this.names.length) return implied;
    // The worlds that have a predecessor by a Euclidean relation, and are connected by it in any
    // way, all see each other. No other edges come of the condition.
    for (const [euclidean, connected] of this.components) {
      const directions = [euclidean, euclidean ^ 1].filter((sub) => this.includes(sub, role));
      if (directions.length === 0) continue;
      const unreached = graph.box(euclidean ^ 1, FALSE);
      if (body === FALSE) implied.push(unreached);
      else {
        const owed: number[] = [];
        for (const direction of directions) this.pass(box, direction, owed);
        const inCluster = graph.or([unreached, graph.node(AND, 0, owed)]);
        implied.push(graph.or([unreached, graph.box(connected, inCluster)]));
      }
    }
    return implied;
  }

  /** What a diamond implies at its own world, since boxes in its body look back at it. */
  echoed(diamond: number): number[] {
    const { graph } = this, body = graph.body(diamond), owed: number[] = [];
    for (const part of graph.isAnd(body) ? graph.parts(body) : [body]) {
      if (graph.isBox(part)) this.pass(part, graph.label(diamond) ^ 1, owed);
    }
    return owed;
  }

  /** Appends what a box asks of a neighbour by `role`. */
  pass(box: number, role: number, owed: number[]): void {
    const { graph } = this, own = graph.label(box), body = graph.body(box);
    if (own !== role && !this.includes(role, own)) return;
    if (this.hasTransitive && this.isTransitive(own)) {
      owed.push(box);
      if (this.isReflexive(own)) return;
    } else if (this.hasTransitive) {
      for (const between of this.including(role)) {
        if (!this.isTransitive(between) || !this.includes(between, own)) continue;
        owed.push(graph.box(between, body));
      }
    }
    owed.push(body);
  }

  private includes(sub: number, sup: number): boolean {
    return this.above[sub].length === 0 ? sub === sup : this.including(sub).has(sup);
  }

  /** The role and those that include it. */
  including(role: number): Set<number> {
    if (this.supersets[role]) return this.supersets[role];
    const found = new Set([role]);
    for (const sub of found) for (const sup of this.above[sub]) found.add(sup);
    return this.supersets[role] = found;
  }

  private newRole(): number {
    this.supersets.push(undefined, undefined);
    return this.above.push([], []) - 2;
  }

  private include(sub: number, sup: number): void {
    this.above[sub].push(sup);
    this.above[sub ^ 1].push(sup ^ 1);
    if ((sub ^ sup) & 1) this.looksBack = true;
  }

  private addComponents(role: number): number {
    const connected = this.newRole();
    this.include(role, connected);
    this.include(connected ^ 1, connected);
    this.transitive.add(connected).add(connected ^ 1);
    this.components.set(role, connected);
    return connected;
  }
}
