// The interface that calculi are written to. A calculus says what follows from a line; the search
// decides when, keeps track of why, takes it back on backtracking, and draws it.
import type { Outcome, Switches } from "../semantics/outcome.ts";
import type { Branch } from "./branch.ts";
import type { Fact } from "./define.ts";
import type { Dependencies } from "./dependencies.ts";
import type { Derivation, ProofTree, Remark } from "./derivation.ts";
import type { Feed } from "./feed.ts";

export type { Fact };

/** A fact that a rule concludes. */
export type Conclusion = Fact & {
  /** Premisses of this conclusion alone, such as the line that a substitution rewrites into it. */
  readonly source?: readonly Line[];
  /** Whether it is drawn under a horizontal line, as the first of a block. */
  readonly opensBlock?: boolean;
  /** Removed lines that a picture is to mark from this one on. */
  readonly retires?: readonly { readonly kind: Remark["kind"]; readonly line: Line }[];
};

/** A fact on a branch. `Line<"edge">` is one of that kind. */
export type Line<K extends Fact["kind"] = Fact["kind"]> = Conclusion & {
  readonly kind: K;
  /** Its place on the branch, from 0. */
  readonly index: number;
  /** The inference that wrote it. */
  readonly inference: Inference;
  /** The choices that it rests on. */
  readonly dependencies: Dependencies;
  /** Whether a rule has removed it. No rule applies to a removed line, and no lookup finds it. */
  readonly removed: boolean;
};

/** The branches that a rule opens, each with its conclusions. With none, it closes the branch. */
export type Alternatives = readonly (readonly Conclusion[])[];

/** Why an inference is not to be made as the branch stands. */
export interface Obstacle {
  /** A whole phrase, such as "w2 is blocked by w1". */
  readonly text: string;
  /** How an open branch shows it. Without a kind it is only told to someone who tries the move. */
  readonly kind?: Remark["kind"];
}

/** What an open branch says about itself, or about one of its lines. */
export interface Note extends Required<Obstacle> {
  /** The line that it is about. */
  readonly line?: Line;
}

/** What an inference may have besides its rule, premisses and conclusions. */
export interface Provisos {
  /**
   * The side condition, asked when the inference is due. One that meets an obstacle is set aside
   * and asked again, at the latest before the branch counts as complete.
   */
  readonly unless?: () => Obstacle | undefined;
  /** While it is set aside, it is asked again as soon as this grows. */
  readonly retryOn?: Feed<unknown>;
  /** Lines that it relies on but does not cite, such as the one that introduced a world. */
  readonly context?: () => readonly Line[];
  /** Lines that leave the branch, asked after the conclusions and removed before those are added. */
  readonly removes?: () => readonly Line[];
  /** Whether to add conclusions that the branch already has, which are otherwise left out. */
  readonly repeats?: boolean;
  /** If it has no premisses, the lines on which it is offered by hand; by default the last. */
  readonly cues?: () => readonly Line[];
  /** What happened, in a few words, where the rule's name does not say it all. */
  readonly remark?: string;
}

/** An instance of a rule. It is made at most once on a branch. */
export interface Inference extends Provisos {
  /** The rule's name. */
  readonly rule: string;
  /** The lines that it cites, the main one first. */
  readonly premisses: readonly Line[];
  /**
   * A function is called when the inference is due, with a source of new worlds. It may also be
   * called to describe a move, so it must change nothing, except through the branch's trail.
   */
  readonly conclusions: Alternatives | ((fresh: () => string) => Alternatives);
}

/** Inferences for each item of a feed, those still to come included. `Feed.each` makes one. */
export interface Standing {
  /** Where the items come from. */
  readonly feed: Feed<unknown>;
  /** What follows from one of them. */
  readonly infer: (item: never) => Inferences;
}

/** What rules return: any number of inferences, nested at will. */
export type Inferences = Inference | Standing | undefined | readonly Inferences[];

/** A tableau calculus. `proverFor` makes it run. */
export interface Calculus {
  /** The first lines of the tableau. Also the place to `use` what the rules will need. */
  start(branch: Branch): readonly Conclusion[];
  /** The rule table: what follows from a line. Asked once, when the line is added. */
  rules(line: Line, branch: Branch): Inferences;
  /** What a complete open branch shows: as a rule, a model. */
  open(branch: Branch): Outcome;

  /** The lines that contradict a fact; none if it is absurd alone. By default `branch.against`. */
  clash?(fact: Fact, branch: Branch): readonly Line[] | undefined;
  /** For semantic branching, the denial of an alternative that failed; `undefined` vetoes it. */
  deny?(fact: Fact, branch: Branch): Fact | undefined;
  /** When an inference is due, lowest first; `undefined` leaves it to `PRIORITY`. */
  priority?(inference: Inference, branch: Branch): number | undefined;
  /** The name of the order that suits the query, for when the switch `order` is `auto`. */
  order?(branch: Branch): string;
  /** Told of a clash at `line`, just before the search goes back to `split` because of it. */
  learn?(line: Line, split: Inference, branch: Branch): void;
  /** Asked when nothing else is due: the first of these that adds something is made. */
  idle?(branch: Branch): readonly Inference[];
  /** Further moves for proofs by hand, which the search never makes. */
  byHand?(branch: Branch): readonly Inference[];

  /** Its own switches with their defaults, and other defaults for those of the search. */
  readonly switches?: Switches;
  /** The settings that read best, for tableaux that are drawn or made by hand. */
  readonly textbook?: Switches;
  /** The settings under which rules that a user adds get to see every line that they may need. */
  readonly extended?: Switches;
  /** The stem of new worlds' names; `w` by default. */
  readonly stem?: string;
  /** `false` draws formulas without their worlds. */
  readonly prefixes?: boolean;
  /** Remarks on an open branch, besides the obstacles of the inferences set aside. */
  remarks?(branch: Branch): readonly Note[];
  /** Redraws a finished search, say as a graph. */
  draw?(tree: ProofTree, branch: Branch): Derivation;
}
