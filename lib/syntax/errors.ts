/** A mistake in what the user gave us. Its message is meant to be shown as it is. */
export class HyLabError extends Error {
  /** The kind of error. */
  override name = "HyLabError";
}

/** Text that could not be read. The message shows the line, with a caret under the place. */
export class ParseError extends HyLabError {
  /** The kind of error. */
  override name = "ParseError";
  /** The line of the mistake, from 1. */
  readonly line: number;
  /** The column of the mistake, from 1. */
  readonly column: number;
  /** Whether the text merely stops too early, so that more of it could mend the mistake. */
  readonly incomplete: boolean;

  /** Reports `complaint` about `text` at `offset`, with the likely `fix` if there is one. */
  constructor(complaint: string, text: string, offset: number, fix?: string, incomplete = false) {
    const { line, column, excerpt } = locate(text, offset);
    const place = /\S/.test(text) ? ` (line ${line}, column ${column})\n${excerpt}` : ".";
    super(printable(complaint) + place + (fix ? `\n${printable(fix)}` : ""));
    this.line = line;
    this.column = column;
    this.incomplete = incomplete;
  }
}

/** Replaces whatever a terminal would obey rather than show, keeping one character for one. */
export function printable(text: string): string {
  return text.replace(/\t/g, " ").replace(/[\p{Cc}\p{Cf}\p{Cs}\u2028\u2029]/gu, "\ufffd");
}

const CONTEXT = 60;

function locate(text: string, offset: number): { line: number; column: number; excerpt: string } {
  let line = 1, start = 0;
  for (let at = text.indexOf("\n"); at >= 0 && at < offset; at = text.indexOf("\n", start)) {
    line++;
    start = at + 1;
  }
  const newline = text.indexOf("\n", offset);
  const end = newline < 0 ? text.length : newline;
  const from = Math.max(start, offset - CONTEXT), to = Math.min(end, offset + CONTEXT);
  const before = (from > start ? "…" : "") + printable(text.slice(from, offset));
  const after = printable(text.slice(offset, to)) + (to < end ? "…" : "");
  const excerpt = `  ${before}${after}\n  ${" ".repeat([...before].length)}^`;
  return { line, column: offset - start + 1, excerpt };
}
