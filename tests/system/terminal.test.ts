// The REPL and the command line in a real pseudo-terminal, which tmux provides and reads back.
import { inFolder, MOD, run } from "../support/process.ts";
import {
  assert,
  assertEquals,
  assertMatch,
  assertNotMatch,
  describe,
  it,
} from "../support/testing.ts";

const ENDLESS = "transitive r; A down x. (<>true & []~x)";
const PATIENCE_MS = 30_000;

/** Runs `task` on a window in which HyLab has been started with `args`. */
async function inWindow(folder, { columns = 100, args = "" }, task) {
  const socket = `${folder}/tmux-${crypto.randomUUID().slice(0, 8)}`;
  const tmux = async (...args) =>
    (await run("tmux", ["-u", "-f", "/dev/null", "-S", socket, ...args])).stdout;
  const command =
    `env -u NO_COLOR HYLAB_HISTORY=history '${Deno.execPath()}' run -A '${MOD}' ${args}`;
  await tmux(
    "new",
    "-d",
    "-x",
    columns,
    "-y",
    300,
    "-c",
    folder,
    `${command}; echo "status $?"; cat`,
  );
  const window = {
    tmux,
    type: (...keys) => tmux("send-keys", ...keys),
    /** The text of the window, once it matches. Lines that the terminal had to wrap are joined. */
    async shows(pattern) {
      for (const deadline = Date.now() + PATIENCE_MS;;) {
        const text = (await tmux("capture-pane", "-p", "-J")).replace(/ +$/gm, "").trimEnd();
        if (pattern.test(text)) return text;
        if (Date.now() > deadline) assertMatch(text, pattern);
        await new Promise((again) => setTimeout(again, 100));
      }
    },
  };
  try {
    if (!args) await window.shows(/hylab>$/);
    await task(window);
  } finally {
    await tmux("kill-server");
  }
}

const inRepl = (task, options = {}) => inFolder({}, (folder) => inWindow(folder, options, task));

describe("in a terminal", () => {
  it("the REPL greets, completes, continues lines and uses colour", () =>
    inRepl(async ({ type, shows, tmux }) => {
      await shows(/@i <>j & \[r\]p[^]*\|-/);
      await type(
        ":le",
        "Tab",
        "axiom = []p ->",
        "Enter",
        "p",
        "Enter",
        ":log",
        "Tab",
        "T",
        "Enter",
      );
      await type("axi", "Tab", "Enter");
      await shows(/> :let axiom = \[\]p ->\n +\.\.\. p\n[^]*hylab T> axiom\nvalid {2}□p → p/);
      assert((await tmux("capture-pane", "-p", "-e")).includes("\x1b[32m"));
    }));

  it("pasted lines each get their answer, and a pasted tab is a space", () =>
    inRepl(async ({ shows, tmux }) => {
      await tmux("set-buffer", ":assume pro\t& q\n:prove pro\n");
      await tmux("paste-buffer", "-p");
      await shows(/Assuming pro ∧ q\n\nhylab> :prove pro\nvalid/);
    }));

  it("history lasts from one run to the next", () =>
    inFolder({}, async (folder) => {
      await inWindow(folder, {}, async ({ type, shows }) => {
        await type("p ->", "M-Enter", " p", "Enter", "C-d");
        await shows(/valid[^]*status 0/);
      });
      await inWindow(folder, {}, async ({ type, shows }) => {
        await type("Up");
        await shows(/hylab> p -> p$/);
      });
    }));

  it("Ctrl-C stops a search, or drops a line, and keeps every definition", () =>
    inRepl(async ({ type, shows }) => {
      await type(":let a = q | ~q", "Enter", ":timeout 0", "Enter", `:sat ${ENDLESS}`, "Enter");
      await shows(/Ctrl-C stops the search$/);
      await type("C-c");
      assertNotMatch(await shows(/unknown[^]*interrupted[^]*hylab>$/), /Ctrl-C stops/);
      await type("(p &", "Enter");
      await shows(/\.\.\.$/);
      await type("junk", "C-c", "a", "Enter");
      await shows(/hylab> a\nvalid {2}q ∨ ¬q/);
    }));

  it("a command that cannot heed Ctrl-C is stopped all the same", () =>
    inFolder({}, (folder) =>
      inWindow(folder, {}, async ({ type, shows }) => {
        await run("mkfifo", [`${folder}/silent`]);
        await type(":let a = q | ~q", "Enter", ":load silent", "Enter");
        await shows(/Ctrl-C stops the search$/);
        await type("C-c");
        await shows(/by force[^]*hylab>$/);
        await type("a", "Enter", ":quit", "Enter");
        await shows(/valid {2}q ∨ ¬q[^]*status 0/);
      })));

  it("everything fits a narrow window", () =>
    inRepl(async ({ type, shows }) => {
      const lines = [":help", "<>p & <>~p", "(p|q)&(s|t) -> (q|p)&(t|s)", ":method", ":quit"];
      await type(...lines.flatMap((line) => [line, "Enter"]));
      const text = await shows(/status 0/);
      assertEquals(text.split("\n").filter((line) => [...line].length > 40), []);
    }, { columns: 40 }));

  it("several problems show progress, which leaves no trace", () =>
    inRepl(async ({ shows }) => {
      await shows(/\[1\/2\] -e 2$/);
      assertMatch(
        await shows(/status 3/),
        /^-e 1 +sat .*\n-e 2 +unknown .*\n1 sat, 1 unknown in .*\nstatus 3$/,
      );
    }, { args: `sat --timeout 3 -e p -e '${ENDLESS}'` }));
});
