import { prover } from "../../lib/calculi/quantified/mod.ts";
import { Budget } from "../../lib/syntax/budget.ts";
import { itIsAFirstOrderProver, proves } from "../support/quantified.ts";
import { ask } from "../support/solve.ts";
import { assert, assertEquals, assertMatch, describe, it } from "../support/testing.ts";

const trace = (text, ticks = 1_000_000) => prover.trace(ask(text), new Budget(0, ticks));

function written({ root, steps }) {
  return root.lines.map(({ content: c, step }) => {
    const claim = c.kind === "edge" ? `${c.from} -> ${c.to}` : `${c.world}: ${c.formula}`;
    return `${claim} (${[steps[step].rule, ...steps[step].premisses].join(" ")})`;
  });
}

describe("the method quantified", () => {
  itIsAFirstOrderProver(prover.solve, "quantified");

  it("records a ground tableau with only the steps that it uses", () => {
    const { outcome, derivation } = trace("forall x. []P(x), q | r, <>s, <> exists y. ~P(y)");
    assertEquals(outcome.status, "unsat");
    assertEquals(written(derivation).slice(4), [
      "w0 -> w1 (◇ 4)",
      "w1: exists y. ~P(y) (◇ 4)",
      "w1: ~P(a) (∃ 6)",
      "w0: []P(a) (∀ 1)",
      "w1: P(a) (□ 8 5)",
    ]);
    assertEquals(derivation.root.end.clash, [7, 9]);
  });

  it("writes both sides of a split in one step", () => {
    const { root, steps } = trace("forall x. (P(x) | Q(x)), ~P(c), ~Q(c)").derivation;
    const [left, right] = root.children.map(({ lines }) => lines[0]);
    assertEquals(steps[left.step].conclusions, [left.id, right.id]);
    assertEquals(root.children.map(({ end }) => end.kind), ["closed", "closed"]);
  });

  it("says what a non-rigid name was read as", () => {
    const { derivation } = trace("nonrigid c; forall x. []P(x) |- []P(c)");
    assertEquals(derivation.captions, ["c_w1 is what c means at w1."]);
  });

  it("shows an open tableau, and still does not answer sat", () => {
    const { outcome, derivation } = trace("|- []p -> p");
    assertMatch(outcome.reason, /stays open/);
    assertEquals(derivation.root.end.kind, "open");
  });

  it("shows how far it came when the budget ends", () => {
    const { outcome, derivation } = trace("forall x. exists y. R(x, y)", 20_000);
    assertEquals(outcome.status, "unknown");
    assertEquals(derivation.root.end.kind, "unfinished");
    assert(written(derivation).includes("w0: R(X1, a) (∃ 2)"));
  });

  it("skips splits that a clash does not rest on", () => {
    const idle = Array.from({ length: 40 }, (_, n) => `p${n} | q${n}`).join("; ");
    assert(proves(prover.solve, `${idle}; forall x. P(x); ~P(c)`, 100_000));
  });
});
