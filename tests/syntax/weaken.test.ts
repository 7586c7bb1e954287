import { solve as engine } from "../../lib/engine/engine.ts";
import { solve as finite } from "../../lib/engine/finite/finite.ts";
import { Budget } from "../../lib/syntax/budget.ts";
import { weaken } from "../../lib/syntax/weaken.ts";
import { fuzz, PROFILES } from "../fuzz/random.ts";
import { ask, verdictOf } from "../support/solve.ts";
import { assert, assertEquals, describe, it } from "../support/testing.ts";

const weakened = (query) => verdictOf(engine, weaken(query, new Budget()), { ticks: 1e6 });

describe("weakening", () => {
  it("keeps the contradictions that need no counting", () => {
    for (
      const text of ["<>{>=1000} p; <>{<=999} p", "<>{>=50} p; []~p", "<>down x. (<>x & []~x)"]
    ) {
      assertEquals(weakened(ask(text)), "unsat", text);
    }
    assertEquals(weakened(ask("<>{>=9} p; <>{<=9} p; A down x. <>~x")), "sat");
  });

  it("never refutes a problem that has a model", () => {
    let refuted = 0;
    fuzz({ features: PROFILES.binder, count: 600 }, (query) => {
      if (weakened(query) !== "unsat") return;
      refuted++;
      assertEquals(verdictOf(finite, query, { switches: { maxWorlds: 4 }, ticks: 1e5 }), "unknown");
    });
    assert(refuted > 50);
  });
});

describe("small counts at one world", () => {
  it("are kept exactly", () => {
    assertEquals(weakened(ask("<>{>=3} p; <>{>=3} ~p; <>{<=5} true")), "unsat");
    assertEquals(weakened(ask("<>{>=3} p; <>{>=3} ~p; <>{<=6} true")), "sat");
    assertEquals(weakened(ask("<>(<>{>=5} (p & q) & <>{<=4} p)")), "unsat");
  });
});
