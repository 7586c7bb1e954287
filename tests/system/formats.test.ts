// Huge input for the readers and writers of other provers' formats.
import { write } from "../../lib/formats/write.ts";
import { Budget, Exhausted } from "../../lib/syntax/budget.ts";
import { HyLabError } from "../../lib/syntax/errors.ts";
import * as F from "../../lib/syntax/formula.ts";
import { Problem } from "../../lib/syntax/problem.ts";
import { assertRefused, readAll } from "../formats/support.ts";
import { readEntries } from "../support/read.ts";
import { assertEquals, assertThrows, describe, it } from "../support/testing.ts";

const DEPTH = 100_000;
const nest = (open, core, close) => open.repeat(DEPTH) + core + close.repeat(DEPTH);

/** How often `next` can be followed from a tree. */
function depthOf(tree, next = ({ body }) => body) {
  let depth = 0;
  while ((tree = next(tree))) depth++;
  return depth;
}

const DEEP = {
  lwb: `begin\n1: ${nest("~(", "p1", ")")}\nend`,
  intohylo: `begin ${nest("~(", "p1", ")")} end`,
  htab: `signature { propositions {p1} relations {r : {universal}} } theory {${
    nest("<r>(", "p1", ")")
  }}`,
  ksp: `sos(formulas). ${nest("~(", "p1", ")")}. end_of_list.`,
  cegarbox: `${nest("~(", "p1", ")")}`,
  spartacus: `${nest("~(", "p1", ")")}`,
  sibyl: `begin ${nest("-(", "p1", ")")} end`,
  qmf: `qmf(a,axiom,${nest("~(", "p1", ")")}).`,
  mlsolver: nest("!(", "p1", ")"),
};

describe("readers", () => {
  for (const [format, text] of Object.entries(DEEP)) {
    it(`${format} takes nesting ${DEPTH} deep, and stops when the budget ends`, () => {
      assertEquals(depthOf(readAll(text, { format })[0].formulas[0]), DEPTH);
      const budget = new Budget(0, 1000);
      assertThrows(() => readEntries(text, { format, budget })[0].problem(), Exhausted);
    });
  }

  it("take concepts, terms and programs as deep", () => {
    const first = (text) => readAll(text)[0].formulas[0];
    assertEquals(depthOf(first(`(implies a ${nest("(not ", "p1", ")")})`).body.right), DEPTH);
    assertEquals(depthOf(first(`qmf(a,axiom,${nest("f(", "c", ")")}).`), (t) => t.args[0]), DEPTH);
    assertEquals(depthOf(first(`<${nest("(", "a", ")^*")}>tt`).program), DEPTH);
  });

  it("name the limit on nesting", () => {
    assertRefused(`begin ${"~".repeat(2_000_001)}p1 end`, `"nesting depth" limit`);
  });
});

describe("writers", () => {
  it(`take nesting ${DEPTH} deep`, () => {
    const [problem] = readAll(DEEP.intohylo);
    assertEquals(write(problem, "intohylo"), `begin\n${"~".repeat(DEPTH)}p1\nend\n`);
    assertEquals(write(problem, "fof"), `fof(formula_1, axiom, ${"~ ".repeat(DEPTH)}p1(root)).\n`);
  });

  it("refuse at once a text that sharing makes too long", () => {
    let formula = F.prop("p");
    for (let i = 0; i < 200; i++) formula = F.iff(formula, F.box(F.R, formula));
    for (const format of ["intohylo", "fof"]) {
      assertThrows(
        () => write(new Problem({ formulas: [formula] }), format),
        HyLabError,
        "printed length",
      );
    }
  });
});
