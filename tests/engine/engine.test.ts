import { solve } from "../../lib/engine/engine.ts";
import { solve as finite } from "../../lib/engine/finite/finite.ts";
import { Budget } from "../../lib/syntax/budget.ts";
import { toQuery } from "../../lib/syntax/query.ts";
import { Random } from "../../lib/syntax/random.ts";
import { fuzz, PROFILES } from "../fuzz/random.ts";
import { cases } from "../support/cases.ts";
import { ask, verdictOf } from "../support/solve.ts";
import { assert, assertEquals, assertMatch, describe, it } from "../support/testing.ts";
import { clauseProblem } from "./clauses.ts";

/** The usual strategy, none, and one that brings each rare step about on small problems. */
const STRATEGIES = [
  {},
  { plain: true },
  { probe: true, jump: 1, layers: 1, band: 2, shrink: 5, patience: 100, core: true },
];

const list = (count, item, separator) =>
  Array.from({ length: count }, (_, i) => item(i)).join(separator);

/** All strategies agree, each model is one, and where there is none, none is small. */
function crossCheck(query) {
  const verdicts = STRATEGIES.map((switches) => verdictOf(solve, query, { switches }));
  assert(
    verdicts.every((verdict) => verdict === verdicts[0] && verdict !== "unknown"),
    `${verdicts}`,
  );
  if (verdicts[0] === "sat") return;
  assertEquals(verdictOf(finite, query, { ticks: 50_000, switches: { maxWorlds: 3 } }), "unknown");
}

describe("the engine", () => {
  it("decides every case in its language, by every strategy", () => {
    const foreign = ["binder", "counting", "quantifiers", "equality"];
    for (const { id, problem, expect } of cases()) {
      const query = ask(problem);
      if (foreign.some((feature) => query.features.has(feature))) continue;
      for (const switches of STRATEGIES) {
        assertEquals(verdictOf(solve, query, { switches }), expect, id);
      }
    }
  });

  it("agrees with itself and with the finite search on random formulas", () => {
    fuzz({ features: [...PROFILES.hybrid, "programs", "star"], count: 250, size: 20 }, crossCheck);
    fuzz(
      { features: ["euclidean", "transitive", "inclusions", "converse"], count: 100 },
      crossCheck,
    );
  });

  it("does so on random clause sets", () => {
    for (let seed = 1; seed <= 100; seed++) {
      crossCheck(
        ask(clauseProblem(seed, { hybrid: seed % 2 === 0, star: seed % 3 === 0, clauses: 10 })),
      );
    }
  });

  it("names formulas that suffice for unsat", () => {
    const { core } = solve(ask("q; []p; <>t; @i q; <>~p"), new Budget(), { core: true });
    assertEquals(core, [1, 4]);
    fuzz({ features: PROFILES.hybrid, count: 100 }, (query) => {
      const { status, core } = solve(query, new Budget(), { core: true });
      if (status !== "unsat") return;
      const formulas = core.map((index) => query.formulas[index]);
      const needed = toQuery(query.problem.with({ formulas, conclusion: undefined }));
      assertEquals(verdictOf(solve, needed), "unsat");
    });
  });

  it("refutes a shortage of holes by counting, and nothing else", () => {
    for (let seed = 0; seed < 12; seed++) {
      // All pigeons but the last may use any hole but the last. The last may use it, or may not.
      const random = new Random(seed), holes = 9 + random.below(6), fits = seed % 2 === 0;
      const row = (i) =>
        list(fits && i === holes ? holes + 1 : holes, (h) => `[]p${i}_${h}`, " | ");
      const apart = (i) =>
        list(i * holes, (k) => `<>~p${i}_${k % holes} | ~[]p${k / holes | 0}_${k % holes}`, ";");
      const text = list(holes + 1, (i) => `${row(i)}; ${apart(i)}`, "\n");
      assertEquals(verdictOf(solve, text, { ticks: 2e6 }), fits ? "sat" : "unsat");
    }
  });

  it("does not try every combination of nominals for a successor", () => {
    const any = list(30, (i) => `{a${i}}`, " | ");
    const text = `transitive r; r <= s; A <>p; [s](${any}); ${
      list(30, (i) => `@a${i} [s]~(${any})`, ";")
    }`;
    assertEquals(verdictOf(solve, text, { ticks: 1e6 }), "unsat");
  });

  it("does work in step with the size of deep and wide input", () => {
    const shapes = {
      diamonds: (n) => `${"<>".repeat(n)}p & ${"[]".repeat(n)}~p`,
      reflexive: (n) =>
        `logic T; ${list(n, (i) => `<>(${i % 2 ? "" : "~"}p & `, "")}q${")".repeat(n)}`,
      symmetric: (n) => `logic KB; ${"<>[]".repeat(n)}p`,
      somewhere: (n) => `${list(n, (i) => `E (p${i} & `, "")}q${")".repeat(n)}`,
      equivalences: (n) => list(n, (i) => `p${i}`, " <-> "),
      stars: (n) => `~p & ${"<a*>".repeat(n)}p`,
      nominals: (n) => list(n, (i) => `@i${i} (<>i${i + 1} & []p)`, ";"),
      equalities: (n) => `@i0 p; ${list(n, (i) => `@i${i} i${i + 1}`, ";")}`,
      relations: (n) => list(n, (i) => `<a${i}>p & [a${i}]q`, ";"),
    };
    for (const [name, shape] of Object.entries(shapes)) {
      const [small, large] = [500, 2000].map((n) => {
        const budget = new Budget();
        solve(ask(shape(n)), budget);
        return budget.spent;
      });
      assert(large < 6 * small, `${name}: ${small} ticks, then ${large}`);
    }
  });

  it("gives up with a reason when its memory is full", () => {
    const outcome = solve(ask(`${"<>".repeat(10_000)}p`), new Budget(), { bytes: 1e6 });
    assertEquals(outcome.status, "unknown");
    assertMatch(outcome.reason, /memory/);
  });
});
