import type { Session } from "./session.ts";

/** A command of the REPL. `:help` and tab completion are made from these. */
export interface Command {
  /** Without its colon. */
  readonly name: string;
  /** What follows the name, in brackets if it may be left out. */
  readonly takes: string;
  readonly summary: string;
  /** What `:help NAME` adds. */
  readonly detail?: string;
  readonly example?: string;
  /** What tab offers after it. By default, the notation's words and the names in use. */
  readonly completes?: "files" | readonly string[];
  run(session: Session, argument: string): void | Promise<void>;
}
