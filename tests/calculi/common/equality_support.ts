// What the calculi for nominal equalities are all held to, and problems that are crowded with nominals.
import { methodNamed } from "../../../lib/api/methods.ts";
import { solve as engine } from "../../../lib/engine/engine.ts";
import { Budget } from "../../../lib/syntax/budget.ts";
import { toQuery } from "../../../lib/syntax/query.ts";
import { sayFact } from "../../../lib/tableau/wording.ts";
import { problems, Random } from "../../fuzz/random.ts";
import { anySwitches } from "../../fuzz/switches.ts";
import { casesFor } from "../../support/cases.ts";
import { ask, traced, verdictOf } from "../../support/solve.ts";
import { assert, assertEquals, it } from "../../support/testing.ts";

/** The benchmark of the paper on nominal equalities, with `last` at the end of the path. */
export function equalityChain(n, last = "(p | q) & (p | ~q) & (~p | q) & (~p | ~q)") {
  const names = Array.from({ length: n + 1 }, (_, i) => `a${i + 1}`);
  const equalities = names.slice(1).map((name, i) => `@${names[i]} ${name}`).join(" & ");
  return `nominals ${names.join(", ")}; @a1 ${"<>".repeat(n)}(${equalities} & <>(${last}))`;
}

/** A problem in which most atoms are nominals, so that equalities turn up late and deep. */
export function crowded(seed, features) {
  const random = new Random(seed), pick = (list) => list[random.below(list.length)];
  const names = ["a", "b", "c", "d", "e"].slice(0, 2 + random.below(4));
  const prefixes = ["<>", "<>", "<>", "[]", "[]", "@", "@"];
  if (features.includes("converse") && seed % 2 === 0) prefixes.push("<r^->", "[r^-]");
  if (features.includes("global") && seed % 3 === 0) prefixes.push("A ", "E ");
  const formula = (size) => {
    if (size <= 1) return pick(["", "", "~"]) + pick([...names, "p"]);
    if (random.below(5) < 2) {
      const left = 1 + random.below(size - 1);
      return `(${formula(left)} ${pick(["&", "|"])} ${formula(size - left)})`;
    }
    return pick(prefixes).replace("@", `@${pick(names)} `) + formula(size - 1);
  };
  const parts = Array.from(
    { length: 3 + random.below(6) },
    () => `@${pick(names)} ${formula(2 + random.below(7))}`,
  );
  return ask(`nominals ${names.join(", ")}; ${parts.join("; ")}`);
}

/** A solver that makes up to `most` moves at random, and leaves the rest to the prover. */
export function atRandom(prover, random, most = 40) {
  return (query, budget, switches) => {
    const session = prover.byHand(query, switches);
    for (let i = 0, moves; i < most && (moves = session.moves()).length > 0; i++) {
      session.play(moves[random.below(moves.length)]);
    }
    session.finish(budget);
    return session.state().outcome;
  };
}

/** The segments of a tableau, from the top down. */
export function segmentsOf({ root }) {
  const segments = [root];
  for (const { children } of segments) segments.push(...children);
  return segments;
}

/** A tableau's lines as "w1: p (◇)", and the remarks on its open branch. */
export function read(tree) {
  const segments = segmentsOf(tree);
  const say = (content) =>
    sayFact(content.kind === "edge" ? { ...content, relation: content.program.name } : content);
  return {
    lines: segments.flatMap(({ lines }) => lines)
      .map(({ content, step }) => `${say(content)} (${tree.steps[step].rule})`),
    remarks: [...new Set(segments.flatMap(({ end }) => end?.remarks ?? []).map((r) => r.text))],
  };
}

export const drawn = (prover, text) => prover.trace(ask(text), new Budget(10)).derivation;

/** The tests of verdicts. */
export function itDecides(name, prover, leastCases = 100) {
  const { features } = methodNamed(name);

  it("decides every case in its language", () => {
    const known = casesFor(name);
    assert(known.length >= leastCases);
    for (const { id, query, expect } of known) {
      assertEquals(verdictOf(prover.solve, query), expect, id);
      assertEquals(verdictOf(traced(prover), query), expect, id);
    }
  });

  it("agrees with the engine under any switches", () => {
    const random = new Random(1);
    const queries = [
      ...Array.from({ length: 80 }, (_, seed) => crowded(seed, features)),
      ...[...problems({ features, count: 40, size: 12 })].map((problem) => toQuery(problem)),
    ];
    for (const query of queries) {
      const expected = verdictOf(engine, query), switches = anySwitches(prover, random);
      assertEquals(verdictOf(prover.solve, query), expected, `${query.problem}`);
      const verdict = verdictOf(prover.solve, query, { switches, ticks: 200_000 });
      assert(
        [expected, "unknown"].includes(verdict),
        `${query.problem} ${JSON.stringify(switches)}`,
      );
    }
  });

  it("agrees with the engine in whatever order the rules are applied", () => {
    const random = new Random(2);
    for (let seed = 1000; seed < 1020; seed++) {
      const query = crowded(seed, features);
      const expected = verdictOf(engine, query);
      assertEquals(verdictOf(atRandom(prover, random), query), expected, `${query.problem}`);
    }
  });
}
