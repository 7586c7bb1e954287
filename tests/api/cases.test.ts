// Every case through `auto`, as a user would ask it. Each method's own tests run them on that method.
import { Model, parse, sat } from "../../mod.ts";
import { CASE_FILES, cases } from "../support/cases.ts";
import { assert, assertEquals, describe, it } from "../support/testing.ts";

describe("auto", () => {
  for (const file of CASE_FILES) {
    it(`decides the cases of ${file}.jsonl, with models that survive JSON`, () => {
      for (const { id, problem, expect, infinite } of cases(file)) {
        const result = sat(problem, { timeout: infinite ? 0.3 : 60 });
        assertEquals(result.verdict, infinite ? "unknown" : expect, id);
        if (result.verdict !== "sat") continue;
        const stored = Model.from(JSON.stringify(result));
        for (const formula of parse(problem).formulas) assert(stored.holds(formula), id);
      }
    });
  }
});
