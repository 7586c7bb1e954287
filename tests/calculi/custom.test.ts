import { proverOf } from "../../lib/calculi/custom/mod.ts";
import { calculus } from "../../lib/calculi/prefixed/mod.ts";
import { match } from "../../lib/deps.ts";
import { Budget } from "../../lib/syntax/budget.ts";
import { HyLabError } from "../../lib/syntax/errors.ts";
import { FALSE } from "../../lib/syntax/formula.ts";
import { baseOf, defineCalculus, featuresOf } from "../../lib/tableau/define.ts";
import { ask, verdictOf } from "../support/solve.ts";
import { assertEquals, assertThrows, describe, it } from "../support/testing.ts";

const proverWith = (fields) =>
  proverOf(defineCalculus({ name: "mine", ...fields }), () => calculus);
const verdict = (fields, text) => verdictOf(proverWith(fields).solve, text, { ticks: 1e6 });

const functional = {
  extends: "prefixed",
  rules: (line, branch, { infer, same }) =>
    line.kind === "edge" &&
    branch.edgesFrom(line.from).each((other) =>
      other !== line && infer("fun", [line, other], [same(line.to, other.to)])
    ),
};

const scratch = {
  rules: (line, branch, { infer, split, create, holds, edge }) => {
    const at = (formula) => holds(line.world, formula);
    return match(line.formula)
      .with({ kind: "and" }, (f) => infer("∧", [line], [at(f.left), at(f.right)]))
      .with({ kind: "or" }, (f) => split("∨", [line], [[at(f.left)], [at(f.right)]]))
      .with(
        { kind: "diamond" },
        (f) => create("◇", [line], (y) => [edge(line.world, "r", y), holds(y, f.body)]),
      )
      .with(
        { kind: "box" },
        (f) =>
          branch.edgesFrom(line.world).each((e) => infer("□", [line, e], [holds(e.to, f.body)])),
      )
      .otherwise(() => []);
  },
};

describe("a user's calculus", () => {
  it("adds a rule to a built-in one", () => {
    assertEquals(verdict(functional, "<>p & <>~p"), "unsat");
    assertEquals(verdict(functional, "p & <>p & <>~p"), "unsat");
    assertEquals(verdict(functional, "<>p & <>q"), "sat");
  });

  it("extends another, and leaves rules out", () => {
    const base = defineCalculus({ name: "base", ...functional, features: ["counting"] });
    const same = { name: "same", extends: base, rules: () => [] };
    assertEquals([baseOf(same), featuresOf(same)], ["prefixed", ["counting"]]);
    assertEquals(verdict(same, "<>p & <>~p"), "unsat");
    assertEquals(verdict({ ...same, without: ["fun"] }, "<>p & <>~p"), "sat");
  });

  it("can start from nothing, and is drawn and driven by hand", () => {
    assertEquals(verdict(scratch, "<>(p | q) & []~p"), "sat");
    const query = ask("<>(p | q) & [](~p & ~q)"), prover = proverWith(scratch);
    const { steps } = prover.trace(query, new Budget()).derivation;
    assertEquals(steps.map(({ rule }) => rule), ["input", "∧", "◇", "□", "∧", "∨"]);
    assertEquals(prover.byHand(query).moves().map(({ rule }) => rule), ["∧"]);
  });

  it("does not backjump over a premiss that a rule forgot to cite", () => {
    const rules = (line, _, { infer, holds }) =>
      line.formula?.name === "bad" ? infer("oops", [], [holds(line.world, FALSE)]) : [];
    assertEquals(verdict({ extends: "prefixed", rules }, "bad | good"), "sat");
  });

  it("reports a slip in a rule with the line that it happened on", () => {
    for (
      const [rules, words] of [
        [(line) => line.no.such, 'On the line w0: p, the calculus "mine" threw an error'],
        [() => 3, "returned 3"],
        [(line) => match(line), "unfinished match"],
        [(line, _, { holds }) => holds("w0", line.formula), "a bare fact"],
        [() => Promise.resolve([]), "a promise"],
        [(line, _, { infer }) => infer("x", line, []), "not an array of lines"],
        [(line, _, { infer }) => infer("x", [line], line), "an array of facts"],
        [(line, _, { infer, holds }) => infer("x", [line], [holds("w0", "q")]), "no formula"],
        [(line, _, { infer, edge }) => infer("x", [line], [edge("w0", "r", "w1")]), "no world"],
        [(line, _, { create }) => create("x", [line], () => [FALSE]), "not what holds"],
        [(line, _, { close }) => close("x", [line], { unless: () => line.no.such }), "threw"],
        [(_, branch) => branch.worlds.each(() => "yes"), 'returned "yes"'],
      ]
    ) assertThrows(() => verdict({ rules }, "p"), HyLabError, words);
  });

  it("refuses a malformed definition", () => {
    const rules = () => [];
    for (
      const [definition, words] of [
        [undefined, "expected { name, rules }"],
        [{ rules }, "needs a name"],
        [{ name: "a", rules: [] }, "must be a function"],
        [{ name: "a", rules, extend: "prefixed" }, 'a field "extend"'],
        [{ name: "a", rules, extends: 3 }, "can extend"],
        [{ name: "a", rules, features: ["magic"] }, "some of nominals"],
      ]
    ) assertThrows(() => defineCalculus(definition), HyLabError, words);
  });
});
