import { generators } from "../../lib/render/generators.ts";
import { tidy } from "../../lib/render/tidy.ts";
import { Relations } from "../../lib/semantics/closure.ts";
import { CONDITIONS } from "../../lib/syntax/frame.ts";
import { assert, assertEquals, describe, fc, it } from "../support/testing.ts";
import { frameOf, range, structure } from "./gallery.ts";

const below = (n) => fc.nat(n - 1);

describe("the tree layout", () => {
  it("keeps boxes apart, in order, and centred over their children", async () => {
    const box = fc.record({ width: below(30), height: below(6), parent: fc.nat() });
    const property = fc.property(fc.array(box, { minLength: 1, size: "medium" }), (drawn) => {
      const boxes = drawn.map((b) => ({ width: b.width + 1, height: b.height + 1, children: [] }));
      drawn.forEach(({ parent }, i) => i > 0 && boxes[parent % i].children.push(i));
      const { lefts, tops, centres, width } = tidy(boxes, 2, 1);
      const before = (i, j) =>
        lefts[i] + boxes[i].width + 2 <= lefts[j] || tops[i] + boxes[i].height <= tops[j];
      boxes.forEach(({ children }, i) => {
        assert(lefts[i] >= 0 && lefts[i] + boxes[i].width <= width);
        for (const j of range(i)) assert(before(i, j) || before(j, i), `${i} meets ${j}`);
        const xs = children.map((child) => centres[child]);
        assertEquals(xs, xs.toSorted((a, b) => a - b));
        if (xs.length > 0) assertEquals((xs[0] + xs.at(-1)) >> 1, centres[i]);
      });
    });
    await fc.assert(property, { seed: 1, numRuns: 200 });
  });
});

describe("the edges that are drawn", () => {
  const name = fc.constantFrom("r", "s"), conditions = fc.subarray([...CONDITIONS]);
  const closure = (pairs, frame) => {
    const of = (n) => pairs.filter((p) => p.name === n).flatMap((p) => [p.from, p.to]);
    const relations = new Relations(structure(5, { edges: { r: of("r"), s: of("s") }, frame }));
    return JSON.stringify([relations.pairs("r"), relations.pairs("s")]);
  };

  it("determine the relations, and none of them is spare", async () => {
    const property = fc.property(
      fc.array(fc.record({ name, from: below(5), to: below(5) }), { maxLength: 30 }),
      fc.record({ r: conditions, s: conditions }),
      fc.array(fc.record({ sub: fc.record({ name, converse: fc.boolean() }), sup: name }), {
        maxLength: 2,
      }),
      (pairs, stated, inclusions) => {
        const frame = frameOf(stated, inclusions), whole = closure(pairs, frame);
        const distinct = [...new Map(pairs.map((pair) => [JSON.stringify(pair), pair])).values()];
        const kept = generators(distinct, 5, frame);
        assertEquals(closure(kept, frame), whole);
        for (const pair of kept) assert(closure(kept.filter((p) => p !== pair), frame) !== whole);
      },
    );
    await fc.assert(property, { seed: 1, numRuns: 300 });
  });

  it("are a chain for a linear order and a tree for a cluster", () => {
    const all = range(32).flatMap((from) => range(32).map((to) => ({ name: "r", from, to })));
    const chain = range(31).map((from) => ({ name: "r", from, to: from + 1 }));
    const order = all.filter(({ from, to }) => from < to);
    assertEquals(generators(order, 32, frameOf({ r: ["transitive"] })), chain);
    const s5 = frameOf({ r: ["reflexive", "symmetric", "transitive"] });
    assertEquals(generators(all, 32, s5).length, 31);
  });
});
