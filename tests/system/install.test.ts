// Each way to install, tried from outside the checkout.
import { deno, freshCache, inFolder, ROOT, run, serving } from "../support/process.ts";
import {
  afterAll,
  assertEquals,
  assertMatch,
  beforeAll,
  describe,
  it,
} from "../support/testing.ts";
import { launchChromium } from "./pictures_support.ts";

const SHIPPED = ["deno.json", "deno.lock", "LICENSE", "mod.ts", "lib", "repl", "kernels"];
const TWO_JOBS = ["prove", "--quiet", "--jobs", "2", "-e", "p -> p", "-e", "[]p -> p"];

/** Uses every method, the readers and the pictures. */
const USE = `
const verdicts = ["p & <>~p", "<r*>p & ~p", "A down x. <>~x", "exists x. (P(x) & <>~P(x))", "begin <r1>n1 end"]
  .map((text) => hylab.sat(text).verdict);
const methods = hylab.compare("<>p & []~p", { timeout: 3 }).results.filter((r) => r.verdict === "unsat");
const [, second] = hylab.models("<>p").take(2);
const pictures = [await second.shrink().toSVG(), await hylab.prove("@i j -> @j i").toHTML(), \`\${second}\`];
const summary = [...new Set(verdicts), methods.length > 8, pictures[0].slice(0, 4), pictures.every(Boolean)].join();
`;
const SUMMARY = "sat,true,<svg,true";

/** What a program printed. It must have succeeded. */
async function succeeding(running) {
  const { code, stdout, stderr } = await running;
  assertEquals(code, 0, stdout + stderr);
  return stdout;
}

describe("installing", () => {
  let work, clone, app;

  beforeAll(async () => {
    work = await Deno.makeTempDir({ prefix: "hylab-" });
    [clone, app] = [`${work}/clone`, `${work}/app`];
    const origin = `${work}/origin`,
      git = (...args) => succeeding(run("git", args, { cwd: origin }));
    for (const folder of [origin, app]) await Deno.mkdir(folder);
    await succeeding(run("cp", ["-R", ...SHIPPED, origin], { cwd: ROOT }));
    await git("init");
    await git("add", ".");
    await git("-c", "user.name=test", "-c", "user.email=test@example.org", "commit", "-m", "Copy");
    await git("clone", `file://${origin}`, clone);
    await succeeding(deno(["task", "pack"], { cwd: clone, seconds: 300 }));
    await Deno.writeTextFile(`${app}/package.json`, '{ "type": "module" }');
    const packages = [`hylab@file:${clone}/hylab.tgz`, "typescript@5.9.3"];
    await succeeding(run("npm", ["install", "--no-audit", ...packages], { cwd: app }));
  });
  afterAll(() => Deno.remove(work, { recursive: true }));

  it("from a URL: the command line, its workers and the REPL", () =>
    serving(ROOT, (url) =>
      inFolder({}, async (cwd) => {
        const env = await freshCache(cwd);
        const hylab = (args, input = "") =>
          succeeding(deno(["run", "-A", `${url}/mod.ts`, ...args], { cwd, env, input }));
        assertEquals(await hylab(TWO_JOBS), "valid\ninvalid\n");
        assertMatch(await hylab([], "p | ~p\n"), /^valid/);
      })));

  it("with deno install -g, from a clone", async () => {
    const args = ["install", "-g", "-A", "--root", work, "--name", "hylab", "mod.ts"];
    await succeeding(deno(args, { cwd: clone }));
    const hylab = (args, input = "") =>
      succeeding(run(`${work}/bin/hylab`, args, { cwd: work, input }));
    assertEquals(await hylab(TWO_JOBS), "valid\ninvalid\n");
    assertMatch(await hylab([], "p | ~p\n"), /^valid/);
    assertMatch(await hylab(["kernel", "install", "--prefix", work]), /^Installed/);
  });

  it("with npm, under Node", async () => {
    const script = `import * as hylab from "hylab";${USE}console.log(summary, hylab.sat("p"));`;
    await Deno.writeTextFile(`${app}/main.js`, script);
    assertMatch(
      await succeeding(run("node", ["main.js"], { cwd: app })),
      new RegExp(`^${SUMMARY} satisfiable`),
    );
  });

  it("with types that TypeScript checks", async () => {
    await Deno.writeTextFile(
      `${app}/typed.ts`,
      `import { Formula, hl, prove } from "hylab";
      const f: Formula = Formula.not(hl\`p\`), result = prove(f, { logic: "S4" });
      export const said: string = result.verdict === "unknown" ? result.reason : f.kind;
      // @ts-expect-error: prove never says sat
      result.verdict === "sat";
      // @ts-expect-error: only some kinds have a body
      hl\`p\`.body;
      // @ts-expect-error: a formula is not a string
      Formula.not("p");`,
    );
    const flags = ["--noEmit", "--strict", "--module", "nodenext", "--target", "es2022"];
    await succeeding(
      run("node", ["node_modules/typescript/bin/tsc", ...flags, "typed.ts"], { cwd: app }),
    );
  });

  it("in a browser page", async () => {
    const imports = {
      "hylab": "./node_modules/hylab/mod.js",
      "ts-pattern": "./node_modules/ts-pattern/dist/index.js",
      "@viz-js/viz": "./node_modules/@viz-js/viz/dist/viz.js",
    };
    await Deno.writeTextFile(
      `${app}/index.html`,
      `<!doctype html><meta charset="utf-8">
      <script type="importmap">${JSON.stringify({ imports })}</script>
      <script type="module">import * as hylab from "hylab";${USE}document.title = summary;</script>`,
    );
    const browser = await launchChromium();
    try {
      await serving(app, async (url) => {
        const page = await browser.newPage();
        const failure = new Promise((_, reject) => page.on("pageerror", reject));
        await page.goto(`${url}/index.html`);
        await Promise.race([
          failure,
          page.waitForFunction("document.title", null, { timeout: 90_000 }),
        ]);
        assertEquals(await page.title(), SUMMARY);
      });
    } finally {
      await browser.close();
    }
  });
});
