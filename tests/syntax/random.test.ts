import { FEATURES, toQuery } from "../../lib/syntax/query.ts";
import { subtrees } from "../../lib/syntax/traverse.ts";
import { fuzz, problemAt, problems, PROFILES, shrink } from "../fuzz/random.ts";
import { brute } from "../support/brute.ts";
import { assert, assertEquals, assertThrows, describe, it } from "../support/testing.ts";

describe("random problems", () => {
  it("depend on the seed alone", () => {
    const recipe = { features: PROFILES.everything };
    assertEquals(`${problemAt(7, recipe)}`, `${problemAt(7, recipe)}`);
    assert(new Set(problems({ ...recipe, count: 50 }).map((p) => p.formulas[0])).size > 45);
  });

  it("use all the features allowed and no other", () => {
    const alone = Object.keys(FEATURES).filter((f) => f !== "at" && f !== "equality");
    for (const features of [[], ...alone.map((f) => [f]), ...Object.values(PROFILES)]) {
      const used = problems({ features, count: 60 }).flatMap((p) => toQuery(p).features);
      assertEquals(new Set(used), new Set(features));
    }
  });

  it("mix problems with small models and without", () => {
    const found = [...problems({ features: PROFILES.hybrid, count: 100 })]
      .filter((problem) => brute(toQuery(problem), 300).verdict === "sat").length;
    assert(found > 25 && found < 75, `${found} of 100`);
  });
});

describe("shrink", () => {
  const hasKind = (kind) => (problem) =>
    subtrees(toQuery(problem).formulas).some((tree) => tree.kind === kind);

  it("leaves only what the failure needs, and no variable unbound", () => {
    const all = problems({ features: PROFILES.binder, count: 40 }).filter(hasKind("variable"));
    for (const problem of all) {
      const small = toQuery(shrink(problem, hasKind("variable")));
      assert(small.size <= 5 && small.frame.inclusions.length === 0, `${small.problem}`);
    }
  });

  it("is how fuzz reports a failure", () => {
    const check = (query) => assert(!query.features.has("difference"), "D is here");
    assertThrows(() => fuzz({ features: PROFILES.hybrid }, check), Error, "D is here\non the");
  });
});
