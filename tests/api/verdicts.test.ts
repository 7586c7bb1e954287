import { certify } from "../../lib/api/decide.ts";
import { METHODS } from "../../lib/api/methods.ts";
import { readModel } from "../../lib/semantics/notation.ts";
import { Budget } from "../../lib/syntax/budget.ts";
import { Source } from "../../lib/syntax/source.ts";
import {
  Formula,
  hl,
  HyLabError,
  parse,
  parseAll,
  ParseError,
  Program,
  prove,
  sat,
  tableau,
  Term,
} from "../../mod.ts";
import { ask } from "../support/solve.ts";
import {
  assert,
  assertEquals,
  assertMatch,
  assertStrictEquals,
  assertStringIncludes,
  assertThrows,
  describe,
  it,
} from "../support/testing.ts";

const INFINITE = "[r^-]false; A <>true; A <r^->{<=1} true";

describe("sat, prove and tableau", () => {
  it("take a formula, a list, a problem or a text", () => {
    for (
      const input of [hl`p & ~p`, [hl`p`, hl`~p`], parse("p; ~p"), "p, ~p", "begin p1; ~p1 end"]
    ) {
      assertEquals([sat, prove, tableau].map((ask) => ask(input).verdict), [
        "unsat",
        "invalid",
        "unsat",
      ]);
    }
    assertEquals([sat([]).verdict, prove([]).verdict], ["sat", "valid"]);
  });

  it("read an entailment as its premisses with the conclusion denied", () => {
    assertEquals([sat, prove, tableau].map((ask) => ask("p, p -> q |- q").verdict), [
      "unsat",
      "valid",
      "unsat",
    ]);
  });

  it("let options overrule the problem", () => {
    assertEquals(prove("logic S4; []p -> p", { logic: "kd4" }).verdict, "invalid");
    const barcan = "forall x. []P(x) -> []forall x. P(x)";
    assertEquals([prove(barcan).verdict, prove(barcan, { domains: "varying" }).verdict], [
      "valid",
      "invalid",
    ]);
  });

  it("give JSON with the relations written out in full", () => {
    const { stats, ...json } = JSON.parse(JSON.stringify(prove(hl`[]p -> [][]p`, { logic: "T" })));
    assertEquals(typeof stats.ms, "number");
    assertEquals(json, {
      verdict: "invalid",
      method: "engine",
      model: {
        worlds: ["w0", "w1", "w2"],
        root: "w0",
        relations: { r: [["w0", "w0"], ["w0", "w1"], ["w1", "w1"], ["w1", "w2"], ["w2", "w2"]] },
        valuation: { p: ["w0", "w1"] },
        nominals: {},
      },
    });
  });

  it("show a smallest model with nothing idle in it, the same each time", () => {
    assertEquals(sat("<>p & <>q & <><>s").model.worlds.length, 1);
    assertEquals(
      String(sat("~p & <>p & (q | ~q)").model),
      "worlds w0, w1\nprops q\nw0 -> w1\nw1: p",
    );
    assertEquals(String(sat("<>p & <>~p & @i <>j")), String(sat("<>p & <>~p & @i <>j")));
  });

  it("say which names were read as nominals", () => {
    assertStringIncludes(String(sat("@mary p & k")), "nominals: mary, k");
  });

  it("say which premisses were needed", () => {
    assertEquals(prove("q, []p, s, <>s |- <>p").needed, [hl`[]p`, hl`<>s`]);
    assertEquals(sat("q; down x. []~x; s; <>i; i").needed.length, 3);
    assertEquals(sat("p").needed, undefined);
  });

  it("build the tableau when it is asked for, and step through it", () => {
    const { method, steps } = prove("[](p -> q), []p |- []q").tableau;
    assertEquals([method, steps[0].rule, steps[1].rule], ["prefixed", "input", "¬□"]);
    assert(!String(steps[1]).includes("×") && String(steps.at(-1)).includes("×"));
    assertThrows(() => tableau("p").step(7), HyLabError, "no step 7");
  });

  it("give unknown with a reason when time runs out", () => {
    const result = sat(INFINITE, { timeout: 0.2 });
    assertEquals([result.verdict, result.model], ["unknown", undefined]);
    assertMatch(result.toJSON().reason, /outside the decidable fragment.*timeout/);
    assertMatch(
      sat("down x. <r*>(x & ~x) & <>true", { timeout: 0.2 }).reason,
      /the star with the binder/,
    );
  });

  it("never turn a bad model into a verdict", () => {
    const outcome = certify(ask("<>p"), {
      status: "sat",
      structure: readModel(new Source("w0: p")),
    }, new Budget());
    assertEquals(outcome.status, "unknown");
  });

  it("name the feature that a method lacks, and who has it", () => {
    assertMatch(
      assertThrows(() => sat("down x. <>x", { method: "engine" }), HyLabError).message,
      /the binder.*finite.*binder/,
    );
    assertThrows(() => tableau("p", { method: "engine" }), HyLabError, "builds no tableau");
  });

  it("refuse what is no input or no option", () => {
    assertThrows(() => sat("p &"), ParseError);
    assertThrows(() => sat(" # nothing"), ParseError, "empty");
    assertThrows(() => sat(42), HyLabError, "found 42");
    assertThrows(() => sat(Formula.variable("x")), HyLabError, "no binder");
    assertThrows(() => sat("P(a) & P(a, b)"), HyLabError, "1 argument in one place");
    for (
      const options of [
        { logic: "S3" },
        { method: "magic" },
        { timeout: -1 },
        { timout: 1 },
        { terms: "x" },
        "S4",
        { method: "prefixed", switches: { x: 1 } },
      ]
    ) {
      assertThrows(() => sat("p", options), HyLabError);
    }
  });

  it("treat every name as an ordinary one", () => {
    const json = JSON.parse(
      JSON.stringify(sat(hl`${"__proto__"} & <toString>~${"__proto__"} & @constructor w0`)),
    );
    assertEquals(Object.keys(json.model.valuation), ["__proto__", "w0"]);
    assertEquals([Object.keys(json.model.nominals), Object.keys(json.model.relations)], [[
      "constructor",
    ], ["toString"]]);
    assert(!json.model.worlds.includes("w0"));
  });

  it("display in a notebook", async () => {
    const display = (value) => value[Symbol.for("Jupyter.display")]();
    assertEquals(Object.keys(await display(sat("<>p"))), ["text/plain", "text/html"]);
    assertStringIncludes((await display(sat("<>p").model))["image/svg+xml"], "<svg");
    assertEquals(display(hl`[]p`)["text/latex"], "$\\Box p$");
    assertEquals(Deno.inspect(tableau("p")), String(tableau("p")));
  });
});

describe("the methods", () => {
  for (const { name } of METHODS) {
    it(`include ${name}`, () => {
      if (name !== "finite") {
        assertEquals(prove("[](p -> q), <>p |- <>q", { method: name }).verdict, "valid");
      }
      const expected = name === "resolution" || name === "quantified" ? "unknown" : "sat";
      assertEquals(sat("<>p & []q", { method: name, timeout: 5 }).verdict, expected);
    });
  }
});

describe("parsing and constructing", () => {
  it("reads one problem or many", () => {
    const two = "title\nbegin\n1: box p0\n2: dia p0\nend";
    assertEquals(parseAll(two, { format: "lwb" }).map(String), ["[]p0", "<>p0"]);
    assertThrows(() => parse(two, { format: "lwb" }), HyLabError, "parseAll");
    assertEquals(String(parse(new TextEncoder().encode("\ufeff◇p"))), "<>p");
  });

  it("builds the trees that hl does, and checks its arguments", () => {
    const step = Program.star(Program.relation("a"));
    assertStrictEquals(Formula.box(step, Formula.predicate("P", [Term.apply("c")])), hl`[a*]P(c)`);
    assertStrictEquals(Formula.conjunction(["p", "q"].map(Formula.prop)), hl`p & q`);
    assertThrows(() => Formula.box("r", hl`p`), HyLabError, "argument 1");
    assertThrows(() => Formula.and(hl`p`, hl`q`, hl`s`), HyLabError, "no more");
  });
});

describe("text that could be misread", () => {
  it("is refused where a name may end a list or be a premiss", () => {
    for (const text of ["nominals a, b |- @a b", "reflexive r, s |- [s]p -> p"]) {
      assertThrows(() => parse(text), ParseError, "last name of the list, or a premiss");
    }
    assertEquals(prove("reflexive r, p |- <>p").verdict, "valid");
    assertEquals(prove("nominals a, b; |- @a b -> @b a").verdict, "valid");
  });

  it("is CEGARBox's if it has both [1] and []", () => {
    assertEquals(sat("[1]p & <>~p").verdict, "unsat");
    assertEquals(sat("[1]p & <2>~p & <1>true").verdict, "sat");
  });

  it("is TPTP even if an index stands before the first full stop", () => {
    assertEquals(prove("tff(c,conjecture,{$box(#a)} @ (p => p)).").verdict, "valid");
  });
});

describe("a headline", () => {
  it("names the logic of single relations", () => {
    assertStringIncludes(sat("logic S5 for a, b; <a>p").toText(), "(in S5 for a, b)");
  });
});
