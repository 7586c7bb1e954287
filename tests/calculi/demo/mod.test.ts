import * as demo from "../../../lib/calculi/demo/mod.ts";
import { Budget } from "../../../lib/syntax/budget.ts";
import { casesFor } from "../../support/cases.ts";
import { verdictOf } from "../../support/solve.ts";
import { assert, assertEquals, describe, it } from "../../support/testing.ts";
import { row } from "../../support/text.ts";
import { traced } from "../pdl/support.ts";

const verdict = (input, options) => verdictOf(demo.prover.solve, input, options);

describe("demo", () => {
  it("decides every case in its language", () => {
    const all = casesFor("demo");
    assert(all.length > 200);
    for (const { id, query, expect } of all) assertEquals(verdict(query), expect, id);
  });

  it("proves a loop invariant by a bad loop", () => {
    const { status, links } = traced(demo, "[a*](q & p -> [a]q); q |- [(p?;a)*;(~p)?](q & ~p)");
    assertEquals(status, "unsat");
    assertEquals(links.filter(({ bad }) => bad !== undefined).length, 1);
  });

  it("follows a loop through a clause that a nominal has completed", () => {
    const { status, links } = traced(demo, "@i (~p & <a>(j & <a*>p) & [a]j); @j (~p & [a]i)");
    assertEquals(status, "unsat");
    assert(links.some(({ label }) => label === "grows into"));
    assert(links.some(({ bad }) => bad !== undefined));
  });

  it("does not multiply out the tests of a program without a star", () => {
    const program = row(40, (i) => `(p${i}? + q${i}?)`, ";");
    assertEquals(verdict(`<${program}>u; [${program}]w`, { ticks: 100_000 }), "sat");
  });

  it("jumps back over choices that have no part in a bad loop", () => {
    const idle = row(40, (i) => `(p${i} | q${i})`, " & ");
    assertEquals(verdict(`[a*](${idle} & ~p); <a*>p`, { ticks: 200_000 }), "unsat");
  });

  it("refutes a successor once, however many clauses ask for it", () => {
    const tower = Array.from({ length: 25 }).reduce(
      (below, _, i) => `(p${i} & <a>u${i} | q${i} & <b>u${i}) & [a + b](${below})`,
      "<c>p & [c]~p",
    );
    assertEquals(verdict(tower, { ticks: 500_000 }), "unsat");
  });

  it("hands back the graph so far when the budget ends", () => {
    const { status, nodes } = traced(demo, `${"<a>".repeat(200)}p`, new Budget(0, 10_000));
    assertEquals(status, "unknown");
    assert(nodes.length > 1 && nodes.length < 200);
  });
});
