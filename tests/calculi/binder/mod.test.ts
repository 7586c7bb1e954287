import { outsideFragment } from "../../../lib/calculi/binder/fragment.ts";
import { prover } from "../../../lib/calculi/binder/mod.ts";
import { solve as engine } from "../../../lib/engine/engine.ts";
import { solve as finite } from "../../../lib/engine/finite/finite.ts";
import { Budget } from "../../../lib/syntax/budget.ts";
import { fuzz, PROFILES, Random } from "../../fuzz/random.ts";
import { anySwitches } from "../../fuzz/switches.ts";
import { cases, casesFor } from "../../support/cases.ts";
import { ask, traced, verdictOf } from "../../support/solve.ts";
import { assert, assertEquals, assertMatch, describe, it } from "../../support/testing.ts";
import { segmentsOf } from "../common/equality_support.ts";
import { tangle } from "./tangles.ts";

const outcomeOf = (text, switches) => prover.solve(ask(text), new Budget(20), switches);
const small = (query) => verdictOf(finite, query, { switches: { maxWorlds: 3 } });

const switchesFor = (seed) => anySwitches(prover, new Random(seed), 0.6);

/** The rules of a tableau, and the remarks on its open branch. */
function story(text) {
  const { root, steps } = prover.trace(ask(text), new Budget(20)).derivation;
  const segments = segmentsOf({ root });
  return {
    rules: new Set(steps.map(({ rule }) => rule)),
    remarks: segments.find(({ end }) => end?.kind === "open")?.end.remarks,
  };
}

describe("binder", () => {
  const known = casesFor("binder");

  it("decides every case in its fragment, with a model for each that has one", () => {
    for (const { id, query, expect } of known.filter(({ query }) => !outsideFragment(query))) {
      assertEquals(prover.solve(query, new Budget(20)).status, expect, id);
    }
  });

  it("decides the papers' cases when it is drawn, and with any switches", () => {
    cases("binders").forEach(({ id, problem, expect, outside }, seed) => {
      if (outside) return;
      assertEquals(verdictOf(traced(prover), problem), expect, id);
      assertEquals(verdictOf(prover.solve, problem, { switches: switchesFor(seed) }), expect, id);
    });
  });

  it("refutes outside its fragment, and says sat there only with a model", () => {
    for (const { id, query, expect } of known.filter(({ outside }) => outside)) {
      const outcome = new Budget().attempt(100_000, (share) => prover.solve(query, share));
      assertEquals(outcome?.status ?? "sat", expect, id);
    }
  });

  it("translates what Sibyl lacks", () => {
    for (
      const [text, expect] of [
        ["logic T; down x. []~x", "unsat"],
        ["logic D; <>{<=0} true", "unsat"],
        ["logic KB; down x. <>[]~x", "unsat"],
        ["logic K5; <> down x. []~x", "unsat"],
        ["logic K5; <>{<=1} true; <><>{>=2} true", "sat"],
        ["logic K45; <>{<=1} true; <><>{>=2} true", "unsat"],
        ["logic K45; <>p; <>(~p & [r^-]q); ~q", "unsat"],
        ["euclidean r; r <= s; <>p; <>[s]~p", "unsat"],
        ["down x. D x", "unsat"],
        ["A (p -> ~D p); <>{>=2} p", "unsat"],
        ["A (p -> ~D p); <>p; <>{>=2} ~p", "sat"],
        ["down x. (<(r;s)^->p & [s^-;r^- + q?](~p & x))", "unsat"],
      ]
    ) assertEquals(verdictOf(prover.solve, text), expect, text);
  });

  it("shares a nominal between the occurrences of a binder at one world", () => {
    const props = Array.from({ length: 40 }, (_, i) => `(p${i} <-> `).join("");
    assertEquals(outcomeOf(`${props}down x. []x${")".repeat(40)}`).status, "sat");
  });

  it("keeps its own names apart from the user's", () => {
    const text =
      "nominals b0, w1; euclidean r; [t0]false; <>~b0; down x0. <>{>=2} (@x0 ~b0 & []~x0)";
    assertEquals(verdictOf(prover.solve, text), "sat");
  });

  it("weakens a huge count, and then trusts only a refutation or a checked model", () => {
    assertEquals(outcomeOf("<>{>=100000} p; []~p").status, "unsat");
    assertEquals(outcomeOf("<>{<=100000} p; <>p").status, "sat");
    assertMatch(outcomeOf("<>{>=100000} p; <>{<=99999} p").reason, /counts above 256/);
  });

  it("names its rules as the paper does", () => {
    const { rules } = story(
      "transitive r; r <= s; A [s](p | q); E down x. <><>@x <>{>=2} ~[]~x; down y. []~y",
    );
    for (const rule of ["NNF", "graded", "τ", ..."∧∨@↓□◇AE=", "Link", "Trans"]) {
      assert(rules.has(rule), rule);
    }
  });

  it("shows blocked nodes and phantoms on an open branch", () => {
    const { remarks } = story("nominals a; @a ([] down x. <> down y. (@x p & @a <>y) & <>q)");
    const texts = (kind) => remarks.filter((one) => one.kind === kind).map(({ text }) => text);
    assertEquals(texts("blocked"), [
      "w3: ◇↓y.(@w3 p ∧ @a ◇y) is blocked by w2: ◇↓y.(@w2 p ∧ @a ◇y)",
    ]);
    assertEquals(texts("phantom").length, 6);
  });

  it("can be driven by hand, in any order", () => {
    const hand = prover.byHand(ask("i; logic T; <>(j & p); down x. [](x & ~p)"));
    for (let moves; (moves = hand.moves()).length > 0;) hand.play(moves.at(-1));
    assertEquals(hand.state().outcome.status, "unsat");
  });

  it("reads a model off every open branch that blocking has ended", () => {
    const counts = { sat: 0, unsat: 0, undefined: 0 };
    for (let seed = 1; seed <= 50; seed++) {
      const text = tangle(seed), query = ask(text), switches = switchesFor(seed);
      const status = new Budget().attempt(200_000, (b) => prover.solve(query, b, switches))?.status;
      assert(status in counts && (status !== "unsat" || small(query) !== "sat"), text);
      counts[status]++;
    }
    assert(counts.sat > 15 && counts.unsat > 15, JSON.stringify(counts));
  });

  it("agrees with the engine and with finite on random problems", () => {
    let seed = 0, decided = 0;
    const check = (rival) => (query) => {
      const own = verdictOf(prover.solve, query, { ticks: 60_000, switches: switchesFor(seed++) });
      if (own === "unknown") return;
      decided++;
      assert([own, "unknown"].includes(rival(query)));
    };
    const starFree = [...PROFILES.hybrid, "programs"];
    fuzz({ features: starFree, count: 70, size: 12 }, check((query) => verdictOf(engine, query)));
    fuzz({ features: [...starFree, "binder", "counting"], count: 70, size: 12 }, check(small));
    assert(decided > 116);
  });
});
