// The one place that knows which test library we use. The names are those of @std/testing/bdd and
// @std/assert, so that switching to them is a change to this file alone.
import nodeAssert from "node:assert/strict";

export { after as afterAll, before as beforeAll, describe, it } from "node:test";
export * as fc from "npm:fast-check@5.0.1";

export function assert(condition, message = undefined) {
  nodeAssert.ok(condition, message);
}

export const assertEquals = (actual, expected, message = undefined) =>
  nodeAssert.deepStrictEqual(actual, expected, ...(message ? [message] : []));

export const assertNotEquals = (actual, expected, message = undefined) =>
  nodeAssert.notDeepStrictEqual(actual, expected, ...(message ? [message] : []));

export function assertStrictEquals(actual, expected, message = undefined) {
  if (!Object.is(actual, expected)) nodeAssert.fail(message ?? `${actual} is not ${expected}`);
}

export const assertMatch = (actual, pattern) => nodeAssert.match(actual, pattern);

export const assertNotMatch = (actual, pattern) => nodeAssert.doesNotMatch(actual, pattern);

export function assertStringIncludes(actual, expected) {
  assert(actual.includes(expected), `expected ${JSON.stringify(expected)} in:\n${actual}`);
}

/** Returns the error that `task` throws. */
export function assertThrows(task, type = Error, includes = "") {
  try {
    task();
  } catch (error) {
    if (!(error instanceof type)) throw error;
    assertStringIncludes(error.message, includes);
    return error;
  }
  nodeAssert.fail("expected an error");
}
