// The lines of earlier runs. Each line is appended as it is entered, so that several REPLs can share
// the file. A history that cannot be kept is no reason to stop.
import { printable } from "../../lib/syntax/errors.ts";
import { writeWhole } from "../files.ts";

/** The number of lines that are kept. */
export const HISTORY_SIZE = 1000;

function historyFile(): string {
  const env = (name: string): string | undefined => Deno.env.get(name) || undefined;
  const home = env("HOME") && `${env("HOME")}/.local/state`;
  const state = env("XDG_STATE_HOME") ?? env("LOCALAPPDATA") ?? home;
  return Deno.env.get("HYLAB_HISTORY") ?? (state ? `${state}/hylab/history` : "");
}

/** The lines entered before, the latest first. */
export function readHistory(): string[] {
  try {
    const lines = Deno.readTextFileSync(historyFile()).split(/\r?\n/).filter(Boolean);
    const kept = lines.slice(-HISTORY_SIZE);
    if (lines.length > 2 * HISTORY_SIZE) writeWhole(historyFile(), `${kept.join("\n")}\n`);
    return kept.filter((line, at) => line !== kept[at - 1]).map(printable).reverse();
  } catch {
    return [];
  }
}

/** Adds a line for later runs. */
export function addToHistory(line: string): void {
  try {
    const file = historyFile(), folder = file.replace(/[^/\\]*$/, "");
    if (!/\S/.test(line) || !file) return;
    if (folder) Deno.mkdirSync(folder, { recursive: true });
    Deno.writeTextFileSync(file, `${line}\n`, { append: true, mode: 0o600 });
  } catch {
    // The line is still in this run's history.
  }
}
