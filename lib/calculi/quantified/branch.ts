// Branches of a free-variable tableau. They never change, and share their beginnings: closing one
// branch may bind a variable that another needs, so the search has to be able to return to any.
import type { Rule } from "../../semantics/proof/ground_tableau.ts";
import type { Formula } from "../../syntax/formula.ts";
import type { Dependencies } from "../../tableau/dependencies.ts";

/** A list that shares its tail, latest first. */
export type List<T> = { readonly head: T; readonly tail: List<T> } | undefined;

/** The members of a list, latest first. */
export function toArray<T>(list: List<T>): T[] {
  const items: T[] = [];
  for (; list; list = list.tail) items.push(list.head);
  return items;
}

/** A world. Worlds, facts and individuals take their `born` from one clock. */
export interface World {
  readonly born: number;
  readonly parent?: World;
  /** The formula that it was made for. */
  readonly cause?: Formula;
  /** How many worlds on the way here have the cause of an earlier one. */
  readonly repeats: number;
}

/** What a term stands for. Every value is rigid. */
export type Value = Variable | Parameter | Application;

/** A free variable, from the rule for ∀. */
export interface Variable {
  readonly kind: "variable";
  readonly born: number;
  /** It may only stand for individuals and worlds that were born before this. */
  horizon: number;
  /** The worlds where it must exist. */
  sites: readonly Site[];
  value?: Value;
}

/** A witness, from the rule for ∃. */
export interface Parameter {
  readonly kind: "parameter";
  readonly born: number;
  readonly world: World;
}

/** A function's value. A non-rigid symbol is annotated with the world where it is read. */
export interface Application {
  readonly kind: "apply";
  readonly symbol: string;
  readonly world?: World;
  readonly args: readonly Value[];
}

/** A world, with the edges that were known when a variable was made there. */
export interface Site {
  readonly world: World;
  readonly edges: List<Edge>;
}

/** The values of a formula's free variables, innermost first. */
export type Environment = List<{ readonly name: string; readonly value: Value }>;

/** The value of a variable that the environment has. */
export function lookUp(env: Environment, name: string): Value {
  while (env!.head.name !== name) env = env!.tail;
  return env!.head.value;
}

/** How a fact came to be on its branch. */
export interface Origin {
  readonly born: number;
  readonly rule: Rule;
  readonly premisses: readonly Fact[];
  /** The disjuncts that it rests on, by their `born`. */
  readonly rests: Dependencies;
  /** The last disjunct before it on the branch. */
  readonly under?: Statement;
}

/** A formula at a world. */
export interface Statement extends Origin {
  readonly kind: "formula";
  readonly world: World;
  readonly formula: Formula;
  readonly env: Environment;
}

/** An edge between worlds. */
export interface Edge extends Origin {
  readonly kind: "edge";
  readonly from: World;
  readonly relation: string;
  readonly to: World;
}

/** A line of the tableau. */
export type Fact = Statement | Edge;

/** An atom or its negation, with its terms read at its world. */
export interface Literal {
  readonly fact: Statement;
  readonly atom: Formula;
  readonly positive: boolean;
  readonly args: readonly Value[];
}

/** A branch, and what remains to be done on it. Each queue has its oldest member first. */
export interface Branch {
  readonly statements: List<Statement>;
  readonly literals: List<Literal>;
  readonly boxes: List<Statement>;
  readonly edges: List<Edge>;
  /** Facts that no rule has looked at yet. */
  readonly fresh: readonly Fact[];
  readonly diamonds: readonly Statement[];
  readonly disjunctions: readonly Statement[];
  /** Boxes of serial relations, whose worlds may still lack a successor. */
  readonly lonely: readonly Statement[];
  /** A universal formula goes to the back whenever it is used, so that each gets its turn. */
  readonly universals: readonly Statement[];
  /** How often one has been used. */
  readonly instances: number;
  readonly disjunct?: Statement;
}

/** The branch with nothing on it. */
export const EMPTY: Branch = {
  statements: undefined,
  literals: undefined,
  boxes: undefined,
  edges: undefined,
  fresh: [],
  diamonds: [],
  disjunctions: [],
  lonely: [],
  universals: [],
  instances: 0,
  disjunct: undefined,
};

/** A finished part of a tableau. A side of a split is missing while it is unexplored. */
export type Subtableau =
  | { readonly kind: "clash"; readonly facts: readonly Statement[]; readonly rests: Dependencies }
  | { readonly kind: "open"; readonly branch: Branch; readonly rests?: undefined }
  | { readonly kind: "split"; readonly sides: readonly Side[]; readonly rests: Dependencies };

/** A disjunct and what lies below it. */
export interface Side {
  readonly disjunct: Statement;
  readonly below?: Subtableau;
}
