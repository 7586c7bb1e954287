// HyLab's own notation, which leaves the question to the user.
import { parseNative } from "../syntax/parse.ts";
import type { Reader } from "./entry.ts";

/** Reads a problem in the native notation. */
export const read: Reader = (text, context) => [{
  problem: (budget = context.budget) => parseNative(text, budget),
}];
