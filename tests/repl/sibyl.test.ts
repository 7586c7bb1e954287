import { optionsOf, prioritiesIn } from "../../repl/sibyl/options.ts";
import { hylab, inFolder } from "../support/process.ts";
import {
  assert,
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertThrows,
  describe,
  it,
} from "../support/testing.ts";

const CLOSED = "Transitive: r. begin <r><r>(a & P); a:(-P | Q); [r]-Q end";
const OPEN = "begin P | Q & <r>a; -P; All <r>[-r]S_1 end";

/** Runs the command on the file `in.sib`, and returns also the LaTeX that it wrote. */
const sibyl = (flags, text, others = {}) =>
  inFolder({ "in.sib": text, ...others }, async (folder) => ({
    ...await hylab(["sibyl", ...flags, `${folder}/in.sib`]),
    tex: await Deno.readTextFile(`${folder}/in.tex`).catch(() => undefined),
  }));

describe("the command sibyl", () => {
  it("reads the guide's flags, and refuses others", () => {
    assertEquals(optionsOf(["-v", "3", "-t", "0", "-bjoff", "x", "-sboff", "-texn"]), {
      path: "x",
      verbosity: 3,
      seconds: 0,
      backjumping: false,
      semanticBranching: false,
      tex: "-texn",
    });
    assertEquals(optionsOf([]).seconds, 300);
    assertThrows(() => optionsOf(["-v"]), Error, "-v needs a level");
    assertThrows(() => optionsOf(["-t", "soon"]), Error, 'not "soon"');
    assertThrows(() => optionsOf(["-fast"]), Error, "no option -fast");
    assertThrows(() => optionsOf(["x", "y"]), Error, "one file");
  });

  it("gives a rule the number of its line, and the rules left out what remains", () => {
    const priorities = prioritiesIn("OR PROP\r\nBINDER\n\nSUB");
    assertEquals(["∨", "↓", "="].map((rule) => priorities.get(rule)), [1, 2, 4]);
    assert(priorities.get("∧") > 4 && priorities.get("◇") > priorities.get("∧"));
    assertThrows(() => prioritiesIn("AND\nXOR"), Error, 'Line 2: there is no rule "XOR"');
  });

  it("prints more at each level", async () => {
    const [quiet, usual, model, all] = await Promise.all([
      sibyl(["-v", "0"], CLOSED),
      sibyl(["-bjoff", "-sboff"], CLOSED),
      sibyl(["-v", "2"], OPEN),
      sibyl(["-v", "4"], OPEN),
    ]);
    assertMatch(quiet.stdout, /^unsatisfiable\nElapsed time: [\d.]+ s\n$/);
    assertMatch(usual.stdout, /^unsatisfiable\nExpanded branches: 2\nRule applications: \d+\n/);
    assertMatch(model.stdout, /w0: Q\n[^]*\[blocked by \d+\][^]*\nsatisfiable\n/);
    assertNotMatch(model.stdout, /∨|closed/);
    assertMatch(all.stdout, /w0: P {2}\(∨ 0\)\nBranch 1 is closed by 1 and \d+\.[^]*child of/);
    assertEquals([quiet.code, usual.code, model.code, all.code, quiet.tex], [
      0,
      0,
      0,
      0,
      undefined,
    ]);
  });

  it("follows the priorities in the file's folder", async () => {
    const text = "begin P | Q; <r>P end";
    const [splits, worlds, wrong] = await Promise.all([
      sibyl(["-v", "3"], text, { sibylrc: "OR\nDIAMOND" }),
      sibyl(["-v", "3"], text, { ".sibylrc": "DIAMOND\nOR" }),
      sibyl([], text, { sibylrc: "DIAMONDS" }),
    ]);
    assertMatch(splits.stdout, /2\) w0: P\n/);
    assertMatch(worlds.stdout, /2\) w0: ◇w1\n/);
    assertMatch(wrong.stderr, /sibylrc: Line 1: there is no rule/);
    assertEquals(wrong.code, 2);
  });

  it("writes the branches beside the input, renumbered or not", async () => {
    const [tex, texn] = await Promise.all([sibyl(["-tex"], OPEN), sibyl(["-texn"], OPEN)]);
    const numbers = (source) =>
      source.split("Branch 2")[1].match(/^\{\d+\)/gm).map((cell) => parseInt(cell.slice(1)));
    assertMatch(tex.tex, /\\documentclass[^]*Branch 1: closed[^]*and open[^]*is the parent of/);
    assert(numbers(tex.tex).every((number, i) => number === i));
    assert(numbers(texn.tex).some((number, i) => number !== i));
  });

  it("warns outside the fragment, and still decides what it can", async () => {
    const [loops, infinite] = await Promise.all([
      sibyl([], "begin All binder x. [r]-x; All <r>true end"),
      sibyl(["-t", "0.3"], "begin [-r]false; All <r>true; All [-r,1]false end"),
    ]);
    assertMatch(loops.stderr, /^warning: the problem is outside the decidable fragment/);
    assertMatch(loops.stdout, /^satisfiable$/m);
    assertMatch(infinite.stdout, /^unknown: .*timeout.* -t /);
    assertEquals([loops.code, infinite.code], [0, 3]);
  });

  it("says where a file is wrong", async () => {
    const { code, stdout, stderr } = await sibyl([], "begin\nP & end");
    assertEquals([code, stdout], [2, ""]);
    assertMatch(stderr, /in\.sib: .*line 2/i);
  });
});
