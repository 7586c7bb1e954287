import { HyLabError, printable } from "./errors.ts";
import type { Condition, Inclusion, Logic } from "./frame.ts";
import { printProblem } from "./print_problem.ts";
import type { Formula } from "./tree.ts";

/** How the worlds' domains are related. */
export type Domains = "constant" | "cumulative" | "varying";
/** Whether a function symbol means the same at every world. */
export type Designation = "rigid" | "nonrigid";
/** Whether a term must denote something in the current world's domain. */
export type Terms = "local" | "nonlocal";

/** The parts of a problem. What is left out was not stated, and takes its default. */
export interface ProblemParts {
  /** The formulas that hold at one world; the premisses, if there is a conclusion. */
  readonly formulas?: readonly Formula[];
  /** The conclusion of an entailment. */
  readonly conclusion?: Formula;
  /** The logic of every relation. */
  readonly logic?: Logic;
  /** Further conditions on single relations. */
  readonly conditions?: ReadonlyMap<string, ReadonlySet<Condition>>;
  /** Inclusions between relations. */
  readonly inclusions?: readonly Inclusion[];
  /** Names declared to be nominals, whether or not a formula has them. */
  readonly nominals?: readonly string[];
  /** Names declared to be propositions. */
  readonly props?: readonly string[];
  /** For first-order problems; `constant` by default. */
  readonly domains?: Domains;
  /** For all function symbols; `rigid` by default. */
  readonly designation?: Designation;
  /** For single function symbols. */
  readonly designations?: ReadonlyMap<string, Designation>;
  /** For first-order problems; `local` by default. */
  readonly terms?: Terms;
  /** @ignore Those of `formulas` that stand for frame conditions, and so are never claimed. */
  readonly axioms?: ReadonlySet<Formula>;
}

/** Formulas, perhaps a conclusion, and the class of models that they speak of. Immutable. */
export class Problem implements ProblemParts {
  /** The formulas that hold at one world; the premisses, if there is a conclusion. */
  readonly formulas: readonly Formula[];
  /** The conclusion of an entailment. */
  readonly conclusion?: Formula;
  /** The logic of every relation. */
  readonly logic?: Logic;
  /** Further conditions on single relations. */
  readonly conditions: ReadonlyMap<string, ReadonlySet<Condition>>;
  /** Inclusions between relations. */
  readonly inclusions: readonly Inclusion[];
  /** Names declared to be nominals. */
  readonly nominals: readonly string[];
  /** Names declared to be propositions. */
  readonly props: readonly string[];
  /** The domain condition, if stated. */
  readonly domains?: Domains;
  /** The designation of all function symbols, if stated. */
  readonly designation?: Designation;
  /** The designation of single function symbols. */
  readonly designations: ReadonlyMap<string, Designation>;
  /** Whether terms are local, if stated. */
  readonly terms?: Terms;
  /** @ignore */
  readonly axioms?: ReadonlySet<Formula>;

  /** Makes a problem from its parts. `parse` makes one from text. */
  constructor(parts: ProblemParts = {}) {
    this.formulas = Object.freeze([...parts.formulas ?? []]);
    this.conclusion = parts.conclusion;
    this.logic = parts.logic;
    this.conditions = parts.conditions ?? new Map();
    this.inclusions = parts.inclusions ?? [];
    this.nominals = parts.nominals ?? [];
    this.props = parts.props ?? [];
    this.domains = parts.domains;
    this.designation = parts.designation;
    this.designations = parts.designations ?? new Map();
    this.terms = parts.terms;
    this.axioms = parts.axioms;
    const stray = Object.keys(parts).find((key) => !Object.hasOwn(this, key));
    if (stray !== undefined) {
      const known = Object.keys(this).filter((key) => key !== "axioms").join(", ");
      throw new HyLabError(`A problem has no part "${printable(stray)}". Its parts are ${known}.`);
    }
    Object.freeze(this);
  }

  /** This problem with some parts replaced. */
  with(parts: ProblemParts): Problem {
    return new Problem({ ...this, ...parts });
  }

  /** The native notation, a statement a line. It parses back to the same problem. */
  toString(): string {
    return printProblem(this, "ascii").join("\n");
  }

  /** The same text as `toString`. */
  toJSON(): string {
    return this.toString();
  }

  /** @ignore */
  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return printProblem(this, "unicode", 2000).join("\n");
  }
}
