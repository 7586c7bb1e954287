import { EXAMPLES, examplesEnding, readLesson, rerunLesson } from "../support/lessons.ts";
import { installKernel, outputsOf } from "../support/notebook.ts";
import { ROOT } from "../support/process.ts";
import {
  afterAll,
  assert,
  assertEquals,
  assertMatch,
  assertNotMatch,
  beforeAll,
  describe,
  it,
} from "../support/testing.ts";

const NAMES = examplesEnding(".ipynb");

/** What each cell says as text, without the times, or the widths that they give to a table. */
function textsOf(notebook) {
  return outputsOf(notebook).map(({ stdout = "", stderr = "", "text/plain": value = "" }) =>
    (stdout + stderr + value).replace(/[\d.]+ ms\b/g, "ms").replace(/([ ─])\1+/g, "$1")
  );
}

describe("the notebooks", () => {
  const runs = new Map();
  let prefix;

  function rerun(name) {
    if (!runs.has(name)) runs.set(name, rerunLesson(name, prefix));
    return runs.get(name);
  }

  beforeAll(async () => void (prefix = await installKernel()));
  afterAll(() => Deno.remove(prefix, { recursive: true }));

  for (const name of NAMES) {
    it(`${name} runs without an error`, async () => {
      assertEquals(outputsOf(await rerun(name)).flatMap(({ error }) => error ?? []), []);
    });

    it(`${name} has today's outputs (if not: deno task notebooks)`, async () => {
      assertEquals(textsOf(await readLesson(name)), textsOf(await rerun(name)));
    });
  }

  it("are small, name the kernel, and hold no path or date of a run", async () => {
    for (const name of NAMES) {
      const text = await Deno.readTextFile(`${EXAMPLES}/${name}`);
      assertEquals(JSON.parse(text).metadata.kernelspec.name, "hylab");
      assert(text.length < 400_000 && !text.includes(ROOT), name);
      assertNotMatch(text, /file:\/\/|\d{4}-\d\d-\d\dT/);
    }
  });

  it("draw the tour as HTML and SVG, with no script", async () => {
    const tour = await rerun("tour.ipynb"), outputs = outputsOf(tour);
    const sources = tour.cells.filter((cell) => cell.outputs).map((cell) => cell.source.join(""));
    const shown = (value) =>
      outputs[sources.findIndex((code) => code.split("\n").at(-1) === value)];

    assertMatch(shown("prove(four)")["text/html"], />invalid<[^]*<img [^>]*data:image\/svg\+xml/);
    assertMatch(shown("prove(four).why()")["text/html"], /it sees w0, where p is false/);
    assertMatch(shown("proof")["text/html"], />valid<[^]*× \d+, \d+[^]*× \d+, \d+/);
    assertMatch(shown("mine")["text/html"], /unfinished[^]*<table/);
    assertMatch(shown("m")["image/svg+xml"], /^<svg[^]*>home<[^]*>sunny<[^]*<\/svg>/);
    assertNotMatch(JSON.stringify(outputs), /<script/i);
  });
});
