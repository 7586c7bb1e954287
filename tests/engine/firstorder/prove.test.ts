import { ProofSearch, solve } from "../../../lib/engine/firstorder/prove.ts";
import { STRATEGIES } from "../../../lib/engine/firstorder/strategies.ts";
import { Budget } from "../../../lib/syntax/budget.ts";
import { fuzz } from "../../fuzz/random.ts";
import { hasModel, itIsAFirstOrderProver, itTellsApart, proves } from "../../support/quantified.ts";
import { ask } from "../../support/solve.ts";
import { assert, assertEquals, assertMatch, describe, it } from "../../support/testing.ts";

const GROUP = `forall x. m(e, x) = x; forall x. m(v(x), x) = e;
  forall x. forall y. forall z. m(m(x, y), z) = m(x, m(y, z))`;

describe("the first-order proof search", () => {
  itIsAFirstOrderProver(solve, "resolution");

  itTellsApart("takes hybrid operators beside quantifiers", solve, [
    ["@i forall x. P(x), <>i |- <>P(c)", "@i forall x. P(x), <>j |- <>P(c)"],
    ["A i, exists x. <>P(x) |- exists x. P(x)", "A i, P(a) |- P(b)"],
    ["logic S5; []P(c), <>i |- @i P(c)", "logic S5; []P(c) |- @i P(c)"],
    ["logic S4; A (p | P(c)) |- [](p | P(c))", "logic S4; [](p | P(c)) |- A (p | P(c))"],
    ["down s. []s, <>P(c) |- P(c)", "down s. <>s, <>P(c) |- P(c)"],
    ["D P(c), i |- E (~i & P(c))", "E P(c) |- D P(c)"],
    ["r <= s; transitive r; [s]P(c) |- [r][r]P(c)", "r <= s; transitive r; [s]P(c) |- [s][s]P(c)"],
    [
      "domains cumulative; <r^-> exists x. [r]P(x) |- exists x. P(x)",
      "domains cumulative; exists x. [r^-]P(x) |- [r^-] exists x. P(x)",
    ],
  ]);

  it("reasons with equations", () => {
    assert(proves(solve, `${GROUP}; forall x. m(x, x) = e |- m(a, b) = m(b, a)`));
  });

  it("gives checked proofs by each of its searches alone", () => {
    for (let strategy = 0; strategy < STRATEGIES.length + 2; strategy++) {
      let proved = 0;
      const features = ["quantifiers", "equality", "reflexive", "transitive"];
      fuzz({ features, count: 25, seed: 1000 * strategy, size: 20 }, (query) => {
        if (!proves(solve, query, 30_000, { strategy })) return;
        proved++;
        assert(!hasModel(query), "a proof and a model");
      });
      assert(proved > 0, `search ${strategy} proved nothing`);
    }
  });

  it("does the same work whether or not it is put aside", () => {
    const query = ask(`${GROUP} |- m(a, v(a)) = e`), whole = new Budget(), pieces = new Budget();
    const outcome = solve(query, whole), search = new ProofSearch(query, pieces);
    let pauses = 0;
    while (!search.advance(100)) pauses++;
    assert(pauses > 0);
    assertEquals([search.advance(1), pieces.spent], [outcome, whole.spent]);
  });

  it("stops when there is nothing more to deduce", () => {
    const { reason } = solve(
      ask("logic S4; forall x. <>P(x) |- <> forall x. P(x)"),
      new Budget(20),
    );
    assertMatch(reason, /ended without one/);
  });

  it("needs no call stack for a deep formula", () => {
    assert(proves(solve, `${"(q & ".repeat(12_000)}P(c)${")".repeat(12_000)}; ~P(c)`, 50_000_000));
  });
});
