import { HyLabError } from "../../mod.ts";
import { FORMATS } from "../../lib/formats/detect.ts";
import { LOGICS } from "../../lib/syntax/frame.ts";
import { jsonLine } from "../../repl/batch/lines.ts";
import { Flags, READING } from "../../repl/flags.ts";
import { USAGE } from "../../repl/usage.ts";
import { assertEquals, assertMatch, assertThrows, describe, it } from "../support/testing.ts";

const flags = (line) => new Flags(line.split(" "), [...READING, "method", "switch"], ["json"]);

describe("flags", () => {
  it("take values in both ways, and operands in order", () => {
    const { operands, options } = flags(
      "a --timeout=1.5 -e -p - --switch x=off --switch n=3 -- --json",
    );
    assertEquals(operands, [{ path: "a" }, { text: "-p" }, { path: "-" }, { path: "--json" }]);
    assertEquals([options.timeout, options.switches], [1.5, { x: false, n: 3 }]);
  });

  for (
    const [line, complaint] of [
      ["--jsno", "no option --jsno"],
      ["--json=1", "takes no value"],
      ["--logic", "needs a value"],
      ["--logic S9", "S9"],
      ["--timeout -1", "number of seconds"],
      ["--timeout=", "number of seconds"],
      ["--timeout 5m", "number of seconds"],
      ["--method magic", 'no method "magic"'],
      ["--domains some", "constant or cumulative or varying"],
      ["--switch x", "NAME=VALUE"],
    ]
  ) {
    it(`refuse ${line}`, () => void assertThrows(() => flags(line).options, HyLabError, complaint));
  }

  it("are in --help, with every format and logic", () => {
    for (const word of [...READING, ...FORMATS, ...Object.keys(LOGICS)]) {
      assertMatch(USAGE, new RegExp(`\\b${word}\\b`));
    }
  });
});

it("a JSON line has nothing that a terminal would obey", () => {
  const path = "a\x1b\x9b\u202e", line = jsonLine({ path }, { error: "no" });
  assertMatch(line, /^[ -~]*$/);
  assertEquals(JSON.parse(line), { file: path, error: "no" });
});
