import { hl, HyLabError, Model, model, ParseError, prove, sat } from "../../mod.ts";
import { AWKWARD_NAMES } from "../support/arbitraries.ts";
import {
  assert,
  assertEquals,
  assertStringIncludes,
  assertThrows,
  describe,
  it,
} from "../support/testing.ts";

const m = model`w0 -> w1, w2; w1 -s-> w0; w2 -> w3; w1: p, i; w3: q, {mary}`;
const why = (...args) => m.why(...args).toText({ width: 200 });

describe("a model of one's own", () => {
  it("says what holds where", () => {
    assertEquals([
      m.holds("<>p"),
      m.holds(hl`[]p`),
      m.holds("p", "w1"),
      m.holds("q & mary", "mary"),
    ], [true, false, true, true]);
    assertEquals(m.where("<>true"), ["w0", "w2"]);
    assertStringIncludes(Deno.inspect(m.where("<>true")), "w2 ●");
  });

  it("closes its relations under the conditions that it states", () => {
    assertEquals(model`a -> b -> c; transitive`.relations.r, [["a", "b"], ["a", "c"], ["b", "c"]]);
    assertEquals(model`a -> b; logic S5`.conditions(), [
      "reflexive",
      "serial",
      "transitive",
      "symmetric",
      "euclidean",
    ]);
    assertEquals(model`a <-> b`.conditions(), ["serial", "symmetric"]);
    assertEquals(model`a -> b -> b`.conditions(), ["serial", "transitive", "euclidean"]);
  });

  it("comes back whole from its text and from its JSON", () => {
    const awkward = AWKWARD_NAMES.map((name) => ({
      worlds: ["root", name],
      root: name,
      relations: { [name]: [[name, "root"]], none: [] },
      valuation: { [name]: [name], never: [] },
      nominals: { [`${name}!`]: name },
    }));
    const firstOrder = prove("domains varying; nonrigid c; []P(f(c)) |- exists x. []P(x)").model;
    for (
      const original of [
        m,
        firstOrder,
        sat("logic S4; <>p & <>[]~p").model,
        ...awkward.map(Model.from),
      ]
    ) {
      assertEquals(Model.from(String(original)).toJSON(), original.toJSON());
      assertEquals(Model.from(JSON.stringify(original)).toJSON(), original.toJSON());
    }
  });

  it("shrinks by bisimulation where the language allows", () => {
    const fork = model`a -> b, c; d -> c; b, c: p; d: q`;
    assertEquals(fork.shrink().worlds, ["a", "b", "d"]);
    assertEquals(fork.shrink("<><r^->q").worlds.length, 4);
    assertThrows(() => fork.shrink("<>{>=2} p"), HyLabError, "counting");
  });

  it("says what is wrong with a malformed one", () => {
    assertEquals(assertThrows(() => model`a: i; b: i`, ParseError, "two worlds").column, 10);
    assertThrows(() => model`worlds a; a -> b`, ParseError, "b is not one of the worlds");
    assertThrows(() => model`a -> `, ParseError, "Expected a name");
    assertThrows(() => model`a -> b; serial`, HyLabError, "not serial");
    const json = { worlds: ["a", "b"] };
    assertThrows(
      () => Model.from({ ...json, relations: { r: [["a", "c"]] } }),
      HyLabError,
      '"c", which is not among the worlds',
    );
    assertThrows(
      () => Model.from({ ...json, nominals: { i: ["a", "b"] } }),
      HyLabError,
      "at 2 worlds",
    );
    for (
      const bad of [null, 3, [], "{", { worlds: [] }, { worlds: ["a", "a"] }, {
        ...json,
        valuation: { p: "a" },
      }]
    ) {
      assertThrows(() => Model.from(bad), HyLabError, "malformed");
    }
    assertThrows(() => m.holds("j"), HyLabError, "nominal j");
    assertThrows(() => m.holds("p", "w9"), HyLabError, "w9");
  });
});

describe("why", () => {
  it("gives the one reason that matters", () => {
    assertStringIncludes(why("[]p"), "□p fails at w0: it sees w2, where p is false");
    assertStringIncludes(why("<s>q", "w2"), "by s it sees no world");
    assertStringIncludes(why("@mary q"), "mary names w3, where q is true");
    assertStringIncludes(why("<>{>=2} p"), "it sees 1 world where p is true (w1)");
    assert(!why("<>p | <><>q").includes("✓ ◇◇q"));
  });

  it("gives the path that fulfils a star", () => {
    assertStringIncludes(why("<r*>q"), "the path w0 –r→ w2 –r→ w3 ends at w3, where q is true");
  });

  it("says which individual each instance of a quantifier is about", () => {
    const m = model`individuals a, b; w0: P(a), Q(b)`;
    const text = m.why("forall x. (P(x) | Q(x))").toText({ width: 200 });
    for (const one of ["a", "b"]) assertStringIncludes(text, `for ${one}, P(x) ∨ Q(x) holds`);
  });

  it("says whose tableau it shows, if another method gave the verdict", () => {
    assertStringIncludes(String(prove("[]p |- []p")), "method: engine · tableau: prefixed");
    assert(String(prove("[]p |- []p", { method: "prefixed" })).endsWith("method: prefixed"));
  });

  it("shows that the premisses hold and the conclusion fails", () => {
    const text = prove("<>p, <>q |- <>(p & q)").why().toText({ width: 200 });
    for (
      const part of [
        "The premisses hold",
        "◇p holds at w0",
        "conclusion fails",
        "◇(p ∧ q) fails at w0",
      ]
    ) assertStringIncludes(text, part);
  });

  it("stays short on a deep formula", () => {
    assert(model`a -> a`.why(`${"<>".repeat(20_000)}true`).toText().length < 20_000);
  });
});
