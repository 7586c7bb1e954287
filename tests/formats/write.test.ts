import { detectFormat } from "../../lib/formats/detect.ts";
import { WRITABLE, write } from "../../lib/formats/write.ts";
import { HyLabError } from "../../lib/syntax/errors.ts";
import * as F from "../../lib/syntax/formula.ts";
import { CONDITIONS } from "../../lib/syntax/frame.ts";
import { parseNative } from "../../lib/syntax/parse.ts";
import { Problem } from "../../lib/syntax/problem.ts";
import { toQuery } from "../../lib/syntax/query.ts";
import { fuzz, PROFILES } from "../fuzz/random.ts";
import { assert, assertEquals, assertThrows, describe, it } from "../support/testing.ts";
import { hasSmallModel, readAll } from "./support.ts";

const HYBRID = ["nominals", "at", "global", "difference"];
const RICH = [...HYBRID, "converse", "binder", "inclusions", ...CONDITIONS.slice(0, 4)];

const FEATURES = {
  native: PROFILES.everything,
  intohylo: HYBRID,
  htab: RICH,
  sibyl: [...RICH, "counting"],
  spartacus: [...HYBRID, "reflexive", "transitive", "serial"],
  ksp: CONDITIONS,
  cegarbox: ["converse"],
};

function throughFile(problem, format) {
  const text = write(problem, format);
  assertEquals(detectFormat(text), format, text);
  return readAll(text)[0];
}

describe("writing and reading back keeps the verdict", () => {
  for (const [format, features] of Object.entries(FEATURES)) {
    it(format, () => {
      const seen = new Set();
      fuzz({ features, count: 60 }, ({ problem }) => {
        const verdict = hasSmallModel(problem, 2);
        assertEquals(hasSmallModel(throughFile(problem, format), 2), verdict);
        seen.add(verdict);
      });
      assertEquals(seen.size, 2);
    });
  }

  it("htab, with converses, unions and closures of each other", () => {
    const problem = parseNative("<(a + b^-)*>p & [(a*)^-]q");
    assertEquals(throughFile(problem, "htab").formulas, problem.formulas);
  });

  // A first-order model of n elements is a model of at most n worlds and n individuals.
  for (
    const [title, features] of [
      ["propositional", [...RICH, "euclidean", "counting", "programs"]],
      ["quantified", [...PROFILES["first-order"], ...HYBRID]],
    ]
  ) {
    it(`fof, ${title}`, () => {
      fuzz({ features, count: 100 }, ({ problem }) => {
        assertEquals(
          hasSmallModel(throughFile(problem, "fof"), 1, 2),
          hasSmallModel(problem, 2, 2),
        );
      });
    });
  }
});

describe("write", () => {
  const AWKWARD = [
    ...[
      "p",
      "P",
      "p1",
      "P1",
      "n1",
      "r1",
      "i",
      "x",
      "A",
      "v",
      "é",
      "e",
      "a b",
      "",
      "1",
      "__proto__",
    ],
    ...["true", "True", "end", "begin", "box", "start", "root", "world", "All", "}\n%#*/\x1b"],
  ];

  for (const format of WRITABLE) {
    it(`keeps names apart in ${format}`, () => {
      const formulas = AWKWARD.map((name) => F.diamond(F.relation(name), F.prop(name)));
      const { props, relations, predicates } =
        toQuery(throughFile(new Problem({ formulas }), format)).signature;
      assertEquals(props.length + relations.length + predicates.size, 2 * AWKWARD.length);
      assert(!write(new Problem({ formulas }), format).includes("\x1b"));
    });

    it(`writes an empty problem in ${format}`, () => {
      if (format === "native") assertEquals(write(new Problem({}), format).trim(), "");
      else assert(hasSmallModel(throughFile(new Problem({}), format)));
    });
  }

  it("keeps a bound variable apart from a nominal of its name", () => {
    const x = F.nominal("x");
    const formulas = [x, F.diamond(F.R, F.down("x", F.and(F.variable("x"), F.not(x))))];
    for (const format of ["htab", "sibyl", "fof"]) {
      assert(hasSmallModel(throughFile(new Problem({ formulas }), format)), format);
    }
  });

  it("negates a conclusion, and lists the names that it changed", () => {
    assertEquals(
      write(parseNative("[]rain, @i p1 |- <>(rain & p1 & i)"), "InToHyLo"),
      "begin\n[r1]p2;\nn1:p1;\n~<r1>(p2 & p1 & n1)\nend\n{ p2 stands for rain }\n{ n1 stands for i }\n",
    );
  });

  it("makes a conclusion TPTP's conjecture", () => {
    assertEquals(
      write(parseNative("reflexive r; []p |- p"), "tptp"),
      "fof(frame_1, axiom, (! [U] : r(U,U))).\n" +
        "fof(formula_1, axiom, (! [U] : (r(root,U) => p(U)))).\n" +
        "fof(conclusion, conjecture, p(root)).\n",
    );
  });

  it("does not let the number of worlds bound the number of individuals", () => {
    const problem = parseNative("A i; exists x. exists y. x != y");
    assert(hasSmallModel(throughFile(problem, "fof")));
  });

  for (
    const [format, text, feature] of [
      ["intohylo", "logic S4; []p", "reflexive relations"],
      ["intohylo", "down x. <>x", "binder"],
      ["htab", "<>{>=2} p", "counting"],
      ["htab", "<a ; b>p", "sequence"],
      ["sibyl", "<a*>p", "star"],
      ["sibyl", "euclidean; p", "Euclidean"],
      ["spartacus", "<r^->p", "converse"],
      ["ksp", "@i p", "nominals"],
      ["cegarbox", "forall x. P(x)", "quantifiers"],
      ["fof", "<a*>p", "star"],
      ["lwb", "p", "writes only native, intohylo"],
    ]
  ) {
    it(`refuses ${text} in ${format}`, () => {
      assertThrows(() => write(parseNative(text), format), HyLabError, feature);
    });
  }
});
