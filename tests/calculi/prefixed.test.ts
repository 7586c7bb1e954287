import { features, prover } from "../../lib/calculi/prefixed/mod.ts";
import { cases } from "../support/cases.ts";
import { ask, verdictOf } from "../support/solve.ts";
import { assertEquals, describe, it } from "../support/testing.ts";

const inLanguage = (query) => [...query.features].every((feature) => features.includes(feature));
const traced = (query, budget, switches) => prover.trace(query, budget, switches).outcome;

describe("prefixed", () => {
  const known = cases().filter(({ problem }) => inLanguage(ask(problem)));

  it("decides every case in its language", () => {
    for (const { id, problem, expect } of known) {
      assertEquals(verdictOf(prover.solve, problem, { seconds: 10 }), expect, id);
      assertEquals(verdictOf(traced, problem, { seconds: 10 }), expect, id);
    }
  });
});
