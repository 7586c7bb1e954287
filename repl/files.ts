// Reading and writing users' files, with one clear line for whatever can go wrong.
import { HyLabError, printable } from "../lib/syntax/errors.ts";
import { enforce } from "../lib/syntax/limits.ts";
import { causeOf } from "./output.ts";

const CHUNK = 1 << 16;

/** The bytes of a file, or for `-` of the standard input. Errors do not repeat the path. */
export function readBytes(path: string): Uint8Array {
  try {
    if (path === "-") return drain(Deno.stdin);
    const { isDirectory, isFile, size } = Deno.statSync(path);
    if (isDirectory) throw new HyLabError("This is a folder, not a file.");
    enforce("input size", size / 2);
    if (isFile) return Deno.readFileSync(path);
    const stream = Deno.openSync(path);
    try {
      return drain(stream);
    } finally {
      stream.close();
    }
  } catch (error) {
    if (error instanceof HyLabError || error instanceof Deno.errors.NotCapable) throw error;
    throw new HyLabError(
      error instanceof Deno.errors.NotFound
        ? "There is no such file."
        : `It cannot be read: ${causeOf(error)}.`,
    );
  }
}

/** All of a stream whose length is not known beforehand. */
function drain(stream: { readSync(into: Uint8Array): number | null }): Uint8Array {
  let bytes = new Uint8Array(CHUNK), size = 0;
  for (let count; (count = stream.readSync(bytes.subarray(size))) !== null;) {
    enforce("input size", (size += count) / 2);
    if (size < bytes.length) continue;
    const larger = new Uint8Array(size * 2);
    larger.set(bytes);
    bytes = larger;
  }
  return bytes.slice(0, size);
}

/** Writes a file whole or not at all: the text goes to a neighbour, which then takes its place. */
export function writeWhole(path: string, text: string): void {
  let draft: string | undefined;
  try {
    const old = existing(path);
    if (old?.isDirectory) throw new Error("it is a folder");
    if (old && !old.isFile) return Deno.writeTextFileSync(path, text);
    // A file that may not be written may not be replaced either.
    if (old) Deno.openSync(path, { write: true }).close();
    const target = old ? Deno.realPathSync(path) : path;
    draft = target.replace(/[^/\\]*$/, `.hylab-${crypto.randomUUID()}`);
    Deno.writeTextFileSync(draft, text, { createNew: true, mode: old?.mode ?? undefined });
    Deno.renameSync(draft, target);
  } catch (error) {
    if (draft && existing(draft)) Deno.removeSync(draft);
    const cause = error instanceof Deno.errors.NotFound
      ? "its folder does not exist"
      : causeOf(error);
    throw new HyLabError(`${printable(path)} was not written: ${cause}.`);
  }
}

function existing(path: string): Deno.FileInfo | undefined {
  try {
    return Deno.statSync(path);
  } catch {
    return undefined;
  }
}
