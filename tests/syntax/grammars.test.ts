import { assert, describe, it } from "../support/testing.ts";
import { parsers } from "../tools/grammars.ts";

describe("the committed parsers", () => {
  it("are what their grammars generate", () => {
    assert(parsers().length > 0);
    for (const { target, generate } of parsers()) {
      assert(
        Deno.readTextFileSync(target) === generate(),
        `${target} is stale: run deno task grammars`,
      );
    }
  });
});
