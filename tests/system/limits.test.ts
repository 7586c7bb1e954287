// Huge input, each case in a process of its own under a cap on memory and time.
import { deno, MOD } from "../support/process.ts";
import { assert, assertEquals, describe, it } from "../support/testing.ts";

/** Runs `script` with HyLab in scope as `H`, and returns what it logged as JSON. */
async function measured(script, heapMegabytes = 1500) {
  const flags = `--v8-flags=--max-old-space-size=${heapMegabytes},--expose-gc`;
  const code = `import * as H from ${JSON.stringify(MOD)}; const N = 100_000; ${script}`;
  const { stdout, stderr } = await deno(["eval", flags, code], { seconds: 400 });
  assertEquals(stderr, "");
  return JSON.parse(stdout);
}

const DEEP = {
  brackets: [`"(".repeat(N) + "p" + ")".repeat(N)`, "sat"],
  negations: [`"~".repeat(N) + "p & ~p"`, "unsat"],
  diamonds: [`"<>".repeat(N) + "p"`, "sat"],
  "boxes against diamonds": [`"[]".repeat(N) + "p & " + "<>".repeat(N) + "~p"`, "unsat"],
  implications: [`"p -> ".repeat(N) + "q"`, "sat"],
  "nested stars": [`"<" + "(".repeat(N) + "a" + ")*".repeat(N) + ">p"`, "sat"],
  sequences: [`"<" + "(a;".repeat(N) + "a" + ")".repeat(N) + ">p"`, "sat"],
  tests: [`"<(".repeat(N) + "p" + ")?>p".repeat(N)`, "sat"],
  "@": [`"@i <>".repeat(N) + "p"`, "sat"],
  binders: [`"down x. <>".repeat(N) + "x"`, "sat"],
  terms: [`"P(" + "f(".repeat(N) + "c" + ")".repeat(N + 1)`, "sat"],
  "200 <->": [`Array.from({ length: 200 }, (_, i) => "[]p" + i).join(" <-> ")`, "sat"],
};

describe("nesting 100,000 deep is parsed, printed, decided and shown", () => {
  for (const [name, [text, verdict]] of Object.entries(DEEP)) {
    it(name, async () => {
      const found = await measured(`
        const [f] = H.parse(${text}).formulas, result = H.sat(f, { timeout: 0 });
        const same = [String(f), f.toLatex()].every((text) => H.parse(text).formulas[0] === f);
        console.log(JSON.stringify([same, result.verdict, String(result).length < 50_000]));`);
      assertEquals(found, [true, verdict, true]);
    });
  }
});

describe("size", () => {
  it("50 MB are parsed, printed and decided", async () => {
    const found = await measured(
      `
      const clause = (i) => "(proposition_" + i % 997 + " | ~proposition_" + i % 991 + " | <>q" + i % 7 + ")";
      const text = Array.from({ length: 1_200_000 }, (_, i) => clause(i)).join(" & ");
      const problem = H.parse(text), { verdict } = H.sat(problem, { timeout: 0 });
      console.log(JSON.stringify([text.length > 50e6, String(problem) === text, verdict]));`,
      2500,
    );
    assertEquals(found, [true, true, "sat"]);
  });

  it("formulas that nobody holds are forgotten, and the others stay themselves", async () => {
    const [growth, same] = await measured(`
      const kept = H.hl\`<>kept\`, heap = [];
      for (let round = 0; round < 20; round++) {
        for (let i = 0; i < 40_000; i++) H.Formula.not(H.Formula.prop("p" + round + "_" + i));
        await new Promise((done) => setTimeout(done));
        gc();
        heap.push(Deno.memoryUsage().heapUsed);
      }
      console.log(JSON.stringify([heap.at(-1) - heap[4], kept === H.hl\`<>kept\`]));`);
    assert(growth < 30e6, `the heap grew by ${growth} bytes`);
    assert(same);
  });
});

describe("a timeout", () => {
  it("ends every method, and parsing, with unknown", async () => {
    const verdicts = await measured(`
      const holes = Array.from({ length: 40 }, (_, h) => h), pigeons = [...holes, 40];
      const hard = pigeons.flatMap((p) => [
        holes.map((h) => "<>p" + p + "_" + h).join(" | "),
        ...pigeons.filter((q) => q < p).flatMap((q) => holes.map((h) => "[]~p" + p + "_" + h + " | []~p" + q + "_" + h)),
      ]).join("\\n");
      const methods = "incremental finite resolution prefixed binder substitution identity saturation seligman clausal demo pruning quantified".split(" ");
      const problem = H.parse(hard), results = methods.map((method) => H.sat(problem, { method, timeout: 0.3 }));
      results.push(H.sat("p & ".repeat(10_000_000) + "p", { timeout: 0.3 }));
      console.log(JSON.stringify(results.map(({ verdict }) => verdict)));`);
    assertEquals(new Set(verdicts), new Set(["unknown"]));
  });
});
