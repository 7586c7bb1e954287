import { HyLabError } from "../../mod.ts";
import { obey } from "../../repl/interactive/commands.ts";
import { Session } from "../../repl/interactive/session.ts";

/** A session in this thread. `say` obeys lines, and returns what the last one printed. */
export function newSession() {
  let printed = [];
  const session = new Session((text) => printed.push(text));
  async function say(...lines) {
    for (const line of lines) {
      printed = [];
      await obey(session, line).catch((error) => {
        if (!(error instanceof HyLabError) || line !== lines.at(-1)) throw error;
        printed.push(`error: ${error.message}`);
      });
    }
    return printed.join("\n");
  }
  return { session, say };
}
