import { ParseError } from "../../lib/syntax/errors.ts";
import { readEntries } from "../support/read.ts";
import { assertEquals, assertThrows, describe, it } from "../support/testing.ts";
import { SAMPLES } from "./samples.ts";
import { assertReads, assertRefused, readAll } from "./support.ts";

describe("LWB", () => {
  it("gives each formula to be proved, in the logic of the title", () => {
    assertReads(SAMPLES.lwb, [
      "logic T; [](p0 -> p1) -> ([]p0 -> <>p1)",
      "logic T; ~(p0 & true) | false <-> <>~p10",
    ]);
    assertEquals(readEntries(SAMPLES.lwb).map(({ name, asks }) => name + asks), [
      "1prove",
      "2prove",
    ]);
  });

  it("takes the logic from the file's name if the title has none, and never guesses", () => {
    const logic = (fileName) => readAll("Mine\nBEGIN\n1: Box p0\nEND", { fileName })[0].logic;
    const names = ["k_d4/s4_md_n.txt", "k_ph_p.txt", "s4_files/mine.txt", "k4_ph.txt"];
    assertEquals(names.map(logic), ["S4", "K", undefined, undefined]);
  });

  it("has -> and <-> on one level, grouped to the right", () => {
    assertReads("begin\n1: p0 -> p1 <-> p2 -> p0\nend", "p0 -> (p1 <-> (p2 -> p0))");
  });

  it("parses a formula only when asked, and places an error in the whole file", () => {
    const [bad, good] = readEntries("benchmark formulas x\nbegin\n1: p0 & & p1\n\n2: p1\nend");
    assertEquals(String(good.problem()), "p1");
    const { line, column } = assertThrows(() => bad.problem(), ParseError, "Expected a formula");
    assertEquals([line, column], [3, 9]);
  });

  it("refuses a file that was cut short", () => {
    assertRefused("benchmark formulas x\nbegin\n1: p0\n2: p1", `"end"`);
  });
});

describe("KSP", () => {
  const list = (text) => `sos(formulas).\n${text}.\nend_of_list.`;

  it("reads options, lists and indices", () => {
    assertReads(
      SAMPLES.ksp,
      `reflexive r2; transitive r2
       [a]p & <r2>(q | ~r1) -> []<r2>true; (q -> p) <-> ~false; p | ~q`,
    );
  });

  it("groups every connective to the left", () => {
    assertReads(list("p -> q -> s -> p"), "((p -> q) -> s) -> p");
    assertReads(list("p <-> q <- s <-> p <= q"), "(p <-> (s -> q)) <-> (q -> p)");
  });

  it("ignores letter case, in names too", () => {
    assertReads("SOS(Formulas). P AND Not p. END_OF_LIST.", "p & ~p");
  });

  it("has one relation for [], [1] and box, and tells an index from an operand", () => {
    assertReads(list("[1]<>box 1 dia p & box a p & box dia p"), "[]<>[]<>p & [a]p & []<>p");
    assertReads(list("box p and box not p & [r]p & pos & pos p"), "[]p & []~p & [r']p & pos & <>p");
  });

  it("takes formulas as global only with set(global)", () => {
    assertReads(`set(global). ${list("p")}`, "A p");
    assertReads(`set(global2local). ${list("p")}`, "p");
    assertReads(
      "set(global). sos(clauses). start => p. p => box q. end_of_list.",
      "p; A(p -> []q)",
    );
  });

  it("names an axiom that it does not know", () => {
    assertRefused(`set(box,res_1111). ${list("p")}`, "res_1111");
  });
});

describe("CEGARBox", () => {
  it("reads indices and converse", () => {
    assertReads(SAMPLES.cegarbox, "~[]p_1 & <r2>(true | [r^-]<>q) -> (r <-> false)");
    assertReads("[1]i & <>$false", `[]"i" & <>false`);
  });

  it("reads a bare true only when it knows which version is meant", () => {
    assertRefused("[-1]true", "Write $true");
    assertReads("[-1]true", `[r^-]"true"`, { format: "cegarbox" });
    assertReads("box true -> dia p", "[]true -> <>p", { format: "cegarbox" });
  });
});

describe("Spartacus", () => {
  it("reads conditions, constants and nominals, with <-> tighter than ->", () => {
    assertReads(
      SAMPLES.spartacus,
      "logic K4; reflexive r, s; <r>(p & {x}) | @x [s]~q -> @y (A true <-> E D ~D~false)",
    );
    assertReads("p -> 1 <-> q;", "p -> (true <-> q)");
  });

  it("keeps a nominal apart from the proposition of that name", () => {
    assertReads("=x & ~x & @x i", `{x'} & ~x & @x' "i"`);
  });
});

describe("KRSS", () => {
  it("reads a terminology as global axioms", () => {
    assertReads(
      SAMPLES.krss,
      `transitive child; child <= kin
       A(Parent <-> Person & <child>true); A(Person -> ({ann} | {bob}) | ~[kin]false)`,
    );
    assertReads("(IMPLIES (AND a b c) ((Or)))", "A(a & b & c -> false)");
  });

  it("gives a problem for each terminology in parentheses", () => {
    assertReads("((implies a b)) ((equal_c a (not a)) (defindividual c))", [
      "A(a -> b)",
      "A(a <-> ~a)",
    ]);
  });

  it("names what it does not support", () => {
    assertRefused("(implies a (at-least 2 r))", "at-least");
    assertRefused("(implies a b) (disjoint a b)", "disjoint");
    assertRefused("(defprimrole r :transitive t)", ":transitive");
    assertRefused("(implies a (not b c))", `Expected ")"`);
    assertRefused("(implies a (and b c", "never closed");
  });
});

describe("Sibyl", () => {
  it("reads assertions, and counts one more than the grade", () => {
    assertReads(
      SAMPLES.sibyl,
      `transitive kin; child^- <= father; father <= kin
       @tony (<father>{bill} & <child^->{<=1} ~Tall)
       (A down x. E <child^->{>=3} (x | ~true) -> Rich) <-> false`,
    );
  });

  it("groups implication to the left", () => {
    assertReads("begin P -> Q -> S end", "(P -> Q) -> S");
  });

  it("tells a name's kind by its first letter, unless it is bound", () => {
    assertReads("begin p & 7:P & binder X. X:<R->X end", `{p} & @"7" P & down X. @X <R^->X`);
    assertRefused("begin P:Q end", "P is a proposition");
  });

  it("takes a keyword in another case only where Sibyl could not read the text", () => {
    assertReads("begin True & all & some:End end", `"True" & {all} & @some End`);
    assertReads(
      "TRANSITIVE: r. BEGIN ALL some BINDER x. FALSE; END",
      "transitive r; A E down x. false",
    );
  });

  it("refuses a count past the limit", () => {
    assertRefused("begin <R,1000000000>P end", `"count" limit`);
  });
});

describe("PDL", () => {
  it("gives a problem for each line of a pdl-exp file", () => {
    assertReads(SAMPLES.pdl, ["~p0 & [a0*](<a0>true | p1)", "<a0*>false & p0 | [a1]p1"]);
    assertEquals(assertRefused("[a0*]True\n\np0 &\np1", "the end of the formula").line, 3);
  });

  it("reads MLSolver's formulas and programs", () => {
    assertReads(SAMPLES.mlsolver, "(<a*>p & [(a ; b + (~q)?)*]false -> ~true) <-> q");
  });

  it("keeps programs and formulas apart", () => {
    assertRefused("<a^*>tt & b^*", "found a program");
    assertRefused("<a^* ; tt>p", "(F)?");
    assertRefused("<a^*]tt", `Expected ">"`);
  });
});
