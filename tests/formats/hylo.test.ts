import { asEntailment, toQuery } from "../../lib/syntax/query.ts";
import { readEntries } from "../support/read.ts";
import { assert, assertEquals, describe, it } from "../support/testing.ts";
import { SAMPLES } from "./samples.ts";
import { assertReads, assertRefused, hasSmallModel, readAll } from "./support.ts";

const FRM = { fileName: "a.frm" }, SPARTACUS = { format: "intohylo" };

describe("InToHyLo", () => {
  it("reads every operator", () => {
    assertReads(
      SAMPLES.intohylo,
      `~(p1 & [r1]v2) | <r2>({n1} -> A E p3)
       @n1 (D p1 | ~D~~p1) <-> @n2 (true & ~false)`,
    );
  });

  it("reads v1 as an atom and v as or", () => {
    assertReads("begin v1 v v2 v v1 vp1 v v12 end", "v1 | v2 | v1 | p1 | v12");
  });

  it("takes keywords in any case, and stray separators", () => {
    assertReads("BEGIN BOX p1 V Dia TRUE;; Ep1;\n End", "[]p1 | <>true; E p1");
  });

  it("groups implication to the right, the second time too", () => {
    assertReads("begin p1 -> p2 -> p3 -> p1 end", "p1 -> (p2 -> (p3 -> p1))");
  });

  for (
    const [text, htab, spartacus, cause] of [
      ["p1 -> p2 <-> p3", "p1 -> (p2 <-> p3)", "(p1 -> p2) <-> p3", "binds tighter"],
      ["p1 <-> p2 & p1 -> p3", "(p1 <-> p2 & p1) -> p3", "p1 <-> (p2 & p1 -> p3)", "binds tighter"],
      ["P1 & ~p1", "P1 & ~P1", "P1 & ~p1", "P1 and p1"],
      ["p01 & ~p1", "p01 & ~p01", "p01 & ~p1", "p01 and p1"],
      ["[]p1 & <r1>~p1", "[r1]p1 & <r1>~p1", "[r]p1 & <r1>~p1", "[] and [r1]"],
    ]
  ) {
    it(`reads ${text} only when it knows whose reading holds`, () => {
      const file = `begin ${text} end`;
      assertReads(file, htab, FRM);
      assertReads(file, htab, { format: "hylores" });
      assertReads(file, spartacus, { ...FRM, ...SPARTACUS });
      assert(assertRefused(file, cause).message.includes("--format"));
    });
  }

  it("sees a disagreement between tokens that it has met before", () => {
    const known = "begin (p1 -> p1) & (p1 <-> p1) &";
    assertReads(`${known} p1 end`, "(p1 -> p1) & (p1 <-> p1) & p1");
    assertEquals(assertRefused(`${known} p1 -> p1 <-> p1 end`, "tighter").column, 43);
  });

  it("keeps apart more names than the fast lane can hold", () => {
    const names = Array.from({ length: 9000 }, (_, i) => `p${i}`);
    const [problem] = readAll(`begin ${names.join(";")}; ${names.join("&")} end`);
    assertEquals(toQuery(problem).signature.props, names);
  });

  it("places its errors", () => {
    const { line, column } = assertRefused("begin\n~p1 &\n  q\nend", "q is not a name");
    assertEquals([line, column], [3, 3]);
    assertRefused("begin ~p1 p1 end", `Expected an operator, ";" or "end" but found "p1"`);
    assertEquals(assertRefused("begin ~(p1 & (p2) end", "never closed").column, 8);
    assertRefused("begin ~p1) end", "closes nothing");
    assertRefused("begin ~[r1 p1 end", "closing bracket");
  });
});

describe("HyLoRes", () => {
  it("reads the binder and converse", () => {
    assertReads(
      SAMPLES.hylores,
      "down x1. [r1](@x1 <R3^->{N1} -> (P1 <-> P1)); [r1]<r1>[r1^-]@N1 p2",
      FRM,
    );
  });

  it("binds a nominal only within the binder", () => {
    const [{ formulas: [{ left, right }] }] = readAll("begin down(N1 N1) & N1 end", FRM);
    assertEquals([left.body.kind, right.kind], ["variable", "nominal"]);
  });

  it("refuses a variable outside its binder, or where the binder's reach is in doubt", () => {
    assertRefused("begin down(x1 p1) & x1 end", "outside the scope", FRM);
    assertRefused("begin down N1 . p1 & N1 end", "down (N1 F)", FRM);
  });
});

describe("HTab", () => {
  const file = (relations, theory, queries = "") =>
    `signature { propositions { p } nominals { m, n } relations { ${relations} } }
     theory { ${theory} } ${queries}`;
  const reads = (relations, theory, native) =>
    assertReads(file(relations, theory), `nominals m, n; ${native}`);

  it("reads an automatic signature as the old format", () => {
    assertReads("SIGNATURE { Automatic } Theory { P1 -> p1 <-> <>P2; }", "P1 -> (P1 <-> <r1>P2)");
  });

  it("lets a declared name be a keyword, or have a dash", () => {
    assertReads(
      "signature { propositions { A, true, a-b, é } } theory { E A->a-b v true-->é; A & true }",
      `E "A" -> "a-b" | "true" -> é; "A" & "true"`,
    );
  });

  it("refuses names that are undeclared or of another kind", () => {
    assertRefused(file("r", "q"), "q is not in the signature");
    assertRefused(file("r", "p:p"), "p is a proposition, not a nominal");
    assertRefused(file("r : {inverseof s}", "p"), "s is not in the signature");
    assertRefused(file("r, s", "<>p"), "must name its relation");
    assertRefused(file("r : {dense}", "p"), `found "dense"`);
  });

  it("gives a problem for each query, and for each nominal of a retrieval", () => {
    const text = file(
      "r",
      "m:p",
      "query (satisfiable?) {~p} query (valid?) {p; m} query (retrieve) {p}",
    );
    assertEquals(readEntries(text).map(({ name, asks }) => `${name} ${asks}`), [
      "query 1 sat",
      "query 2 prove",
      "query 3: m prove",
      "query 3: n prove",
    ]);
    const tails = ["; ~p", "|- p & m", "|- @m p", "|- @n p"];
    assertReads(text, tails.map((tail) => `nominals m, n; @m p ${tail}`));
  });

  it("replaces a defined relation by what it stands for", () => {
    reads("u : {universal}, d : {difference}", "<u>[u]<d>[d]p", "E A D ~D~p");
    reads("i : {inverseof r}, r", "<i>[-i]p", "<r^->[r]p");
    reads("r, s, t : {equals {r, s}}, c : {trclosureof t}", "[c]p", "[(r + s)*]p");
    reads("r, c : {tclosureof r, transitive}", "<c>p", "<r ; r*>p");
    reads("r : {inverseof s}, s : {inverseof r}", "<r>[s]p", "<s^->[s]p");
    reads("r, d : {difference}, t : {equals {r, d}}", "<t>p", "<r>p | D p");
  });

  it("uses frame conditions and inclusions where they say the same", () => {
    reads(
      "r, s, i : {inverseof r, transitive, subsetof s}",
      "<i>p",
      "transitive r; r^- <= s; <r^->p",
    );
    reads("r : {functional}", "p", "A <r>{<=1} true; p");
  });

  for (
    const [relations, unsat, sat] of [
      [
        "s, t, r : {subsetof {s, t}}",
        "<r>p; [s]~p; [t]~p",
        "<r>p; <r>~p; [s]p; [t]~p; <s>n; [r]~n",
      ],
      ["s, t, r : {reflexive, subsetof {s, t}}", "p; [s]~p; [t]~p", "p; [s]~p"],
      ["s, t, r : {equals {s, t}, transitive}", "<s><t>p; [r]~p", "<s><s>p; [s]~p"],
      ["s, t, r : {equals {s, t}, symmetric}", "p; <s>[r]~p", "p; <s>[s]~p"],
      ["s, t, r : {equals {s, t}, functional}", "<s>p; <t>~p", "<s>p; <t><t>~p"],
      ["r : {injective}", "m:<r>n; n:<r>n; m:~n", "<r>p; <r>~p"],
      ["s, r : {tclosureof s}, t : {subsetof r}", "<t>p; [r]~p", "<t>p; [s]~p"],
      ["s, r : {tclosureof s, reflexive}", "[s]false", "p; [s]~p"],
      ["s, r : {universal, subsetof s}", "E p; [s]~p", "E p; ~p"],
      ["d : {difference}, r : {subsetof d}", "n; <r>n", "n; <r><r>n"],
      ["r : {inverseof r}", "p; <r>[r]~p", "p; <r>[r]p"],
    ]
  ) {
    it(`keeps the meaning of ${relations}`, () => {
      const satisfiable = (theory) => hasSmallModel(readAll(file(relations, theory))[0], 4);
      assertEquals([satisfiable(unsat), satisfiable(sat)], [false, true]);
    });
  }

  it("proves a theory from the axioms of its relations, and does not claim them", () => {
    const claim = (relations, theory) =>
      asEntailment(readAll(file(relations, theory))[0].with({ logic: "K" }));
    assertEquals(
      String(claim("r : {functional}", "p; <r>p")),
      "logic K\nnominals m, n\nA <>{<=1} true\n|- p & <>p",
    );
    assert(!hasSmallModel(claim("r : {functional}", "<r>p -> [r]p")));
    assert(!hasSmallModel(claim("s, t, r : {equals {s, t}, transitive}", "<s><t>p -> <r>p")));
    assert(hasSmallModel(claim("r : {injective}", "<r>p -> [r]p")));
  });

  it("names what it cannot express", () => {
    assertRefused(file("d : {difference}, c : {tclosureof d}", "<c>p"), "closure of a difference");
  });
});
