import { hylab, inFolder, MOD } from "../support/process.ts";
import { assertEquals, assertMatch, describe, it } from "../support/testing.ts";

describe("kernel install", () => {
  it("writes a kernelspec where Jupyter looks, with paths that hold in any folder", () =>
    inFolder({}, async (cwd) => {
      const { code } = await hylab(["kernel", "install"], {
        cwd,
        env: { JUPYTER_DATA_DIR: "data" },
      });
      const spec = JSON.parse(await Deno.readTextFile(`${cwd}/data/kernels/hylab/kernel.json`));
      assertEquals([code, spec.interrupt_mode, spec.argv[0]], [0, "message", Deno.execPath()]);
      assertEquals(spec.argv.slice(-4), [`file://${MOD}`, "kernel", "start", "{connection_file}"]);
    }));

  it("says in one line why it cannot", () =>
    inFolder({ file: "" }, async (cwd) => {
      const { code, stderr } = await hylab(["kernel", "install", "--prefix", "file"], { cwd });
      assertEquals(code, 2);
      assertMatch(stderr, /^error: The kernel was not installed in .*: not a directory\.\n$/);
    }));
});
