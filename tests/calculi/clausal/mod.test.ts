import * as clausal from "../../../lib/calculi/clausal/mod.ts";
import { casesFor } from "../../support/cases.ts";
import { verdictOf } from "../../support/solve.ts";
import { assert, assertEquals, assertMatch, describe, it } from "../../support/testing.ts";
import { traced, written } from "../pdl/support.ts";

const verdict = (input) => verdictOf(clausal.prover.solve, input);

describe("clausal", () => {
  it("decides every case in its language", () => {
    const all = casesFor("clausal");
    assert(all.length > 150);
    for (const { id, query, expect } of all) assertEquals(verdict(query), expect, id);
  });

  it("tells apart two states with the same formulas", () => {
    assertEquals(verdict("A (p & D p)"), "sat");
    assertEquals(verdict("p; D p; A i"), "unsat");
    assertEquals(verdict("p; ~D p; <r*>(q & p); ~q"), "unsat");
  });

  it("keeps its own nominals apart from the user's", () => {
    assertEquals(verdict("{n0} & {n1} & ~p & D p & ~D ~p"), "sat");
  });

  it("shows the bad loop that closes the last branch", () => {
    const { status, nodes, links, captions } = traced(clausal, "<r*>p & [r*]~p");
    assertEquals(status, "unsat");
    assertEquals(nodes.map(({ title }) => title), ["input", "C1"]);
    assertEquals(written(nodes[1]).sort(), ["<><r*>p", "[][r*]~p", "~p"]);
    const loops = links.filter(({ bad }) => bad !== undefined);
    assertEquals(loops.map(({ from, to, label, withdrawn }) => [from, to, label, withdrawn]), [
      [2, 2, "delegates", undefined],
    ]);
    assertMatch(captions[0], /Bad loop: C1 → C1/);
  });

  it("says which link delegates an eventuality and which fulfils it", () => {
    const { status, nodes, links } = traced(clausal, "<><r*>p; []~p");
    assertEquals(status, "sat");
    assertEquals(nodes.length, 3);
    assertEquals(links.map(({ label, formula }) => `${label} ${formula}`), [
      "delegates <><r*>p",
      "fulfils <><r*>p",
    ]);
  });

  it("still marks a bad loop after backtracking out of it", () => {
    const { status, nodes, links } = traced(clausal, "<r*>p; ~p; [r*]~p | q");
    assertEquals(status, "sat");
    const loop = links.find(({ bad }) => bad !== undefined);
    assert(loop.bad < loop.withdrawn);
    assertEquals(nodes[loop.from - 1].removed.reason, "taken back after a bad loop");
  });

  it("shows why a DNF is empty", () => {
    const { nodes } = traced(clausal, "<>p; []~p");
    assertEquals(nodes.at(-1).removed.reason, "p clashes with ¬p");
  });
});
