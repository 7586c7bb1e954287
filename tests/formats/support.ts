import { solve } from "../../lib/engine/finite/finite.ts";
import { ParseError } from "../../lib/syntax/errors.ts";
import { parseNative } from "../../lib/syntax/parse.ts";
import { toQuery } from "../../lib/syntax/query.ts";
import { readEntries } from "../support/read.ts";
import { verdictOf } from "../support/solve.ts";
import { assertEquals, assertThrows } from "../support/testing.ts";

/** Every problem of a text. */
export const readAll = (text, options = {}) =>
  readEntries(text, options).map((entry) => entry.problem());

/** Checks that a text holds just the problems that are given in the native notation. */
export function assertReads(text, expected, options = {}) {
  assertEquals(
    readAll(text, options).map(String),
    [expected].flat().map((native) => String(parseNative(native))),
  );
}

/** Checks that a text is refused with these words, and returns the error. */
export const assertRefused = (text, words, options = {}) =>
  assertThrows(() => readAll(text, options), ParseError, words);

/** Whether a problem has a model of at most this size. */
export function hasSmallModel(problem, maxWorlds = 3, maxIndividuals = 2) {
  return verdictOf(solve, toQuery(problem), { switches: { maxWorlds, maxIndividuals } }) === "sat";
}
