import { solve as finite } from "../../lib/engine/finite/finite.ts";
import { toQuery } from "../../lib/syntax/query.ts";
import { assert, assertEquals, assertMatch, describe, it } from "../support/testing.ts";
import { compare } from "./compare.ts";
import { PROFILES } from "./random.ts";

describe("all methods", () => {
  for (const profile of Object.keys(PROFILES)) {
    it(`agree on random problems: ${profile}`, () => {
      const failures = [];
      const { any } = compare({ profile, seed: 1, count: 24 }, (text) => failures.push(text));
      assertEquals(failures, []);
      assert(any.sat > 4 && any.unsat > 1, JSON.stringify(any));
    });
  }
});

describe("the fuzzer", () => {
  const failuresOf = (solve) => {
    const extra = [{
      name: "faulty",
      features: PROFILES.modal,
      solver: { get: () => ({ solve }) },
    }];
    const failures = [], run = { profile: "modal", seed: 1, count: 30, methods: ["incremental"] };
    compare({ ...run, extra }, (text) => failures.push(text));
    return failures;
  };

  it("catches a wrong unsat, and shrinks the problem", () => {
    const [first] = failuresOf(({ signature }) => ({
      status: signature.props.includes("q") ? "unsat" : "unknown",
    }));
    assertMatch(
      first,
      /^--profile modal --seed \d+: q\n {2}incremental.*: sat \(size 1\)\n {2}faulty: unsat$/,
    );
  });

  it("catches a model that is none", () => {
    const [first] = failuresOf(({ problem }, budget) =>
      finite(toQuery(problem.with({ formulas: [], conclusion: undefined })), budget)
    );
    assertMatch(first, /faulty: Error: its model is none/);
  });
});
