// Seeded random problems for tests, and a loop that shrinks and reports the first that fails.
import { CONDITIONS } from "../../lib/syntax/frame.ts";
import { toQuery } from "../../lib/syntax/query.ts";
import { Random, randomProblem } from "../../lib/syntax/random.ts";
import { shrink } from "../../lib/syntax/shrink.ts";

export { Random, randomFormula, randomProblem } from "../../lib/syntax/random.ts";
export { shrink };

const HYBRID = ["nominals", "at", "global", "difference", "converse"];

/** The features of each family of problems. */
export const PROFILES = {
  modal: ["reflexive", "transitive"],
  nominals: ["nominals", "at"],
  tense: ["nominals", "at", "global", "converse"],
  hybrid: [...HYBRID, ...CONDITIONS, "inclusions"],
  binder: [
    ...["nominals", "at", "global", "converse", "binder", "counting"],
    ...["reflexive", "transitive", "symmetric", "inclusions"],
  ],
  pdl: [...HYBRID, "programs", "star"],
  "first-order": ["quantifiers", "equality", "reflexive", "serial", "transitive", "symmetric"],
  everything: [
    ...HYBRID,
    ...CONDITIONS,
    ...["inclusions", "binder", "counting", "programs", "star", "quantifiers", "equality"],
  ],
};

/** The problem with this seed. Its size is at most about `size`. */
export function problemAt(seed, { features, size = 16, relations = 2 }) {
  const random = new Random(seed);
  return randomProblem(random, { features, relations, size: size - random.below(size * 0.7) });
}

/** `count` problems, with the seeds from `seed` on. */
export function* problems({ count = 200, seed = 1, ...recipe }) {
  for (let i = 0; i < count; i++) yield problemAt(seed + i, recipe);
}

/**
 * Calls `check(query)` on `problems(options)`. If it throws, so does this, with the problem shrunk.
 *
 *     fuzz({ features: ["nominals", "at"], count: 300 }, (query) => assertEquals(…));
 */
export function fuzz(options, check) {
  const errorOn = (problem) => {
    try {
      check(toQuery(problem));
    } catch (error) {
      return error;
    }
  };
  for (const problem of problems(options)) {
    if (!errorOn(problem)) continue;
    const small = shrink(problem, (candidate) => errorOn(candidate) !== undefined);
    const cause = errorOn(small);
    throw new Error(`${cause.message}\non the problem\n${small}`, { cause });
  }
}
