import { hl, parse, ParseError, Problem, sat } from "../../mod.ts";
import { restored, storedForm } from "../../repl/interactive/stored.ts";
import { Workspace } from "../../repl/interactive/workspace.ts";
import { problems, PROFILES } from "../fuzz/random.ts";
import { inFolder } from "../support/process.ts";
import {
  assert,
  assertEquals,
  assertMatch,
  assertThrows,
  describe,
  it,
} from "../support/testing.ts";
import { newSession } from "./support.ts";

const SAVED = `# A HyLab workspace. :load restores it, and sat checks its assumptions.
#: method prefixed
#: timeout 5
#: switch backjumping=false
logic T
transitive s
let box = []"p" & {mary}
let p = q
let twice = box & <s>box
twice
~"p"
`;
const TYPED = [
  ":method prefixed",
  ":timeout 5",
  ":switch backjumping=off",
  ":logic T",
  "transitive s",
  ":let box = []p & {mary}",
  ":assume box & <s>box, ~p",
  ":let p = q",
  ":let twice = box & <s>box",
];

describe("let statements", () => {
  it("name formulas for the rest of a text", () => {
    assertEquals(parse("let a = p | q\nLET b := ~a; b & a |- b").formulas, [
      hl`~(p | q) & (p | q)`,
    ]);
    assertEquals(parse("let a = mary; a & @mary p").formulas, [hl`{mary} & @mary p`]);
    assertEquals(parse('let i = p; i & {i}; let & "a"').formulas, [hl`p & i`, hl`let & a`]);
  });

  it("come before their uses, and name no keyword", () => {
    assertThrows(() => parse("a; let a = p"), ParseError, "a is used before it is defined");
    assertThrows(() => parse("let true = p"), ParseError, "not a keyword");
    assertThrows(() => parse("let a = p |- q"), ParseError, "|-");
  });
});

describe("a saved workspace", () => {
  it("is written in its lasting form", async () => {
    const { session, say } = newSession();
    await say(...TYPED);
    assertEquals(storedForm(session.workspace), SAVED);
  });

  it("is restored whole, and is a problem with the same meaning", () =>
    inFolder({ "w.hl": SAVED.replaceAll("\n", "\r\n") }, async (folder) => {
      const { session, say } = newSession();
      assertMatch(
        await say(":logic S5", `:load ${folder}/w.hl`),
        /^Loaded 3 definitions and 2 assumptions/,
      );
      assertEquals(storedForm(session.workspace), SAVED);
      assertMatch(await say(":sat"), /^unsatisfiable/);
      assertEquals(sat(SAVED).verdict, "unsat");
    }));

  it("keeps every formula, whatever the definitions are called", () => {
    const names = ["p", "i", "x", "a", "A", "v", "c", "P", "r", "let", "constructor"];
    for (const problem of problems({ features: PROFILES.everything, count: 150 })) {
      const parts = problem.formulas.flatMap((f) => [f.left ?? f, f]).filter((f) =>
        f.kind !== "apply"
      );
      const definitions = new Map(
        parts.map((f, at) => [names[(at + `${f}`.length) % names.length], f]),
      );
      const back = restored(
        storedForm(new Workspace(definitions, new Problem({ ...problem, conclusion: undefined }))),
      );
      assert([...definitions].every(([name, f]) => back.definitions.get(name) === f), `${problem}`);
      assertEquals(
        back.background.formulas.map(String),
        [...new Set(problem.formulas)].map(String),
      );
    }
  });

  it("grows with what was typed, not with what it stands for", async () => {
    const { session, say } = newSession();
    await say(
      ":let a0 = p & q",
      ...Array.from({ length: 60 }, (_, n) => `:let a${n + 1} = a${n} & <>a${n}`),
    );
    assert(storedForm(session.workspace).length < 2000);
  });
});

describe(":load", () => {
  const files = {
    "facts.hl": "p -> q\np",
    "claim.hl": "q |- p",
    "k.txt": "benchmark formulas k_demo.txt\nbegin\n1: p0\n2: box p0 -> p0\nend\n",
    "m.json": '{"worlds":["a"],"root":"a","relations":{},"valuation":{"p":["a"]},"nominals":{}}',
    "cut.hl": "let a = s\n(p &",
  };

  it("assumes formulas, decides questions by themselves, and uses models", () =>
    inFolder(files, async (folder) => {
      const { say } = newSession();
      assertMatch(await say(`:load ${folder}/facts.hl`, "q"), /^valid/);
      assertMatch(await say(`:load "${folder}/claim.hl"`), /^invalid/);
      assertMatch(await say(`:load ${folder}/k.txt`), /It has 2 problems/);
      assertMatch(await say(`:load ${folder}/k.txt 2`, ":logic T", ":prove"), /^valid/);
      assertMatch(await say(`:load ${folder}/m.json`, ":holds p"), /^true/);
    }));

  it("takes nothing of a bad file", () =>
    inFolder(files, async (folder) => {
      const { session, say } = newSession();
      assertMatch(await say(`:load ${folder}/cut.hl`), /^error: .*cut.hl: Expected a formula/);
      assertEquals(session.workspace.definitions.size, 0);
    }));
});

describe(":save", () => {
  it("writes the form that the extension names", () =>
    inFolder({}, async (folder) => {
      const { say } = newSession();
      await say("<>p");
      const forms = {
        tex: /\\documentclass[^]*\\end\{document\}/,
        svg: /^<svg/,
        HTML: /^<!doctype/i,
        dot: /^digraph/,
        json: /^\{"worlds"/,
        txt: /^satisfiable/,
      };
      for (const [extension, opening] of Object.entries(forms)) {
        await say(`:save ${folder}/a b.${extension}`);
        assertMatch(await Deno.readTextFile(`${folder}/a b.${extension}`), opening);
      }
    }));

  it("leaves the old file, and no other, when it fails", () =>
    inFolder({ "old.svg": "old" }, async (folder) => {
      const { say } = newSession();
      await Deno.mkdir(`${folder}/d.hl`);
      assertMatch(await say(`:save ${folder}/old.svg`), /no answer to save/);
      assertMatch(await say(":use w0", ":cube p", `:save ${folder}/new.png`), /should end in/);
      assertMatch(await say(`:save ${folder}/d.hl`), /it is a folder/);
      assertMatch(await say(`:save ${folder}/no/w.hl`), /its folder does not exist/);
      assertEquals([...Deno.readDirSync(folder)].map(({ name }) => name).sort(), [
        "d.hl",
        "old.svg",
      ]);
      assertEquals(await Deno.readTextFile(`${folder}/old.svg`), "old");
    }));

  it("writes through a link, and keeps the file's mode", () =>
    inFolder({ "real.hl": "old" }, async (folder) => {
      await Deno.chmod(`${folder}/real.hl`, 0o600);
      await Deno.symlink("real.hl", `${folder}/link.hl`);
      await newSession().say(":assume p", `:save ${folder}/link.hl`);
      assertMatch(await Deno.readTextFile(`${folder}/real.hl`), /\np\n$/);
      assertEquals((await Deno.stat(`${folder}/real.hl`)).mode & 0o777, 0o600);
    }));
});
