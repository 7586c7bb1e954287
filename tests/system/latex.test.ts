import { toLatex } from "../../lib/render/rich.ts";
import {
  ANSWER,
  blocksNaming,
  HOSTILE_NAMES,
  HUGE,
  longTableau,
  model,
  PICTURES,
  range,
  wideTableau,
} from "../render/gallery.ts";
import { assertEquals, assertMatch, assertNotMatch, describe, it } from "../support/testing.ts";
import { realTableaux } from "./pictures_cases.ts";

/** Compiles a document, and returns the text of its pages. */
async function compiled(source) {
  const cwd = await Deno.makeTempDir();
  const run = async (command, ...args) => {
    const { code, stdout } = await new Deno.Command(command, { args, cwd }).output();
    const output = new TextDecoder().decode(stdout);
    assertEquals(code, 0, output.slice(-1500));
    return output;
  };
  try {
    await Deno.writeTextFile(`${cwd}/x.tex`, source);
    await run("pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "x");
    assertNotMatch(await Deno.readTextFile(`${cwd}/x.log`), /Missing character/);
    return await run("pdftotext", "x.pdf", "-");
  } finally {
    await Deno.remove(cwd, { recursive: true });
  }
}

const pages = async (blocks, options = {}) =>
  await compiled(await toLatex(blocks, { ...options, standalone: true }));

describe("pdflatex compiles", () => {
  it("every kind of block", async () => {
    const text = await pages([...ANSWER, ...Object.values(PICTURES), ...await realTableaux()]);
    assertMatch(text, /invalid[^]*is blocked by[^]*philosopher[^]*bad loop/);
  });

  it("a fragment, given the packages that it names", async () => {
    const fragment = await toLatex([PICTURES.focus, PICTURES.kripke]);
    const preamble = `\\documentclass{article}${fragment.match(/\\usepackage.*/)[0]}`;
    assertMatch(await compiled(`${preamble}\\begin{document}${fragment}\\end{document}`), /given/);
  });

  it("hostile names, which come out as text", async () => {
    const ascii = range(95).map((i) => String.fromCharCode(32 + i)).join("");
    const names = [...HOSTILE_NAMES, ...ascii.match(/.{1,32}/g), "ǟçğłß₁→⁻⁻''"];
    assertMatch(await pages(names.flatMap(blocksNaming)), /\\input\{\/x\}[^]*U\+4E16/);
  });

  it("huge things, cut", async () => {
    const blocks = ["deep", "formulas", "name", "tangle", "outline"];
    const latex = await Promise.all(blocks.map((name) => toLatex([HUGE[name]()])));
    const frame = await toLatex([PICTURES.closed, HUGE.table()], { standalone: true });
    const text = await compiled(
      frame.replace("\\end{document}", () => `${latex.join("\n")}\\end{document}`),
    );
    assertMatch(text, /of the 100,001 lines[^]*of the 10,000 worlds/);
  });

  it("huge things, whole, as lists", async () => {
    const chain = model(1000, { edges: { r: range(999).flatMap((i) => [i, i + 1]) } });
    const text = await pages([longTableau(3000), wideTableau(500), chain], { full: true });
    assertMatch(text, /3000\.[^]*Part 500[^]*w ?999/);
  });
});
