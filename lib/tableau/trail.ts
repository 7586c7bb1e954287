// A search keeps one branch, changes it in place and writes down how to take each change back.
// Backtracking then costs as much as the work that it undoes, and nothing is ever copied.

/** Changes to ordinary arrays, sets, maps and fields, which `undo` takes back in reverse order. */
export class Trail {
  private readonly undoers: (() => void)[] = [];

  /** A point to come back to. */
  mark(): number {
    return this.undoers.length;
  }

  /** Takes back every change made since `mark`. */
  undo(mark: number): void {
    while (this.undoers.length > mark) this.undoers.pop()!();
  }

  /** Has `undoer` called when the search backtracks past this point. */
  onUndo(undoer: () => void): void {
    this.undoers.push(undoer);
  }

  /** `list.push(item)` */
  push<T>(list: T[], item: T): void {
    list.push(item);
    this.undoers.push(() => list.pop());
  }

  /** `set.add(item)`; false if it was there. */
  add<T>(set: Set<T>, item: T): boolean {
    if (set.size === set.add(item).size) return false;
    this.undoers.push(() => set.delete(item));
    return true;
  }

  /** `map.set(key, value)` */
  set<K, V>(map: Map<K, V>, key: K, value: V): void {
    const old = map.get(key);
    const had = old !== undefined || map.has(key);
    this.undoers.push(had ? () => map.set(key, old!) : () => map.delete(key));
    map.set(key, value);
  }

  /** Adds `item` to the list that `lists` has for `key`, starting one if need be. */
  append<K, V>(lists: Map<K, V[]>, key: K, item: V): void {
    const list = lists.get(key);
    if (list) this.push(list, item);
    else this.set(lists, key, [item]);
  }

  /** `object[field] = value` */
  assign<T extends object, K extends keyof T>(object: T, field: K, value: T[K]): void {
    const old = object[field];
    this.undoers.push(() => object[field] = old);
    object[field] = value;
  }
}
