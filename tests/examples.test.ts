import { EXAMPLES, examplesEnding } from "./support/lessons.ts";
import { deno, freshCache, inFolder, ROOT, serving } from "./support/process.ts";
import { assertEquals, assertMatch, describe, it } from "./support/testing.ts";

const PRINTS = {
  "axioms.ts": /^distribution .* K\ndensity .* T, K5\nBrouwer .* KB\nGeach .* KB, K5\n.* none\n$/,
  "confluence.ts": /^In K it is invalid\nvalid [^]*\(C\)[^]*×[^]*your own calculus/,
  "first.ts": /^invalid [^]*◇p fails at w0: it sees no world[^]*\nvalid .*\(in D\)[^]*×/,
  "handout.ts": /\\documentclass[^]*\{valid\}[^]*\\begin\{forest\}[^]*\\end\{document\}/,
  "unsound_rule.ts": /^hasty is unsound [^]*\(□◇\)/,
};
const TAKE_A_URL = ["axioms.ts", "first.ts", "handout.ts"];

async function check(name, args, { env = {}, cwd = EXAMPLES } = {}) {
  const options = { cwd, env: { ...env, NO_COLOR: "1" } };
  const { code, stdout, stderr } = await deno(["run", ...args], options);
  assertEquals(code, 0, stderr);
  assertMatch(stdout, PRINTS[name]);
}

describe("the example scripts", () => {
  it("are all listed here", () => assertEquals(examplesEnding(".ts"), Object.keys(PRINTS)));

  for (const name of Object.keys(PRINTS)) {
    const permissions = TAKE_A_URL.includes(name) ? ["--allow-read"] : [];
    it(`${name} runs in the checkout`, () => check(name, [...permissions, name]));
  }

  it("run far from the checkout, with HyLab from a URL", () =>
    serving(ROOT, (url) =>
      inFolder({}, async (cwd) => {
        const env = await freshCache(cwd);
        for (const name of TAKE_A_URL) {
          await Deno.copyFile(`${EXAMPLES}/${name}`, `${cwd}/${name}`);
          await check(name, ["--allow-read", "--allow-import", name, `${url}/mod.ts`], {
            cwd,
            env,
          });
        }
      })));
});
