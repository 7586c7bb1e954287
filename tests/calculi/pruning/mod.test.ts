import * as pruning from "../../../lib/calculi/pruning/mod.ts";
import { Budget } from "../../../lib/syntax/budget.ts";
import { casesFor } from "../../support/cases.ts";
import { verdictOf } from "../../support/solve.ts";
import { assert, assertEquals, assertMatch, describe, it } from "../../support/testing.ts";
import { traced, written } from "../pdl/support.ts";

const verdict = (input) => verdictOf(pruning.prover.solve, input);
const reasons = (nodes) => [...new Set(nodes.flatMap(({ removed }) => removed?.reason ?? []))];

describe("pruning", () => {
  it("decides every case in its language but two, whose closures are too large", () => {
    const all = casesFor("pruning"), tooLarge = ["bj-fig-1-7", "equality-chain-10"];
    assert(all.length > 300);
    for (const { id, query, expect } of all) {
      assertEquals(verdict(query), tooLarge.includes(id) ? "unknown" : expect, id);
    }
  });

  it("gives up before it starts when the closure is too large", () => {
    const { status, reason } = traced(pruning, `${"<a>".repeat(30)}p`, new Budget(0, 10_000));
    assertEquals(status, "unknown");
    assertMatch(reason, /closure is too large/);
  });

  it("shares conditions among relations that include each other", () => {
    assertEquals(verdict("transitive r; r <= s; s <= r; [s]p; <s><s>~p"), "unsat");
    assertEquals(verdict("transitive r; r <= s; [s]p; <s><s>~p"), "sat");
    assertEquals(verdict("euclidean r; r^- <= s; s^- <= r; <s>true; p; [s]~p"), "unsat");
    assertEquals(verdict("euclidean r; r^- <= s; s^- <= r; <r>true; p; [r]~p"), "sat");
    assertEquals(verdict("euclidean r, s; r^- <= s; s^- <= r; <r>true; p; [r]~p"), "unsat");
  });

  it("shows what each round removes, and why", () => {
    const { status, nodes } = traced(pruning, "<a><a>p; [a][a]false");
    assertEquals(status, "unsat");
    assert(reasons(nodes).includes("round 1: no successor for ⟨a⟩p"));
    assert(reasons(nodes).includes("round 2: no successor for ⟨a⟩⟨a⟩p"));
  });

  it("removes the sets whose eventuality can only be put off", () => {
    const { nodes } = traced(pruning, "p; <a*>[(a^-)*]~p");
    assertEquals(nodes.length, 9);
    assertMatch(reasons(nodes).join(), /^round 1: no path fulfils/);
    for (const node of nodes.filter(({ removed }) => removed)) {
      assert(written(node).some((formula) => formula.startsWith("<a><a*>")));
    }
  });

  it("guesses only what a nominal's rival sets differ in", () => {
    const { status, steps } = traced(pruning, "<a>(i & p); <a>(i & ~p); q1 | q2 | q3");
    assertEquals(status, "unsat");
    assertEquals(steps.filter(({ rule }) => rule === "guess").map(({ remark }) => remark), [
      "guess 1: p is true at i",
      "guess 2: p is false at i",
    ]);
  });

  it("draws only the model and the reasons when the sets are many", () => {
    const { status, stats, nodes, links } = traced(pruning, "<a*>p; ~p; [a]~p; q1 | q2 | q3 | q4");
    assertEquals([status, stats.sets], ["sat", 128]);
    assert(nodes.length <= 6);
    assertEquals(links.map(({ label }) => label), ["supported by", "delegates", "fulfils"]);
  });
});
