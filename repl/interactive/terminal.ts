// The REPL on a terminal. Keys reach the line editor only while it shows a prompt, so that lines
// which are pasted or typed ahead each appear above their own answer.
import { createInterface, type Interface } from "node:readline";
import { PassThrough, Writable } from "node:stream";
import { columns } from "../host.ts";
import { inColour, paint, send, write } from "../output.ts";
import { complete } from "./completion.ts";
import { addToHistory, HISTORY_SIZE, readHistory } from "./history.ts";
import type { Remote } from "./remote.ts";

const CTRL_C = "\x03";
const CLEAR_LINE = "\r\x1b[K";
const [MARK_PASTES, UNMARK_PASTES, PASTE_START] = ["\x1b[?2004h", "\x1b[?2004l", "\x1b[200~"];
// deno-lint-ignore no-control-regex
const PASTE_MARK = /(\x1b\[20[01]~)/;

/** Talks with the user until they leave. */
export async function converse(remote: Remote, greeting: string): Promise<void> {
  // Raw mode comes first, so that whatever is typed once the greeting shows reaches the editor.
  Deno.stdin.setRaw(true);
  write(greeting);
  await remote.ready();
  await new Promise<void>((resolve) => new Terminal(remote, resolve));
}

/** The window, for the editor. It writes at once, so that its lines keep their order with the answers. */
function screen(): Writable {
  const stream = new Writable({
    decodeStrings: false,
    write: (text, _encoding, done) => (send(Deno.stdout, text), done()),
  });
  if (Deno.build.os !== "windows") Deno.addSignalListener("SIGWINCH", () => stream.emit("resize"));
  return Object.defineProperty(stream, "columns", { get: columns });
}

class Terminal {
  private readonly keys = Object.assign(new PassThrough(), {
    setRawMode(raw: boolean): void {
      Deno.stdin.setRaw(raw);
      send(Deno.stdout, raw ? MARK_PASTES : UNMARK_PASTES);
    },
  });
  private readonly editor: Interface;
  private typedAhead = "";
  private answering = false;
  private ignored?: ReturnType<typeof setTimeout>;
  private pasting = false;
  private showsClock = false;

  constructor(private readonly remote: Remote, leave: () => void) {
    this.editor = createInterface({
      input: this.keys,
      output: screen(),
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
    this.prompt();
    this.listen().then(leave, leave);
  }

  private async listen(): Promise<void> {
    for await (const keys of Deno.stdin.readable.pipeThrough(new TextDecoderStream())) {
      this.receive(keys);
    }
  }

  private receive(keys: string): void {
    if (this.answering && keys.includes(CTRL_C)) {
      this.typedAhead = "";
      keys = keys.slice(keys.lastIndexOf(CTRL_C) + 1);
      if (this.remote.isBusy) this.remote.interrupt();
    }
    // A tab that is pasted is a space, and one that is typed completes.
    for (const part of keys.split(PASTE_MARK)) {
      if (PASTE_MARK.test(part)) this.pasting = part === PASTE_START;
      else this.typedAhead += this.pasting ? part.replaceAll("\t", " ") : part;
    }
    this.feed();
  }

  /** Passes on what was typed, up to the end of one line. The editor heeds a tab only by itself. */
  private feed(): void {
    while (!this.answering && this.typedAhead !== "") {
      const [keys] = /^(\t|\r\n?|\n|[^\t\r\n]+)/.exec(this.typedAhead)!;
      this.typedAhead = this.typedAhead.slice(keys.length);
      if (/[\r\n]/.test(keys)) this.pressEnter();
      else this.keys.write(keys);
    }
  }

  private pressEnter(): void {
    this.answering = true;
    // After Escape or Alt the editor ignores the key, and no answer will come.
    this.ignored = setTimeout(() => this.resume());
    this.keys.write("\r");
  }

  private resume(): void {
    this.answering = false;
    this.feed();
  }

  private async answer(line: string): Promise<void> {
    const { remote } = this, start = performance.now();
    const clock = setInterval(() => this.showClock(performance.now() - start), 1000);
    clearTimeout(this.ignored);
    addToHistory(line);
    await remote.enter(line);
    clearInterval(clock);
    if (remote.state.ended) return this.editor.close();
    if (!remote.wantsMore && /\S/.test(line)) write("");
    this.prompt();
    this.resume();
  }

  /** Ctrl-C at the prompt drops what has been typed. */
  private cancel(): void {
    const idle = this.editor.line === "" && !this.remote.wantsMore;
    this.editor.write(null, { ctrl: true, name: "e" });
    this.editor.write(null, { ctrl: true, name: "u" });
    this.remote.abandon();
    if (idle) write(paint("\nTo leave, type :quit or press Ctrl-D.", "quiet", inColour()));
    this.prompt();
  }

  private prompt(): void {
    const { logic = "K" } = this.remote.state, name = logic === "K" ? "hylab" : `hylab ${logic}`;
    const text = this.remote.wantsMore ? "...".padStart(name.length + 1) : `${name}>`;
    this.editor.setPrompt(`${paint(text, "command", inColour())} `);
    this.editor.prompt();
  }

  private showClock(ms: number): void {
    const words = `${Math.round(ms / 1000)} s; Ctrl-C stops the search`;
    send(
      Deno.stdout,
      CLEAR_LINE + paint(words.slice(0, (columns() ?? 80) - 1), "quiet", inColour()),
    );
    this.showsClock = true;
  }

  private hideClock(): void {
    if (this.showsClock) send(Deno.stdout, CLEAR_LINE);
    this.showsClock = false;
  }
}
