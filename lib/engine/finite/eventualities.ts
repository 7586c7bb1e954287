// Clauses can say that `<r*>p` implies p or `<r><r*>p`, but not that the promise is ever kept: it
// may be passed round a cycle for ever. Ranking the promises would multiply the encoding by the
// number of worlds for each nested star. Instead each assignment is inspected, and a set of
// promises that only lean on each other is told to find a way out, as with the loop formulas of
// answer set programming.
import type { Clauses } from "./clauses.ts";

/** When `taken` is true, the promise is handed on to `next`, or kept if that is no promise. */
export interface Way {
  readonly taken: number;
  readonly next: number;
}

/** The ways of each literal on the cycle of a starred diamond. */
export type Promises = Map<number, readonly Way[]>;

/** Adds clauses against the promises that the solver's model never keeps. False if it keeps all. */
export function forbidBrokenPromises(promises: Promises, clauses: Clauses): boolean {
  const broken = new Set(promises.keys().filter((promise) => clauses.isTrue(promise)));
  const leaningOn = new Map<number, number[]>(), kept = new Set<number>();
  for (const promise of broken) {
    for (const { taken, next } of promises.get(promise)!) {
      if (!clauses.isTrue(taken)) continue;
      if (!broken.has(next)) kept.add(promise);
      else if (!leaningOn.get(next)?.push(promise)) leaningOn.set(next, [promise]);
    }
  }
  for (const promise of kept) {
    broken.delete(promise);
    for (const earlier of leaningOn.get(promise) ?? []) kept.add(earlier);
  }
  if (broken.size === 0) return false;

  // The promises that one of them leads to make a smaller set, and so a stronger clause.
  const loop = new Set([[...broken].at(-1)!]);
  for (const promise of loop) {
    for (const { next } of promises.get(promise)!) if (broken.has(next)) loop.add(next);
  }
  const exits = [...loop].flatMap((promise) =>
    promises.get(promise)!.filter(({ next }) => !loop.has(next)).map(({ taken }) => taken)
  );
  const escapes = clauses.newLiteral();
  clauses.addClause([escapes ^ 1, ...exits]);
  for (const promise of loop) clauses.add(promise ^ 1, escapes);
  return true;
}
