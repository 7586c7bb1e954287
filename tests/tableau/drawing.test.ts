import { methodNamed } from "../../lib/api/methods.ts";
import { prover } from "../../lib/calculi/prefixed/mod.ts";
import { Budget } from "../../lib/syntax/budget.ts";
import { not } from "../../lib/syntax/formula.ts";
import { asOf } from "../../lib/tableau/steps.ts";
import { fuzz } from "../fuzz/random.ts";
import { ask } from "../support/solve.ts";
import { assert, assertEquals, describe, it } from "../support/testing.ts";
import { assertWellFormed, endsOf, linesOf, say } from "./well_formed.ts";

const { features } = methodNamed("prefixed");

const treeOf = (text, switches) => prover.trace(ask(text), new Budget(), switches).derivation;

function isClash([a, b]) {
  if (!b) return ["false", "not"].includes(a.formula?.kind) || a.left === a.right;
  if (a.kind !== "formula") return a.kind !== b.kind;
  return a.world === b.world && (a.formula === not(b.formula) || b.formula === not(a.formula));
}

describe("a drawn tableau", () => {
  it("proves K as a textbook does", () => {
    const tree = treeOf("~([](p -> q) -> []p -> []q)");
    assertEquals(
      linesOf(tree).map((line) => `${say(line)} (${tree.steps[line.step].rule})`),
      [
        "w0: ~([](p -> q) -> []p -> []q) (input)",
        "w0: [](p -> q) (¬→)",
        "w0: ~([]p -> []q) (¬→)",
        "w0: []p (¬→)",
        "w0: ~[]q (¬→)",
        "w0 r w1 (¬□)",
        "w1: ~q (¬□)",
        "w1: p -> q (□)",
        "w1: p (□)",
        "w1: ~p (→)",
        "w1: q (→)",
      ],
    );
    assertEquals(endsOf(tree).map((end) => end.clash), [[9, 10], [7, 11]]);
  });

  it("leaves out of a proof the lines, splits and worlds that it does not use", () => {
    assertEquals(linesOf(treeOf("(a | b) & <>c & <>d & <>p & []~p")).slice(1).map(say), [
      "w0: <>p",
      "w0: []~p",
      "w0 r w1",
      "w1: p",
      "w1: ~p",
    ]);
  });

  it("names what is blocked and by what", () => {
    const texts = (text) => endsOf(treeOf(text))[0].remarks.map((remark) => remark.text);
    assertEquals(texts("logic K4; <>p & []<>p"), [
      "w1: ◇p is blocked by w1, which can be its witness",
    ]);
    assert(texts("A <>[r^-]p").includes("w2 is blocked by w1, which has the same formulas"));
  });

  it("keeps generated worlds apart from the user's names", () => {
    assertEquals(linesOf(treeOf("nominals w0; <>w1")).map(say), ["w2: <>w1", "w2 r w3", "w3: w1"]);
  });

  it("is what there is so far when the budget ends", () => {
    const { outcome, derivation } = prover.trace(ask(`${"<>".repeat(200)}p`), new Budget(0, 5000));
    assertEquals(outcome.status, "unknown");
    assertEquals(endsOf(derivation), [{ kind: "unfinished" }]);
    assertWellFormed(derivation);
  });

  for (
    const switches of [{}, { semanticBranching: true, order: "B" }, { noGoods: true }, {
      backjumping: false,
      unitPropagation: false,
    }]
  ) {
    it(`is well formed, and closed by real clashes, with ${JSON.stringify(switches)}`, () => {
      fuzz({ features, count: 60, size: 24 }, (query) => {
        const { outcome, derivation } = prover.trace(query, new Budget(0, 2e6), switches);
        assertWellFormed(derivation);
        const lines = linesOf(derivation), ends = endsOf(derivation);
        const count = (kind) => ends.filter((end) => end.kind === kind).length;
        assertEquals(count("open"), outcome.status === "sat" ? 1 : 0);
        assertEquals(count("closed") === ends.length, outcome.status === "unsat");
        for (const { clash } of ends.filter((end) => end.clash)) {
          assert(isClash(clash.map((id) => lines[id - 1].content)), `${clash} do not clash`);
        }
      });
    });
  }
});

describe("asOf", () => {
  const tree = treeOf("(p | q) & ~p & (~q | <>false)");

  it("grows a tree step by step, and closes a branch at the step that closed it", () => {
    const states = tree.steps.map((_, step) => asOf(tree, step));
    states.forEach((state, step) => {
      assertWellFormed(state);
      assertEquals([state.focus, state.steps.length], [step, step + 1]);
    });
    assertEquals(states.map((state) => endsOf(state).map((end) => end.kind[0]).join("")), [
      "u",
      "u",
      "cu",
      "ccu",
      "ccc",
    ]);
    assertEquals(states.at(-1).root, tree.root);
  });

  it("hides what has not happened yet in a graph", () => {
    const step = { rule: "r", premisses: [], conclusions: [] };
    const first = { id: 1, title: "a", formulas: [{ formula: "p" }], step: 0 };
    const graph = {
      kind: "graph",
      steps: [step, step, step],
      captions: ["No set is left."],
      nodes: [
        { ...first, formulas: [...first.formulas, { formula: "q", step: 1 }] },
        { id: 2, title: "b", formulas: [], step: 1, removed: { step: 2, reason: "clash" } },
      ],
      links: [{ from: 1, to: 2, kind: "step", step: 1, bad: 2 }],
    };
    assertEquals([asOf(graph, 0).nodes, asOf(graph, 0).links], [[first], []]);
    const { nodes, links, captions } = asOf(graph, 1);
    assertEquals([nodes[1].removed, links[0].bad, captions], [undefined, undefined, undefined]);
    assertEquals(asOf(graph, 2), { ...graph, focus: 2 });
  });
});
