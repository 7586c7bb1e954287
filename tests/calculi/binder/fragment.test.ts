import { outsideFragment } from "../../../lib/calculi/binder/fragment.ts";
import { cases } from "../../support/cases.ts";
import { ask } from "../../support/solve.ts";
import { assertEquals, assertMatch, describe, it } from "../../support/testing.ts";

const culprit = (text) => outsideFragment(ask(text))?.subformula.toString();

describe("the decidable fragment", () => {
  it("agrees with the marks of the cases", () => {
    for (const { id, problem, outside = false } of cases("binders")) {
      assertEquals(culprit(problem) !== undefined, outside, id);
    }
  });

  it("points at what breaks each of the three conditions, in normal form", () => {
    for (
      const [text, subformula, reason] of [
        ["p; ~E down x. <>x", "down x. []~x", /^this binder is both/],
        ["[](q | ~<>{>=3} p)", "<>{<=2} p", /^this upper bound is under/],
        ["A <>{>=2} []p", "<>{>=2} []p", /^this lower bound is both/],
      ]
    ) {
      assertEquals(culprit(text), String(ask(subformula).formulas[0]));
      assertMatch(outsideFragment(ask(text)).reason, reason);
    }
  });

  it("takes the body of an upper bound as negated", () => {
    assertEquals(culprit("<>{<=1} down x. []x"), undefined);
    assertMatch(culprit("<>{<=1} down x. <>x"), /^down x/);
  });

  it("takes at most 0 for a box, and at least 1 for a diamond", () => {
    assertEquals(culprit("A <>{<=0} p; A <>{>=1} []p"), undefined);
    assertMatch(culprit("A down x. <>{<=0} x"), /^down x/);
  });

  it("sees the universal modalities in programs and in the dual of D", () => {
    assertEquals(culprit("A down x. <r;s + p?>D x; A ~D p; A down x. [p?]x"), undefined);
    assertMatch(culprit("A down x. <([]x)?>p"), /^down x/);
    assertMatch(culprit("A down x. ~D <>x"), /^down x/);
  });

  it("has every frame, unless a Euclidean relation is included in another", () => {
    assertEquals(culprit("euclidean r; reflexive s; serial t; s <= r; <>p"), undefined);
    assertMatch(outsideFragment(ask("euclidean r; r <= s; <>p")).reason, /Euclidean/);
  });

  it("needs no call stack", () => {
    assertEquals(culprit(`${"[]".repeat(20_000)}down x. []x`), "down x. []x");
  });
});
