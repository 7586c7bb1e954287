// Constructors that simplify. Flat, sorted conjunctions make more subformulas equal; and whatever is
// rigid moves out from under the modalities, to where it is decided once instead of at each world.
// Every rule looks only a bounded way into its arguments, so building stays linear.
import { AND, BOX, EVERYWHERE, FALSE, type Graph, NOMINAL, TRUE } from "./graph.ts";
import type { Prober } from "./probing.ts";
import type { Roles } from "./roles.ts";

/** A conjunction is copied into another only up to this size, lest a chain of them be quadratic. */
const MAX_COPIED = 12;
const STEADY_DEPTH = 3;

/** Makes formulas that are equivalent to the ones asked for, on the frames of `roles`. */
export class Simplifier {
  constructor(
    readonly graph: Graph,
    readonly roles: Roles,
    private readonly enabled: boolean,
    private readonly prober?: Prober,
  ) {}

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
    if (size < 2) return size === 0 ? TRUE : flat[0];
    const conjunction = graph.node(AND, 0, flat);
    return this.prober?.refutes(conjunction) ? FALSE : conjunction;
  }

  or(disjuncts: readonly number[]): number {
    return this.and(disjuncts.map((part) => part ^ 1)) ^ 1;
  }

  iff(left: number, right: number): number {
    const sign = (left ^ right) & 1, a = left & ~1, b = right & ~1;
    return this.and([this.or([a ^ 1, b]), this.or([a, b ^ 1])]) ^ sign;
  }

  box(role: number, body: number): number {
    const { graph, roles } = this, wrap = (rest: number): number => this.plainBox(role, rest);
    if (!this.enabled || !roles.isTransitive(role) || !roles.isEuclidean(role)) {
      return this.universal(body, wrap, (part) => graph.isRigid(part));
    }
    // Here a world sees what its successors see, so its modalities are as good as rigid.
    const isSteady = (part: number): boolean => this.isModal(role, part, STEADY_DEPTH);
    const conjuncts = graph.isAnd(body) && graph.arity(body) <= MAX_COPIED
      ? graph.parts(body)
      : [body];
    return this.and(conjuncts.map((part) => this.universal(part, wrap, isSteady)));
  }

  diamond(role: number, body: number): number {
    return this.box(role, body ^ 1) ^ 1;
  }

  everywhere(body: number): number {
    const { graph } = this;
    const wrap = (rest: number): number => {
      if (rest <= FALSE) return rest;
      return this.isExcluded(rest) ? FALSE : graph.node(EVERYWHERE, 0, [rest]);
    };
    return this.universal(body, wrap, (part) => graph.isRigid(part));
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
    const isBox = (f: number): boolean => graph.isBox(f) && graph.label(f) === role;
    if (roles.isTransitive(role) && roles.isReflexive(role)) {
      // In a preorder [][]F is []F, and []<>[]<>F is []<>F.
      if (isBox(body)) return body;
      const inner = isBox(body ^ 1) ? graph.body(body) : TRUE;
      if (isBox(inner) && isBox(graph.body(inner) ^ 1)) return inner;
    }
    // Two steps of a Euclidean relation reach all that three do.
    if (isBox(body) && isBox(graph.body(body)) && roles.isEuclidean(role)) return body;
    return graph.box(role, body);
  }

  /**
   * For a box or `A`, here `[]`: `[](F | g)` is `[]F | g` if g has the same value here and there,
   * and `[](~i | F)` is `[]~i | @i F`.
   */
  private universal(
    body: number,
    wrap: (rest: number) => number,
    isSteady: (part: number) => boolean,
  ): number {
    const { graph } = this;
    if (!this.enabled) return wrap(body);
    if (isSteady(body)) return this.or([body, wrap(FALSE)]);
    if (!graph.isOr(body)) return wrap(body);
    const parts = graph.parts(body), excluded = parts.find((part) => this.isExcluded(part));
    if (excluded === undefined && !parts.some(isSteady)) return wrap(body);
    const steady = parts.filter(isSteady);
    const rest = this.or(parts.filter((part) => !isSteady(part) && part !== excluded));
    if (excluded === undefined) return this.or([this.or(steady), wrap(rest)]);
    return this.or([this.or([...steady, this.at(graph.label(excluded), rest)]), wrap(excluded)]);
  }

  /** Whether the formula is made of modalities of the role and of rigid formulas. */
  private isModal(role: number, literal: number, depth: number): boolean {
    const { graph } = this;
    if (graph.isRigid(literal)) return true;
    if (graph.kind(literal) === BOX) return graph.label(literal) === role;
    return graph.kind(literal) === AND && depth > 0 && graph.arity(literal) <= MAX_COPIED &&
      graph.parts(literal).every((part) => this.isModal(role, part, depth - 1));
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
