// Runs a generated parser on a stretch of a file, and turns whatever goes wrong into a ParseError
// placed in the whole file.
import type { Budget } from "../syntax/budget.ts";
import { ParseError } from "../syntax/errors.ts";
import * as F from "../syntax/formula.ts";
import { excess } from "../syntax/limits.ts";
import { Folder } from "./folder.ts";
import { Lane } from "./lane.ts";

/** The `parse` of a generated parser. */
export type Grammar = (text: string, options: object) => unknown;

interface Mismatch {
  expected: { type: string; text?: string; description?: string }[];
  location: { start: { offset: number } };
}

/** A stretch of a file. Offsets given to it count from the start of the stretch. */
export class Source {
  constructor(
    /** The format, as messages name it. */
    private readonly format: string,
    private readonly file: string,
    readonly budget?: Budget,
    private readonly start = 0,
    private readonly end = file.length,
  ) {
    this.limit("input size", file.length, 0);
  }

  /** Parses the stretch. The grammar's actions get these options and the given tools. */
  parse<T>(grammar: Grammar, tools: object = {}): T {
    const options = { F, source: this, fold: new Folder(this), Lane, ...tools };
    try {
      return grammar(this.file.slice(this.start, this.end), options) as T;
    } catch (error) {
      if (error instanceof SyntaxError && "expected" in error) {
        this.mismatch(error as unknown as Mismatch);
      }
      throw error;
    }
  }

  /** Refuses the text, with the likely `fix` if there is one. */
  fail(complaint: string, at: number, fix?: string): never {
    throw new ParseError(complaint, this.file, this.start + at, fix);
  }

  /** Refuses a value that is past one of the limits. */
  limit(name: Parameters<typeof excess>[0], value: number, at: number): void {
    const complaint = excess(name, value);
    if (complaint) this.fail(complaint, at);
  }

  private mismatch({ expected, location }: Mismatch): never {
    const at = location.start.offset;
    const wanted = new Set(expected.map(({ type, text, description }) => {
      return type === "literal" ? `"${text}"` : type === "end" ? "nothing more" : description;
    }));
    const choices = [...wanted].filter((choice) => choice !== undefined && choice !== "space");
    const last = choices.pop() ?? "something else";
    const rest = this.file.slice(this.start + at, Math.min(this.end, this.start + at + 30));
    const [found] = /^[\p{L}\p{N}_]+|^./su.exec(rest) ?? [];
    const stop = this.end < this.file.length ? "the end of the formula" : "the end of the text";
    this.fail(
      `Expected ${choices.length > 0 ? `${choices.join(", ")} or ` : ""}${last} ` +
        `but found ${found === undefined ? stop : JSON.stringify(found)}`,
      at,
      `The text was read as ${this.format}; --format names another format.`,
    );
  }
}
