// Everything that the command line prints goes through here. Writes are synchronous, so that nothing
// is lost when the process ends, and a reader that has gone away ends it quietly.
import type { DrawOptions } from "../lib/render/document.ts";
import { HyLabError, printable } from "../lib/syntax/errors.ts";
import { columns } from "./host.ts";

/** The exit statuses. */
export const STATUS = { done: 0, error: 2, unknown: 3 } as const;

type Stream = typeof Deno.stdout | typeof Deno.stderr;

/** Writes all of `text`. */
export function send(stream: Stream, text: string): void {
  const bytes = new TextEncoder().encode(text);
  for (let at = 0; at < bytes.length;) {
    try {
      at += stream.writeSync(bytes.subarray(at));
    } catch (error) {
      const { name, code } = error as Error & { code?: string };
      if (name === "WouldBlock" || code === "EAGAIN") pause();
      else if (stream === Deno.stderr) return;
      else if (name === "BrokenPipe" || name === "ConnectionReset") Deno.exit(STATUS.done);
      else throw new HyLabError(`The output could not be written: ${causeOf(error)}.`);
    }
  }
}

/** Gives the reader of a full pipe that does not block a moment to catch up. */
function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 2);
}

/** Prints a line, or several. */
export function write(text: string): void {
  send(Deno.stdout, text.endsWith("\n") ? text : `${text}\n`);
}

/** Prints a message about something that went wrong. */
export function complain(message: string): void {
  send(Deno.stderr, `${paint("error", "no", inColour(Deno.stderr))}: ${message}\n`);
}

/** What to tell the user about an error. Never a stack trace. */
export function explain(error: unknown): string {
  if (error instanceof HyLabError) return error.message;
  const message = printable(error instanceof Error ? error.message : String(error));
  if (error instanceof RangeError) return `This is too large for HyLab (${message}).`;
  if (error instanceof Deno.errors.NotCapable) return `${message}. HyLab is run with deno run -A.`;
  return `HyLab failed, which is a bug: ${message}`;
}

/** The system's own words for a failed call, without its codes. */
export function causeOf(error: unknown): string {
  const words = (error as Error).message.replace(/ \(os error.*/s, "");
  return printable(words.charAt(0).toLowerCase() + words.slice(1));
}

/** Whether a stream takes colours. */
export function inColour(stream: Stream = Deno.stdout): boolean {
  return !Deno.noColor && stream.isTerminal();
}

/** How to draw for the standard output. What is piped does not depend on the window. */
export function drawing(): DrawOptions {
  return { color: inColour(), width: Deno.stdout.isTerminal() ? columns() : undefined };
}

const COLOURS = { yes: 32, no: 31, unknown: 33, quiet: 2, strong: 1, command: 36 } as const;

/** `text` in the colour of a tone, if `color` is set. */
export function paint(text: string, tone: keyof typeof COLOURS, color?: boolean): string {
  return color ? `\x1b[${COLOURS[tone]}m${text}\x1b[0m` : text;
}
