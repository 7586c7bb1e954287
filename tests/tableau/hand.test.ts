import { methodNamed } from "../../lib/api/methods.ts";
import { prover } from "../../lib/calculi/prefixed/mod.ts";
import { Budget } from "../../lib/syntax/budget.ts";
import { HyLabError } from "../../lib/syntax/errors.ts";
import { fuzz, Random } from "../fuzz/random.ts";
import { ask, verdictOf } from "../support/solve.ts";
import { assert, assertEquals, assertThrows, describe, it } from "../support/testing.ts";
import { assertWellFormed, endsOf, linesOf, say } from "./well_formed.ts";

const { features } = methodNamed("prefixed");

function after(text, ...lines) {
  const hand = prover.byHand(ask(text));
  for (const line of lines) hand.apply(line);
  return hand;
}
const refuses = (task, words) => assertThrows(task, HyLabError, words);

describe("a tableau by hand", () => {
  it("offers moves, makes them and takes them back", () => {
    const hand = after("<>p & []~p", 1);
    const before = hand.state();
    assertEquals(hand.moves(), [
      { rule: "◇", line: 2, premisses: [2], description: "w0 ─r→ w1, w1: p" },
    ]);
    hand.apply(2, "<>");
    hand.apply(3, "box");
    assertEquals(hand.state().outcome.status, "unsat");
    assert(hand.undo() && hand.undo());
    assertEquals(hand.state(), before);
    assert(hand.undo() && !hand.undo());
  });

  it("hints at the move that closes the branch", () => {
    assertEquals(after("a & b, p | q, ~p, ~q").moves()[0].line, 2);
  });

  it("says why a move is illegal", () => {
    refuses(() => after("p & q").apply(7), "There is no line 7: the lines are 1 to 1");
    refuses(() => after("p & q").apply(1, "or"), "does not apply to line 1 (w0: p ∧ q). Try ∧");
    refuses(() => after("p & <>q", 1).apply(1), "already been applied");
    refuses(() => after("p & <>q", 1).apply(2), "No rule applies to line 2");
    refuses(() => after("[]p & <>q", 1).apply(2), "needs a second premiss");
    refuses(() => after("p | q, p, <>q").apply(1), "would add nothing");
    refuses(() => after("a & b | c & d", 1).apply(3), "not on the current branch");
    refuses(() => after("A <>p, <>q", 1, 3, 1).apply(6), "is blocked by w1");
    refuses(() => after("p, ~p").apply(1), "every branch is closed");
    refuses(() => after("p & q").play({ rule: "∨", line: 1 }), "not one of the moves");
  });

  it("keeps the user's lines and numbers when the prover finishes", () => {
    const hand = after("a | b, <>c, <>(p & q) & []~p", 1, 2);
    const mine = linesOf(hand.state().derivation).map(say);
    hand.finish(new Budget());
    const { outcome, derivation } = hand.state();
    assertEquals(outcome.status, "unsat");
    assertEquals(linesOf(derivation).slice(0, mine.length).map(say), mine);
    assertEquals(endsOf(derivation).map((end) => end.kind), ["closed", "closed"]);
    assert(hand.undo());
    assertEquals(linesOf(hand.state().derivation).map(say), mine);
  });

  it("can go on after the prover has run out of budget", () => {
    const hand = after(`${"<>".repeat(100)}p`);
    hand.finish(new Budget(0, 3000));
    assertEquals(hand.state().outcome.reason, "the allowance of work ran out");
    hand.play(hand.moves()[0]);
    hand.finish(new Budget());
    assertEquals(hand.state().outcome.status, "sat");
  });

  it("reaches the prover's verdict after any moves", () => {
    fuzz({ features, count: 80 }, (query) => {
      const hand = prover.byHand(query), random = new Random(query.size);
      for (let left = random.below(25); left > 0 && hand.moves().length > 0; left--) {
        hand.play(random.pick(hand.moves()));
      }
      hand.finish(new Budget(0, 3e6));
      const { outcome, derivation } = hand.state();
      assertWellFormed(derivation);
      assertEquals(verdictOf(() => outcome, query), verdictOf(prover.solve, query));
      assertEquals(endsOf(derivation).every((end) => end.clash), outcome.status === "unsat");
    });
  });
});
