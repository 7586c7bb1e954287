// A rule with two premisses must fire whichever of them comes second. A feed lets it be written
// once: "for each edge from x" takes in the edges that are there and those still to come.
import type { Inferences, Standing } from "./calculus.ts";
import type { Trail } from "./trail.ts";

/** Whether an item of a feed is a line that a rule has removed. */
export function isRemoved(item: unknown): boolean {
  return (item as { removed?: boolean } | undefined)?.removed === true;
}

/** A list that grows with the branch and shrinks when the search backtracks. */
export class Feed<T> {
  private readonly items: T[] = [];
  private watchers?: ((item: never) => void)[];

  /** An empty feed. */
  constructor(private readonly trail: Trail) {}

  /** What follows from each item, present or future. A rule returns this. */
  each(infer: (item: T) => Inferences): Standing {
    return { feed: this, infer };
  }

  /** The items so far, oldest first, without lines that were removed. */
  now(): T[] {
    return this.items.filter((item) => !isRemoved(item));
  }

  /** All items so far, removed lines too. It is not a copy. */
  get all(): readonly T[] {
    return this.items;
  }

  /** Adds an item. */
  push(item: T): void {
    this.trail.push(this.items, item);
    const { watchers } = this;
    if (watchers) { for (let i = 0, n = watchers.length; i < n; i++) watchers[i](item as never); }
  }

  /** Calls `watcher` with each item so far, and with each new one as it is added. */
  watch(watcher: (item: T) => void): void {
    for (const item of this.items) if (!isRemoved(item)) watcher(item);
    this.onPush(watcher);
  }

  /** Calls `watcher` with each new item, until the search backtracks past this point. */
  onPush(watcher: (item: T) => void): void {
    this.trail.push(this.watchers ??= [], watcher);
  }
}

/** A feed for each world, made when it is first asked for. */
export class Feeds<T> {
  private readonly feeds = new Map<string, Feed<T>>();

  constructor(private readonly trail: Trail) {}

  /** The feed of `world`. */
  at(world: string): Feed<T> {
    let feed = this.feeds.get(world);
    if (!feed) this.feeds.set(world, feed = new Feed(this.trail));
    return feed;
  }
}
