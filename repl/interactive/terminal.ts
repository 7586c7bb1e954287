// The REPL on a terminal. Keys reach the line editor only while it shows a prompt, so that lines
// which are pasted or typed ahead each appear above their own answer.
import process from "node:process";
import { createInterface, type Interface } from "node:readline";
import { PassThrough } from "node:stream";
import { inColour, paint, send, write } from "../output.ts";
import { complete } from "./completion.ts";
import { addToHistory, HISTORY_SIZE, readHistory } from "./history.ts";
import type { Remote } from "./remote.ts";

const CTRL_C = "\x03";
const CLEAR_LINE = "\r\x1b[K";

/** Talks with the user until they leave. */
export function converse(remote: Remote): Promise<void> {
  return new Promise((resolve) => new Terminal(remote, resolve));
}

class Terminal {
  private readonly keys = Object.assign(new PassThrough(), {
    setRawMode: (raw: boolean) => process.stdin.setRawMode(raw),
  });
  private readonly editor: Interface;
  private typedAhead = "";
  private answering = false;
  private showsClock = false;

  constructor(private readonly remote: Remote, leave: () => void) {
    this.editor = createInterface({
      input: this.keys,
      output: process.stdout,
      terminal: true,
      history: readHistory(),
      historySize: HISTORY_SIZE,
      completer: (line: string) => complete(line, remote.state.vocabulary),
    });
    this.editor.on("line", (line) => this.answer(line));
    this.editor.on("SIGINT", () => this.cancel());
    this.editor.on("SIGCONT", () => this.editor.prompt(true));
    this.editor.on("close", () => (remote.state.ended || write(""), leave()));
    remote.beforeOutput = () => this.hideClock();
    process.stdin.setEncoding("utf8").on("data", (keys: string) => this.receive(keys));
    process.stdin.on("end", leave).on("error", leave);
    this.prompt();
  }

  private receive(keys: string): void {
    if (this.answering && keys.includes(CTRL_C)) {
      this.typedAhead = keys.slice(keys.lastIndexOf(CTRL_C) + 1);
      if (this.remote.isBusy) this.remote.interrupt();
    } else this.typedAhead += keys;
    this.feed();
  }

  /** Passes on what was typed, up to the end of one line. */
  private feed(): void {
    if (this.answering || this.typedAhead === "") return;
    const [line] = /^[^\r\n]*(\r\n?|\n)?/.exec(this.typedAhead)!;
    this.typedAhead = this.typedAhead.slice(line.length);
    this.answering = /[\r\n]$/.test(line);
    this.keys.write(line.replace(/\r?\n$/, "\r"));
  }

  private async answer(line: string): Promise<void> {
    const { remote } = this, start = performance.now();
    const clock = setInterval(() => this.showClock(performance.now() - start), 1000);
    addToHistory(line);
    await remote.enter(line);
    clearInterval(clock);
    if (remote.state.ended) return this.editor.close();
    if (!remote.wantsMore && /\S/.test(line)) write("");
    this.prompt();
  }

  /** Ctrl-C at the prompt drops what has been typed. */
  private cancel(): void {
    const idle = this.editor.line === "" && !this.remote.wantsMore;
    this.editor.write(null, { ctrl: true, name: "e" });
    this.editor.write(null, { ctrl: true, name: "u" });
    this.remote.abandon();
    if (idle) write(paint("To leave, type :quit or press Ctrl-D.", "quiet", inColour()));
    this.prompt();
  }

  private prompt(): void {
    const { logic = "K" } = this.remote.state, name = logic === "K" ? "hylab" : `hylab ${logic}`;
    const text = this.remote.wantsMore ? "...".padStart(name.length + 1) : `${name}>`;
    this.editor.setPrompt(`${paint(text, "command", inColour())} `);
    this.editor.prompt();
    this.answering = false;
    this.feed();
  }

  private showClock(ms: number): void {
    const words = `${Math.round(ms / 1000)} s; Ctrl-C stops the search`;
    send(
      Deno.stdout,
      CLEAR_LINE + paint(words.slice(0, process.stdout.columns - 1), "quiet", inColour()),
    );
    this.showsClock = true;
  }

  private hideClock(): void {
    if (this.showsClock) send(Deno.stdout, CLEAR_LINE);
    this.showsClock = false;
  }
}
