import { deno, freshCache, inFolder, MOD, ROOT, serving } from "../support/process.ts";
import { assertEquals, describe, it } from "../support/testing.ts";

const script = (url) =>
  `import { hl, prove } from "${url}";
const result = prove(hl\`[]p -> [][]p\`, { logic: "S4" });
console.log(result.verdict, result.tableau.method, (await result.toSVG()).slice(0, 4));`;

describe("importing HyLab", () => {
  it("works from a URL, with no configuration and no permission but to fetch it", () =>
    serving(ROOT, (url) =>
      inFolder({ "main.ts": script(`${url}/mod.ts`) }, async (cwd) => {
        const args = ["run", "--no-prompt", `--allow-import=${new URL(url).host}`, "main.ts"];
        const { stdout, stderr } = await deno(args, { cwd, env: await freshCache(cwd) });
        assertEquals(stdout, "valid prefixed <svg\n", stderr);
      })));

  it("needs no permission under the checkout's own configuration", async () => {
    const args = ["run", "--no-prompt", "--config", `${ROOT}deno.json`, "-"];
    const { stdout, stderr } = await deno(args, { input: script(`file://${MOD}`) });
    assertEquals(stdout, "valid prefixed <svg\n", stderr);
  });
});
