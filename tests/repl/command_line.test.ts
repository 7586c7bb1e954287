import { deno, hylab, inFolder, MOD, ROOT, run } from "../support/process.ts";
import {
  assert,
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertStringIncludes,
  describe,
  it,
} from "../support/testing.ts";

const LWB =
  "benchmark formulas k_demo.txt\nbegin\n1: box p0 -> box p0\n2: box p0 -> p0\n3: p0 &\nend\n";
const BARCAN = "qmf(barcan, conjecture, (! [X] : (#box : f(X))) => (#box : (! [X] : f(X)))).\n";
const lines = (text) => text.trimEnd().split("\n");

describe("sat and prove", () => {
  it("show one problem with its evidence, without colour in a pipe", async () => {
    const { code, stdout, stderr } = await hylab(["sat", "-e", "@i <>j & [r]p"]);
    assertEquals([code, stderr], [0, ""]);
    assertMatch(stdout, /^satisfiable {2}@i ◇j ∧ □p\n[^]*w0[^]*nominals: i, j/);
    assert(!stdout.includes("\x1b"));
  });

  it("read the standard input, in UTF-16 too, and let flags overrule it", async () => {
    const input = new Uint16Array([..."\ufefflogic K\r\n□p → □□p\r\n"].map((c) => c.charCodeAt(0)));
    const answer = await hylab(["prove", "--quiet", "--logic=s4", "-"], { input });
    assertEquals(answer, { code: 0, stdout: "valid\n", stderr: "" });
  });

  it("end with status 3 and a reason when the time runs out", async () => {
    const args = [
      "sat",
      "--json",
      "--method",
      "finite",
      "--timeout",
      "0.05",
      "-e",
      "<>p & []~p & D p",
    ];
    const { code, stdout } = await hylab(args), { verdict, reason } = JSON.parse(stdout);
    assertEquals([code, verdict], [3, "unknown"]);
    assertStringIncludes(reason, "timeout of 0.05 s");
  });

  it("count parsing against the timeout", async () => {
    const input = Array.from({ length: 300_000 }, (_, n) => `p${n}`).join(" & ") + " & & )";
    const answer = await hylab(["sat", "--quiet", "--timeout", "0.01", "-"], { input });
    assertEquals([answer.code, answer.stdout], [3, "unknown\n"]);
  });

  it("give every file its row, and each bad one a line", () =>
    inFolder(
      { "a.hl": "p", "empty": " \n", "binary": new Uint8Array([0x7f, 1, 2, 0, 0, 3]), LWB },
      async (cwd) => {
        const { code, stdout, stderr } = await hylab([
          "prove",
          "missing",
          ".",
          "empty",
          "binary",
          "LWB",
          "a.hl",
        ], { cwd });
        assertEquals(code, 2);
        assertEquals(lines(stdout).map((row) => row.split(/ +/, 2).join(" ")), [
          "missing error",
          ". error",
          "empty error",
          "binary error",
          "LWB:1 valid",
          "LWB:2 invalid",
          "LWB:3 error",
          "a.hl invalid",
        ]);
        assertEquals(lines(stderr).slice(0, 4), [
          "error: missing: There is no such file.",
          "error: .: This is a folder, not a file.",
          "error: empty: Expected a problem, but the text is empty.",
          "error: binary: This is binary data, not text.",
        ]);
        assertMatch(lines(stderr)[4], /^error: LWB:3: Expected .*line [56]/);
      },
    ));

  it("keep the order of the input on several workers", () =>
    inFolder({ LWB, "barcan.p": BARCAN }, async (cwd) => {
      const { stdout } = await hylab(["prove", "--json", "--jobs", "2", "barcan.p", "LWB"], {
        cwd,
      });
      const rows = lines(stdout).map((line) => JSON.parse(line));
      assertEquals(rows.map(({ file, name, verdict, szs }) => [file, name, verdict, szs]), [
        ["barcan.p", undefined, "valid", "Theorem"],
        ["LWB", "1", "valid", undefined],
        ["LWB", "2", "invalid", undefined],
        ["LWB", "3", undefined, undefined],
      ]);
      assertEquals(rows[2].model.worlds, ["w0"]);
      assertStringIncludes(rows[3].error, "Expected");
    }));

  it("print the SZS status of a TPTP file, and save its countermodel", () =>
    inFolder({ "barcan.p": BARCAN }, async (cwd) => {
      const args = ["prove", "--domains", "varying", "--save", "model.json", "barcan.p"];
      const { stdout } = await hylab(args, { cwd });
      assertEquals(lines(stdout).at(-1), "% SZS status CounterSatisfiable for barcan");
      assertEquals(JSON.parse(await Deno.readTextFile(`${cwd}/model.json`)).root, "w0");
    }));

  it("write long output in full, and end quietly when the pipe closes", async () => {
    const input = Array.from({ length: 12_000 }, (_, n) => `proposition${n}`).join(";");
    const whole = await hylab(["sat", "--json", "-"], { input });
    assertEquals(Object.keys(JSON.parse(whole.stdout).model.valuation).length, 12_000);
    const script = 'set -o pipefail; "$0" run -A "$1" convert --to native - | head -c 5';
    const cut = await run("bash", ["-c", script, Deno.execPath(), MOD], { input });
    assertEquals(cut, { code: 0, stdout: "propo", stderr: "" });
  });
});

describe("the other commands", () => {
  it("convert writes a file's own question", async () => {
    const { stdout } = await hylab(["convert", "--to", "native", "--problem", "2", "-"], {
      input: LWB,
    });
    assertEquals(stdout, "logic K\n|- []p0 -> p0\n");
  });

  it("--version is the package's", async () => {
    const { version } = JSON.parse(await Deno.readTextFile(`${ROOT}deno.json`));
    assertEquals((await hylab(["--version"])).stdout, `hylab ${version}\n`);
  });

  it("a run without permissions says how to give them", async () => {
    const { code, stderr } = await deno(["run", "--no-prompt", MOD, "sat", "-e", "p"]);
    assertEquals([code, lines(stderr).length], [2, 1]);
    assertStringIncludes(stderr, "deno run -A");
  });

  it("a wrong command is one line and status 2", async () => {
    const { code, stdout, stderr } = await hylab(["file\x1b.hl"]);
    assertEquals([code, stdout, lines(stderr).length], [2, "", 1]);
    assertMatch(stderr, /no command "file\ufffd.hl".*put sat or prove before it/);
  });

  it("the REPL reads a pipe: no prompts, continuation lines, and no end at a mistake", async () => {
    const input = "\ufeff:let a = p &\r\n  q\r\n(p\n:prove a -> q\np )\n:sat a & ~p\n:quit\np\n";
    const { code, stdout, stderr } = await hylab([], { input });
    assertEquals(code, 0);
    assertEquals(stdout.match(/^(a =.*|\w*valid|\w*satisfiable)/gm), [
      "a = p ∧ q",
      "valid",
      "unsatisfiable",
    ]);
    assertNotMatch(stdout, /hylab>|:help/);
    assertEquals(stderr.match(/^error/gm).length, 2);
  });
});
