import { FiniteSearch, solve } from "../../../lib/engine/finite/finite.ts";
import { faultOf } from "../../../lib/semantics/check.ts";
import { Budget } from "../../../lib/syntax/budget.ts";
import { fuzz, PROFILES } from "../../fuzz/random.ts";
import { brute, bruteIsModel } from "../../support/brute.ts";
import { cases } from "../../support/cases.ts";
import { ask, verdictOf } from "../../support/solve.ts";
import { assert, assertEquals, assertMatch, describe, it } from "../../support/testing.ts";

const outcomeOf = (text, switches) => solve(ask(text), new Budget(0, 2e8), switches);
const list = (n, item, glue) => Array.from({ length: n }, (_, i) => item(i + 1)).join(glue);

function modelOf(text, switches) {
  const { status, structure } = outcomeOf(text, switches);
  assertEquals(status, "sat");
  assertEquals(faultOf(ask(text), structure), undefined);
  return structure;
}

describe("finite", () => {
  it("finds a model of every case that has a finite one, and of no other", () => {
    for (const { id, problem, expect, infinite } of cases()) {
      const wanted = expect === "sat" && !infinite ? "sat" : "unknown";
      const switches = wanted === "sat" ? {} : { maxWorlds: 3, maxIndividuals: 2 };
      assertEquals(verdictOf(solve, problem, { switches, ticks: 1e8 }), wanted, id);
    }
  });

  it("finds the fewest worlds", () => {
    for (
      const [text, worlds] of [
        ["[]<>p & <>true", 1],
        ["~i & D(~i & p) & ~p", 3],
        ["<>{>=4} p & []~q & q", 5],
        ["down x. ([]~x & [][]~x & <><><>x)", 3],
        ["~p & []~p & [][]~p & <r*>p", 4],
        [list(12, (i) => `<>(${list(12, (k) => (k === i ? "p" : "~p") + k, "&")})`, "&"), 12],
      ]
    ) assertEquals(modelOf(text).size, worlds, text);
  });

  it("leaves out the edges and facts that are not needed", () => {
    const { edges, valuation } = modelOf("~p & <>(p & [](q | u)) & [][]true");
    assertEquals(edges.get("r"), [0, 1]);
    assertEquals([...valuation], [["p", [1]], ["q", []], ["u", []]]);
  });

  it("does not let a starred diamond be put off for ever", () => {
    for (const text of ["<r*>p & A~p", "<(r*;q?)*>p & [r*]~p", "<(p?)*>q & ~q"]) {
      assertEquals(outcomeOf(text, { maxWorlds: 6 }).status, "unknown");
    }
  });

  it("finds a cluster of 50 named worlds", () => {
    const names = list(50, (i) => `a${i}`, ", ");
    const text = `nominals ${names}; transitive r; r <= s; A <r>{>=50} p; ` +
      `[s](${names.replaceAll(",", " |")})`;
    assertEquals(modelOf(text, { minimal: false }).size, 50);
  });

  it("gets past sizes that are hard to refute when it need not be minimal", () => {
    const text = `<><>(${
      list(4, (i) => `<>{>=5} (${list(4, (k) => (k === i ? "p" : "~p") + k, "&")})`, "&")
    })`;
    assert(modelOf(text, { minimal: false }).size >= 20);
  });

  it("says why it stopped, and never says unsat", () => {
    assertMatch(outcomeOf("<>{>=3} p", { maxWorlds: 2 }).reason, /no model with at most 2 worlds,/);
    assertMatch(outcomeOf("p & ~p").reason, /no model with at most 1 world,/);
    assertMatch(outcomeOf("transitive; <>{>=5000} p").reason, /5000 worlds would take over 1.5 GB/);
  });

  it("takes deep formulas and terms", () => {
    assertEquals(modelOf("<>".repeat(20_000) + "p").size, 1);
    assertEquals(modelOf(`P(${"f(".repeat(5000)}c${")".repeat(5000)})`).firstOrder.size, 1);
  });

  it("carries on where it was interrupted", () => {
    const query = ask("transitive; <>{>=7} (p & <>{>=2} ~p) & [] down x. []~x");
    const search = new FiniteSearch(query), budget = new Budget();
    let turns = 1, outcome;
    while (!(outcome = search.advance(500, budget))) turns++;
    assert(turns > 5);
    assertEquals([outcome.structure.size, faultOf(query, outcome.structure)], [10, undefined]);
  });

  for (const [profile, features] of Object.entries(PROFILES)) {
    it(`agrees with brute force, and with itself under other switches: ${profile}`, () => {
      fuzz({ features, count: 40 }, (query) => {
        const sizes = [{}, { symmetry: false }, { minimal: false }].map((switches) => {
          const { structure } = solve(query, new Budget(), {
            maxWorlds: 4,
            maxIndividuals: 3,
            ...switches,
          });
          assert(!structure || bruteIsModel(query, structure), "not a model");
          return structure?.size;
        });
        assertEquals(new Set(sizes.map(Boolean)).size, 1);
        const { verdict, worlds } = brute(query, 300);
        if (verdict === "sat") assert(sizes[0], "a model was missed");
        if (query.features.has("quantifiers")) return;
        assertEquals(sizes[0], sizes[1]);
        if (verdict === "sat") assertEquals(sizes[0], worlds);
      });
    });
  }
});
