import { quotient } from "../../lib/semantics/bisimulation.ts";
import { faultOf } from "../../lib/semantics/check.ts";
import { Relations } from "../../lib/semantics/closure.ts";
import { Evaluator } from "../../lib/semantics/evaluator.ts";
import { range } from "../../lib/semantics/minimise.ts";
import { readModel } from "../../lib/semantics/notation.ts";
import { paths } from "../../lib/semantics/paths.ts";
import { Budget } from "../../lib/syntax/budget.ts";
import * as F from "../../lib/syntax/formula.ts";
import { CONDITIONS } from "../../lib/syntax/frame.ts";
import { hl } from "../../lib/syntax/hl.ts";
import { toQuery } from "../../lib/syntax/query.ts";
import { Source } from "../../lib/syntax/source.ts";
import { subtrees } from "../../lib/syntax/traverse.ts";
import { problems, PROFILES, Random } from "../fuzz/random.ts";
import { bruteHolds } from "../support/brute.ts";
import { ask } from "../support/solve.ts";
import { assert, assertEquals, describe, it } from "../support/testing.ts";

function randomStructure(random, { signature, frame }, size = 1 + random.below(5)) {
  const worlds = (count) => range(count).map(() => random.below(size));
  const each = (names, make) => new Map(names.map((name) => [name, make()]));
  return {
    size,
    root: 0,
    frame,
    edges: each(signature.relations, () => worlds(2 * random.below(size + 2))),
    valuation: each(signature.props, () => worlds(random.below(size + 1))),
    nominals: each(signature.nominals, () => random.below(size)),
  };
}

/** The closure by the definition: add edges until no condition asks for another. */
function naiveClosure({ size, edges, frame }) {
  const closed = new Map(
    [...edges].map(([name, pairs]) => [
      name,
      new Set(range(pairs.length / 2).map((i) => pairs[2 * i] * size + pairs[2 * i + 1])),
    ]),
  );
  const has = (name, x, y) => closed.get(name).has(x * size + y);
  for (let changed = true; changed;) {
    changed = false;
    for (const [name, own] of frame.conditions) {
      for (const code of range(size * size)) {
        const x = Math.floor(code / size), y = code % size;
        const due = own.has("reflexive") && x === y || own.has("symmetric") && has(name, y, x) ||
          range(size).some((z) =>
            own.has("transitive") && has(name, x, z) && has(name, z, y) ||
            own.has("euclidean") && has(name, z, x) && has(name, z, y)
          ) ||
          frame.inclusions.some(({ sub, sup }) =>
            sup === name && (sub.converse ? has(sub.name, y, x) : has(sub.name, x, y))
          );
        if (due && !has(name, x, y)) changed = !!closed.get(name).add(code);
      }
    }
  }
  return closed;
}

describe("closures", () => {
  it("are the least relations that meet any mix of conditions and inclusions", () => {
    const random = new Random(1),
      relations = ["a", "b", "c"],
      any = () => relations[random.below(3)];
    for (let run = 0; run < 1200; run++) {
      const frame = {
        conditions: new Map(
          relations.map((name) => [
            name,
            new Set(
              CONDITIONS.filter((c) =>
                random.below(c === "euclidean" || c === "transitive" ? 3 : 8) === 0
              ),
            ),
          ]),
        ),
        inclusions: range(random.below(4)).map(() => ({
          sub: { name: any(), converse: random.below(2) === 0 },
          sup: any(),
        })),
      };
      const structure = randomStructure(random, {
        frame,
        signature: { relations, props: [], nominals: [] },
      }, 6);
      const closed = new Relations(structure);
      for (const [name, expected] of naiveClosure(structure)) {
        assertEquals(new Set(closed.pairs(name).map(([x, y]) => x * 6 + y)), expected);
        const backwards = range(6).flatMap((y) =>
          closed.successors({ name, converse: true }, y).map((x) => x * 6 + y)
        );
        assertEquals(new Set(backwards), expected);
      }
    }
  });
});

describe("the evaluator", () => {
  const features = PROFILES.everything.filter((f) => f !== "quantifiers" && f !== "equality");

  it("agrees with the naive definition of truth", () => {
    const random = new Random(2);
    for (const problem of problems({ features, count: 600, size: 10 })) {
      const query = toQuery(problem), structure = randomStructure(random, query);
      const evaluator = new Evaluator(structure);
      for (const formula of query.formulas) {
        for (const world of range(structure.size)) {
          assertEquals(
            evaluator.holds(formula, world),
            bruteHolds(structure, formula, world),
            `${formula}`,
          );
        }
      }
    }
  });

  it("finds a path exactly to the worlds that a program reaches", () => {
    const random = new Random(3);
    for (const problem of problems({ features: PROFILES.pdl, count: 500 })) {
      const query = toQuery(problem), structure = randomStructure(random, query);
      for (
        const { program } of subtrees(query.formulas).filter((tree) => tree.kind === "diamond")
      ) {
        const ends = [...paths(new Evaluator(structure), program, 0, new Map(), new Budget())].map((
          { world },
        ) => world);
        const reaches = (world) =>
          bruteHolds(
            { ...structure, valuation: new Map(structure.valuation).set("goal", [world]) },
            F.diamond(program, F.prop("goal")),
            0,
          );
        assertEquals(ends.sort(), range(structure.size).filter(reaches));
      }
    }
  });

  it("gives a model and its quotient the same truths", () => {
    const random = new Random(4);
    let merged = 0;
    for (
      const problem of problems({
        features: features.filter((f) => !["difference", "binder", "counting"].includes(f)),
        count: 400,
        size: 8,
      })
    ) {
      const query = toQuery(problem), structure = randomStructure(random, query, 7);
      const smaller = quotient(structure, query.features.has("converse"));
      merged += structure.size - smaller.size;
      for (const formula of query.formulas) {
        assertEquals(
          new Evaluator(smaller).holds(formula, smaller.root),
          new Evaluator(structure).holds(formula, 0),
        );
      }
    }
    assert(merged > 200);
  });

  it("checks a transitive chain of 100,000 worlds in work linear in its length", () => {
    const size = 100_000, query = ask("transitive r; [](p & (<>q | q)) & [r*]<r*>q & A D p");
    const structure = {
      size,
      root: 0,
      frame: query.frame,
      edges: new Map([["r", range(size - 1).flatMap((world) => [world, world + 1])]]),
      valuation: new Map([["p", range(size)], ["q", [size - 1]]]),
      nominals: new Map(),
    };
    assertEquals(faultOf(query, structure, new Budget(0, 60 * size)), undefined);
    assert(!new Evaluator(structure).holds(hl`<>~p`, 0));
  });
});

describe("the model check", () => {
  const FAULTS = [
    ["<>p", "w0 -> w1", "is false at its root"],
    ["serial; <>p", "w0 -> w1; w1: p", "not serial"],
    ["transitive; <><>true & []p", "w0 -> w1 -> w2; w1: p", "is false"],
    ["i | p", "w0: p", "names no world"],
    ["P(c)", "w0: P(a)", "c has no meaning"],
    ["<>P(c)", "w0 -> w1; w0: c = a; w1: P(b), c = b", "c is not rigid"],
    ["<>exists x. P(x)", "w0 -> w1; w0 has a; w1: P(b)", "not constant"],
    [
      "domains cumulative; <>exists x. P(x)",
      "w0 -> w1; w0 has a; w1 has b; w1: P(b)",
      "not cumulative",
    ],
    ["domains varying; P(c)", "w0 has a; w0: P(b), c = b", "c is not local"],
  ];
  for (const [problem, model, fault] of FAULTS) {
    it(`rejects ${model} for ${problem}`, () => {
      assert(faultOf(ask(problem), readModel(new Source(model))).includes(fault));
    });
  }
});
