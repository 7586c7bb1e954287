// What there is to show, as plain data. `lib/api` says what an answer consists of; this folder
// turns it into text, HTML, SVG and LaTeX. Every string here is text, never markup.
import type { Structure } from "../semantics/structure.ts";
import type { Logic } from "../syntax/frame.ts";
import type { Tree } from "../syntax/tree.ts";
import type { Derivation } from "../tableau/derivation.ts";

/** How a word or a line should feel: `yes` for true or valid, `no` for the opposite. */
export type Tone = "yes" | "no" | "unknown" | "quiet" | "strong";

/** A run of words and formulas. */
export type Phrase = readonly (string | Tree | { readonly text: string; readonly tone: Tone })[];

/** A sentence and the sentences that support it. */
export interface Outline {
  readonly phrase: Phrase;
  readonly tone?: Tone;
  readonly children: readonly Outline[];
}

/** A model to draw. */
export interface ModelView {
  readonly structure: Structure;
  /** Worlds to highlight. */
  readonly highlight?: readonly number[];
  readonly captions?: readonly string[];
}

/** A part of an answer. */
export type Block =
  /** The verdict word, large, and what it is about. */
  | {
    readonly kind: "headline";
    readonly word: string;
    readonly tone: Tone;
    readonly about: Phrase;
  }
  | { readonly kind: "paragraph"; readonly phrase: Phrase; readonly tone?: Tone }
  | { readonly kind: "outline"; readonly items: readonly Outline[] }
  | {
    readonly kind: "table";
    readonly head: readonly string[];
    readonly rows: readonly (readonly Phrase[])[];
  }
  | { readonly kind: "model"; readonly view: ModelView }
  | { readonly kind: "derivation"; readonly derivation: Derivation }
  /** The modal cube: where a formula is valid (`undefined` if unknown), and the weakest of those. */
  | {
    readonly kind: "cube";
    readonly valid: Readonly<Record<Logic, boolean | undefined>>;
    readonly weakest: readonly Logic[];
  }
  /** Side by side where there is room, else one below the other. */
  | {
    readonly kind: "columns";
    readonly columns: readonly { readonly title?: string; readonly blocks: readonly Block[] }[];
  };

/** How to draw. */
export interface DrawOptions {
  /** Draw everything, however large. Otherwise large pictures are cut, with a line that says so. */
  readonly full?: boolean;
  /** For text: use ANSI colours. Off by default. */
  readonly color?: boolean;
  /** For text: the columns available. 100 by default. */
  readonly width?: number;
  /** For HTML and LaTeX: a whole document, not a fragment. */
  readonly standalone?: boolean;
}
