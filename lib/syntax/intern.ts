// The table that makes equal trees identical. It must not keep trees alive, but a WeakRef for each
// would double the time to read a large file. A WeakRef holds its target until the current job ends
// anyway, so new trees are held strongly and weakened in one sweep after that job.
import { print } from "./print.ts";
import type { Tree } from "./tree.ts";

type Part = Tree | string | number | readonly Tree[] | undefined;

/** A kind of tree and the names of its parts. */
export interface Shape {
  readonly kind: Tree["kind"];
  readonly seed: number;
  readonly fields: readonly string[];
}

/** Describes a kind of tree to `intern`. */
export function shape(kind: Tree["kind"], ...fields: string[]): Shape {
  return { kind, seed: hashOf(kind), fields };
}

const SHOWN_LENGTH = 4000;

class Node {
  readonly #hash: number;
  readonly #a: Part;
  readonly #b: Part;
  readonly #c: Part;
  declare readonly kind: string;

  constructor(hash: number, { kind, fields }: Shape, a: Part, b: Part, c: Part) {
    this.#hash = hash;
    this.#a = a;
    this.#b = b = Array.isArray(b) ? Object.freeze([...b]) : b;
    this.#c = c;
    const self = this as unknown as Record<string, Part>;
    self.kind = kind;
    if (a !== undefined) self[fields[0]] = a;
    if (b !== undefined) self[fields[1]] = b;
    if (c !== undefined) self[fields[2]] = c;
    Object.freeze(this);
  }

  static hash(node: object): number {
    return (node as Node).#hash;
  }

  static is(node: Node, kind: string, a: Part, b: Part, c: Part): boolean {
    return node.#a === a && node.#c === c && node.kind === kind &&
      (node.#b === b || sameList(node.#b, b));
  }

  toString(): string {
    return print(this as unknown as Tree, "ascii");
  }

  toUnicode(): string {
    return print(this as unknown as Tree, "unicode");
  }

  toLatex(): string {
    return print(this as unknown as Tree, "latex");
  }

  toJSON(): string {
    return this.toString();
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return print(this as unknown as Tree, "unicode", { limit: SHOWN_LENGTH });
  }

  [Symbol.for("Jupyter.display")](): Record<string, string> {
    const tree = this as unknown as Tree;
    return {
      "text/plain": print(tree, "unicode", { limit: SHOWN_LENGTH }),
      "text/latex": `$${print(tree, "latex", { limit: SHOWN_LENGTH })}$`,
    };
  }
}

/** Whether `value` is a formula, a program or a term. */
export function isTree(value: unknown): value is Tree {
  return value instanceof Node;
}

function sameList(a: Part, b: Part): boolean {
  return Array.isArray(a) && Array.isArray(b) && a.length === b.length &&
    a.every((item, i) => item === b[i]);
}

function mix(hash: number, value: number): number {
  hash = Math.imul(hash ^ value, 0x9e3779b1);
  return hash ^ (hash >>> 15);
}

function hashOf(part: Part): number {
  if (typeof part === "object") {
    return Array.isArray(part) ? part.reduce((h, t) => mix(h, Node.hash(t)), 7) : Node.hash(part);
  }
  if (typeof part !== "string") return part ?? 0;
  let hash = part.length;
  for (let i = 0; i < part.length; i++) hash = mix(hash, part.charCodeAt(i));
  return hash;
}

const MIN_CAPACITY = 1 << 10;
const MIN_SWEEP = 20_000;

let slots = new Array<Node | WeakRef<Node> | undefined>(MIN_CAPACITY).fill(undefined);
let hashes = new Int32Array(MIN_CAPACITY);
let used = 0;
let untilSweep = MIN_SWEEP;
/** Until the first sweep every tree is live, and growing the table need not touch them. */
let swept = false;

/** For a process that ends after one job: saves the time that sweeping takes. */
export function keepAllTrees(): void {
  untilSweep = Infinity;
}

/** The one tree of this shape with these parts. Only the second part may be a list. */
export function intern<T>(shape: Shape, a?: Part, b?: Part, c?: Part): T {
  const hash = mix(mix(mix(shape.seed, hashOf(a)), hashOf(b)), hashOf(c));
  const mask = slots.length - 1;
  let at = hash & mask;
  for (let slot; (slot = slots[at]) !== undefined; at = (at + 1) & mask) {
    if (hashes[at] !== hash) continue;
    const node = slot instanceof Node ? slot : slot.deref();
    if (node !== undefined && Node.is(node, shape.kind, a, b, c)) return node as T;
  }
  const node = slots[at] = new Node(hash, shape, a, b, c);
  hashes[at] = hash;
  if (++used * 3 > mask * 2) rebuild();
  if (--untilSweep === 0) queueMicrotask(sweep);
  return node as T;
}

function sweep(): void {
  swept = true;
  slots.forEach((slot, at) => {
    if (slot instanceof Node) slots[at] = new WeakRef(slot);
  });
  untilSweep = Math.max(MIN_SWEEP, used >> 3);
}

/**
 * Forgets the trees that have been collected, and resizes the table for those that remain. The new
 * table takes over only once it is whole, since a notebook's Stop may strike anywhere.
 */
function rebuild(): void {
  const isLive = (slot: Node | WeakRef<Node> | undefined): boolean =>
    slot !== undefined && !(swept && slot instanceof WeakRef && slot.deref() === undefined);
  let live = 0, capacity = MIN_CAPACITY;
  for (let i = 0; i < slots.length; i++) if (isLive(slots[i])) live++;
  while (capacity < live * 2) capacity *= 2;
  const newSlots = new Array(capacity).fill(undefined), newHashes = new Int32Array(capacity);
  for (let i = 0; i < slots.length; i++) {
    if (!isLive(slots[i])) continue;
    let at = hashes[i] & (capacity - 1);
    while (newSlots[at] !== undefined) at = (at + 1) & (capacity - 1);
    newSlots[at] = slots[i];
    newHashes[at] = hashes[i];
  }
  slots = newSlots;
  hashes = newHashes;
  used = live;
}
