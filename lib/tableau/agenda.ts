// The inferences still to be made on the branch. They wait in an immutable heap, so going back to
// a choice is going back to the heap as it was. Those that met an obstacle wait aside.
import type { Branch } from "./branch.ts";
import type { Calculus, Inference, Obstacle } from "./calculus.ts";
import { type Order, orderNamed, PRIORITY } from "./orders.ts";

/** A place in the queue. */
interface Turn {
  readonly priority: number;
  readonly rank: number;
  readonly serial: number;
}

/** An inference, and where it stands on the current branch. */
export interface Task extends Turn {
  readonly inference: Inference;
  state: "due" | "aside" | "done";
  /** Whether it is in the list of tasks that have been set aside. */
  listed: boolean;
}

/** A leftist heap. Its right spine has logarithmic length, and so has the recursion of `meld`. */
export type Heap =
  | Readonly<{ task: Task; turn: Turn; spine: number; left: Heap; right: Heap }>
  | undefined;

/** What is to be done, and in which order. */
export class Agenda {
  /** The search saves this at a choice and puts it back. */
  heap: Heap;
  private readonly aside: Task[] = [];
  private readonly order: Order;
  private serial = 0;
  /** On a branch that never ends, what was set aside is looked at whenever it has doubled. */
  private readonly review = { at: 256 };

  constructor(private readonly calculus: Calculus, private readonly branch: Branch) {
    const name = String(branch.switches.order);
    this.order = orderNamed(name === "auto" ? calculus.order?.(branch) ?? "splits-first" : name);
  }

  /** Schedules an inference. */
  add(inference: Inference): Task {
    const task = this.taskFor(inference);
    this.push(task);
    return task;
  }

  /** A task that is not scheduled. */
  taskFor(inference: Inference): Task {
    const { conclusions, removes } = inference;
    let priority: number = PRIORITY.plain, rank = 0;
    if (removes || (Array.isArray(conclusions) && conclusions.length === 0)) {
      priority = PRIORITY.urgent;
    } else if (typeof conclusions === "function" || conclusions.length > 1) {
      const [when, ranking] = this.order[typeof conclusions === "function" ? "create" : "split"];
      priority = when;
      rank = ranking(inference, this.branch);
    }
    priority = this.calculus.priority?.(inference, this.branch) ?? priority;
    return { inference, priority, rank, serial: this.serial++, state: "due", listed: false };
  }

  /** Moves a split that leaves no choice ahead of those that do. */
  hasten(task: Task): void {
    if (task.priority > PRIORITY.forced) {
      this.push(task, { priority: PRIORITY.forced, rank: 0, serial: task.serial });
    }
    this.resume(task);
  }

  /** Takes the next task that meets no obstacle; `undefined` if the branch is complete. */
  next(): Task | undefined {
    const { lines, trail } = this.branch;
    if (lines.all.length >= this.review.at) {
      trail.assign(this.review, "at", 2 * lines.all.length);
      this.reconsider();
    }
    const task = this.pop();
    if (task) return task;
    this.branch.quiet = true;
    this.reconsider();
    return this.pop();
  }

  /** Marks a task as done on this branch. */
  finish(task: Task): void {
    this.branch.trail.assign(task, "state", "done");
  }

  /** Schedules again a task that was set aside. */
  resume(task: Task): void {
    this.branch.budget.tick();
    if (task.state !== "aside") return;
    this.branch.trail.assign(task, "state", "due");
    this.push(task);
  }

  /** The inferences set aside, each with what is in its way. */
  obstacles(): [Inference, Obstacle][] {
    return this.aside.filter((task) => task.state === "aside" && isOpen(task))
      .flatMap(({ inference }) => {
        const obstacle = inference.unless!();
        return obstacle ? [[inference, obstacle]] : [];
      });
  }

  private pop(): Task | undefined {
    while (this.heap) {
      const { task, left, right } = this.heap;
      this.heap = meld(left, right);
      this.branch.budget.tick(4);
      if (task.state !== "due" || !isOpen(task)) continue;
      if (!task.inference.unless?.()) return task;
      this.setAside(task);
    }
    return undefined;
  }

  private setAside(task: Task): void {
    const { trail } = this.branch;
    trail.assign(task, "state", "aside");
    if (task.listed) return;
    trail.assign(task, "listed", true);
    trail.push(this.aside, task);
    task.inference.retryOn?.onPush(() => this.resume(task));
  }

  private reconsider(): void {
    for (const task of this.aside) {
      this.branch.budget.tick();
      if (task.state === "aside" && isOpen(task) && !task.inference.unless!()) this.resume(task);
    }
  }

  private push(task: Task, turn: Turn = task): void {
    this.branch.budget.tick(4);
    this.heap = meld(this.heap, { task, turn, spine: 1, left: undefined, right: undefined });
  }
}

/** Whether a task is still to be done, with all of its premisses on the branch. */
export function isOpen({ state, inference }: Task): boolean {
  return state !== "done" && !inference.premisses.some((line) => line.removed);
}

/** Negative if `a` is due before `b`. */
export function compareTasks(a: Turn, b: Turn): number {
  return a.priority - b.priority || a.rank - b.rank || a.serial - b.serial;
}

function meld(a: Heap, b: Heap): Heap {
  if (!a || !b) return a ?? b;
  if (compareTasks(a.turn, b.turn) > 0) return meld(b, a);
  const { task, turn, left } = a, right = meld(a.right, b)!;
  return left && left.spine >= right.spine
    ? { task, turn, spine: right.spine + 1, left, right }
    : { task, turn, spine: (left?.spine ?? 0) + 1, left: right, right: left };
}
