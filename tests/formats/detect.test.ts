import { detectFormat, formatNamed, FORMATS } from "../../lib/formats/detect.ts";
import { HyLabError } from "../../lib/syntax/errors.ts";
import { parseNative } from "../../lib/syntax/parse.ts";
import { cleanText, decode } from "../../lib/syntax/text.ts";
import { problems, PROFILES } from "../fuzz/random.ts";
import { assertEquals, assertThrows, describe, it } from "../support/testing.ts";
import { SAMPLES } from "./samples.ts";
import { assertRefused, readAll } from "./support.ts";

const nameOf = (format) => format === "hylores" ? "test.FRM" : "test.txt";

describe("detectFormat", () => {
  for (const format of FORMATS) {
    it(`knows ${format} by its content, however the file was saved`, () => {
      const text = SAMPLES[format], fileName = nameOf(format);
      assertEquals(detectFormat(text, fileName), format);
      const saved = `\ufeff\r\n\r\n${text}\n\n`.replace(/\r?\n/g, " \r\n").replace(
        / /g,
        "\u00a0\t",
      );
      const again = cleanText(decode(new TextEncoder().encode(saved))).replace("'q \tr'", "'q r'");
      assertEquals(
        readAll(again, { fileName }).map(String),
        readAll(text, { fileName }).map(String),
      );
    });
  }

  it("leaves native text alone, even where it looks like another format", () => {
    for (
      const text of [
        "begin -> end",
        "begin & ~end",
        "begin; p1; end",
        "begin, p |- end",
        "begin v end",
        "begin ; end",
        "begin # to the end",
        "begin\np1 -> end",
        "begin\nrain",
        "{begin} & p",
        "{mary}\nbegin -> p",
        "signature\n{mary}",
        "sos(formulas)",
        "qmf(a, b, c) # so.\n# like f(x).",
        "forall x. fof(x)",
        "(serial v p)",
        "(implies -> p)",
        "transitive r\nbegin",
        "p |=q",
        "f(x) =y",
        "A =x",
        "<r>{>=1} p",
        "[1]p & <1 + 2>q & <a;1>q",
        "p # 1 & =x, $true",
        "$true \\land p$",
        "$p & q$",
        "[]p => p",
        "i ==> <a^*>i",
        "tt & ff",
        "[a0*]p0\n<a0>true",
        "[a*]True\nrain",
        "~D p & (~D)",
      ]
    ) {
      parseNative(text);
      assertEquals(detectFormat(text), "native", text);
    }
  });

  it("takes whatever HyLab prints for native", () => {
    for (const problem of problems({ features: PROFILES.everything, count: 400 })) {
      assertEquals(detectFormat(String(problem)), "native", String(problem));
    }
  });

  it("takes a .hl file for native whatever it holds", () => {
    assertEquals(detectFormat("begin\np1\nend", "notes.HL"), "native");
  });

  it("tells Sibyl from InToHyLo", () => {
    assertEquals(detectFormat("begin p1 & -p2 v <r1>n1 end"), "intohylo");
    assertEquals(detectFormat("begin AEp1vp2 end"), "intohylo");
    assertEquals(detectFormat("{ a, b # c } begin p1 end"), "intohylo");
    assertEquals(detectFormat("begin a:P & -Q end", "x.frm"), "sibyl");
    assertEquals(detectFormat("begin A & -B end"), "sibyl");
    assertEquals(detectFormat("begin\n1:P1; 2:-P1\nend"), "sibyl");
    assertEquals(detectFormat("# not ~ this\nbegin P1 end"), "sibyl");
  });

  it("does not take a file that was cut short for native", () => {
    assertRefused("begin\nn1 & ~p1 &\nend", "Expected a formula");
    assertRefused("begin p1 & end", "Expected a formula");
    assertRefused("begin\nn1 & <r1>~p1\n", `"end"`);
  });
});

describe("formatNamed", () => {
  it("takes any letter case, and tptp for fof", () => {
    assertEquals(["InToHyLo", " KSP", "TPTP"].map(formatNamed), ["intohylo", "ksp", "fof"]);
  });

  it("lists the formats when there is no such one", () => {
    assertThrows(() => formatNamed("constructor"), HyLabError, "The formats are native, lwb");
  });
});
