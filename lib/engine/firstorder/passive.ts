// The clauses that wait for their turn. Mostly the lightest goes next, and now and then the oldest,
// so that none waits for ever. When they take too much memory, the heavier half is forgotten.
import type { Clause } from "./clause.ts";

/** The total size of the clauses that may wait. */
const CAPACITY = 2_000_000;

interface Waiting {
  clause: Clause | undefined;
  readonly weight: number;
}

/** Clauses in a queue. */
export class Passive {
  /** Clauses heavier than this are turned away. */
  heaviest = Infinity;
  private byAge = new Queue();
  /** Weights are small whole numbers, so a queue for each beats a heap. */
  private readonly byWeight: (Queue | undefined)[] = [];
  private lightest = 0;
  private size = 0;
  private turn = 0;

  constructor(private readonly oldestEvery: number) {}

  add(clause: Clause, weight: number): void {
    if (weight > this.heaviest) return;
    const waiting = { clause, weight };
    this.byAge.items.push(waiting);
    while (this.byWeight.length <= weight) this.byWeight.push(undefined);
    (this.byWeight[weight] ??= new Queue()).items.push(waiting);
    this.lightest = Math.min(this.lightest, weight);
    if ((this.size += clause.size) > CAPACITY) this.shed();
  }

  take(): Clause | undefined {
    let clause = ++this.turn % this.oldestEvery === 0 ? this.byAge.take() : undefined;
    while (!clause && this.lightest < this.byWeight.length) {
      clause = this.byWeight[this.lightest]?.take();
      if (!clause) this.lightest++;
    }
    this.size -= clause?.size ?? 0;
    return clause;
  }

  private shed(): void {
    while (this.size > CAPACITY / 2) {
      const queue = this.byWeight.pop();
      for (let clause = queue?.take(); clause; clause = queue!.take()) this.size -= clause.size;
    }
    this.heaviest = this.byWeight.length;
    this.byAge = new Queue(this.byAge.items.filter(({ clause }) => clause));
  }
}

class Queue {
  private next = 0;
  constructor(readonly items: Waiting[] = []) {}

  /** The first clause that has not left by another queue. */
  take(): Clause | undefined {
    while (this.next < this.items.length) {
      const waiting = this.items[this.next++], { clause } = waiting;
      waiting.clause = undefined;
      if (clause) return clause;
    }
  }
}
