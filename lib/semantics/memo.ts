// The evaluator's answers so far. Most gates are asked about few worlds and share one hash table; a
// gate that is asked about many gets a row of its own, with a byte for each.

/** Entries: nothing known, false, true, or `OPEN` plus a place on the stack of open questions. */
export const UNKNOWN = 0, FALSE = 1, TRUE = 2, OPEN = 3;

/** A map from a gate, a node of the model and a variable assignment to an entry. */
export class Memo {
  private table = new Int32Array(4 * 64);
  private used = 0;
  private readonly counts: number[] = [];
  private readonly rows: (Uint8Array | undefined)[] = [];

  constructor(private readonly worlds: number) {}

  get(gate: number, node: number, assignment: number): number {
    const row = gate < this.rows.length && assignment === 0 ? this.rows[gate] : undefined;
    if (row !== undefined && node < row.length && row[node] !== UNKNOWN) return row[node];
    return this.table[this.find(gate, node, assignment) + 3];
  }

  set(gate: number, node: number, assignment: number, entry: number): void {
    while (this.rows.length <= gate) {
      this.rows.push(undefined);
      this.counts.push(0);
    }
    const row = this.rows[gate];
    if (row !== undefined && assignment === 0 && node < row.length && entry < OPEN) {
      row[node] = entry;
      return;
    }
    if (++this.counts[gate] === 32 + (this.worlds >> 6)) {
      this.rows[gate] = new Uint8Array(this.worlds);
    }
    this.put(gate, node, assignment, entry);
    if (this.used * 6 > this.table.length) this.grow();
  }

  private find(gate: number, node: number, assignment: number): number {
    const { table } = this, mask = table.length - 1;
    const hash = Math.imul(
      Math.imul(gate, 0x2c1b3c6d) + Math.imul(assignment, 0x297a2d39) + node,
      0x9e3779b1,
    );
    let at = ((hash ^ (hash >>> 16)) << 2) & mask;
    while (
      table[at + 3] !== UNKNOWN &&
      (table[at] !== gate || table[at + 1] !== node || table[at + 2] !== assignment)
    ) {
      at = (at + 4) & mask;
    }
    return at;
  }

  private put(gate: number, node: number, assignment: number, entry: number): void {
    const { table } = this, at = this.find(gate, node, assignment);
    if (table[at + 3] === UNKNOWN) this.used++;
    table[at] = gate;
    table[at + 1] = node;
    table[at + 2] = assignment;
    table[at + 3] = entry;
  }

  private grow(): void {
    const old = this.table;
    this.table = new Int32Array(old.length * 2);
    this.used = 0;
    for (let at = 0; at < old.length; at += 4) {
      if (old[at + 3] !== UNKNOWN) this.put(old[at], old[at + 1], old[at + 2], old[at + 3]);
    }
  }
}
