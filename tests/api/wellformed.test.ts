import { hl, HyLabError, Model, parse, Problem, prove, sat, tableau } from "../../mod.ts";
import { assertEquals, assertThrows, describe, it } from "../support/testing.ts";

describe("a problem made of parts", () => {
  it("is refused if a part is misspelt or of the wrong kind", () => {
    for (
      const [parts, message] of [
        [{ premises: [hl`p`] }, 'no part "premises"'],
        [{ formulas: ["p"] }, "Expected a formula"],
        [{ conclusion: "p" }, "Expected a formula"],
        [{ logic: "S9" }, "no logic"],
        [{ conditions: { r: ["reflexive"] } }, "conditions"],
        [{ conditions: new Map([["r", new Set(["reflexiv"])]]) }, "conditions"],
        [{ inclusions: [["r", "s"]] }, "inclusions"],
        [{ nominals: "ab" }, "nominals"],
        [{ domains: "growing" }, "domains"],
      ]
    ) assertThrows(() => prove(new Problem(parts)), HyLabError, message);
  });

  it("may name its logic in any way", () => {
    assertEquals(prove(parse("[]p -> p").with({ logic: "kt" })).verdict, "valid");
  });
});

describe("switches", () => {
  it("are refused if misspelt, under every kind of method", () => {
    for (const method of ["auto", "engine", "incremental", "finite", "resolution", "prefixed"]) {
      assertThrows(() => sat("p", { method, switches: { bj: false } }), HyLabError, "no switch");
      assertThrows(() => sat("p", { method, switches: null }), HyLabError, "Expected switches");
    }
  });

  it("are refused with a value of the wrong type", () => {
    assertThrows(() => tableau("p", { switches: { backjumping: "no" } }), HyLabError, "on or off");
  });

  it("may be the engine's or a calculus's under auto", () => {
    assertEquals(sat("p", { switches: { plain: true, backjumping: false } }).verdict, "sat");
  });
});

describe("a model's JSON", () => {
  it("is refused with a misspelt field", () => {
    const json = { worlds: ["a"], valuations: { p: ["a"] } };
    assertThrows(() => Model.from(json), HyLabError, '"valuations" is none of its fields');
  });

  it("may be a result that has one", () => {
    assertEquals(Model.from(sat("p")).holds("p"), true);
    assertThrows(() => Model.from(JSON.stringify(sat("false"))), HyLabError, "has no model");
  });
});
