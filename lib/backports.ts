// What lib uses of ES2024 and ES2025 and Node 20 lacks: `Map.groupBy`, the methods of sets and those
// of iterators. It is loaded only where something is missing, and replaces nothing.

type Items = Iterable<unknown>;
type Callback = (item: unknown, index: number) => unknown;

const MAPS = {
  groupBy(items: Items, keyOf: Callback): Map<unknown, unknown[]> {
    const groups = new Map<unknown, unknown[]>();
    for (const [item, key] of paired(items, keyOf)) {
      if (!groups.get(key)?.push(item)) groups.set(key, [item]);
    }
    return groups;
  },
};

type Members = ReadonlySet<unknown>;

const SETS = {
  union(this: Members, other: Members): Members {
    return new Set([...this, ...other.keys()]);
  },
  intersection(this: Members, other: Members): Members {
    const [few, many] = this.size <= other.size ? [this, other] : [other, this];
    return new Set([...few.keys()].filter((item) => many.has(item)));
  },
  difference(this: Members, other: Members): Members {
    return new Set([...this].filter((item) => !other.has(item)));
  },
  isSubsetOf(this: Members, other: Members): boolean {
    return this.values().every((item) => other.has(item));
  },
  isSupersetOf(this: Members, other: Members): boolean {
    return other.keys().every((item) => this.has(item));
  },
  isDisjointFrom(this: Members, other: Members): boolean {
    return !this.values().some((item) => other.has(item));
  },
};

const ITERATORS = {
  *map(this: Items, change: Callback): Items {
    for (const [, changed] of paired(this, change)) yield changed;
  },
  *flatMap(this: Items, expand: Callback): Items {
    for (const [, items] of paired(this, expand)) yield* items as Items;
  },
  *filter(this: Items, test: Callback): Items {
    for (const [item, passes] of paired(this, test)) if (passes) yield item;
  },
  *take(this: Items, count: number): Items {
    if (count < 1) return;
    for (const item of this) {
      yield item;
      if (--count < 1) return;
    }
  },
  *drop(this: Items, count: number): Items {
    for (const item of this) if (count-- < 1) yield item;
  },
  find(this: Items, test: Callback): unknown {
    for (const [item, passes] of paired(this, test)) if (passes) return item;
  },
  some(this: Items, test: Callback): boolean {
    for (const [, passes] of paired(this, test)) if (passes) return true;
    return false;
  },
  every(this: Items, test: Callback): boolean {
    for (const [, passes] of paired(this, test)) if (!passes) return false;
    return true;
  },
  forEach(this: Items, visit: Callback): void {
    for (const _ of paired(this, visit));
  },
  reduce(this: Items, ...args: Parameters<unknown[]["reduce"]>): unknown {
    return [...this].reduce(...args);
  },
  toArray(this: Items): unknown[] {
    return [...this];
  },
};

/** Each item with what `callback` makes of it. */
function* paired(items: Items, callback: Callback): Iterable<[unknown, unknown]> {
  let index = 0;
  for (const item of items) yield [item, callback(item, index++)];
}

function supply(target: object, methods: object): void {
  for (const [name, value] of Object.entries(methods)) {
    if (name in target) continue;
    Object.defineProperty(target, name, { value, writable: true, configurable: true });
  }
}

/** Adds the standard methods that are missing. */
export function backport(): void {
  supply(Map, MAPS);
  supply(Set.prototype, SETS);
  supply(Object.getPrototypeOf(Object.getPrototypeOf([].values())), ITERATORS);
}
