import { ParseError } from "./errors.ts";
import { unescapeName } from "./names.ts";
import type { Tree } from "./tree.ts";

/** Stands in the text for a spliced tree. */
export const TREE_MARK = "\ue000";
/** Stands in the text for a spliced piece of a name. */
export const NAME_MARK = "\ue001";

/** A name as the grammar found it, or a spliced tree in a name's place. */
export interface Word {
  readonly text: string;
  readonly offset: number;
  readonly quoted?: boolean;
  readonly braced?: boolean;
  readonly tree?: Tree;
}

/** The text that is being parsed, with what was spliced into it. */
export class Source {
  constructor(
    readonly text: string,
    readonly splices: ReadonlyMap<number, Tree | string> = new Map(),
  ) {}

  /** Throws a `ParseError` about the text at `offset`. */
  fail(complaint: string, offset: number, fix?: string, incomplete = false): never {
    const shown = this.text.replace(/[\ue000\ue001]/g, "$");
    throw new ParseError(complaint, shown, offset, fix, incomplete);
  }

  /** The word spelt `text` that starts at `offset`, with its spliced pieces filled in. */
  word(text: string, offset: number): Word {
    if (!text.includes(NAME_MARK)) return { text, offset };
    let at = offset - 1;
    const filled = text.replace(/\ue001/g, () => {
      at = this.text.indexOf(NAME_MARK, at + 1);
      return String(this.splices.get(at) ?? this.fail("Unexpected character", at));
    });
    if (filled === "") this.fail("The string spliced here is empty, so it names nothing", offset);
    return { text: filled, offset };
  }

  /** The word between the quotes that open at `offset`, written for LaTeX or not. */
  quoted(text: string, latex: boolean, offset: number): Word {
    const pieces = text.split(NAME_MARK).map((piece) => unescapeName(piece, latex));
    const filled = pieces.length === 1 ? pieces[0] : this.word(pieces.join(NAME_MARK), offset).text;
    return { text: filled, offset, quoted: true };
  }

  /** The tree spliced at `offset`. */
  spliced(offset: number): Word {
    const tree = this.splices.get(offset) ?? this.fail("Unexpected character", offset);
    return { text: "", offset, tree: tree as Tree };
  }

  /** The name that `word` spells, where a spliced tree will not do. */
  name(word: Word): string {
    if (!word.tree) return word.text;
    if ("name" in word.tree && !("args" in word.tree && word.tree.args.length > 0)) {
      return word.tree.name;
    }
    return this.fail("Expected a name, but a whole tree is spliced here", word.offset);
  }
}
