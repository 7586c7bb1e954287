// A process that runs out of memory dies without a word, so the engine weighs what it holds and
// stops first. The figures are estimates; the limit leaves room for their error, for the formulas
// and for checking the model.
const STEPS_BETWEEN_WEIGHINGS = 1 << 14;

/** Thrown when the search holds more memory than it may. */
export class OutOfMemory extends Error {}

/** Keeps track of everything in a search that grows. */
export class Memory {
  private readonly holders: { readonly bytes: number }[] = [];
  private untilWeighing = STEPS_BETWEEN_WEIGHINGS;

  constructor(graph: { readonly bytes: number }, private readonly limit: number) {
    this.watch(graph);
  }

  watch(holder: { readonly bytes: number }): void {
    this.holders.push(holder);
  }

  /** Notes that about a hundred bytes were taken, so many times. */
  grow(steps = 1): void {
    if ((this.untilWeighing -= steps) > 0) return;
    this.untilWeighing = STEPS_BETWEEN_WEIGHINGS;
    const held = this.holders.reduce((sum, holder) => sum + holder.bytes, 0);
    if (held > this.limit) throw new OutOfMemory();
  }
}
