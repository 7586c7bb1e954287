import { readEntries } from "../support/read.ts";
import { assertEquals, describe, it } from "../support/testing.ts";
import { SAMPLES } from "./samples.ts";
import { assertReads, assertRefused, readAll } from "./support.ts";

const nx0 = (properties, rest = "tff(c,conjecture,{$box} @ (p)).") =>
  `tff(s,logic,$modal == [${properties}]).\n${rest}`;

describe("qmf", () => {
  it("reads the logic of each modality, and the conjecture as the conclusion", () => {
    assertReads(
      SAMPLES.qmf,
      `reflexive a; transitive a; serial b; domains cumulative; designation rigid; terms local
       [a] forall X. forall Y. (p(X, f(Y)) -> X = Y) |- exists X. <b>~q(X) | false`,
    );
  });

  it("leaves unstated what the file does not state", () => {
    const [entry] = readEntries("qmf(a,axiom,#box : p). qmf(c,conjecture,p).");
    const { logic, domains, designation, terms, formulas } = entry.problem();
    assertEquals([logic, domains, designation, terms], Array(4).fill(undefined));
    assertEquals([String(formulas), entry.asks, entry.szs], ["[]p", "prove", true]);
  });

  it("asks for satisfiability if there is no conjecture", () => {
    assertEquals(readEntries("qmf(a,axiom,p).")[0].asks, "sat");
  });

  it("binds equality tighter than negation, and quantifiers tighter than connectives", () => {
    assertReads("qmf(a,axiom,~ a = b & ! [X] : X != a).", "~(a = b) & forall X. ~(X = a)");
    assertRefused("qmf(a,axiom,! [X] : p(X) & q(X)).", "X has no quantifier");
  });

  it("refuses connectives that TPTP does not rank", () => {
    assertReads("qmf(a,axiom,p & q & ~ p).", "p & q & ~p");
    assertRefused("qmf(a,axiom,p & q | p).", "Add parentheses");
    assertRefused("qmf(a,axiom,p => q => p).", "Add parentheses");
  });

  it("keeps terms and formulas apart", () => {
    assertRefused("qmf(a,axiom,p(q & r)).", "Expected a term");
    assertRefused("qmf(a,axiom,! [X] : X).", "found the variable X");
    assertRefused("qmf(a,axiom,(p, q)).", "found a list");
  });

  it("keeps an index called r apart from the bare box", () => {
    assertReads("qmf(a,axiom,#box : #dia(r) : p).", `[]<"#r">p`);
  });
});

describe("NX0", () => {
  it("reads a whole specification", () => {
    assertReads(
      SAMPLES.nx0,
      `reflexive r; transitive a; domains varying; designation rigid; nonrigid c; terms nonlocal
       [] forall X. ~(p(X, c) <-> "q r") |- <a>[]true`,
    );
  });

  it("reads the older keys", () => {
    assertReads(
      nx0(
        "$constants == $flexible, $quantification == $cumulative, $modalities == $modal_system_M",
      ),
      "logic T; domains cumulative; designation nonrigid; |- []p",
    );
  });

  it("reads a logic from its axioms", () => {
    const axioms = "$modalities == [$modal_axiom_K, $modal_axiom_T, $modal_axiom_5]";
    assertEquals(readAll(nx0(axioms))[0].logic, "S5");
  });

  it("takes axioms as global, and hypotheses as local, unless they are marked", () => {
    const roles = ["axiom", "axiom-local", "hypothesis", "hypothesis-global", "conjecture"];
    const text = roles.map((role, i) => `tff(f,${role},<.> p${i}).`).join("\n");
    assertReads(text, "A <>p0; <>p1; <>p2; A <>p3 |- <>p4");
    assertReads(nx0("$consequence == $local", "tff(f,axiom,[.] p)."), "[]p");
  });

  it("names what it does not support", () => {
    assertRefused(nx0("$domains == $decreasing"), "$decreasing");
    assertRefused(nx0("$modalities == $modal_system_S5U"), "s5u");
    assertRefused("tff(t,type,person: $tType).", "$tType");
    assertRefused("tff(t,type,f: $o > $i).", "$o");
    assertRefused("tff(a,axiom,! [X: $int] : p(X)).", "$int");
    assertRefused("tff(a,axiom,p(3)).", "Numbers");
    assertRefused("tff(a,axiom,{$common} @ (p)).", "$common");
    assertRefused("tff(a,question,p).", "question");
    assertRefused("include('Axioms/SET001.ax').", "include");
  });
});

describe("fof", () => {
  it("reads the rarer connectives", () => {
    assertReads(SAMPLES.fof, "forall X. (X != c -> p(X)) |- ~(p(d) | q)");
  });
});
