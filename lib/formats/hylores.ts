// The format of HyLoRes and the old one of HTab: InToHyLo as HTab reads it.
import { type Reader, readerOfOne } from "./entry.ts";
import { parseList } from "./intohylo.ts";

/** Reads a HyLoRes file. */
export const read: Reader = readerOfOne((text, { budget }) => parseList(text, "htab", budget));
