import { methodNamed } from "../../lib/api/methods.ts";
import { prover } from "../../lib/calculi/prefixed/mod.ts";
import { solve as engine } from "../../lib/engine/engine.ts";
import { Budget } from "../../lib/syntax/budget.ts";
import { CONDITIONS } from "../../lib/syntax/frame.ts";
import { orderNames } from "../../lib/tableau/orders.ts";
import { fuzz, Random } from "../fuzz/random.ts";
import { anySwitches } from "../fuzz/switches.ts";
import { brute } from "../support/brute.ts";
import { casesFor } from "../support/cases.ts";
import { ask, traced, verdictOf } from "../support/solve.ts";
import { assert, assertEquals, describe, it } from "../support/testing.ts";
import { row } from "../support/text.ts";

const { features } = methodNamed("prefixed");

const verdict = (problem, switches = {}) =>
  verdictOf(prover.solve, problem, { switches, ticks: 3e6 });
const statsOf = (problem, switches) => prover.solve(ask(problem), new Budget(), switches).stats;

describe("prefixed", () => {
  const known = casesFor("prefixed");

  it("decides every case in its language, recording or not", () => {
    assert(known.length > 135);
    for (const { id, query, expect } of known) {
      assertEquals(verdict(query), expect, id);
      assertEquals(verdictOf(traced(prover), query), expect, id);
    }
  });

  it("decides them with any one switch off", () => {
    for (const name of Object.keys(prover.switches).filter((name) => name !== "order")) {
      for (const { id, query, expect } of known.filter(({ query }) => query.size < 30)) {
        assertEquals(verdict(query, { [name]: false }), expect, `${id} without ${name}`);
      }
    }
  });

  it("agrees with brute force", () => {
    fuzz({ features, count: 80 }, (query) => {
      const found = verdict(query);
      assert(found === "sat" || (found === "unsat" && brute(query).verdict !== "sat"), found);
    });
  });

  for (
    const [family, some] of Object.entries({
      "in its whole language": features,
      "on mixed frames": [...CONDITIONS, "inclusions", "converse"],
    })
  ) {
    it(`agrees with the engine ${family}, whatever the switches`, () => {
      let undecided = 0;
      fuzz({ features: some, count: 80, size: 22, seed: 500, relations: 3 }, (query) => {
        const expected = verdictOf(engine, query);
        assertEquals(verdict(query), expected);
        // With backjumping off, even a small problem can take long.
        const switches = anySwitches(prover, new Random(query.size), 0.7);
        const found = verdictOf(prover.solve, query, { switches, ticks: 200_000 });
        if (found === "unknown") undecided++;
        else assertEquals(found, expected, JSON.stringify(switches));
      });
      assert(undecided < 8, `${undecided} undecided`);
    });
  }

  it("keeps its verdicts on modal clauses when the cache is hit", () => {
    const random = new Random(1), sign = () => random.pick(["", "~"]);
    const clause = (depth) =>
      row(
        2,
        () =>
          sign() +
          (depth > 0 && random.chance(0.8) ? `[](${clause(depth - 1)})` : random.pick(["p", "q"])),
        " | ",
      );
    let helped = 0;
    for (let i = 0; i < 50; i++) {
      const logic = random.pick(["K", "K", "D", "T", "K4"]),
        order = random.pick(["D", "E", "splits-first"]);
      const query = ask(`logic ${logic}; ${row(5 + random.below(8), () => clause(2), "; ")}`);
      const [on, off] = [true, false].map((caching) =>
        prover.solve(query, new Budget(), { caching, order })
      );
      assertEquals(on.status, off.status, String(query.problem));
      if (on.stats.steps < off.stats.steps) helped++;
    }
    assert(helped > 2, `the cache helped ${helped} times`);
  });

  it("combines frame conditions across inclusions", () => {
    for (
      const [problem, expected] of [
        ["euclidean r; transitive s; r <= s; <>[s]p & <><s>~p", "unsat"],
        ["euclidean r; euclidean s; r^- <= s; <>([s]p & ~p)", "unsat"],
        ["logic K45; <>[r^-]p & <>true & ~p", "unsat"],
        ["logic K5; <>[r^-]p & <><>~p", "unsat"],
        ["logic K5; <>(q & <>(~q & [r^-]p)) & ~p", "sat"],
        ["reflexive r; euclidean s; r <= s; p & <s>[s]~p", "unsat"],
        ["serial r; [r^-]p & ~p", "sat"],
        ["serial r; r^- <= s; A [s]false", "unsat"],
      ]
    ) assertEquals(verdict(problem), expected, problem);
  });

  it("ends when a child sends its parent into a nominal", () => {
    for (const order of orderNames()) {
      assertEquals(
        verdict("A <>([r^-]i | [r^-]j) & <>p", { order, patternBlocking: false }),
        "sat",
      );
    }
  });

  it("makes one witness for a global formula, even if that is merged away", () => {
    assertEquals(verdict("A E i & A <>~j & [][](j & <>(A []j & i))"), "unsat");
    assert(statsOf("A E i & A E j & A E (p | q)").steps < 60);
  });
});

describe("each optimisation saves work", () => {
  const pigeons = row(4, (p) => `(${row(3, (h) => `p${p}${h}`, " | ")})`, " & ") + " & " +
    row(
      3,
      (h) => row(3, (p) => row(3 - p, (q) => `~(p${p}${h} & p${p + q + 1}${h})`, " & "), " & "),
      " & ",
    );
  const idle = row(6, (i) => `(a${i} & c | b${i} & c)`, " & ");
  const tree = row(6, (i) => `${"[]".repeat(i)}(<>p & <>~p)`, " & ");
  const again = `(<>q & a | <>q & b | <>q & c | d) & [](q -> ${pigeons})`;
  const repeated = `(<>q | a & c) & (<>q | b & c) & (<>q | d & c) & [](q -> ${pigeons})`;
  const plain = { order: "splits-first", caching: false, lazyBranching: false };

  for (
    const [name, problem, others] of [
      ["backjumping", `${idle} & <>(p & q) & []~p`, plain],
      ["unitPropagation", pigeons, plain],
      ["eagerPropagation", pigeons, plain],
      ["semanticBranching", repeated, { ...plain, noGoods: false }],
      ["noGoods", repeated, { ...plain, semanticBranching: false }],
      ["lazyBranching", row(6, (i) => `(a${i} | <>b${i})`, " & "), {}],
      ["lazyBoxes", row(6, (i) => `([]a${i} | <>b${i})`, " & "), {}],
      ["patternBlocking", tree, {}],
      ["optionalBlocking", tree, {}],
      ["eagerBlocking", "p & <>p", {}],
      ["anywhereBlocking", "A (<>p & <>q & <>u)", { patternBlocking: false }],
      ["caching", again, plain],
    ]
  ) {
    it(name, () => {
      const steps = (on) => statsOf(problem, { ...others, [name]: on }).steps;
      assert(steps(true) < steps(false), `${steps(true)} steps with it, ${steps(false)} without`);
    });
  }

  it("patternStore", () => {
    const query = ask(`${"<>".repeat(300)}p & A <>q`);
    const [on, off] = [true, false].map((patternStore) => {
      const budget = new Budget();
      prover.solve(query, budget, { patternStore });
      return budget.spent;
    });
    assert(on < off, `${on} ticks with it, ${off} without`);
  });
});
