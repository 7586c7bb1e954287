// The record of a proof search, as plain data: what calculi write and what pictures read.
import type { Formula, Program } from "../syntax/formula.ts";

/** A tableau is a tree of formulas, or for some calculi a graph of sets of formulas. */
export type Derivation = ProofTree | ProofGraph;

/** One application of a rule. Step 0 writes down the input. */
export interface Step {
  readonly rule: string;
  /** Ids of lines, or of a graph's nodes. */
  readonly premisses: readonly number[];
  readonly conclusions: readonly number[];
  /** What happened, in a few words, where the rule's name does not say it all. */
  readonly remark?: string;
  /** The lines that it takes off every branch that they are on. */
  readonly retires?: readonly { readonly kind: Remark["kind"]; readonly line: number }[];
}

interface Recorded {
  /** Indexed by step number. */
  readonly steps: readonly Step[];
  /** Sentences to print below the picture, such as what was left out and why. */
  readonly captions?: readonly string[];
  /** The step whose premisses and conclusions are to be highlighted. */
  readonly focus?: number;
}

/** A tableau as a textbook draws it. */
export interface ProofTree extends Recorded {
  readonly kind: "tree";
  readonly root: Segment;
}

/** A run of lines with no branching. It either splits into children or has an end. */
export interface Segment {
  readonly lines: readonly Line[];
  readonly children: readonly Segment[];
  readonly end?: End;
}

/** What a line says. */
export type Content =
  /** `world` is absent in calculi without prefixes. */
  | { readonly kind: "formula"; readonly world?: string; readonly formula: Formula }
  | { readonly kind: "edge"; readonly from: string; readonly program: Program; readonly to: string }
  | { readonly kind: "same" | "distinct"; readonly left: string; readonly right: string }
  /** Anything else, such as "b replaces a". */
  | { readonly kind: "text"; readonly text: string };

/** A line of a tableau. */
export interface Line {
  /** The number printed beside it, from 1; unique in the tree. */
  readonly id: number;
  readonly content: Content;
  /** The number of the step that wrote it, which has its rule and premisses. */
  readonly step: number;
  /** Whether a horizontal rule above it starts a new block, as in Seligman's system. */
  readonly opensBlock?: boolean;
}

/** How a branch ends. */
export type End =
  /** `clash` has the ids of the two lines that clash, or of one that is absurd by itself. */
  | { readonly kind: "closed"; readonly clash: readonly number[]; readonly step: number }
  | { readonly kind: "open"; readonly remarks: readonly Remark[]; readonly step: number }
  /** Not explored, or not yet. */
  | { readonly kind: "unfinished" };

/** Why something on an open branch was not expanded. */
export interface Remark {
  readonly kind: "blocked" | "phantom" | "deleted" | "replaced" | "note";
  /** The line that it concerns, which may be far up the branch. */
  readonly line?: number;
  /** A whole phrase, such as "w2 is blocked by w1". */
  readonly text: string;
}

/** A tableau whose nodes are sets of formulas. */
export interface ProofGraph extends Recorded {
  readonly kind: "graph";
  readonly nodes: readonly GraphNode[];
  readonly links: readonly GraphLink[];
}

/** A clause, a state or a Hintikka set. */
export interface GraphNode {
  readonly id: number;
  readonly title: string;
  /** `step` is when the formula joined, if that was after the node was made. */
  readonly formulas: readonly { readonly formula: Formula; readonly step?: number }[];
  readonly step: number;
  readonly root?: boolean;
  /** From that step on the node is drawn struck out, with the reason: a clash, a merge, a round. */
  readonly removed?: {
    readonly step: number;
    readonly reason: string;
    /** Whether it lives on in another node, so that it is not drawn as a failure. */
    readonly kept?: boolean;
  };
}

/** An arrow between two nodes. */
export interface GraphLink {
  readonly from: number;
  readonly to: number;
  /** `step` follows a relation; `aside` is drawn dashed, for blocking, merging or completion. */
  readonly kind: "step" | "aside";
  /** The diamond that it serves. */
  readonly formula?: Formula;
  /** Such as "fulfils" or "delegates". */
  readonly label?: string;
  readonly step: number;
  /** The step from which it is marked as part of a bad loop. */
  readonly bad?: number;
  /** The step at which backtracking withdrew it. */
  readonly withdrawn?: number;
}
