// Reads files as the library does, without loading the rest of it.
import { entriesOf } from "../../lib/api/input.ts";
import { loadAll } from "../../lib/api/parts.ts";

await loadAll();

/** The problems of a text, in the given or detected format. */
export const readEntries = (text, { budget, ...options } = {}) => entriesOf(text, options, budget);
