// Constructors that simplify. Flat, sorted conjunctions make more subformulas equal; and whatever is
// rigid moves out from under the modalities, to where it is decided once instead of at each world.
// Every rule looks only a bounded way into its arguments, so building stays linear.
import { AND, EVERYWHERE, FALSE, type Graph, NOMINAL, TRUE } from "./graph.ts";
import type { Roles } from "./roles.ts";

/** A conjunction is copied into another only up to this size, lest a chain of them be quadratic. */
const MAX_COPIED = 12;

/** Makes formulas that are equivalent to the ones asked for, on the frames of `roles`. */
export class Simplifier {
  constructor(readonly graph: Graph, readonly roles: Roles, private readonly enabled: boolean) {}

  and(conjuncts: readonly number[]): number {
    const { graph } = this, flat: number[] = [];
    for (const conjunct of conjuncts) {
      if (conjunct === FALSE) return FALSE;
      if (this.enabled && graph.isAnd(conjunct) && graph.arity(conjunct) <= MAX_COPIED) {
        for (const part of graph.parts(conjunct)) flat.push(part);
      } else if (conjunct !== TRUE) flat.push(conjunct);
    }
    sort(flat);
    let size = 0;
    for (const part of flat) {
      if (size > 0 && flat[size - 1] === (part ^ 1)) return FALSE;
      if (size === 0 || flat[size - 1] !== part) flat[size++] = part;
    }
    if (size < flat.length) flat.length = size;
    return size === 0 ? TRUE : size === 1 ? flat[0] : graph.node(AND, 0, flat);
  }

  or(disjuncts: readonly number[]): number {
    return this.and(disjuncts.map((part) => part ^ 1)) ^ 1;
  }

  iff(left: number, right: number): number {
    const sign = (left ^ right) & 1, a = left & ~1, b = right & ~1;
    return this.and([this.or([a ^ 1, b]), this.or([a, b ^ 1])]) ^ sign;
  }

  box(role: number, body: number): number {
    return this.universal(body, (rest) => this.plainBox(role, rest));
  }

  diamond(role: number, body: number): number {
    return this.box(role, body ^ 1) ^ 1;
  }

  everywhere(body: number): number {
    return this.universal(body, (rest) => {
      if (rest <= FALSE) return rest;
      return this.isExcluded(rest) ? FALSE : this.graph.node(EVERYWHERE, 0, [rest]);
    });
  }

  at(nominal: number, body: number): number {
    const { graph } = this;
    if (body <= FALSE || graph.isRigid(body)) return body;
    if (graph.kind(body) === NOMINAL && graph.label(body) === nominal) return body & 1;
    return graph.at(nominal, body);
  }

  private plainBox(role: number, body: number): number {
    const { graph, roles } = this;
    if (body === TRUE) return TRUE;
    if (!this.enabled) return graph.box(role, body);
    if (body === FALSE && roles.isSerial(role)) return FALSE;
    if (roles.isTransitive(role) && roles.isReflexive(role)) {
      // In a preorder [][]F is []F, and []<>[]<>F is []<>F.
      const isBox = (f: number): boolean => graph.isBox(f) && graph.label(f) === role;
      if (isBox(body)) return body;
      if (isBox(body ^ 1)) {
        const inner = graph.body(body);
        if (isBox(inner) && isBox(graph.body(inner) ^ 1)) return inner;
      }
    }
    return graph.box(role, body);
  }

  /** For a box or `A`, here `[]`: `[](F | g)` is `[]F | g` for rigid g; `[](~i | F)` is `[]~i | @i F`. */
  private universal(body: number, wrap: (rest: number) => number): number {
    const { graph } = this;
    if (!this.enabled) return wrap(body);
    if (graph.isRigid(body)) return this.or([body, wrap(FALSE)]);
    if (!graph.isOr(body)) return wrap(body);
    const parts = graph.parts(body), excluded = parts.find((part) => this.isExcluded(part));
    const rigid = parts.filter((part) => graph.isRigid(part));
    if (rigid.length === 0 && excluded === undefined) return wrap(body);
    const rest = this.or(parts.filter((part) => !graph.isRigid(part) && part !== excluded));
    if (excluded === undefined) return this.or([this.or(rigid), wrap(rest)]);
    return this.or([this.or([...rigid, this.at(graph.label(excluded), rest)]), wrap(excluded)]);
  }

  private isExcluded(literal: number): boolean {
    return this.graph.kind(literal) === NOMINAL && (literal & 1) === 1;
  }
}

function sort(list: number[]): void {
  if (list.length > 16) return void list.sort((a, b) => a - b);
  for (let i = 1; i < list.length; i++) {
    const item = list[i];
    let at = i;
    for (; at > 0 && list[at - 1] > item; at--) list[at] = list[at - 1];
    list[at] = item;
  }
}
