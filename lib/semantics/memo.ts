// The evaluator's answers so far. It asks about many gates at one world before it moves on, so the
// answers for neighbouring gates are packed into one word, and those words into one cache line.

/** What can be known of a question. */
export const UNKNOWN = 0, FALSE = 1, TRUE = 2, OPEN = 3;

/** A hash table from three numbers to a word, 0 if absent. Close `a`s lie close in memory. */
class Table {
  private cells = new Int32Array(4 * 64);
  private used = 0;

  get(a: number, b: number, c: number): number {
    return this.cells[this.find(a, b, c) + 3];
  }

  /** Replaces the bits of `mask` in a word. The word must not become 0. */
  set(a: number, b: number, c: number, bits: number, mask = -1): void {
    const { cells } = this, at = this.find(a, b, c), old = cells[at + 3];
    cells[at + 3] = old & ~mask | bits;
    if (old !== 0) return;
    cells[at] = a;
    cells[at + 1] = b;
    cells[at + 2] = c;
    if (++this.used * 8 > cells.length) this.grow();
  }

  private find(a: number, b: number, c: number): number {
    const { cells } = this, mask = cells.length - 1;
    const mixed = Math.imul(
      Math.imul(a >> 2, 0x2c1b3c6d) + Math.imul(c, 0x297a2d39) + b,
      0x9e3779b1,
    );
    let at = ((mixed ^ mixed >>> 15 ^ a & 3) << 2) & mask;
    while (cells[at + 3] !== 0 && (cells[at] !== a || cells[at + 1] !== b || cells[at + 2] !== c)) {
      at = (at + 4) & mask;
    }
    return at;
  }

  private grow(): void {
    const old = this.cells;
    this.cells = new Int32Array(old.length * 2);
    this.used = 0;
    for (let at = 0; at < old.length; at += 4) {
      if (old[at + 3] !== 0) this.set(old[at], old[at + 1], old[at + 2], old[at + 3]);
    }
  }
}

/** Two bits for each slot of a gate, node of the model and variable assignment. */
export class Memo {
  private readonly table = new Table();
  private slots = 0;

  /** A slot for a gate. Gates that are first needed together get neighbouring ones. */
  newSlot(): number {
    return this.slots++;
  }

  get(slot: number, node: number, assignment: number): number {
    return this.table.get(slot >> 4, node, assignment) >> ((slot & 15) << 1) & 3;
  }

  set(slot: number, node: number, assignment: number, entry: number): void {
    const shift = (slot & 15) << 1;
    this.table.set(slot >> 4, node, assignment, entry << shift, 3 << shift);
  }
}

/** How many of the latest open questions are searched before an index is built. */
const RECENT = 4;

/** The questions that may lie on a cycle and have no final answer yet, oldest first. */
export class OpenQuestions {
  /** Three numbers to a question. Heights and places count numbers. */
  height = 0;
  private readonly numbers: number[] = [];
  private readonly places = new Table();
  private indexed = 0;

  constructor(private readonly memo: Memo) {}

  push(slot: number, node: number, assignment: number): void {
    this.memo.set(slot, node, assignment, OPEN);
    this.numbers[this.height++] = slot;
    this.numbers[this.height++] = node;
    this.numbers[this.height++] = assignment;
  }

  /** The place of a question that is open. */
  placeOf(slot: number, node: number, assignment: number): number {
    const { numbers, height } = this;
    for (let at = height - 3; at >= Math.max(0, height - 3 * RECENT); at -= 3) {
      if (numbers[at] === slot && numbers[at + 1] === node && numbers[at + 2] === assignment) {
        return at;
      }
    }
    for (let at = this.indexed; at < height; at += 3) {
      this.places.set(numbers[at], numbers[at + 1], numbers[at + 2], at + 1);
    }
    this.indexed = height;
    return this.places.get(slot, node, assignment) - 1;
  }

  /** Gives one answer to all the questions from `height` up. */
  settle(height: number, entry: number): void {
    const { numbers } = this;
    for (let at = height; at < this.height; at += 3) {
      this.memo.set(numbers[at], numbers[at + 1], numbers[at + 2], entry);
    }
    this.height = height;
    this.indexed = Math.min(this.indexed, height);
  }
}
