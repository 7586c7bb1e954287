// The three procedures against each other, brute force and the finite model search.
import { methodNamed, takes } from "../../../lib/api/methods.ts";
import { prover as clausal } from "../../../lib/calculi/clausal/mod.ts";
import { prover as demo } from "../../../lib/calculi/demo/mod.ts";
import { prover as pruning } from "../../../lib/calculi/pruning/mod.ts";
import { solve as finite } from "../../../lib/engine/finite/finite.ts";
import { Budget } from "../../../lib/syntax/budget.ts";
import { fuzz, PROFILES } from "../../fuzz/random.ts";
import { brute } from "../../support/brute.ts";
import { ask, verdictOf } from "../../support/solve.ts";
import { assert, assertEquals, describe, it } from "../../support/testing.ts";
import { tangle } from "./tangles.ts";

const PROVERS = Object.entries({ clausal, demo, pruning });

const FAMILIES = {
  "eventualities with D": methodNamed("clausal").features,
  "hybrid PDL": ["nominals", "at", "programs", "star"],
  "hybrid PDL on frames": methodNamed("demo").features,
  "hybrid PDL with converse and D": PROFILES.pdl,
  "the whole logic on frames": methodNamed("pruning").features,
};

/** The one verdict of all who reach any. */
function agreed(query) {
  const solvers = PROVERS.filter(([name]) => takes(methodNamed(name), query))
    .map(([, prover]) => prover.solve);
  const found = new Set(solvers.map((solve) => verdictOf(solve, query, { ticks: 200_000 })));
  if (found.has("unsat")) {
    found.add(brute(query, 100).verdict).add(verdictOf(finite, query, { ticks: 10_000 }));
  }
  found.delete("unknown");
  assert(found.size <= 1, `the verdicts differ on ${query.problem}`);
  return [...found][0] ?? "unknown";
}

function assertBothAreCommon(verdicts) {
  for (const wanted of ["sat", "unsat"]) {
    assert(verdicts.filter((verdict) => verdict === wanted).length > verdicts.length / 6, wanted);
  }
}

describe("the procedures for programs", () => {
  for (const [family, features] of Object.entries(FAMILIES)) {
    it(`agree on ${family}`, () => {
      const verdicts = [];
      fuzz({ features, count: 50, size: 14 }, (query) => verdicts.push(agreed(query)));
      assertBothAreCommon(verdicts);
    });
  }

  it("agree where eventualities and nominals are tangled", () => {
    assertBothAreCommon(Array.from({ length: 70 }, (_, seed) => agreed(ask(tangle(seed)))));
  });

  for (const [name, prover] of PROVERS) {
    const { features } = methodNamed(name);
    it(`${name} records a well-formed graph of the same search`, () => {
      fuzz({ features, count: 40, size: 12 }, (query) => {
        const { outcome, derivation } = prover.trace(query, new Budget(0, 200_000));
        const { steps, nodes, links } = derivation;
        if (outcome.status !== "unknown") {
          assertEquals(outcome.status, verdictOf(prover.solve, query));
        }
        const born = new Map(nodes.map(({ id, step }) => [id, step]));
        steps.forEach(({ premisses, conclusions }, step) => {
          assert(premisses.every((id) => born.get(id) < step));
          assert(conclusions.every((id) => born.get(id) === step));
        });
        for (const { from, to, step, bad = step, withdrawn = Infinity } of links) {
          assert(born.get(from) <= step && born.get(to) <= step);
          assert(step <= bad && bad < withdrawn);
          const isGone = (id) => nodes[id - 1].removed?.step > born.get(id);
          assert(withdrawn < Infinity || !(isGone(from) || isGone(to)));
        }
      });
    });
  }
});
