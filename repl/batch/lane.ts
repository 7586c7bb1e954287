// One of the workers of `--jobs`, seen from the main thread.
import { explain } from "../output.ts";
import type { Report, Request, Source } from "./job.ts";

/** A problem for a worker. Without a source, it is in the last one that the worker was sent. */
export interface Order {
  readonly source?: Source;
  readonly index: number;
  readonly request: Request;
}

/** A worker that is started when it is first needed, and replaced if it dies. */
export class Lane {
  private worker?: Worker;
  private sent?: Source;

  /** Has the worker decide a problem. */
  attempt(source: Source, index: number, request: Request): Promise<Report> {
    const worker = this.worker ??= new Worker(new URL("./worker.ts", import.meta.url), {
      type: "module",
    });
    const order: Order = { source: source === this.sent ? undefined : source, index, request };
    this.sent = source;
    return new Promise((resolve) => {
      worker.onmessage = ({ data }) => resolve(data);
      worker.onerror = (event) => {
        event.preventDefault();
        this.dismiss();
        resolve({ error: explain(event.message) });
      };
      worker.postMessage(order);
    });
  }

  dismiss(): void {
    this.worker?.terminate();
    this.worker = this.sent = undefined;
  }
}
