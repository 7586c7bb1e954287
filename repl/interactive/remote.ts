// The session, seen from the main thread: it sends lines, prints what comes back, and interrupts.
import type { DrawOptions } from "../../lib/render/document.ts";
import { printable } from "../../lib/syntax/errors.ts";
import { complain, drawing, STATUS, write } from "../output.ts";

/** An input for the session. */
export interface Turn {
  readonly input: string;
  readonly drawing: DrawOptions;
  /** Shared memory: the search stops when its one number is not 0. */
  readonly stop: Int32Array;
  /** The workspace to start from, for a thread that replaces another. */
  readonly stored?: string;
}

/** How a turn ended. */
export interface Reply {
  readonly error?: string;
  /** Whether more input could mend the error. */
  readonly incomplete?: boolean;
  readonly ended?: boolean;
  readonly logic?: string;
  /** The names in use, for completion. */
  readonly vocabulary?: readonly string[];
}

/** What the session sends: a copy of its workspace, text to print as it goes, and then a reply. */
export type Message = { readonly stored: string } | { readonly text: string } | {
  readonly reply: Reply;
};

/** How long a thread has to heed an interrupt before it is replaced. */
const PATIENCE_MS = 2000;

/** A session on its own thread. */
export class Remote {
  /** What the last successful turn said. */
  state: Reply = {};
  /** Is called before anything is printed. */
  beforeOutput?: () => void;
  private worker: Worker = this.spawn();
  private readonly stop = new Int32Array(new SharedArrayBuffer(4));
  private settle?: (reply: Reply) => void;
  private deadline?: ReturnType<typeof setTimeout>;
  private stored?: string;
  private replaced = false;
  /** The lines of an unfinished input, and the error that they are as they stand. */
  private pending?: { readonly input: string; readonly error: string };

  get isBusy(): boolean {
    return this.settle !== undefined;
  }

  get wantsMore(): boolean {
    return this.pending !== undefined;
  }

  /** Waits until the session has loaded. Until then Deno's progress bar may wipe out a prompt. */
  async ready(): Promise<void> {
    await this.send("");
  }

  /** Takes a line. One that continues an unfinished input is joined to it. */
  async enter(line: string): Promise<void> {
    if (/^\s*(:[a-z?]|$)/i.test(line)) this.giveUp();
    if (!/\S/.test(line)) return;
    const input = this.pending ? `${this.pending.input}\n${line}` : line;
    const reply = await this.send(input), { error } = reply;
    this.beforeOutput?.();
    this.pending = error !== undefined && reply.incomplete ? { input, error } : undefined;
    if (error === undefined) this.state = reply;
    else if (!reply.incomplete) complain(error);
    if (this.replaced) await this.ready();
  }

  /** Reports an unfinished input as the mistake that it is. */
  giveUp(): void {
    if (this.pending) complain(this.pending.error);
    this.abandon();
  }

  abandon(): void {
    this.pending = undefined;
  }

  /** Stops the running command. */
  interrupt(): void {
    Atomics.store(this.stop, 0, 1);
    this.deadline ??= setTimeout(() => this.replace("It had to be stopped by force."), PATIENCE_MS);
  }

  private send(input: string): Promise<Reply> {
    const stored = this.replaced ? this.stored : undefined, { stop } = this;
    this.replaced = false;
    Atomics.store(stop, 0, 0);
    this.worker.postMessage({ input, drawing: drawing(), stop, stored } satisfies Turn);
    return new Promise((resolve) => this.settle = resolve);
  }

  private finish(reply: Reply): void {
    clearTimeout(this.deadline);
    this.settle?.(reply);
    this.settle = this.deadline = undefined;
  }

  private replace(why: string): void {
    this.worker.onmessage = null;
    this.worker.terminate();
    this.worker = this.spawn();
    this.replaced = true;
    this.finish({ error: `${why} The definitions, assumptions and settings are kept.` });
  }

  private spawn(): Worker {
    const worker = new Worker(new URL("./worker.ts", import.meta.url), { type: "module" });
    let hasSpoken = false;
    worker.onmessage = ({ data }: MessageEvent<Message>) => {
      hasSpoken = true;
      if ("reply" in data) return this.finish(data.reply);
      if ("stored" in data) return void (this.stored = data.stored);
      this.beforeOutput?.();
      write(data.text);
    };
    worker.onerror = (event) => {
      event.preventDefault();
      const cause = printable(event.message.split("\n")[0]);
      if (hasSpoken || /memory/i.test(cause)) return this.replace(`It failed: ${cause}.`);
      complain(`The REPL could not start: ${cause}`);
      Deno.exit(STATUS.error);
    };
    return worker;
  }
}
