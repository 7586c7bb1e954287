// The facts that stand both in the code and in the manual.
import { METHODS } from "../lib/api/methods.ts";
import { LIMITS } from "../lib/syntax/limits.ts";
import { assertEquals, assertMatch, describe, it } from "./support/testing.ts";

const page = (name) => Deno.readTextFileSync(new URL(`../docs/${name}.md`, import.meta.url));

describe("the manual", () => {
  it("has a row for each method", () => {
    const rows = [...page("methods").matchAll(/^\| `(\w+)` /gm)].map(([, name]) => name);
    assertEquals(rows, METHODS.map(({ name }) => name));
  });

  it("states each limit", () => {
    for (const [name, value] of Object.entries(LIMITS)) {
      assertMatch(page("limits"), new RegExp(`\\| ${name} +\\| ${value.toLocaleString("en-US")} `));
    }
  });
});
