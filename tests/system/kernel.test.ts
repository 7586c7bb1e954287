import { installKernel, notebookOf, outputsOf, runNotebook } from "../support/notebook.ts";
import { freshCache, inFolder, MOD, ROOT, serving } from "../support/process.ts";
import {
  afterAll,
  assert,
  assertEquals,
  assertMatch,
  beforeAll,
  describe,
  it,
} from "../support/testing.ts";

const ENDLESS = 'sat("transitive r; A down x. (<>true & []~x)", { method: "finite", timeout: 0 })';
const PROOF = 'console.log(prove(hl`[]p -> p`, { logic: "T" }).verdict)';

async function proves(prefix, options = {}) {
  try {
    const [{ stdout }] = outputsOf(await runNotebook(notebookOf([PROOF]), prefix, options));
    assertEquals(stdout, "valid\n");
  } finally {
    await Deno.remove(prefix, { recursive: true });
  }
}

describe("the kernel", () => {
  const cells = {
    formula: "const f = hl`@i <>j & [r]p`; f",
    model: "const model = sat(f).model; model",
    proof: "prove(hl`${f} -> @i <>true`)",
    matching: 'console.log(match(f).with({ kind: P.union("and", "or") }, () => "binary").run())',
    mistake: "hl`p &`",
    stopped: { code: ENDLESS, interruptAfter: 1 },
    after: "console.log(f === hl`@i <>j & []p`, model.holds(f), sat(f).verdict)",
    imported: `import { tableau } from "file://${MOD}"; tableau(f)`,
  };
  let prefix, notebook, out;

  beforeAll(async () => {
    prefix = await installKernel();
    // A package.json beside a notebook must not make Deno look for node_modules.
    await Deno.writeTextFile(`${prefix}/package.json`, "{}");
    notebook = await runNotebook(notebookOf(Object.values(cells)), prefix);
    out = Object.fromEntries(outputsOf(notebook).map((own, at) => [Object.keys(cells)[at], own]));
  });
  afterAll(() => Deno.remove(prefix, { recursive: true }));

  it("has the names in scope from the first cell, which is number 1", () => {
    assertEquals(notebook.cells[0].execution_count, 1);
    assertEquals([out.formula["text/plain"], out.matching.stdout], ["@i ◇j ∧ □p", "binary\n"]);
  });

  it("displays models and tableaux", () => {
    assertMatch(out.model["image/svg+xml"], /^<svg/);
    assertMatch(out.proof["text/html"], /valid/);
    assertMatch(out.imported["text/html"], /satisfiable/);
  });

  it("shows a mistake with its caret", () => assertMatch(out.mistake.error, /^ParseError[^]*\^/));

  it("keeps its state when a search is stopped", () => {
    assert(!out.stopped["text/html"]);
    assertEquals(out.after.stdout.replace(/\W\[\d+m/g, ""), "true true sat\n");
  });

  it("runs from a URL", () =>
    serving(ROOT, (url) =>
      inFolder({}, async (folder) => {
        const env = await freshCache(folder);
        await proves(await installKernel({ mod: `${url}/mod.ts`, env }), { env });
      })));

  it("outlives a Deno in npx's cache", async () => {
    const prefix = await inFolder({}, async (folder) => {
      await Deno.mkdir(`${folder}/_npx`);
      await Deno.copyFile(Deno.execPath(), `${folder}/_npx/deno`);
      return await installKernel({ deno: `${folder}/_npx/deno` });
    });
    await proves(prefix);
  });
});
