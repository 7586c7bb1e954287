// The engine's formulas: a graph in typed arrays, with equal nodes shared. A formula is a literal,
// twice its node and one more if negated, so there is no normal form to compute: a disjunction is a
// negated conjunction and a diamond a negated box. Each literal means the same at every world, so
// whatever is learned about literals at one world holds at all.
import { grown, scramble } from "./sat/arrays.ts";

export const TRUE = 0, FALSE = 1;

/** The kinds of node. The comments say what the positive literal means. */
export const CONSTANT = 0;
/** The proposition or the nominal whose number is the label. Nominals count from 1. */
export const PROP = 1, NOMINAL = 2;
export const AND = 3;
/** `[label]body` */
export const BOX = 4;
/** `A body` */
export const EVERYWHERE = 5;
/** `@label body` */
export const AT = 6;
/** A star: its body, which is given later and may lead back to it. */
export const LOOP = 7;
/** The body, which a world may not contradict but need not bring about. */
export const WEAK = 8;
/** `[label]body`, but only for the successors that this world asks for by that very role. */
export const BAN = 9;
/** One of two parts: a valid disjunction that makes a world take sides. */
export const CUT = 10;
/** The body, as part of the way by which an eventuality is to be fulfilled. */
export const CHOSEN = 11;

/** Flags of a node. A rigid one has the same value at every world. */
export const RIGID = 1, IS_BODY = 2;

// A diamond costs one world, and a box burdens them all. A nominal merges two, and `A` binds all.
const DIAMOND_COST = 3, BOX_COST = 30, MAX_COST = 1 << 20;
const COSTS: Readonly<Record<number, number>> = { [LOOP]: 60, [EVERYWHERE]: 200, [NOMINAL]: 500 };

/** Formulas as integers. The constructors here simplify nothing. */
export class Graph {
  size = 0;
  kinds: Uint8Array = new Uint8Array(0);
  flags: Uint8Array = new Uint8Array(0);
  labels: Int32Array = new Int32Array(0);
  /** The size as a tree, if it is below 255 and the formula is one of basic modal logic; else 255. */
  modalSizes: Uint8Array = new Uint8Array(0);
  /** By literal: a guess at the work of making it true. */
  costs: Int32Array = new Int32Array(0);
  /** The parts of node `n` are `args[starts[n]]` up to `args[starts[n + 1]]`. */
  starts: Int32Array = new Int32Array(1);
  args: Int32Array = new Int32Array(16);
  /** For each literal that is a stage of an eventuality: the outermost star that it belongs to. */
  readonly stages = new Map<number, number>();
  /** Pairs of a hash and a node. */
  private table = new Int32Array(64);

  constructor() {
    this.append(CONSTANT, 0, []);
  }

  get bytes(): number {
    return 50 * this.kinds.length + this.args.byteLength + this.table.byteLength;
  }

  kind(literal: number): number {
    return this.kinds[literal >> 1];
  }

  label(literal: number): number {
    return this.labels[literal >> 1];
  }

  isRigid(literal: number): boolean {
    return (this.flags[literal >> 1] & RIGID) !== 0;
  }

  isBox(literal: number): boolean {
    return this.kinds[literal >> 1] === BOX && (literal & 1) === 0;
  }

  isDiamond(literal: number): boolean {
    return this.kinds[literal >> 1] === BOX && (literal & 1) === 1;
  }

  isAnd(literal: number): boolean {
    return this.kinds[literal >> 1] === AND && (literal & 1) === 0;
  }

  isOr(literal: number): boolean {
    return this.kinds[literal >> 1] === AND && (literal & 1) === 1;
  }

  arity(literal: number): number {
    return this.starts[(literal >> 1) + 1] - this.starts[literal >> 1];
  }

  /** The only part, negated if the literal is: the body of a diamond as well as of a box. */
  body(literal: number): number {
    return this.args[this.starts[literal >> 1]] ^ (literal & 1);
  }

  /** The parts, negated if the literal is: the disjuncts of a disjunction. */
  parts(literal: number): number[] {
    const parts: number[] = [], end = this.starts[(literal >> 1) + 1];
    for (let i = this.starts[literal >> 1]; i < end; i++) parts.push(this.args[i] ^ (literal & 1));
    return parts;
  }

  box(role: number, body: number): number {
    return this.node(BOX, role, [body]);
  }

  at(nominal: number, body: number): number {
    return this.node(AT, nominal, [body & ~1]) ^ (body & 1);
  }

  or(parts: readonly number[]): number {
    return this.node(AND, 0, parts.map((part) => part ^ 1)) ^ 1;
  }

  /** A star that is equal to no other node. */
  newLoop(): number {
    return 2 * this.append(LOOP, 0, [TRUE]);
  }

  closeLoop(loop: number, body: number): void {
    this.args[this.starts[loop >> 1]] = body ^ (loop & 1);
  }

  /** The positive literal of the node with this content. */
  node(kind: number, label: number, parts: readonly number[]): number {
    let hash = scramble(16 * label + kind);
    for (let i = 0; i < parts.length; i++) hash = scramble(hash ^ parts[i]);
    const { table } = this, mask = table.length - 2;
    let at = hash & mask;
    for (; table[at + 1] !== 0; at = (at + 2) & mask) {
      if (table[at] === hash && this.equals(table[at + 1], kind, label, parts)) {
        return 2 * table[at + 1];
      }
    }
    table[at] = hash;
    const node = table[at + 1] = this.append(kind, label, parts);
    if (4 * this.size > table.length) this.rehash();
    return 2 * node;
  }

  private equals(node: number, kind: number, label: number, parts: readonly number[]): boolean {
    if (this.kinds[node] !== kind || this.labels[node] !== label) return false;
    const start = this.starts[node];
    if (this.starts[node + 1] - start !== parts.length) return false;
    for (let i = 0; i < parts.length; i++) if (this.args[start + i] !== parts[i]) return false;
    return true;
  }

  private rehash(): void {
    const old = this.table, table = this.table = new Int32Array(2 * old.length);
    const mask = table.length - 2;
    for (let i = 0; i < old.length; i += 2) {
      if (old[i + 1] === 0) continue;
      let at = old[i] & mask;
      while (table[at + 1] !== 0) at = (at + 2) & mask;
      table[at] = old[i];
      table[at + 1] = old[i + 1];
    }
  }

  private append(kind: number, label: number, parts: readonly number[]): number {
    const node = this.size++;
    if (node === this.kinds.length) this.reserve(Math.max(32, 2 * node));
    const start = this.starts[node], end = this.starts[node + 1] = start + parts.length;
    if (end > this.args.length) this.args = grown(this.args, 2 * end);
    const { flags, costs } = this;
    let rigid = kind === AND || kind === EVERYWHERE || kind === AT ? RIGID : 0;
    let size = kind === NOMINAL || kind > BOX ? 255 : 1;
    let all = 0, cheapest = parts.length > 0 ? MAX_COST : 0;
    for (let i = 0; i < parts.length; i++) {
      const part = this.args[start + i] = parts[i];
      if (kind === AND) rigid &= flags[part >> 1];
      else flags[part >> 1] |= IS_BODY;
      size += this.modalSizes[part >> 1];
      all = Math.min(MAX_COST, all + costs[part]);
      cheapest = Math.min(cheapest, costs[part ^ 1]);
    }
    this.kinds[node] = kind;
    this.labels[node] = label;
    this.modalSizes[node] = Math.min(size, 255);
    flags[node] = rigid;
    costs[2 * node] = kind === BOX ? BOX_COST + (all >> 2) : (COSTS[kind] ?? 1) + all;
    costs[2 * node + 1] = cheapest + (kind === BOX || kind === LOOP ? DIAMOND_COST : 1);
    return node;
  }

  private reserve(nodes: number): void {
    this.kinds = grown(this.kinds, nodes);
    this.modalSizes = grown(this.modalSizes, nodes);
    this.flags = grown(this.flags, nodes);
    this.labels = grown(this.labels, nodes);
    this.costs = grown(this.costs, 2 * nodes);
    this.starts = grown(this.starts, nodes + 1);
  }
}
