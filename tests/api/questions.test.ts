import {
  byHand,
  compare,
  convert,
  defineCalculus,
  disagreement,
  equivalent,
  fragment,
  hl,
  HyLabError,
  models,
  prove,
  sat,
  validIn,
} from "../../mod.ts";
import {
  assert,
  assertEquals,
  assertMatch,
  assertStringIncludes,
  assertThrows,
  describe,
  it,
} from "../support/testing.ts";

describe("questions", () => {
  it("equivalent gives a model that tells two formulas apart", () => {
    assertEquals(equivalent("[]p", "[][]p", { logic: "S4" }).verdict, "equivalent");
    const { verdict, model } = equivalent("reflexive; []p", hl`[][]p`);
    assertEquals(verdict, "inequivalent");
    assert(model.holds("[]p") !== model.holds("[][]p") && model.conditions().includes("reflexive"));
  });

  it("validIn agrees with asking each logic", () => {
    assertEquals(validIn("[]p -> <>p").weakest, ["D"]);
    assertEquals(validIn("p").valid, []);
    for (const claim of ["<>[]p -> []<>p", "[]([]p -> p)", "p -> []<>p", "[][]p -> []p"]) {
      const { valid, invalid } = validIn(claim);
      assertEquals(valid.length + invalid.length, 15);
      for (const logic of valid) assertEquals(prove(claim, { logic }).verdict, "valid");
      for (const logic of invalid) assertEquals(prove(claim, { logic }).verdict, "invalid");
    }
  });

  it("models is lazy, and ends when there are no more", () => {
    const some = models("<>p").take(6).toArray();
    assert(some.every((m) => m.holds("<>p")));
    assertEquals([new Set(some.map(String)).size, some[0].worlds.length], [6, 1]);
    assertEquals([...models("p | q")].length, 3);
    assertEquals([...models("<>p & []~p")], []);
  });

  it("compare runs every method that takes the problem", () => {
    const { results } = compare("@i j, @j p |- @i p");
    assert(results.length >= 10);
    for (const { method, verdict } of results) {
      assertEquals(verdict, method === "finite" ? "unknown" : "valid");
    }
    assertStringIncludes(
      String(compare("<>p", { methods: ["engine", "prefixed"] })),
      "satisfiable",
    );
  });

  it("fragment points at the subformula that is outside", () => {
    assert(fragment("A down x. <>x").inside);
    const { inside, subformula } = fragment("p & A down x. []~x");
    assert(!inside);
    assertStringIncludes(String(subformula), "down x. []~x");
  });

  it("convert writes another format, or names what it cannot say", () => {
    assertEquals(sat(convert("@i <>p & @i []~p", { to: "intohylo" })).verdict, "unsat");
    assertThrows(() => convert("down x. <>x", { to: "ksp" }), HyLabError, "binder");
  });
});

describe("a tableau by hand", () => {
  it("takes moves, takes them back, and can be finished", () => {
    const proof = byHand("<>p & []~p");
    assertEquals(proof.moves().map(({ line, rule }) => [line, rule]), [[1, "∧"]]);
    assertEquals(proof.apply(1).apply(proof.hint()).verdict, "unknown");
    assertThrows(() => proof.apply(1), HyLabError);
    assertEquals(proof.finish().verdict, "unsat");
    assertEquals(proof.undo().undo().undo().tableau.steps.length, 1);
    assertThrows(() => proof.undo(), HyLabError, "no move");
    assert(byHand("<>p").finish().tableau.model.holds("<>p"));
  });
});

describe("a user's calculus", () => {
  const extend = (more) =>
    defineCalculus({ name: "mine", extends: "prefixed", rules: () => [], ...more });

  it("is marked as the user's own", () => {
    assertEquals(prove("[]true", { method: extend({}) }).toJSON().custom, true);
    assertEquals(disagreement(extend({}), { count: 100 }), undefined);
  });

  it("cannot say sat without a model", () => {
    const lazy = extend({ without: ["@"] });
    assertEquals(sat("@i p", { method: lazy }).verdict, "unknown");
    assertMatch(String(disagreement(lazy).formula), /^@[ijk] false$/);
  });
});

describe("a problem whose models are bounded in size", () => {
  it("has a sequence of models that ends", () => {
    const sizes = (text) => [...models(text, { timeout: 20 })].map((m) => m.worlds.length);
    assertEquals(sizes("A i"), [1]);
    assertEquals(sizes("[]false"), [1]);
    assertEquals(sizes("A (i | j); i; ~j; A []false"), [2]);
    assertEquals(sizes("A i | i & ~j & ~k & @j ~k & A (i | j | k)").at(-1), 3);
  });
});
