// What both first-order provers must do, beyond the cases: pairs of a theorem and a near miss.
import { methodNamed } from "../../lib/api/methods.ts";
import { solve as finite } from "../../lib/engine/finite/finite.ts";
import { Budget } from "../../lib/syntax/budget.ts";
import { fuzz } from "../fuzz/random.ts";
import { cases } from "./cases.ts";
import { ask, verdictOf } from "./solve.ts";
import { assert, assertEquals, assertNotMatch, it } from "./testing.ts";

const BARCAN = "|- forall x. []P(x) -> [] forall x. P(x)";
const CONVERSE_BARCAN = "|- [] forall x. P(x) -> forall x. []P(x)";

const PAIRS = [
  ["logic S5; |- <>[]P(c) -> []P(c)", "logic S4; |- <>[]P(c) -> []P(c)"],
  ["logic KB; |- P(c) -> []<>P(c)", "logic K5; |- P(c) -> []<>P(c)"],
  ["logic K5; |- <>p -> [][]<>p", "logic K5; |- []p -> [][]p"],
  ["logic D4; |- []p -> <><>p", "logic K4; |- []p -> <><>p"],
  [`logic S5; domains cumulative; ${BARCAN}`, `logic S5; domains varying; ${BARCAN}`],
  [`logic KB; domains cumulative; ${BARCAN}`, `logic K5; domains cumulative; ${BARCAN}`],
  [
    `logic S4; domains cumulative; ${CONVERSE_BARCAN}`,
    `logic S4; domains varying; ${CONVERSE_BARCAN}`,
  ],
  [
    "logic K5; domains cumulative; <> exists x. []~P(x); <> forall y. P(y)",
    "logic K4; domains cumulative; <> exists x. []~P(x); <> forall y. P(y)",
  ],
  [
    "logic S4; domains cumulative; [] forall x. [] forall y. Q(x, y) |- forall x. [] forall y. Q(x, y)",
    "logic S4; domains varying; [] forall x. forall y. Q(x, y) |- [] forall x. [] forall y. Q(x, y)",
  ],
  ["reflexive a; serial b; [a][b]P(c) |- <b>P(c)", "serial a; reflexive b; [a][b]P(c) |- <b>P(c)"],
  [
    "logic S5; domains cumulative; |- exists x. x = c",
    "logic S5; domains cumulative; terms nonlocal; |- exists x. x = c",
  ],
  [
    `logic S5; domains cumulative; terms nonlocal; ${BARCAN}`,
    "logic S5; domains cumulative; terms nonlocal; forall x. []P(x) |- P(c)",
  ],
  ["a = b |- [](a = b)", "nonrigid a; a = b |- [](a = b)"],
  ["<>(a = b), P(a) |- P(b)", "nonrigid b; <>(a = b), P(a) |- P(b)"],
  ["nonrigid a, b; a = b, P(f(a)) |- P(f(b))", "nonrigid a, b; a = b, []P(a) |- []P(b)"],
  ["forall x. f(x) = x, P(f(f(c))) |- P(c)", "exists x. f(x) = x, P(f(c)) |- P(c)"],
  ["a = b, b = c |- c = a", "a = b, c = d |- c = a"],
  ["forall x. x = a |- b = c", "forall x. x = a, <>p |- p"],
  [
    "domains varying; terms nonlocal; forall x. P(x), exists x. x = c |- P(c)",
    "domains varying; terms nonlocal; forall x. P(x) |- P(c)",
  ],
  [
    "domains varying; R(c); forall x. <>(P(x) & forall y. ~P(y))",
    "domains varying; nonrigid c; R(c); forall x. <>(P(x) & forall y. ~P(y))",
  ],
  [
    "nonrigid f; domains cumulative; forall x. []P(x), <>true |- <>P(c)",
    "nonrigid f; domains cumulative; forall x. []P(x), <>true |- <>P(f(c))",
  ],
  [
    "nonrigid c; forall x. []P(x, a, c_w1, w0) |- []P(c, a, c_w1, w0)",
    "nonrigid c; []P(c_w1), exists x. Q(x) |- []P(c) | Q(a)",
  ],
];

/** Whether `solve` proves the problem. A proof that fails its check fails the test. */
export function proves(solve, input, ticks = 2_000_000, switches = {}) {
  const query = typeof input === "string" ? ask(input) : input;
  const outcome = new Budget().attempt(ticks, (budget) => solve(query, budget, switches));
  assertNotMatch(outcome?.reason ?? "", /failed its check/);
  assert([undefined, "unsat", "unknown"].includes(outcome?.status));
  return outcome?.status === "unsat";
}

/** Whether the query has a small model. */
export function hasModel(query) {
  const switches = { maxWorlds: 4, maxIndividuals: 3 };
  return verdictOf(finite, query, { ticks: 300_000, switches }) === "sat";
}

/** Declares a test that `solve` proves the first of each pair, and not the second, which has a model. */
export function itTellsApart(name, solve, pairs) {
  it(name, () => {
    for (const [theorem, miss] of pairs) {
      assert(proves(solve, theorem), `no proof of ${theorem}`);
      assert(hasModel(ask(miss)), `no model of ${miss}`);
      assert(!proves(solve, miss, 30_000), `a proof of ${miss}`);
    }
  });
}

/** Declares the tests that every first-order prover must pass. */
export function itIsAFirstOrderProver(solve, name) {
  const { features } = methodNamed(name);

  it("proves the unsatisfiable cases and no others", () => {
    for (const { id, problem, expect } of cases("quantified")) {
      const unsat = expect === "unsat";
      assertEquals(proves(solve, problem, unsat ? 2_000_000 : 30_000), unsat, id);
    }
  });

  itTellsApart("tells theorems from their near misses", solve, PAIRS);

  it("never proves a random problem that has a model, and proves most others", () => {
    let open = 0, proved = 0;
    fuzz({ features, count: 100, size: 18 }, (query) => {
      if (hasModel(query)) assert(!proves(solve, query, 10_000), "a proof and a model");
      else if (proves(solve, query, 200_000)) proved++;
      else open++;
    });
    assert(proved > 10 && open <= proved / 8, `${proved} proved, ${open} not`);
  });

  it("declines terms that are too deep, with a reason", () => {
    const term = (depth) => `${"f(".repeat(depth)}c${")".repeat(depth)}`;
    assert(proves(solve, `forall x. P(x) |- P(${term(450)})`));
    const { reason } = solve(ask(`forall x. P(x) |- P(${term(20_000)})`), new Budget(20));
    assert(reason.includes("500 deep"));
  });
}
