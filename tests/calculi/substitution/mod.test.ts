import { prover } from "../../../lib/calculi/substitution/mod.ts";
import { Budget } from "../../../lib/syntax/budget.ts";
import { asOf } from "../../../lib/tableau/steps.ts";
import { ask, verdictOf } from "../../support/solve.ts";
import { assert, assertEquals, assertThrows, describe, it } from "../../support/testing.ts";
import { drawn, equalityChain, itDecides, read } from "../common/equality_support.ts";

const retired = ({ steps }) =>
  steps.flatMap(({ retires = [] }) => retires.map(({ kind, line }) => `${line} ${kind}`));

function byHand(text, ...lines) {
  const session = prover.byHand(ask(text));
  for (const line of lines) session.apply(line);
  return session;
}

describe("substitution", () => {
  itDecides("substitution", prover);

  it("does work linear in the length of the equality chain", () => {
    const work = (n, last, expected) => {
      const budget = new Budget();
      assertEquals(prover.solve(ask(equalityChain(n, last)), budget).status, expected);
      return budget.spent;
    };
    assert(work(600, undefined, "unsat") < 4.5 * work(150, undefined, "unsat"));
    assertEquals(verdictOf(prover.solve, equalityChain(600, "p | q")), "sat");
  });

  it("deletes a late child as in Figure 2 of the paper, and so ends", () => {
    const session = byHand("nominals a; @a <>(a & true); @a []<>(a & true)", 1, 2, 3, 4, 7, 6, 10);
    const { outcome, derivation } = session.state();
    assertEquals(outcome.status, "sat");
    assertEquals(read(derivation).remarks, ["a replaces w1", "w2 is deleted"]);
  });

  it("shows in a closed tableau what was replaced and deleted, from that step on", () => {
    const tree = drawn(prover, "nominals a, b; @a <>p; @b []~p; <><>@a b");
    const { lines } = read(tree);
    for (const line of ["w2: p (◇)", "b replaces a (Sub)", "w2 is deleted (Sub)", "b: ◇p (Sub)"]) {
      assert(lines.includes(line), line);
    }
    assert(retired(tree).includes(`${lines.indexOf("w2: p (◇)") + 1} deleted`));
    assert(retired(tree).includes(`${lines.indexOf("a: ◇p (@)") + 1} replaced`));
    assertEquals(retired(asOf(tree, tree.steps.findIndex(({ rule }) => rule === "Sub") - 1)), []);
  });

  it("does not expand again what a substitution has only reworded (R2, R3)", () => {
    const session = byHand("nominals a, b; <>~a; E (p | a); @a b; p | q", 1, 2, 3, 8);
    const { lines } = read(session.state().derivation);
    const numberOf = (line) => lines.indexOf(line) + 1;
    assertThrows(() => session.apply(numberOf("w0: ◇¬b (Sub)")), Error, "R3");
    assertThrows(() => session.apply(numberOf("w0: E (p ∨ b) (Sub)")), Error, "R2");
  });

  it("blocks a twin of an ancestor, and the worlds below it (R4)", () => {
    assertEquals(read(drawn(prover, "A <>[r^-]p")).remarks.toSorted(), [
      "w2 is blocked by its twin w1",
      "w3 is below the blocked w2",
    ]);
  });

  it("takes a rule for the converse by its name in ASCII", () => {
    const session = byHand("<r^->p");
    session.apply(1, "<>-");
    assertEquals(read(session.state().derivation).lines.slice(1), ["w1 ─r→ w0 (◇⁻)", "w1: p (◇⁻)"]);
  });
});
