// A query is the one question that methods answer: can these formulas all hold at one world of a
// model on this frame? Validity and entailment come down to it.
import type { Budget } from "./budget.ts";
import { HyLabError, printable } from "./errors.ts";
import { conjunction, type Formula, not, R, type Tree } from "./formula.ts";
import { type Condition, type Frame, LOGICS } from "./frame.ts";
import type { Domains, Problem, Terms } from "./problem.ts";
import { subtrees } from "./traverse.ts";
import { freeVariables } from "./variables.ts";

/** What a problem may use beyond basic multimodal logic K, with the words that messages use. */
export const FEATURES: Readonly<Record<Feature, string>> = {
  nominals: "nominals",
  at: "the @ operator",
  global: "the global modalities A and E",
  difference: "the difference modality D",
  converse: "converse",
  binder: "the binder ↓",
  counting: "counting",
  programs: "programs (choice, sequence or tests)",
  star: "the star",
  quantifiers: "quantifiers and predicates",
  equality: "equality between terms",
  reflexive: "reflexive relations",
  serial: "serial relations",
  transitive: "transitive relations",
  symmetric: "symmetric relations",
  euclidean: "Euclidean relations",
  inclusions: "relation inclusions",
};

/** Something that a problem may use and a method may lack. */
export type Feature =
  | "nominals"
  | "at"
  | "global"
  | "difference"
  | "converse"
  | "binder"
  | "counting"
  | "programs"
  | "star"
  | "quantifiers"
  | "equality"
  | "inclusions"
  | Condition;

/** The names of a problem, each list in order of first occurrence. */
export interface Signature {
  readonly props: readonly string[];
  readonly nominals: readonly string[];
  readonly relations: readonly string[];
  /** With their arities. */
  readonly predicates: ReadonlyMap<string, number>;
  /** With their arities; constants have 0. */
  readonly functions: ReadonlyMap<string, number>;
}

/** The first-order semantics of a query, with the defaults filled in. */
export interface Quantification {
  readonly domains: Domains;
  readonly terms: Terms;
  /** The function symbols whose meaning may differ from world to world. */
  readonly nonrigid: ReadonlySet<string>;
}

/** A satisfiability question. */
export interface Query {
  /** Closed formulas, as the user wrote them. A negated conclusion is the last. */
  readonly formulas: readonly Formula[];
  /** Has conditions, perhaps none, for every relation of the signature. */
  readonly frame: Frame;
  readonly signature: Signature;
  readonly features: ReadonlySet<Feature>;
  readonly quantification: Quantification;
  /** The number of distinct subtrees. */
  readonly size: number;
  /** The problem behind it: `toQuery(query.problem.with(…))` makes a variant. */
  readonly problem: Problem;
}

const FEATURE_OF: Partial<Record<Tree["kind"], Feature>> = {
  nominal: "nominals",
  at: "at",
  everywhere: "global",
  somewhere: "global",
  elsewhere: "difference",
  converse: "converse",
  down: "binder",
  variable: "binder",
  atLeast: "counting",
  atMost: "counting",
  choice: "programs",
  sequence: "programs",
  test: "programs",
  star: "star",
  forall: "quantifiers",
  exists: "quantifiers",
  predicate: "quantifiers",
  apply: "quantifiers",
  bound: "quantifiers",
  equals: "equality",
};

/** The problem as an entailment: with no conclusion, it claims all of its formulas but the axioms. */
export function asEntailment(problem: Problem): Problem {
  if (problem.conclusion) return problem;
  const { formulas, axioms } = problem;
  return problem.with({
    formulas: formulas.filter((formula) => axioms?.has(formula)),
    conclusion: conjunction(formulas.filter((formula) => !axioms?.has(formula))),
  });
}

/** Asks for a model of the problem's formulas in which its conclusion, if it has one, fails. */
export function toQuery(problem: Problem, budget?: Budget): Query {
  const { conclusion } = problem;
  const formulas = conclusion ? [...problem.formulas, not(conclusion)] : problem.formulas;
  const trees = subtrees(formulas, budget);
  const features = new Set<Feature>();
  for (const tree of trees) {
    const feature = FEATURE_OF[tree.kind];
    if (feature) features.add(feature);
  }
  if (features.has("binder") || features.has("quantifiers")) requireClosed(formulas, budget);

  const signature = signatureOf(trees, problem);
  const conditions = new Map<string, Set<Condition>>();
  for (const name of signature.relations) {
    const own = new Set([...LOGICS[problem.logic ?? "K"], ...problem.conditions.get(name) ?? []]);
    conditions.set(name, own);
    for (const condition of own) features.add(condition);
  }
  if (problem.inclusions.length > 0) features.add("inclusions");
  if (problem.inclusions.some(({ sub }) => sub.converse)) features.add("converse");

  const nonrigid = [...signature.functions.keys()].filter((name) =>
    (problem.designations.get(name) ?? problem.designation) === "nonrigid"
  );
  return {
    formulas,
    frame: { conditions, inclusions: problem.inclusions },
    signature,
    features,
    quantification: {
      domains: problem.domains ?? "constant",
      terms: problem.terms ?? "local",
      nonrigid: new Set(nonrigid),
    },
    size: trees.length,
    problem,
  };
}

function signatureOf(trees: readonly Tree[], problem: Problem): Signature {
  const props: string[] = [], nominals = new Set<string>(), relations = new Set<string>();
  const predicates = new Map<string, number>(), functions = new Map<string, number>();
  for (const tree of trees) {
    if (tree.kind === "prop") props.push(tree.name);
    else if (tree.kind === "nominal") nominals.add(tree.name);
    else if (tree.kind === "relation") relations.add(tree.name);
    else if (tree.kind === "predicate") noteArity(predicates, tree.name, tree.args.length);
    else if (tree.kind === "apply") noteArity(functions, tree.name, tree.args.length);
  }
  for (const name of problem.nominals) nominals.add(name);
  for (const name of problem.conditions.keys()) relations.add(name);
  for (const { sub, sup } of problem.inclusions) relations.add(sub.name).add(sup);
  if (relations.size === 0 && LOGICS[problem.logic ?? "K"].length > 0) relations.add(R.name);

  const both = props.find((name) => nominals.has(name));
  if (both !== undefined) throw mixedKinds(both);
  return { props, nominals: [...nominals], relations: [...relations], predicates, functions };
}

/** The error for a name that is both a nominal and a proposition. */
export function mixedKinds(raw: string): HyLabError {
  const name = printable(raw);
  return new HyLabError(
    `${name} is a nominal in one part of the problem and a proposition in another. ` +
      `Write {${name}} wherever the nominal is meant, or rename one of them.`,
  );
}

function noteArity(arities: Map<string, number>, name: string, arity: number): void {
  const before = arities.get(name) ?? arity;
  if (before !== arity) {
    throw new HyLabError(
      `${printable(name)} has ${before} argument${
        before === 1 ? "" : "s"
      } in one place and ${arity} in another.`,
    );
  }
  arities.set(name, arity);
}

/** Throws if one of `formulas` has a variable that nothing binds. */
export function requireClosed(formulas: readonly Formula[], budget?: Budget): void {
  const [free] = formulas.flatMap(freeVariables(formulas, budget));
  if (free) throw new HyLabError(`The variable ${printable(free.name)} has no binder around it.`);
}

/** Makes names `stem0`, `stem1`, … that are none of the query's. */
export function freshNames({ signature }: Query, stem: string): () => string {
  const { props, nominals, relations, predicates, functions } = signature;
  const taken = new Set([...props, ...nominals, ...relations]);
  for (const name of [...predicates.keys(), ...functions.keys()]) taken.add(name);
  let count = 0;
  return () => {
    while (taken.has(stem + count)) count++;
    return stem + count++;
  };
}
