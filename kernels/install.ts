// Registers the kernel with Jupyter, by writing its kernelspec where Jupyter looks for one.
import { rmSync } from "node:fs";
import { homedir } from "node:os";
import { basename, join, resolve } from "node:path";
import { HyLabError, printable } from "../lib/syntax/errors.ts";
import { writeWhole } from "../repl/files.ts";
import { causeOf } from "../repl/output.ts";

const LOGO = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 64 64">
<path d="M32 4 60 32 32 60 4 32z" fill="#2563a8"/>
<text x="32" y="41" font-family="sans-serif" font-size="28" fill="#fff" text-anchor="middle">@</text>
</svg>
`;

/** Installs the kernel for this user, or under a prefix, and returns its folder. */
export function install(prefix?: string): string {
  const data = prefix === undefined ? userData() : join(prefix, "share", "jupyter");
  const folder = resolve(data, "kernels", "hylab");
  let deno;
  try {
    Deno.mkdirSync(folder, { recursive: true });
    deno = lastingDeno(folder);
  } catch (error) {
    throw new HyLabError(
      `The kernel was not installed in ${printable(folder)}: ${causeOf(error)}.`,
    );
  }
  const hylab = new URL("../mod.ts", import.meta.url).href;
  const spec = {
    // Whatever project a notebook lies in, its configuration is not the launcher's.
    argv: [deno, "run", "-A", "--no-config", hylab, "kernel", "start", "{connection_file}"],
    display_name: "HyLab",
    language: "typescript",
    // A signal would end Deno's kernel. A message stops the cell and keeps the state.
    interrupt_mode: "message",
    env: { DENO_NO_PACKAGE_JSON: "1" },
  };
  writeWhole(join(folder, "logo-svg.svg"), LOGO);
  writeWhole(join(folder, "kernel.json"), `${JSON.stringify(spec, null, 2)}\n`);
  return folder;
}

/** Jupyter's folder for the user's own data. */
function userData(): string {
  const env = (name: string): string | undefined => Deno.env.get(name) || undefined;
  const usual = Deno.build.os === "darwin"
    ? join(homedir(), "Library", "Jupyter")
    : Deno.build.os === "windows"
    ? join(env("APPDATA") ?? homedir(), "jupyter")
    : join(env("XDG_DATA_HOME") ?? join(homedir(), ".local", "share"), "jupyter");
  return env("JUPYTER_DATA_DIR") ?? usual;
}

/** The path of this Deno. One that npx keeps in its cache may vanish, so the kernel gets its own. */
function lastingDeno(folder: string): string {
  const running = Deno.execPath(), own = join(folder, basename(running));
  if (!/[/\\]_npx[/\\]/.test(running)) return running;
  const draft = `${own}.${Deno.pid}`;
  try {
    Deno.linkSync(running, draft);
  } catch {
    Deno.copyFileSync(running, draft);
  }
  Deno.renameSync(draft, own);
  // Renaming does nothing if both names are links to one file.
  rmSync(draft, { force: true });
  return own;
}
