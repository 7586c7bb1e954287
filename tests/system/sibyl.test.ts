import { hylab, inFolder, run } from "../support/process.ts";
import { assertEquals, assertMatch, describe, it } from "../support/testing.ts";

const PROBLEM = `Transitive: r_1. Inclusions: (r_1-,s).
begin <r_1,1>(a_b | P_1); All <s>binder x.<s->-x; -P_1 | [r_1]Q end`;

describe("sibyl -tex", () => {
  it("writes a document that compiles", () =>
    inFolder({ "a_b#1.txt": PROBLEM }, async (cwd) => {
      assertEquals((await hylab(["sibyl", "-tex", "a_b#1.txt"], { cwd })).code, 0);
      await Deno.rename(`${cwd}/a_b#1.tex`, `${cwd}/x.tex`);
      const flags = ["-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape"];
      const { code, stdout } = await run("pdflatex", [...flags, "x"], { cwd });
      assertEquals(code, 0, stdout.slice(-1500));
      const text = (await run("pdftotext", ["x.pdf", "-"], { cwd })).stdout;
      assertMatch(text, /satisfiable[^]*complete and open[^]*replaces[^]*is the parent of/);
    }));
});
