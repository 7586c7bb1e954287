// The session's own thread. A search is synchronous, so it runs here, where it can be told to stop
// through shared memory while the main thread goes on listening to the keyboard.
import { loadAll } from "../../lib/api/parts.ts";
import { ParseError } from "../../lib/syntax/errors.ts";
import { connectHost } from "../host.ts";
import { explain } from "../output.ts";
import { obey } from "./commands.ts";
import { vocabularyOf } from "./completion.ts";
import type { Message, Reply, Turn } from "./remote.ts";
import { Session } from "./session.ts";
import { restored, storedForm } from "./stored.ts";

const port = self as unknown as {
  onmessage(event: MessageEvent<Turn>): void;
  postMessage(message: Message): void;
};
const session = new Session((text) => port.postMessage({ text }));
const loaded = loadAll();
let backedUp = session.workspace;

port.onmessage = async ({ data }) => {
  await loaded;
  port.postMessage({ reply: await take(data) });
};

async function take({ input, drawing, stop, stored }: Turn): Promise<Reply> {
  connectHost(() => Atomics.load(stop, 0) === 0 ? undefined : "the search was interrupted");
  session.drawing = drawing;
  try {
    if (stored !== undefined) session.workspace = restored(stored);
    if (!/^\s*:?(let|assume)\b/i.test(input)) backUp();
    await obey(session, input);
    const { workspace, ended } = session;
    return { ended, logic: workspace.background.logic, vocabulary: vocabularyOf(session) };
  } catch (error) {
    return { error: explain(error), incomplete: error instanceof ParseError && error.incomplete };
  }
}

/** Leaves the workspace with the main thread, in case this one does not survive the next command. */
function backUp(): void {
  if (session.workspace === backedUp) return;
  port.postMessage({ stored: storedForm(backedUp = session.workspace) });
}
