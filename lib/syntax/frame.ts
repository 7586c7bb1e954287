// Frame conditions, and the logics of the modal cube that name sets of them.
import { HyLabError, printable } from "./errors.ts";
import type { Program } from "./tree.ts";

/** A property that a relation may be required to have. */
export type Condition = "reflexive" | "serial" | "transitive" | "symmetric" | "euclidean";

/** Every frame condition. */
export const CONDITIONS: readonly Condition[] = [
  "reflexive",
  "serial",
  "transitive",
  "symmetric",
  "euclidean",
];

/**
 * A relation or its converse.
 *
 * @internal
 */
export interface Role {
  /** The relation. */
  readonly name: string;
  /** Whether it is followed backwards. */
  readonly converse: boolean;
}

/** `sub <= sup`: every `sub` edge is a `sup` edge. */
export interface Inclusion {
  /** The smaller relation, or its converse. */
  readonly sub: Role;
  /** The larger relation. */
  readonly sup: string;
}

/** What is required of a model's relations. */
export interface Frame {
  /** The conditions stated for each relation. Those that merely follow are not added. */
  readonly conditions: ReadonlyMap<string, ReadonlySet<Condition>>;
  /** The inclusions stated. */
  readonly inclusions: readonly Inclusion[];
}

/** The frame that requires nothing. */
export const ANY_FRAME: Frame = { conditions: new Map(), inclusions: [] };

/** The role that `program` is, if it is a relation under any number of converses. */
export function roleOf(program: Program): Role | undefined {
  let converse = false;
  for (; program.kind === "converse"; program = program.body) converse = !converse;
  return program.kind === "relation" ? { name: program.name, converse } : undefined;
}

/** A system of the modal cube. */
export type Logic =
  | "K"
  | "D"
  | "T"
  | "KB"
  | "DB"
  | "B"
  | "K4"
  | "D4"
  | "S4"
  | "K5"
  | "D5"
  | "K45"
  | "D45"
  | "KB4"
  | "S5";

/** The conditions that define each logic. */
export const LOGICS: Readonly<Record<Logic, readonly Condition[]>> = {
  K: [],
  D: ["serial"],
  T: ["reflexive"],
  KB: ["symmetric"],
  DB: ["serial", "symmetric"],
  B: ["reflexive", "symmetric"],
  K4: ["transitive"],
  D4: ["serial", "transitive"],
  S4: ["reflexive", "transitive"],
  K5: ["euclidean"],
  D5: ["serial", "euclidean"],
  K45: ["transitive", "euclidean"],
  D45: ["serial", "transitive", "euclidean"],
  KB4: ["transitive", "symmetric"],
  S5: ["reflexive", "transitive", "symmetric"],
};

/** `conditions` with all that follow from them. */
export function consequences(conditions: Iterable<Condition>): Set<Condition> {
  const all = new Set(conditions);
  if (all.has("reflexive")) all.add("serial");
  if (all.has("reflexive") && all.has("euclidean")) all.add("symmetric");
  if (all.has("symmetric") && (all.has("transitive") || all.has("euclidean"))) {
    all.add("transitive").add("euclidean");
    if (all.has("serial")) all.add("reflexive");
  }
  return all;
}

/** The logic of a relation with these conditions. */
export function logicOf(conditions: Iterable<Condition>): Logic {
  const wanted = consequences(conditions);
  return (Object.keys(LOGICS) as Logic[]).find((logic) => {
    const has = consequences(LOGICS[logic]);
    return has.size === wanted.size && [...has].every((condition) => wanted.has(condition));
  })!;
}

const AXIOMS: Readonly<Record<string, Condition>> = {
  T: "reflexive",
  M: "reflexive",
  D: "serial",
  B: "symmetric",
  4: "transitive",
  5: "euclidean",
};

/** The logic called `name`, in any letter case, or spelt by its axioms as in KT4 or KD45. */
export function logicNamed(name: string): Logic {
  const upper = String(name).trim().toUpperCase();
  if (Object.hasOwn(LOGICS, upper)) return upper as Logic;
  if (/^[KTMD][TMDB45]*$/.test(upper)) {
    return logicOf([...upper.replace("K", "")].map((axiom) => AXIOMS[axiom]));
  }
  throw new HyLabError(
    `There is no logic "${printable(String(name))}". The logics are ${
      Object.keys(LOGICS).join(", ")
    }.`,
  );
}
