// Loading every prover, reader and picture takes several times as long as deciding a small formula.
// So they are parts: the library loads them all when it is imported, and the command line loads
// each one when it is first missed.

const PARTS: Part<unknown>[] = [];

class Missing extends Error {
  constructor(readonly part: Part<unknown>) {
    super("HyLab is not fully loaded: import it through its mod.ts.");
  }
}

/** A module that is loaded apart from the code that uses it. */
export class Part<T> {
  private module?: T;

  constructor(private readonly fetch: () => Promise<T>) {
    PARTS.push(this);
  }

  /** The module. Ask for it before doing any work, since `loading` starts a task over. */
  get(): T {
    if (this.module === undefined) throw new Missing(this);
    return this.module;
  }

  async load(): Promise<T> {
    return this.module ??= await this.fetch();
  }
}

/** Loads every part, and on an older runtime the standard methods that it lacks. */
export async function loadAll(): Promise<void> {
  if (![Map.groupBy, Set.prototype.union, [].values().take].every(Boolean)) {
    (await import("../backports.ts")).backport();
  }
  await Promise.all(PARTS.map((part) => part.load()));
}

/** Runs `task`, loading the parts that it turns out to need. */
export async function loading<T>(task: () => T): Promise<T> {
  for (;;) {
    try {
      return task();
    } catch (error) {
      if (!(error instanceof Missing)) throw error;
      await error.part.load();
    }
  }
}
