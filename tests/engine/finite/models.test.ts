import { models } from "../../../lib/engine/finite/models.ts";
import { Budget } from "../../../lib/syntax/budget.ts";
import { bruteIsModel } from "../../support/brute.ts";
import { ask } from "../../support/solve.ts";
import { assert, assertEquals, describe, it } from "../../support/testing.ts";

/** The models, until there are no more or one is not `wanted`. */
function modelsWhile(text, wanted = () => true) {
  const query = ask(text), sequence = models(query), found = [];
  for (let next; (next = sequence.next(new Budget(0, 1e8))) && wanted(next, found.length);) {
    assert(bruteIsModel(query, next));
    found.push(next);
  }
  return found;
}

const census = (found, measure) => [...Map.groupBy(found, measure).values()].map((g) => g.length);

describe("models", () => {
  it("ends when the formulas can see no further", () => {
    assertEquals(modelsWhile("p | q").length, 3);
    assertEquals(modelsWhile("p & ~p").length, 0);
    assertEquals(modelsWhile("p & @i p").map(({ size }) => size), [1, 2]);
  });

  it("has each rooted graph once", () => {
    const graphs = modelsWhile("symmetric; A down x. []~x", ({ size }) => size <= 5);
    assertEquals(census(graphs, ({ size }) => size), [1, 2, 6, 20, 90]);
  });

  it("has each function on a set once", () => {
    const maps = modelsWhile("forall x. f(x) = f(x)", ({ firstOrder }) => firstOrder.size <= 4);
    assertEquals(census(maps, ({ firstOrder }) => firstOrder.size), [1, 3, 7, 19]);
  });

  it("leaves out worlds beyond the depth of the formulas", () => {
    const found = modelsWhile("[]p", ({ size }) => size <= 3);
    assertEquals(found[0].edges.get("r"), []);
    for (const { size, edges } of found) {
      const fromRoot = edges.get("r").filter((to, i, row) => i % 2 && to > 0 && row[i - 1] === 0);
      assertEquals(fromRoot.length, size - 1);
    }
  });

  it("loses no model when a budget ends", () => {
    const text = "symmetric; A down x. []~x", sequence = models(ask(text)), sizes = [];
    for (let ticks = 100; sizes.length < 29; ticks += 100) {
      const next = new Budget().attempt(ticks, (budget) => sequence.next(budget));
      if (next) sizes.push(next.size), ticks = 0;
    }
    assertEquals(census(sizes, (size) => size), [1, 2, 6, 20]);
  });
});
