// Growable integer storage. The solver's loops run on typed arrays, which hold no pointers for the
// collector to follow; all of them start small, since most problems are.

type Numbers = Int8Array | Uint8Array | Int32Array | Float64Array;

/** A longer copy of `array`, filled up with zeros. */
export function grown<T extends Numbers>(array: T, length: number): T {
  const longer = new (array.constructor as new (length: number) => T)(length);
  longer.set(array);
  return longer;
}

/** A list of integers for each key, all in one array. A full list moves to the end. */
export class Lists {
  data: Int32Array = new Int32Array(16);
  /** List `k` is `data[bounds[3k]]` up to `data[bounds[3k + 1]]`, with room to `bounds[3k + 2]`. */
  bounds: Int32Array = new Int32Array(0);
  private used = 0;

  get bytes(): number {
    return this.data.byteLength + this.bounds.byteLength;
  }

  /** Allows the keys below `count`. */
  reserve(count: number): void {
    this.bounds = grown(this.bounds, 3 * count);
  }

  push(key: number, item: number): void {
    const at = 3 * key + 1;
    if (this.bounds[at] === this.bounds[at + 1]) this.move(key);
    this.data[this.bounds[at]++] = item;
  }

  /** For lists that hold nothing but pairs. */
  pushPair(key: number, first: number, second: number): void {
    const at = 3 * key + 1;
    if (this.bounds[at] === this.bounds[at + 1]) this.move(key);
    const end = this.bounds[at];
    this.data[end] = first;
    this.data[end + 1] = second;
    this.bounds[at] = end + 2;
  }

  /** Empties every list. */
  clear(): void {
    const { bounds } = this;
    for (let at = 0; at < bounds.length; at += 3) bounds[at + 1] = bounds[at];
  }

  private move(key: number): void {
    const { bounds, used } = this;
    const start = bounds[3 * key], size = bounds[3 * key + 1] - start;
    const room = size === 0 ? 2 : 2 * size;
    if (used + room > this.data.length) this.data = grown(this.data, 2 * (used + room));
    const { data } = this;
    for (let i = 0; i < size; i++) data[used + i] = data[start + i];
    bounds[3 * key] = used;
    bounds[3 * key + 1] = used + size;
    bounds[3 * key + 2] = this.used = used + room;
  }
}

/** A map from integers to integers, neither negative, by open addressing. */
export class IntMap {
  /** Pairs of a key plus one and its value. */
  private slots = new Int32Array(16);
  private size = 0;

  /** The key's value, or -1. */
  get(key: number): number {
    const at = this.slotOf(key);
    return this.slots[at] === 0 ? -1 : this.slots[at + 1];
  }

  set(key: number, value: number): void {
    const at = this.slotOf(key), { slots } = this;
    if (slots[at] === 0) this.size++;
    slots[at] = key + 1;
    slots[at + 1] = value;
    if (4 * this.size <= slots.length) return;
    this.slots = new Int32Array(2 * slots.length);
    this.size = 0;
    for (let i = 0; i < slots.length; i += 2) {
      if (slots[i] !== 0) this.set(slots[i] - 1, slots[i + 1]);
    }
  }

  private slotOf(key: number): number {
    const { slots } = this, mask = slots.length - 2;
    let at = scramble(key) & mask;
    while (slots[at] !== 0 && slots[at] !== key + 1) at = (at + 2) & mask;
    return at;
  }
}

/** A hash of an integer. */
export function scramble(value: number): number {
  const product = Math.imul(value + 1, 0x9e3779b1);
  return Math.imul(product ^ (product >>> 15), 0x85ebca6b) >>> 2;
}

/** A map from small integers to integers that is emptied in constant time. */
export class Marks {
  /** Pairs of the time of the mark and its value. */
  private slots = new Int32Array(0);
  private now = 1;

  /** Empties the map, and allows the keys below `count`. */
  reset(count: number): void {
    if (this.slots.length < 2 * count) this.slots = new Int32Array(3 * count);
    this.now++;
  }

  has(key: number): boolean {
    return this.slots[2 * key] === this.now;
  }

  /** The value of a key that the map has. */
  get(key: number): number {
    return this.slots[2 * key + 1];
  }

  set(key: number, value = 0): void {
    this.slots[2 * key] = this.now;
    this.slots[2 * key + 1] = value;
  }
}
