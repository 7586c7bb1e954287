import { HyLabError, ParseError } from "../../lib/syntax/errors.ts";
import * as F from "../../lib/syntax/formula.ts";
import { hl, problem } from "../../lib/syntax/hl.ts";
import { parseNative } from "../../lib/syntax/parse.ts";
import { toQuery } from "../../lib/syntax/query.ts";
import { decode } from "../../lib/syntax/text.ts";
import {
  assert,
  assertEquals,
  assertStrictEquals,
  assertStringIncludes,
  assertThrows,
  describe,
  it,
} from "../support/testing.ts";

const read = (text) => String(parseNative(text)).replaceAll("\n", " ;; ");
const r = String.raw;

describe("the native notation", () => {
  const SPELLINGS = {
    "true & false": ["⊤ ∧ ⊥", r`\top \land \bot`, "TRUE And False"],
    "~p": ["!p", "-p", "not p", "¬p", r`\neg p`, r`\lnot p`, "−p", "NOT(p)"],
    "p & q": ["p && q", "p /\\ q", "p and q", r`p \wedge q`, "p\n& q", "p &\nq", "(p\n&q)."],
    "p | q": ["p || q", r`p \/ q`, "p or q", "p v q", "p ∨ q", r`p \lor q`, r`p\vee q`, "p v\nq"],
    "p -> q -> p": ["p => q --> p", "p → (q ⊃ p)", r`p \to q \rightarrow p`, "p ⟶ q ⇒ p"],
    "p <-> q": ["p <=> q", "p ↔ q", "p ≡ q", r`p \leftrightarrow q`, "p⟷q"],
    "<>[]p": ["◇□p", "◊◻p", "⋄☐p", r`\Diamond\Box p`, "<r>[r]p", "⟨r⟩[ ]p", "♢□\u00a0\u200b𝑝"],
    "<a>[b]p": [r`\langle a \rangle [b] p`, r`\Diamond_a \Box_{b} p`],
    "@i p": ["i:p", "@_i p", "@_{i} p", "@{i}p", "{i}: p"],
    "down x. <>x": ["↓x.◇x", r`\downarrow x. <>x`, "down x <>x"],
    "<r^->{>=2} p & <>{<=1} p": ["<r⁻>{≥2}p & ◇{≤ 1}p"],
    "forall x. exists y. P(x, f(y))": ["∀x ∃y P(x,f(y))", r`\forall x \exists y\, P(x, f(y))`],
    "forall x. forall y. (x = y | f(x) != c)": ["forall x, y. (x=y | f(x)≠c)"],
    "<(a + b)*;p?;(p & q)?>p": ["<(a ∪ b)^* ; (p)? ; (p & q)?>p"],
    "[](p_1 -> φ)": [r`$\Box\left(p_{1} \,\to\, \varphi\right)$`, r`\[ \Box (p_1 \to \phi) \]`],
    "p ;; q ;; |- p": ["p, q |- p", "p; q ⊢ p;", "p\r\nq\r|= p", "\ufeffp,\n\n q ⊨ p # done"],
    '@"__proto__" <>"__x"': ["@__proto__ <>__x"],
    "é": ["e\u0301"],
  };
  for (const [plain, others] of Object.entries(SPELLINGS)) {
    it(`has other spellings of ${plain}`, () => {
      for (const text of [plain.replaceAll(" ;; ", "\n"), ...others]) {
        assertEquals(read(text), plain, text);
      }
    });
  }

  it("binds prefixes tightest, then & | -> <->", () => {
    assertStrictEquals(hl`@i <>j & [r]p`, F.and(hl`@i <>j`, hl`[]p`));
    assertStrictEquals(hl`~p & q | p -> q <-> p`, hl`((((~p) & q) | p) -> q) <-> p`);
    assertStrictEquals(hl`<a;b + c*>p`, hl`<(a;b) + (c*)>p`);
  });

  it("gives each name one kind, wherever the evidence stands", () => {
    const kinds = (text) => toQuery(parseNative(text)).signature.nominals.join();
    assertEquals(kinds("a & <>b & @a p & c:q & {d} & d"), "a,c,d");
    assertEquals(kinds("i & j2 & k_1' & ii & l"), "i,j2,k_1'");
    assertEquals(kinds("i & a; props i; nominals a"), "a");
    assertEquals(kinds("down i. <>i"), "");
  });

  it("reads A, E, D and v by what follows them", () => {
    assertEquals(parseNative("A & B -> A").formulas[0].left.left.kind, "prop");
    assertEquals(read("A\np"), "A ;; p");
    assertEquals(read("A v D v E(p)"), "A | D | E p");
    assertEquals(read("A v & v v v"), "A v & v | v");
    assertEquals(read("p\nv\nq"), "p ;; v ;; q");
    assertEquals(read("p\n-q"), "p ;; ~q");
    assertEquals(read("A(c) & forall x. A(x)"), '"A"(c) & forall x. "A"(x)');
  });

  it("reads statements", () => {
    assertEquals(
      read("Logic kd45, REFLEXIVE a, b, serial\na^- <= b; a <= b^-"),
      "logic D45 ;; reflexive a, b ;; serial r ;; a^- <= b ;; a^- <= b",
    );
    assertEquals(
      read("logic S4 for a; reflexive r, p |- <>p"),
      "reflexive a, r ;; transitive a ;; p ;; |- <>p",
    );
    assertEquals(
      read("domains varying; nonrigid c, f; terms nonlocal"),
      "domains varying ;; terms nonlocal ;; nonrigid c, f",
    );
    assertEquals(read("serial & p /* c */ // d"), '"serial" & p');
  });

  const SLIPS = [
    ["(p & q", 1, 7, 'The "(" at column 1 is never closed'],
    ["p\n[a p", 2, 4, 'or "]"'],
    ["p & q)", 1, 6, "closes nothing"],
    ["@ <>p", 1, 1, "@ needs a nominal"],
    ["down x. p & <>x", 1, 15, "Add parentheses"],
    ["forall x. P(x) & Q(x)", 1, 20, "outside its binder"],
    ["forall x. x", 1, 11, "individual"],
    ["∀xP(x)", 1, 2, "Put a dot"],
    ["p q", 1, 3, "side by side"],
    ["p & & q", 1, 5, "Expected a formula"],
    ["logic S3", 1, 7, "The logics are"],
    ["logic K; logic T", 1, 16, "already says"],
    ["props a; @a p", 1, 11, "nominal in one place"],
    ["reflexive r, p, q |- p", 1, 14, 'put ";"'],
    ["p |- q, p", 1, 9, "one conclusion"],
    ["<a*>{>=2} p", 1, 4, "can be counted"],
    ["<>{>=1000000000} p", 1, 1, '"count" limit'],
    ["p /* open", 1, 3, "never closed"],
  ];
  for (const [text, line, column, advice] of SLIPS) {
    it(`places and explains the slip in ${JSON.stringify(text)}`, () => {
      const error = assertThrows(() => parseNative(text), ParseError, advice);
      assertEquals([error.line, error.column], [line, column]);
      assertStringIncludes(
        error.message,
        `\n  ${text.split("\n")[line - 1]}\n  ${" ".repeat(column - 1)}^`,
      );
    });
  }

  it("knows when more text could mend it", () => {
    const incomplete = (text) => assertThrows(() => parseNative(text), ParseError).incomplete;
    assertEquals(["p &", "(p", "p |-", "<a;", "p )"].map(incomplete), [
      true,
      true,
      true,
      true,
      false,
    ]);
  });
});

describe("hl", () => {
  it("interns", () => {
    assertStrictEquals(hl`\Box p \to p`, F.implies(F.box(F.R, F.prop("p")), F.prop("p")));
    assert(Object.isFrozen(hl`P(a)`) && Object.isFrozen(hl`P(a)`.args));
  });

  it("splices trees, never text", () => {
    assertStrictEquals(hl`~${hl`p | q`} & q`, hl`~(p | q) & q`);
    assertStrictEquals(
      hl`<${F.star(F.R)};${hl`p | q`}?>@${hl`i`} P(${F.apply("c")})`,
      hl`<r*;(p | q)?>@i P(c)`,
    );
    assertStrictEquals(hl`<r${1}>{>=${2}} p${3}_${"a"} & i${0}`, hl`<r1>{>=2} p3_a & i0`);
    assertStrictEquals(hl`${"p & q"} | ${"true"}`, F.or(F.prop("p & q"), F.prop("true")));
    assertThrows(() => hl`p & ${undefined}`, ParseError, "undefined");
    assertThrows(() => hl`${F.R} & p`, ParseError, "a program is spliced");
  });

  it("does not let a binder capture a spliced name", () => {
    assertEquals(String(hl`down x. (x & ${hl`x`})`), "down x'. (x' & x)");
    assertEquals(String(hl`forall c. (P(c) -> ${hl`P(c)`})`), "forall c'. (P(c') -> P(c))");
  });

  it("refuses a name of two kinds, and a whole problem", () => {
    assertThrows(() => hl`${hl`@a p`} & a`, HyLabError, "Write {a}");
    assertThrows(
      () => toQuery(parseNative("a").with({ conclusion: hl`@a p` })),
      HyLabError,
      "Write {a}",
    );
    assertThrows(() => hl`p |- q`, ParseError, "problem`");
    assertStrictEquals(problem`serial; p |- ${hl`q`}`.conclusion, hl`q`);
  });
});

describe("decoding", () => {
  const text = "¬é & p\r\n", units = [...text].map((char) => char.charCodeAt(0));
  it("reads UTF-8, UTF-16 with or without a mark, and Windows-1252", () => {
    const le = units.flatMap((unit) => [unit, 0]), be = units.flatMap((unit) => [0, unit]);
    const utf8 = [...new TextEncoder().encode(text)];
    for (
      const bytes of [utf8, [0xef, 0xbb, 0xbf, ...utf8], le, be, [0xff, 0xfe, ...le], [
        0xfe,
        0xff,
        ...be,
      ], units]
    ) {
      assertEquals(decode(new Uint8Array(bytes)), text);
    }
  });

  it("refuses binary data", () => {
    assertThrows(
      () => decode(new Uint8Array([0x7f, 0x45, 0x4c, 0x46, 2, 1, 1, 0, 0, 0])),
      HyLabError,
      "binary",
    );
  });
});
