// Runs notebooks on the real kernel, through nbclient.
import { assertEquals } from "./testing.ts";
import { MOD, run } from "./process.ts";

const PYTHON = Deno.env.get("HYLAB_PYTHON") ?? "/usr/bin/python3";
const DRIVER = new URL("./notebook.py", import.meta.url).pathname;

/** Installs the kernel under a new temporary prefix, which the caller removes, and returns that. */
export async function installKernel({ mod = MOD, deno = Deno.execPath(), env = {} } = {}) {
  const prefix = await Deno.makeTempDir({ prefix: "hylab-" });
  const args = ["run", "-A", mod, "kernel", "install", "--prefix", prefix];
  const { code, stderr } = await run(deno, args, { cwd: prefix, env });
  assertEquals(code, 0, stderr);
  return prefix;
}

/** A notebook of code cells. A cell given as `{ code, interruptAfter }` is stopped after those seconds. */
export function notebookOf(cells) {
  return {
    nbformat: 4,
    nbformat_minor: 5,
    metadata: {},
    cells: cells.map((cell, at) => ({
      id: `cell-${at}`,
      cell_type: "code",
      source: cell.code ?? cell,
      metadata: cell.interruptAfter ? { interrupt_after: cell.interruptAfter } : {},
      execution_count: null,
      outputs: [],
    })),
  };
}

/**
 * Runs a notebook's JSON on the kernel under `prefix`, in the folder `cwd`, and returns it with its
 * outputs. A cell that fails does not stop the rest.
 */
export async function runNotebook(notebook, prefix, { cwd = prefix, env = {} } = {}) {
  const { code, stdout, stderr } = await run(PYTHON, [DRIVER], {
    cwd,
    env: { ...env, JUPYTER_PATH: `${prefix}/share/jupyter`, JUPYTER_RUNTIME_DIR: `${prefix}/run` },
    input: JSON.stringify(notebook),
    seconds: 600,
  });
  assertEquals(code, 0, stderr);
  return JSON.parse(stdout);
}

/** For each code cell: its MIME bundles merged into one, with `stdout` and any `error`. */
export function outputsOf(notebook) {
  const whole = (text) => Array.isArray(text) ? text.join("") : text;
  return notebook.cells.filter((cell) => cell.cell_type === "code").map((cell) => {
    const merged = {};
    for (const { output_type: type, data = {}, name, text, ename, evalue } of cell.outputs) {
      if (type === "error") merged.error = `${ename}: ${evalue}`;
      const parts = type === "stream" ? { [name]: text } : data;
      for (const [key, part] of Object.entries(parts)) {
        merged[key] = (merged[key] ?? "") + whole(part);
      }
    }
    return merged;
  });
}
