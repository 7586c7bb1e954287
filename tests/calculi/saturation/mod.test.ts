import { methodNamed } from "../../../lib/api/methods.ts";
import { proverOf } from "../../../lib/calculi/custom/mod.ts";
import { calculus, prover } from "../../../lib/calculi/saturation/mod.ts";
import { Budget } from "../../../lib/syntax/budget.ts";
import { asOf } from "../../../lib/tableau/steps.ts";
import { sayFact } from "../../../lib/tableau/wording.ts";
import { ask, verdictOf } from "../../support/solve.ts";
import { assert, assertEquals, assertThrows, describe, it } from "../../support/testing.ts";
import { crowded, drawn, itDecides } from "../common/equality_support.ts";

const { features } = methodNamed("saturation");

const say = ({ formula }) => sayFact({ kind: "formula", formula }, false);
const worlds = (text) => prover.solve(ask(text), new Budget()).structure.size;

/** The states of a graph, each as "x1: p, q (merged into i)". */
const statesOf = ({ nodes }) =>
  nodes.map(({ title, formulas, removed }) =>
    `${title}: ${formulas.map(say).join(", ")}${removed ? ` (${removed.reason})` : ""}`
  );

const linksOf = ({ nodes, links }, label) =>
  links.filter((link) => link.label === label)
    .map(({ from, to }) => `${nodes[from - 1].title} → ${nodes[to - 1].title}`);

describe("saturation", () => {
  itDecides("saturation", prover);

  it("blocks and merges in the paper's example", () => {
    const graph = drawn(prover, "A <>p; []<>i");
    assertEquals(statesOf(graph), [
      "x0: A ◇p, □◇i, ◇p",
      "i: ◇p",
      "x1: p, ◇p",
      "x2: p, ◇p, ◇i",
      "x3: i (merged into i)",
    ]);
    assertEquals(linksOf(graph, "blocked"), ["x1 → x1", "x2 → x1"]);
    assertEquals(linksOf(graph, "="), ["x3 → i"]);
  });

  it("gives its model the names of the states", () => {
    const { outcome } = prover.trace(ask("A <>p; []<>i"), new Budget());
    assertEquals(outcome.structure.names, ["x0", "i", "x1", "x2"]);
  });

  it("expands one diamond for each pattern, whatever else the states hold", () => {
    assertEquals(worlds("@i (<>p & q) & @j (<>p & ~q)"), 4);
    assertEquals(worlds("@i (<>p & []q) & @j (<>p & []~q)"), 5);
    assertEquals(worlds("@i (<>p & [s]q) & @j (<>p & [s]~q)"), 4);
  });

  it("leaves out of the model the edges of a name that has given way", () => {
    const session = prover.byHand(ask("<>(p | q); i; @i []~p"));
    session.apply(1);
    session.apply(5);
    assertEquals(
      verdictOf((_, b) => (session.finish(b), session.state().outcome), "<>(p | q); i; @i []~p"),
      "sat",
    );
  });

  it("says by hand what blocks a diamond", () => {
    const session = prover.byHand(ask("@i <>p; @j <>p; p | q"));
    for (const line of [1, 2, 4]) session.apply(line);
    assertThrows(() => session.apply(5), Error, "j: ◇p is blocked by the one at i");
  });
});

describe("the picture of saturation", () => {
  it("grows and merges step by step", () => {
    const graph = drawn(prover, "<>(i & p); @i ~p");
    assertEquals(graph.steps.map(({ rule }) => rule), [
      "input",
      "@",
      "◇",
      "∧",
      "=",
      "=",
      "trivial",
    ]);
    assertEquals([2, 3, 4, 5, 6].map((step) => statesOf(asOf(graph, step)).slice(1)), [
      ["i: ¬p", "x1: i ∧ p"],
      ["i: ¬p", "x1: i ∧ p, i, p"],
      ["i: ¬p", "x1: i ∧ p, i, p (merged into i)"],
      ["i: ¬p, p", "x1: i ∧ p, i, p (merged into i)"],
      ["i: ¬p, p (¬p with p)", "x1: i ∧ p, i, p (merged into i)"],
    ]);
  });

  it("shows each case of a refutation", () => {
    const graph = drawn(prover, "<>p | <>q; []~p; []~q");
    assertEquals(statesOf(graph), [
      "x0, case 1: ◇p ∨ ◇q, □¬p, □¬q, ◇p",
      "x1, case 1: p, ¬p (p with ¬p)",
      "x0, case 2: ◇p ∨ ◇q, □¬p, □¬q, ◇q",
      "x1, case 2: q, ¬q (q with ¬q)",
    ]);
    assertEquals(linksOf(graph, "or"), ["x0, case 1 → x0, case 2"]);
  });

  it("shows of a satisfiable clause only the choices that saturate it", () => {
    const graph = drawn(prover, "<>p | <>q; []~p");
    assertEquals(statesOf(graph), ["x0: ◇p ∨ ◇q, □¬p, ◇q", "x1: q, ¬p"]);
    assert(graph.steps[1].remark.endsWith("since ◇p leads to a contradiction"));
    assert(graph.captions.includes("One choice that fails is left out."));
  });

  it("has one contradiction in each case of a refutation, and none otherwise", () => {
    for (let seed = 0; seed < 80; seed++) {
      const { outcome, derivation } = prover.trace(crowded(seed, features), new Budget(10));
      const { nodes, links, steps } = derivation;
      const struck = nodes.filter(({ removed }) => removed && !removed.kept).length;
      assertEquals(struck, outcome.status === "sat" ? 0 : nodes.filter((n) => n.root).length);
      assert(
        links.every(({ from, to, step }) =>
          Math.max(nodes[from - 1].step, nodes[to - 1].step) <= step
        ),
      );
      assert(nodes.every(({ formulas }) => formulas.every(({ step }) => step < steps.length)));
    }
  });

  it("is what there is so far when the budget ends, however early", () => {
    const query = ask("A (<>p | <>q) & A []~p & E (i & <>~q)");
    for (let ticks = 1; ticks < 2000; ticks += 37) {
      const { outcome, derivation } = prover.trace(query, new Budget(0, ticks));
      assert(
        outcome.status !== "unsat" && derivation.kind === "graph" && derivation.steps.length > 0,
      );
    }
  });
});

describe("saturation with a user's rule", () => {
  const traceWith = (rules, text) =>
    proverOf({ name: "more", extends: "saturation", rules }, () => calculus)
      .trace(ask(text), new Budget(10)).derivation;
  const onEdges = (rule) => (line, _, kit) => line.kind === "edge" ? rule(line, kit) : undefined;

  it("draws the edges that the rule adds", () => {
    const back = onEdges((l, { infer, edge }) => infer("B", [l], [edge(l.to, l.relation, l.from)]));
    assertEquals(linksOf(traceWith(back, "p & <>[]~p"), "B"), ["x1 → x0"]);
  });

  it("draws a case that the rule closes", () => {
    const none = onEdges((line, { close }) => close("none", [line]));
    assertEquals(statesOf(traceWith(none, "<>p")), ["x0: ◇p, ⊥ (⊥)", "x1: p"]);
  });
});
