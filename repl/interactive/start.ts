// Starts the REPL: with a line editor on a terminal, and without prompts when input is piped.
import { decode } from "../../lib/syntax/text.ts";
import { drawing, STATUS, write } from "../output.ts";
import { greeting } from "./help.ts";
import { Remote } from "./remote.ts";

/** The status of a process that Ctrl-C ended. */
const INTERRUPTED = 130;

/** Runs the REPL to its end. */
export async function start(): Promise<number> {
  const remote = new Remote(), typed = Deno.stdin.isTerminal();
  const edited = typed && Deno.stdout.isTerminal();
  Deno.addSignalListener("SIGINT", () => {
    if (remote.isBusy) remote.interrupt();
    else if (!edited) Deno.exit(INTERRUPTED);
  });
  const hello = `${greeting(drawing())}\n\n`;
  if (edited) await (await import("./terminal.ts")).converse(remote, hello);
  else if (typed) {
    write(hello);
    await readPiped(remote);
  } else if (!await readPiped(remote)) write(hello);
  return STATUS.done;
}

/** Obeys each line as it arrives, and says whether there was any. */
async function readPiped(remote: Remote): Promise<boolean> {
  let any = false;
  for await (const text of pieces(Deno.stdin.readable)) {
    for (const line of text.replace(/(\r\n?|\n)$/, "").split(/\r\n?|\n/)) {
      any = true;
      await remote.enter(line);
      if (remote.state.ended) return true;
    }
  }
  remote.giveUp();
  return any;
}

/** A stream as texts of whole lines. UTF-16, whose line ends are not single bytes, comes all at once. */
async function* pieces(stream: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  const joined = async (parts: Uint8Array[]): Promise<string> =>
    decode(await new Blob(parts as BlobPart[]).bytes());
  const held: Uint8Array[] = [];
  let wide: boolean | undefined;
  for await (const chunk of stream) {
    wide ??= chunk[0] >= 0xfe || chunk.subarray(0, 2).includes(0);
    const end = wide ? 0 : chunk.lastIndexOf(10) + 1;
    if (end > 0) yield await joined([...held.splice(0), chunk.subarray(0, end)]);
    if (end < chunk.length) held.push(chunk.subarray(end));
  }
  if (held.length > 0) yield await joined(held);
}
