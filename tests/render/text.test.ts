import { cells } from "../../lib/render/terminal.ts";
import { toText } from "../../lib/render/text.ts";
import {
  assert,
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertStringIncludes,
  describe,
  it,
} from "../support/testing.ts";
import {
  ANSWER,
  blocksNaming,
  deepTableau,
  HOSTILE_NAMES,
  longTableau,
  model,
  PICTURES,
  range,
} from "./gallery.ts";

const everything = [...ANSWER, ...Object.values(PICTURES), ...HOSTILE_NAMES.flatMap(blocksNaming)];
const withoutColor = (text) => text.split("\x1b").join("\0").replace(/\0\[[\d;]+m/g, "");

describe("text", () => {
  it("sets branches side by side when they fit", () => {
    assertEquals(toText([PICTURES.closed]).split("\n"), [
      "     1. w0: □(p → q)  given",
      "     2. w0: □p        given",
      "     3. w0: ◇¬q       given",
      "     4. w0  ─r→ w1    (◇) 3",
      "     5. w1: ¬q        (◇) 3",
      "     6. w1: p         (□) 2, 4",
      "     7. w1: ¬p ∨ q    (□) 1, 4",
      "        ╭────────┴─────────╮",
      "8. w1: ¬p  (∨) 7    9. w1: q  (∨) 7",
      "     × 6, 8             × 5, 9",
    ]);
  });

  it("indents branches when they do not", () => {
    assertEquals(toText([PICTURES.closed], { width: 30 }).split("\n").slice(-4), [
      "├─ 8. w1: ¬p  (∨) 7",
      "│     × 6, 8",
      "╰─ 9. w1: q  (∨) 7",
      "      × 5, 9",
    ]);
  });

  it("keeps to the width", () => {
    for (const width of [24, 31, 40, 57, 80, 100, 200]) {
      for (const line of toText(everything, { width }).split("\n")) {
        assert(cells(line) <= width, `wider than ${width}: ${line}`);
      }
    }
  });

  it("shows every line of a deep tableau in a narrow window, once", () => {
    const text = toText([deepTableau(1000)], { width: 40, full: true });
    assertEquals(text.match(/\d+(?=\. w0)/g).map(Number), range(2001).map((i) => i + 1));
  });

  it("marks the focus, blocked lines, phantoms and blocks without colour", () => {
    assertEquals(toText([PICTURES.focus]).match(/[▹▸] \d/g), ["▹ 2", "▹ 4", "▸ 6"]);
    assertMatch(toText([PICTURES.open]), /5\. .*\[blocked\][^]*6\. .*\[phantom\][^]*○ open/);
    assertMatch(toText([PICTURES.seligman]), /Name\n─+\n3\. i/);
  });

  it("keeps the focus and the open end of a tableau that is cut", () => {
    for (const block of [deepTableau(5000, { focus: 7001 }), longTableau(9000, { focus: 7001 })]) {
      assertStringIncludes(toText([block]), "▸ 7002.");
    }
    assertMatch(toText([deepTableau(5000)]), /10001\. w0[^]*○ open/);
  });

  it("counts exactly the lines that it leaves out", () => {
    const text = toText([deepTableau(5000)]), number = (s) => Number(s.replaceAll(",", ""));
    const gaps = [...text.matchAll(/⋮ +([\d,]+) line/g)].map((match) => number(match[1]));
    const missing = number(text.match(/Left out: ([\d,]+) of the 10,001 lines/)[1]);
    assertEquals(gaps.reduce((a, b) => a + b), missing);
    assertEquals(missing + text.match(/\d+\. w0/g).length, 10_001);
  });

  it("lists a model's worlds with their names, atoms and edges", () => {
    assertEquals(toText([PICTURES.kripke]).split("\n").slice(3, -1), [
      "│ → w0 = i   │            │ ─r→ w1, w2     │",
      "│   w1 ●     │ p, q       │ ─r→ w3  ─s→ w0 │",
      "│   w2       │            │ ─s→ w3         │",
      "│   w3 = j ● │ p          │ ─r→ w3  ─s→ w2 │",
    ]);
    assertMatch(toText([PICTURES.firstOrder]), /domain \{d0, d1\}[^]*R\(d1, d1\)[^]*f\(d0\) = d1/);
  });

  it("does not repeat a nominal that is its world's name", () => {
    const text = toText([model(1, { names: ["mary"], nominals: { mary: 0 } })]);
    assertEquals(text.match(/mary/g).length, 1);
  });

  it("shows links, bad loops and why a node was removed", () => {
    const text = toText([PICTURES.clauses]);
    assertStringIncludes(text, "─→ C2: delegates ⟨r*⟩p (bad loop)");
    assertStringIncludes(text, "× p clashes with ¬p");
  });

  it("adds colour only when asked, and changes nothing else", () => {
    const colored = toText(everything, { color: true });
    assertStringIncludes(colored, "\x1b[1;31minvalid\x1b[0m");
    assertEquals(withoutColor(colored), toText(everything));
  });

  it("lets no name become an escape sequence", () => {
    assertNotMatch(toText(everything).replaceAll("\n", ""), /[\p{Cc}\p{Cf}\p{Cs}]/u);
  });
});
