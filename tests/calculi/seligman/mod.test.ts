import { methodNamed } from "../../../lib/api/methods.ts";
import { prover } from "../../../lib/calculi/seligman/mod.ts";
import { Budget } from "../../../lib/syntax/budget.ts";
import { sayFact } from "../../../lib/tableau/wording.ts";
import { ask, verdictOf } from "../../support/solve.ts";
import { assert, assertEquals, assertThrows, describe, it } from "../../support/testing.ts";
import {
  crowded,
  drawn,
  equalityChain,
  itDecides,
  segmentsOf,
} from "../common/equality_support.ts";
import { referee } from "./referee.ts";

const { features } = methodNamed("seligman");

const FIGURE_2 = "<>@i p & ~@i p";
const FIGURE_5 = "~(@i j & @j k -> @i k)";
const FIGURE_7 = "nominals i0; i0 & (<>true & [](<>true & (i0 & true)))";
const FIGURE_9 = "nominals i0; @i0 <>(true & i0)";

/** The blocks of a tableau with one branch, each as a list of formulas. */
function blocksOf(tree) {
  const blocks = [[]];
  for (const { content, opensBlock } of segmentsOf(tree).flatMap(({ lines }) => lines)) {
    if (opensBlock) blocks.push([]);
    blocks.at(-1).push(sayFact(content, false));
  }
  return blocks;
}

/** A proof by hand in which a move is named by its rule and by what it adds. */
function byHand(text) {
  const session = prover.byHand(ask(text));
  const play = (rule, description) => {
    const move = session.moves().find((m) => m.rule === rule && m.description === description);
    assert(move, `${rule} does not give ${description}: ${JSON.stringify(session.moves())}`);
    session.play(move);
  };
  const status = () => session.state().outcome.status;
  return { session, play, status, blocks: () => blocksOf(session.state().derivation) };
}

function named(query, switches) {
  const session = prover.byHand(query, switches);
  if (session.moves()[0]?.rule === "Name") session.play(session.moves()[0]);
  return session;
}

describe("seligman", () => {
  itDecides("seligman", { ...prover, byHand: named }, 60);

  it("draws the paper's first tableau", () => {
    assertEquals(blocksOf(drawn(prover, FIGURE_2)), [
      ["◇@i p ∧ ¬@i p", "◇@i p", "¬@i p", "◇n1", "@n1 @i p"],
      ["n1", "@i p"],
      ["i", "¬p", "p"],
    ]);
  });

  it("draws only tableaux that keep to the blocks and to R1 to R5", () => {
    const pruned = { semanticBranching: true, oneWayCopying: true, rootNominalsFirst: true };
    for (let seed = 0; seed < 50; seed++) {
      const switches = seed % 2 === 0 ? {} : pruned;
      referee(prover.trace(crowded(seed, features), new Budget(10), switches).derivation);
    }
  });

  it("names the first block in a proof only if the proof needs that", () => {
    const names = (text) => drawn(prover, text).steps.some(({ rule }) => rule === "Name");
    assertEquals(["i & p & @i ~p", FIGURE_5, "p & q"].map(names), [true, false, false]);
  });

  it("closes on a nominal's negation in its own block, citing the opening line", () => {
    assertEquals(drawn(prover, "~@i i").root.end.clash, [2, 3]);
  });

  it("does less work when it copies one way", () => {
    const steps = (oneWayCopying) =>
      prover.solve(ask(equalityChain(8, "p")), new Budget(), { oneWayCopying }).stats.steps;
    assert(steps(true) < steps(false), `${steps(true)} steps with it, ${steps(false)} without`);
  });
});

describe("the paper's two loops", () => {
  const ROUNDS = 8;

  it("Figure 7 goes on for ever with Nom", () => {
    const { play, status, blocks } = byHand(FIGURE_7), body = "◇⊤ ∧ (i0 ∧ ⊤)";
    play("∧", `i0, ◇⊤, □(${body})`);
    play("◇", "◇n1, @n1 ⊤");
    for (let n = 1; n <= ROUNDS; n++) {
      play("□", `@n${n} (${body})`);
      play("GoTo", `n${n}`);
      play("@", body);
      play("∧", "◇⊤, i0, ⊤");
      play("◇", `◇n${n + 1}, @n${n + 1} ⊤`);
      play("Nom", `□(${body})`);
    }
    assertEquals(status(), "unknown");
    assertEquals(blocks().length, 1 + ROUNDS);
  });

  it("Figure 9 goes on for ever without R5", () => {
    const { play, status, blocks } = byHand(FIGURE_9);
    play("GoTo", "i0");
    for (let n = 1; n <= ROUNDS; n++) {
      play("@", "◇(⊤ ∧ i0)");
      play("◇", `◇n${n}, @n${n} (⊤ ∧ i0)`);
      play("GoTo", `n${n}`);
      play("@", "⊤ ∧ i0");
      play("∧", "⊤, i0");
    }
    assertEquals(status(), "unknown");
    assertEquals(blocks().length, 2 + ROUNDS);
  });

  it("both end under the restrictions", () => {
    const openings = (text) => blocksOf(drawn(prover, text)).slice(1).map(([i]) => i).join(" ");
    assertEquals([FIGURE_7, FIGURE_9].map((text) => verdictOf(prover.solve, text)), ["sat", "sat"]);
    assertEquals(openings(FIGURE_7), "n1 n2 i0 n3 n4");
    assertEquals(openings(FIGURE_9), "i0 n1 i0");
  });
});

describe("seligman by hand", () => {
  it("allows the proof of Figure 5, which breaks R5", () => {
    const { session, play, status, blocks } = byHand(FIGURE_5);
    for (const line of [1, 2]) session.apply(line);
    for (const move of [["GoTo", "i"], ["@", "j"], ["@", "k"], ["¬@", "¬k"]]) play(...move);
    assertEquals([status(), blocks().at(-1)], ["unsat", ["i", "j", "k", "¬k"]]);
  });

  it("allows GoTo twice in a row, and Name anywhere", () => {
    const { play, blocks } = byHand("@i p");
    for (const move of [["GoTo", "i"], ["GoTo", "i"], ["Name", "n1"], ["GoTo", "n1"]]) {
      play(...move);
    }
    assertEquals(blocks(), [["@i p"], ["i"], ["i", "n1"], ["n1"]]);
  });

  it("goes to the block that a line needs, and says so if asked for the rule itself", () => {
    const { session, blocks } = byHand(FIGURE_2);
    for (const line of [1, 2]) session.apply(line);
    assertThrows(() => session.apply(5, "@"), Error, "(R5), so first apply GoTo n1");
    for (const line of [5, 5]) session.apply(line);
    assertEquals(blocks().at(-1), ["n1", "@i p"]);
  });

  it("makes an unrestricted move only when it is named", () => {
    const { session, status } = byHand("i & p & @i ~p");
    session.apply(1);
    assertThrows(() => session.apply(4), Error, "first apply Name and then GoTo i");
    session.apply(4, "@");
    assertEquals(status(), "unsat");
  });

  it("finds no model if the first block was left with no name", () => {
    const { session, play } = byHand("i & p & @i ~p");
    session.apply(1);
    play("GoTo", "i");
    session.finish(new Budget());
    const { status, reason } = session.state().outcome;
    assert(status === "unknown" && reason.includes("Name"), reason);
  });
});
