// What every answer can do: show itself in a terminal or a notebook, and be exported.
import type { Block, DrawOptions } from "../render/document.ts";
import { HyLabError } from "../syntax/errors.ts";
import { Part } from "./parts.ts";

const text = new Part(() => import("../render/text.ts"));
const rich = new Part(() => import("../render/rich.ts"));

/** The key of the method that says what an answer consists of. */
export const BLOCKS: unique symbol = Symbol("blocks");

let terminalWidth = (): number | undefined => undefined;

/** Tells `console.log` how to learn the width of the terminal. */
export function setTerminalWidth(ask: () => number | undefined): void {
  terminalWidth = ask;
}

/** Something that displays itself. Large pictures are cut unless the option `full` is set. */
export abstract class Shown {
  /** @ignore */
  abstract [BLOCKS](): readonly Block[];

  /** The form for a terminal, which `console.log` also uses. */
  toText(options?: DrawOptions): string {
    return text.get().toText(this[BLOCKS](), options);
  }

  /** HTML without scripts, legible on light and dark pages. */
  async toHTML(options?: DrawOptions): Promise<string> {
    return await (await rich.load()).toHtml(this[BLOCKS](), options);
  }

  /** LaTeX: `forest` for a tableau and TikZ for a model. `standalone` makes a whole document. */
  async toLatex(options?: DrawOptions): Promise<string> {
    return await (await rich.load()).toLatex(this[BLOCKS](), options);
  }

  /** The picture alone, as SVG. */
  async toSVG(options?: DrawOptions): Promise<string> {
    return await (await rich.load()).toSvg(picture(this[BLOCKS]()), options);
  }

  /** The picture alone, for Graphviz. */
  toDOT(options?: DrawOptions): string {
    return rich.get().toDot(picture(this[BLOCKS]()), options);
  }

  /** The same as `toText()`. */
  toString(): string {
    return this.toText();
  }

  /** @ignore */
  [Symbol.for("nodejs.util.inspect.custom")](
    _depth: number,
    options?: { colors?: boolean },
  ): string {
    return this.toText({ color: options?.colors, width: terminalWidth() });
  }

  /** @ignore */
  async [Symbol.for("Jupyter.display")](): Promise<Record<string, string>> {
    const blocks = this[BLOCKS]();
    const bundle = { "text/plain": this.toText(), "text/html": await this.toHTML() };
    const isModel = blocks.length === 1 && blocks[0].kind === "model";
    return isModel ? { ...bundle, "image/svg+xml": await this.toSVG() } : bundle;
  }
}

/** Fixed blocks that display themselves. */
export class Page extends Shown {
  readonly #blocks: readonly Block[];

  constructor(blocks: readonly Block[]) {
    super();
    this.#blocks = blocks;
  }

  [BLOCKS](): readonly Block[] {
    return this.#blocks;
  }
}

function pictures(blocks: readonly Block[]): Block[] {
  return blocks.flatMap((block) =>
    block.kind === "columns"
      ? block.columns.flatMap((column) => pictures(column.blocks))
      : ["model", "derivation", "cube"].includes(block.kind)
      ? [block]
      : []
  );
}

function picture(blocks: readonly Block[]): Block {
  const [first] = pictures(blocks);
  if (first) return first;
  throw new HyLabError("This answer has no picture: neither a model nor a tableau.");
}
