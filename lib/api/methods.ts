// The table of methods. The REPL's `:method` and docs/methods.md are made from it.
import { strategyFor } from "../engine/strategy.ts";
import type { Solver, Switches } from "../semantics/outcome.ts";
import { HyLabError, printable } from "../syntax/errors.ts";
import { CONDITIONS } from "../syntax/frame.ts";
import { Problem } from "../syntax/problem.ts";
import { type Feature, FEATURES, type Query, toQuery } from "../syntax/query.ts";
import type { Calculus } from "../tableau/calculus.ts";
import type { Prover } from "../tableau/prover.ts";
import { Part } from "./parts.ts";

/** The name of a built-in method. */
export type MethodName =
  | "engine"
  | "incremental"
  | "finite"
  | "resolution"
  | "prefixed"
  | "binder"
  | "substitution"
  | "identity"
  | "saturation"
  | "seligman"
  | "clausal"
  | "demo"
  | "pruning"
  | "quantified";

/** A way to decide problems. It has a `solver`, or if it can show its work a `calculus`. */
export interface Method {
  readonly name: string;
  readonly summary: string;
  readonly features: readonly Feature[];
  /** When it stops by itself. */
  readonly ends: string;
  readonly solver?: { get(): { solve: Solver } };
  readonly calculus?: { get(): { prover: Prover; calculus?: Calculus } };
  /** A solver's switches, each with a value of its type. A calculus lists its own. */
  readonly switches?: () => Switches;
  /** Whether a user wrote it. */
  readonly custom?: boolean;
}

const HYBRID: readonly Feature[] = ["nominals", "at"];
const FRAMES: readonly Feature[] = [...CONDITIONS, "inclusions"];
const STAR_FREE: readonly Feature[] = [...HYBRID, "global", "difference", "converse", ...FRAMES];
const PDL: readonly Feature[] = [...STAR_FREE, "programs", "star"];

export const engine = new Part(() => import("../engine/engine.ts"));
export const finite = new Part(() => import("../engine/finite/finite.ts"));
export const resolution = new Part(() => import("../engine/firstorder/prove.ts"));

/** Every built-in method. Among the calculi, the more readable come first. */
export const METHODS: readonly (Method & { name: MethodName })[] = [
  {
    name: "engine",
    summary: "incremental SAT with model repair; the fastest",
    features: PDL,
    ends: "always",
    solver: engine,
    switches: () => ({ plain: false, core: false, ...strategyFor(toQuery(new Problem()), {}) }),
  },
  {
    name: "incremental",
    summary: "InKreSAT: one growing SAT problem over prefixed formulas",
    features: ["reflexive", "transitive"],
    ends: "always",
    solver: new Part(() => import("../engine/incremental/incremental.ts")),
    switches: () => ({ blocking: true, lookahead: true }),
  },
  {
    name: "finite",
    summary: "a model with the fewest worlds, by SAT; never says unsat",
    features: Object.keys(FEATURES) as Feature[],
    ends: "if there is a finite model",
    solver: finite,
    switches: () => ({
      minimal: true,
      symmetry: true,
      sparse: true,
      maxWorlds: Infinity,
      maxIndividuals: Infinity,
    }),
  },
  {
    name: "resolution",
    summary: "first-order resolution on the standard translation; never says sat",
    features: [...STAR_FREE, "binder", "quantifiers", "equality"],
    ends: "if there is a proof",
    solver: resolution,
    switches: () => ({ strategy: 0 }),
  },
  {
    name: "prefixed",
    summary: "the textbook tableau, with Spartacus's optimisations",
    features: STAR_FREE,
    ends: "always",
    calculus: new Part(() => import("../calculi/prefixed/mod.ts")),
  },
  {
    name: "binder",
    summary: "Sibyl: the binder and counting",
    features: [...STAR_FREE, "binder", "counting", "programs"],
    ends: "inside its fragment",
    calculus: new Part(() => import("../calculi/binder/mod.ts")),
  },
  {
    name: "substitution",
    summary: "Herod: equal nominals are replaced",
    features: [...HYBRID, "global", "converse"],
    ends: "always",
    calculus: new Part(() => import("../calculi/substitution/mod.ts")),
  },
  {
    name: "identity",
    summary: "Pilate: formulas are copied between equal nominals",
    features: [...HYBRID, "global"],
    ends: "always",
    calculus: new Part(() => import("../calculi/identity/mod.ts")),
  },
  {
    name: "saturation",
    summary: "states that grow and merge, without prefixes",
    features: [...HYBRID, "global"],
    ends: "always",
    calculus: new Part(() => import("../calculi/saturation/mod.ts")),
  },
  {
    name: "seligman",
    summary: "Seligman's blocks and GoTo, without prefixes",
    features: HYBRID,
    ends: "always",
    calculus: new Part(() => import("../calculi/seligman/mod.ts")),
  },
  {
    name: "clausal",
    summary: "a graph of clauses, for eventualities",
    features: [...HYBRID, "global", "difference", "star", "serial"],
    ends: "always",
    calculus: new Part(() => import("../calculi/clausal/mod.ts")),
  },
  {
    name: "demo",
    summary: "goal-directed search for hybrid PDL",
    features: [
      ...HYBRID,
      "global",
      "difference",
      "programs",
      "star",
      "reflexive",
      "serial",
      "transitive",
      "inclusions",
    ],
    ends: "always",
    calculus: new Part(() => import("../calculi/demo/mod.ts")),
  },
  {
    name: "pruning",
    summary: "pruning with guessing; always exponential",
    features: PDL,
    ends: "always; gives up on a large closure",
    calculus: new Part(() => import("../calculi/pruning/mod.ts")),
  },
  {
    name: "quantified",
    summary: "GQML: free-variable tableaux for first-order modal logic",
    features: ["quantifiers", "equality", ...CONDITIONS],
    ends: "if there is a proof",
    calculus: new Part(() => import("../calculi/quantified/mod.ts")),
  },
];

/** The built-in method called `name`, in any letter case. */
export function methodNamed(name: string): Method {
  const method = METHODS.find((method) => method.name === name.toLowerCase());
  if (method) return method;
  const names = METHODS.map((method) => method.name).join(", ");
  throw new HyLabError(`There is no method "${printable(name)}". The methods are auto, ${names}.`);
}

/** Whether the query is in the method's language. */
export function takes(method: Method, query: Query): boolean {
  return lacking(method, query).length === 0;
}

function lacking({ features }: Method, query: Query): Feature[] {
  return [...query.features].filter((feature) => !features.includes(feature));
}

/** Throws, naming the feature and the methods that have it, unless `method` takes the query. */
export function requireLanguage(method: Method, query: Query): void {
  if (takes(method, query)) return;
  const others = METHODS.filter((other) => takes(other, query)).map(({ name }) => name);
  throw new HyLabError(
    `The method ${printable(method.name)} does not take ${inWords(lacking(method, query))}. ` +
      `This problem is taken by: ${["auto", ...others].join(", ")}.`,
  );
}

/** Features as a message names them. */
export function inWords(features: readonly Feature[]): string {
  return features.map((feature) => FEATURES[feature]).join(", nor ");
}

/** The most readable calculus that takes the query. */
export function calculusFor(query: Query): Method | undefined {
  return METHODS.find((method) => method.calculus && takes(method, query));
}

/** The switches of a method. `auto` has the engine's, and those of the calculi for its tableaux. */
export function switchesOf(method?: Method): Switches {
  if (method) return method.switches?.() ?? method.calculus?.get().prover.switches ?? {};
  const used = METHODS.filter(({ name, calculus }) => name === "engine" || calculus);
  return Object.assign({}, ...used.map(switchesOf));
}

/** How a method decides a query without recording. */
export function solverOf({ solver, calculus }: Method): Solver {
  return solver ? solver.get().solve : calculus!.get().prover.solve;
}
