// Which variable to decide next: the one that recent conflicts were most about (VSIDS). A bump grows
// with each conflict, which ages all earlier ones without touching them.
import { grown } from "./arrays.ts";

const DECAY = 0.95;
const TOO_LARGE = 1e100;

/** A binary heap of variables by activity. */
export class Order {
  activity: Float64Array = new Float64Array(0);
  size = 0;
  /** From index 1. */
  private heap: Int32Array = new Int32Array(0);
  /** 0 for a variable that is not in the heap. */
  private position: Int32Array = new Int32Array(0);
  private increment = 1;

  reserve(variables: number): void {
    this.activity = grown(this.activity, variables);
    this.heap = grown(this.heap, variables + 1);
    this.position = grown(this.position, variables);
  }

  insert(variable: number): void {
    if (this.position[variable] === 0) this.rise(variable, ++this.size);
  }

  bump(variable: number): void {
    if ((this.activity[variable] += this.increment) > TOO_LARGE) this.rescale();
    if (this.position[variable] !== 0) this.rise(variable, this.position[variable]);
  }

  decay(): void {
    if ((this.increment /= DECAY) > TOO_LARGE) this.rescale();
  }

  /** Removes the most active variable. The heap must not be empty. */
  pop(): number {
    const { heap, position, activity } = this;
    const top = heap[1], last = heap[this.size], size = --this.size, weight = activity[last];
    let at = 1;
    for (let child = 2; child <= size; child = 2 * at) {
      if (child < size && activity[heap[child + 1]] > activity[heap[child]]) child++;
      if (activity[heap[child]] <= weight) break;
      position[heap[at] = heap[child]] = at;
      at = child;
    }
    position[heap[at] = last] = at;
    position[top] = 0;
    return top;
  }

  clear(): void {
    for (; this.size > 0; this.size--) this.position[this.heap[this.size]] = 0;
  }

  private rise(variable: number, at: number): void {
    const { heap, position, activity } = this;
    for (const weight = activity[variable]; at > 1 && activity[heap[at >> 1]] < weight; at >>= 1) {
      position[heap[at] = heap[at >> 1]] = at;
    }
    position[heap[at] = variable] = at;
  }

  private rescale(): void {
    for (let v = 0; v < this.activity.length; v++) this.activity[v] /= TOO_LARGE;
    this.increment /= TOO_LARGE;
  }
}
