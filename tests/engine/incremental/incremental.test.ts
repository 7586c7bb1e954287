import { methodNamed } from "../../../lib/api/methods.ts";
import { solve as finite } from "../../../lib/engine/finite/finite.ts";
import { solve } from "../../../lib/engine/incremental/incremental.ts";
import { Budget } from "../../../lib/syntax/budget.ts";
import { fuzz } from "../../fuzz/random.ts";
import { casesFor } from "../../support/cases.ts";
import { ask, verdictOf } from "../../support/solve.ts";
import { assert, assertEquals, describe, it } from "../../support/testing.ts";

const { features } = methodNamed("incremental");

const SWITCHES = [{}, { blocking: false }, { lookahead: false }];

describe("incremental", () => {
  it("decides every case in its language, under each switch", () => {
    const own = casesFor("incremental");
    assert(own.length > 40);
    for (const { id, problem, expect } of own) {
      for (const switches of SWITCHES) {
        assertEquals(verdictOf(solve, problem, { switches }), expect, id);
      }
    }
  });

  it("keeps the relations and their conditions apart", () => {
    assertEquals(verdictOf(solve, "transitive r; [r]p & <r><r>~p"), "unsat");
    assertEquals(verdictOf(solve, "transitive r; [s]p & <s><s>~p & <r>~p"), "sat");
    assertEquals(verdictOf(solve, "reflexive s; [r]p & ~p"), "sat");
  });

  it("blocks, and so keeps small what unfolds into a large tree", () => {
    const query = ask(
      Array.from({ length: 8 }, (_, i) => `${"[]".repeat(i)}(<>p & <>q)`).join("&"),
    );
    const prefixes = (blocking) => solve(query, new Budget(), { blocking }).stats.prefixes;
    assertEquals(prefixes(false), 2 ** 9 - 1);
    assert(prefixes(true) <= 17);
  });

  it("takes a deep formula in few rounds", () => {
    const { status, stats } = solve(ask("<>".repeat(12_000) + "false"), new Budget());
    assertEquals(status, "unsat");
    assert(stats.rounds < 20);
  });

  it("agrees with the search for finite models", () => {
    fuzz({ features, count: 120, size: 30, relations: 3 }, (query) => {
      const verdicts = new Set(SWITCHES.map((switches) => verdictOf(solve, query, { switches })));
      assertEquals(verdicts.size, 1);
      if (verdicts.has("sat")) return;
      assert(verdicts.has("unsat"));
      assertEquals(verdictOf(finite, query, { switches: { maxWorlds: 4 } }), "unknown");
    });
  });
});
