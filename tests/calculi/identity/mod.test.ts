import { prover } from "../../../lib/calculi/identity/mod.ts";
import { verdictOf } from "../../support/solve.ts";
import { assert, assertEquals, describe, it } from "../../support/testing.ts";
import { drawn, itDecides, read } from "../common/equality_support.ts";

describe("identity", () => {
  itDecides("identity", prover);

  it("copies formulas but not edges, and keeps the worlds that Herod deletes", () => {
    const { lines, remarks } = read(drawn(prover, "nominals a, b; @a <>p; @a b"));
    assertEquals(lines.filter((line) => line.endsWith("(Id)")), ["b: ◇p (Id)", "b: b (Id)"]);
    assertEquals(lines.filter((line) => line.includes("─r→")), ["a ─r→ w1 (◇)", "b ─r→ w2 (◇)"]);
    assertEquals(remarks, ["b stands for a", "w1 is kept, but of no use"]);
  });

  it("needs Ref to use an equality from right to left", () => {
    assert(read(drawn(prover, "nominals a, b; @a b; @b ~a")).lines.includes("a: a (Ref)"));
  });

  it("leaves out of the model the edges of a name that lacks its urfather's boxes", () => {
    const problem = "nominals a, b, c; @a b; @a <>(c | q); @b [](~c | p); @b []~p";
    assertEquals(verdictOf(prover.solve, problem), "sat");
  });

  it("blocks twins under A", () => {
    assertEquals(read(drawn(prover, "A <>p")).remarks, ["w2 is blocked by its twin w1"]);
  });
});
