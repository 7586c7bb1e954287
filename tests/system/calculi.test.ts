// Huge input for the calculi: deeper than the call stack, wide, or too long to record.
import { prover as demo } from "../../lib/calculi/demo/mod.ts";
import { prover as prefixed } from "../../lib/calculi/prefixed/mod.ts";
import { prover as quantified } from "../../lib/calculi/quantified/mod.ts";
import { prover as saturation } from "../../lib/calculi/saturation/mod.ts";
import { prover as seligman } from "../../lib/calculi/seligman/mod.ts";
import { Budget } from "../../lib/syntax/budget.ts";
import { proves } from "../support/quantified.ts";
import { ask, traced, verdictOf } from "../support/solve.ts";
import { assert, assertEquals, describe, it } from "../support/testing.ts";
import { row } from "../support/text.ts";

describe("huge input", () => {
  it("prefixed draws depth and width", () => {
    const n = 10_000, options = { seconds: 0 };
    assertEquals(verdictOf(traced(prefixed), `${"~~".repeat(n)}p & ~p`, options), "unsat");
    assertEquals(verdictOf(traced(prefixed), row(n, (i) => `p${i}`, " <-> "), options), "sat");
  });

  for (
    const [name, { solve }, box] of [["saturation", saturation, "A"], ["seligman", seligman, "[]"]]
  ) {
    it(`${name} takes depth and width`, () => {
      const wide = row(2000, (i) => `<>p${i}`, " & "), options = { ticks: 1e7 };
      assertEquals(verdictOf(solve, `${"<>".repeat(5000)}(i & ~i)`, options), "unsat");
      assertEquals(verdictOf(solve, `${wide} & ${box} q`, options), "sat");
    });
  }

  it("demo takes formulas and programs deeper than the call stack", () => {
    const problem = `<a${"*".repeat(12_000)}>p; ~p; ${"<b>".repeat(12_000)}q`;
    assertEquals(verdictOf(demo.solve, problem), "sat");
  });

  it("demo stops recording a huge graph, says so, and still decides", () => {
    const query = ask(`[a*](${row(2000, (i) => `p${i}`, " & ")}); ${"<a>".repeat(110)}q`);
    const { outcome, derivation: { nodes, captions } } = demo.trace(query, new Budget(20));
    assertEquals(outcome.status, "sat");
    assert(nodes.length < 110 && captions[0].includes("recorded only as far as"));
  });

  it("quantified needs no call stack for a long branch", () => {
    assert(proves(quantified.solve, `${"exists x. ".repeat(12_000)}p; ~p`, 100_000_000));
  });
});
