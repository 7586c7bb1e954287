import { tryMutant } from "../fuzz/parsers.ts";
import { assert, it } from "../support/testing.ts";

it("mutated files give only problems and ParseErrors", () => {
  const outcomes = Array.from({ length: 1500 }, (_, seed) => tryMutant(seed));
  assert(outcomes.includes(true) && outcomes.includes(false));
});
