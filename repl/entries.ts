import type { Entry } from "../lib/formats/entry.ts";
import { HyLabError } from "../lib/syntax/errors.ts";

/** The only problem of a file, or the one with this number from 1. `how` is the way to choose. */
export function chosenEntry(
  entries: readonly Entry[],
  number: string | undefined,
  how: string,
): Entry {
  const entry = number === undefined
    ? entries.length === 1 ? entries[0] : undefined
    : entries[Number(number) - 1];
  if (entry) return entry;
  throw new HyLabError(
    entries.length === 1
      ? "It has only one problem."
      : `It has ${entries.length} problems. Choose one, from ${how} 1 to ${how} ${entries.length}.`,
  );
}
