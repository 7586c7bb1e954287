import { hl } from "../../lib/syntax/hl.ts";
import { parseNative } from "../../lib/syntax/parse.ts";
import { print } from "../../lib/syntax/print.ts";
import { Problem } from "../../lib/syntax/problem.ts";
import { anyFormula } from "../support/arbitraries.ts";
import { cases } from "../support/cases.ts";
import { assert, assertEquals, assertStrictEquals, describe, fc, it } from "../support/testing.ts";

describe("printing", () => {
  for (const style of ["ascii", "unicode", "latex"]) {
    it(`in ${style}, then parsing, is the identity`, async () => {
      const roundTrip = fc.property(anyFormula, (formula) => {
        const { formulas } = parseNative(print(formula, style));
        assertEquals(formulas.length, 1);
        assertStrictEquals(formulas[0], formula);
      });
      await fc.assert(roundTrip, { seed: 1, numRuns: 1500 });
    });
  }

  it("keeps the formulas of a problem apart", async () => {
    const roundTrip = fc.property(
      fc.array(anyFormula, { maxLength: 4 }),
      anyFormula,
      (formulas, conclusion) => {
        const back = parseNative(String(new Problem({ formulas, conclusion })));
        assert(back.formulas.every((formula, at) => formula === formulas[at]));
        assertEquals(back.formulas.length, formulas.length);
        assertStrictEquals(back.conclusion, conclusion);
      },
    );
    await fc.assert(roundTrip, { seed: 2, numRuns: 500 });
  });

  it("keeps every statement of every case", () => {
    for (const { problem } of cases()) {
      assertEquals(parseNative(String(parseNative(problem))), parseNative(problem));
    }
  });

  it("uses the fewest brackets", () => {
    assertEquals(
      String(hl`((p & q) & r) -> ((p | q) -> (~(<>(p))))`),
      "p & q & r -> p | q -> ~<>p",
    );
    assertEquals(String(hl`(p -> q) -> (p & (q & r))`), "(p -> q) -> p & (q & r)");
    assertEquals(String(hl`<((a;b) + (c*)) ; ((p)?)>p`), "<(a;b + c*);p?>p");
    assertEquals(hl`@i <>j & [r]p`.toUnicode(), "@i ◇j ∧ □p");
    assertEquals(hl`@i <>j & [s]p_1`.toLatex(), "@_{i} \\Diamond j \\land [s]p_{1}");
  });

  it("never lets a name reach the terminal or TeX as a command", () => {
    const hostile = hl`${"\x1b[2J\\input{x}$%"}`;
    assert(!hostile.toString().includes("\x1b") && !hostile.toUnicode().includes("\x1b"));
    assert(!/\\input|[$%]/.test(hostile.toLatex() + print(hostile, "latex", { display: true })));
  });
});
