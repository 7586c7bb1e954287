// The rules of the layout that docs/design.md gives.
import { assert, assertEquals, describe, it } from "./support/testing.ts";

const MAY_IMPORT = {
  syntax: [],
  formats: ["syntax"],
  semantics: ["syntax"],
  tableau: ["syntax", "semantics", "deps.ts"],
  calculi: ["syntax", "semantics", "tableau", "deps.ts"],
  engine: ["syntax", "semantics"],
  render: ["syntax", "semantics", "tableau", "deps.ts"],
};

function* sources(folder) {
  for (const { name, isDirectory } of Deno.readDirSync(folder)) {
    if (isDirectory) yield* sources(new URL(`${name}/`, folder));
    else if (name.endsWith(".ts")) yield new URL(name, folder);
  }
}

const LIB = new URL("../lib/", import.meta.url);
const codeOf = (file) => Deno.readTextFileSync(file).replace(/^\s*(\/\/|\/?\*).*$/gm, "");

describe("lib", () => {
  for (const [layer, allowed] of Object.entries(MAY_IMPORT)) {
    it(`has ${layer} import only what lies below it`, () => {
      for (const file of sources(new URL(`${layer}/`, LIB))) {
        for (const [, path] of codeOf(file).matchAll(/(?:from |import\()"(\.[^"]+)"/g)) {
          const [target] = new URL(path, file).href.slice(LIB.href.length).split("/");
          assert([layer, ...allowed].includes(target), `${file} imports ${path}`);
        }
      }
    });
  }

  it("uses nothing of Deno or Node", () => {
    assertEquals(
      [...sources(LIB)].filter((file) => /\bDeno\.|"node:/.test(codeOf(file))).map(String),
      [],
    );
  });
});
