import { faultOfTableau } from "../../../lib/semantics/proof/ground_tableau.ts";
import * as F from "../../../lib/syntax/formula.ts";
import { ask } from "../../support/solve.ts";
import { assertEquals, assertMatch, describe, it } from "../../support/testing.ts";

/**
 * Checks one branch: the problem's formulas, then lines `[claim, rule, premisses, constant]`, where
 * a claim is "w1: formula" or "w0 w1", and then a clash.
 */
function fault(problem, steps, clash, readings = []) {
  const query = ask(problem);
  const lines = query.formulas.map((formula) => ({
    claim: { kind: "formula", world: "w0", formula },
    rule: "input",
    premisses: [],
  }));
  const at = (ids) => ids.map((id) => lines[id - 1]);
  for (const [text, rule, premisses, name] of steps) {
    const [world, formula] = text.split(": "), [from, to] = text.split(" ");
    const claim = formula
      ? { kind: "formula", world, formula: ask(formula).formulas[0] }
      : { kind: "edge", from, relation: "r", to };
    lines.push({ claim, rule, premisses: at(premisses), term: name && F.apply(name) });
  }
  const trunk = { lines, children: [], clash: clash && at(clash) };
  return faultOfTableau(query, { root: "w0", trunk, readings: new Map(readings) });
}

describe("the checker of ground tableaux", () => {
  it("lets a witness instantiate only where it exists", () => {
    const barcan = (domains) =>
      fault(`domains ${domains}; forall x. []P(x); <> exists x. ~P(x)`, [
        ["w0 w1", "diamond", [2]],
        ["w1: exists x. ~P(x)", "diamond", [2, 3]],
        ["w1: ~P(a)", "exists", [4], "a"],
        ["w0: []P(a)", "forall", [1], "a"],
        ["w1: P(a)", "box", [6, 3]],
      ], [5, 7]);
    assertEquals(barcan("constant"), undefined);
    assertMatch(barcan("cumulative"), /"forall"/);
    assertMatch(barcan("varying"), /"forall"/);
  });

  it("refuses a witness that is not new", () => {
    const steps = [
      ["w0: exists y. (P(a) & ~P(y))", "forall", [1], "a"],
      ["w0: P(a) & ~P(a)", "exists", [2], "a"],
    ];
    assertMatch(fault("forall x. exists y. (P(x) & ~P(y))", steps), /"exists"/);
    assertMatch(fault("exists x. P(x); ~P(c)", [["w0: P(c)", "exists", [1], "c"]]), /"exists"/);
  });

  it("refuses a successor that is not new, or is another diamond's", () => {
    const first = [["w0 w1", "diamond", [1]], ["w1: p", "diamond", [1, 3]]];
    assertMatch(fault("<>p; <>~p", [...first, ["w0 w1", "diamond", [2]]]), /"diamond"/);
    assertMatch(fault("<>p; <>~p", [...first, ["w1: ~p", "diamond", [2, 3]]]), /"diamond"/);
  });

  it("allows only the frame's own conditions", () => {
    const steps = [["w0 w0", "reflexive", []], ["w0: p", "box", [1, 3]]];
    assertEquals(fault("logic T; []p; ~p", steps, [2, 4]), undefined);
    assertMatch(fault("logic D; []p; ~p", steps, [2, 4]), /"reflexive"/);
  });

  it("reads a non-rigid name at its own world", () => {
    const readAt = (world, name = "c1") =>
      fault(
        "nonrigid c; forall x. []P(x); <>~P(c)",
        [
          ["w0 w1", "diamond", [2]],
          ["w1: ~P(c)", "diamond", [2, 3]],
          [`w0: []P(${name})`, "forall", [1], name],
          [`w1: P(${name})`, "box", [5, 3]],
        ],
        [4, 6],
        [["c1", { symbol: "c", world }]],
      );
    assertEquals(readAt("w1"), undefined);
    assertMatch(readAt("w0"), /clash/);
    assertMatch(readAt("w2"), /"forall"/);
    assertMatch(readAt("w1", "c"), /"forall"/);
  });

  it("keeps terms local only where they are", () => {
    const steps = [["w0: P(c)", "forall", [1], "c"]],
      problem = "domains varying; forall x. P(x); ~P(c)";
    assertEquals(fault(problem, steps, [2, 3]), undefined);
    assertMatch(fault(`terms nonlocal; ${problem}`, steps, [2, 3]), /"forall"/);
  });

  it("replaces only equals", () => {
    const steps = [["w0: P(b)", "equality", [2, 1]]];
    assertEquals(fault("a = b; P(a); ~P(b)", steps, [3, 4]), undefined);
    assertMatch(fault("a = c; P(a); ~P(b)", steps, [3, 4]), /"equality"/);
  });

  it("refuses clashes across worlds, and open branches", () => {
    const steps = [["w0 w1", "diamond", [2]], ["w1: ~p", "diamond", [2, 3]]];
    assertMatch(fault("p; <>~p", steps, [1, 4]), /clash/);
    assertMatch(fault("p; <>~p", steps), /open/);
  });
});
