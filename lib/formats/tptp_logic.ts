// What a TPTP file says about its logic. Whatever it does not say is left out, for flags to supply.
import { HyLabError } from "../syntax/errors.ts";
import { type Condition, logicNamed, logicOf, LOGICS } from "../syntax/frame.ts";
import type { Designation, Domains, ProblemParts, Terms } from "../syntax/problem.ts";
import { conditionsOf } from "./conditions.ts";
import type { Source } from "./source.ts";

/** A word of the file, in lower case. */
export interface Word {
  name: string;
  at: number;
}

/** Words that apply to the symbol or relation `key`, or to all others if there is none. */
interface Choice {
  key?: string;
  words: Word[];
}

/** QMLTP's `set_logic`, or NX0's formula with the role `logic`. */
export type Specification =
  | { kind: "qmf logic"; at: number; words: Word[]; systems: [string, Word][] }
  | { kind: "logic"; at: number; family: Word; properties: [Word, Choice[]][] };

type Stated = ProblemParts & { consequence?: "local" | "global" };
type Meanings<T> = Readonly<Record<string, T>>;

const DOMAINS: Meanings<Domains> = {
  constant: "constant",
  cumulative: "cumulative",
  varying: "varying",
};
const DESIGNATIONS: Meanings<Designation> = { rigid: "rigid", flexible: "nonrigid" };
const TERMS: Meanings<Terms> = { local: "local", global: "nonlocal" };
const CONSEQUENCES: Meanings<"local" | "global"> = { local: "local", global: "global" };

/** The parts of a problem that a specification states, for a file with these relations. */
export function stated(specification: Specification, relations: string[], source: Source): Stated {
  if (specification.kind === "qmf logic") {
    const [domains, designation, terms, extra] = specification.words;
    if (extra) unsupported(extra, source);
    const choices = specification.systems.map(([key, word]) => ({ key, words: [word] }));
    return {
      domains: domains && meaning(domains, DOMAINS, source),
      designation: designation && meaning(designation, DESIGNATIONS, source),
      terms: terms && meaning(terms, TERMS, source),
      ...frame(choices, relations, source),
    };
  }
  const { family, properties } = specification;
  if (!/^\$((alethic|deontic|epistemic|doxastic)_)?modal$/.test(family.name)) {
    unsupported(family, source);
  }
  return properties.reduce<Stated>(
    (all, [name, choices]) => ({ ...all, ...property(name, choices, relations, source) }),
    {},
  );
}

function property(word: Word, choices: Choice[], relations: string[], source: Source): Stated {
  switch (word.name) {
    case "$domains":
    case "$quantification":
      return { domains: only(choices, DOMAINS, source) };
    case "$terms":
      return { terms: only(choices, TERMS, source) };
    case "$consequence":
      return { consequence: only(choices, CONSEQUENCES, source) };
    case "$designation":
    case "$constants": {
      const general = choices.filter(isGeneral), single = choices.filter((c) => !isGeneral(c));
      const of = ({ words }: Choice): Designation => only([{ words }], DESIGNATIONS, source);
      return {
        designation: general.length > 0 ? of(general.at(-1)!) : undefined,
        designations: new Map(single.map((choice) => [choice.key!, of(choice)])),
      };
    }
    case "$modalities":
      return frame(choices, relations, source);
    default:
      unsupported(word, source);
  }
}

/** Whether a choice is for everything; `$i` is the only type. */
function isGeneral({ key }: Choice): boolean {
  return key === undefined || key === "$i";
}

/** The meaning of a value that must be one word for everything. */
function only<T>(choices: Choice[], meanings: Meanings<T>, source: Source): T {
  const [first, second] = choices.flatMap(({ words }) => words);
  if (second || !isGeneral(choices[0])) {
    source.fail("Only one value, for everything, is supported here", (second ?? first).at);
  }
  return meaning(first, meanings, source);
}

function meaning<T>(word: Word, meanings: Meanings<T>, source: Source): T {
  const name = word.name.replace(/^\$/, "");
  return Object.hasOwn(meanings, name) ? meanings[name] : unsupported(word, source);
}

function frame(choices: Choice[], relations: string[], source: Source): ProblemParts {
  const demands = ({ words }: Choice): Condition[] => words.flatMap((w) => conditions(w, source));
  const general = choices.filter(isGeneral).flatMap(demands);
  const own = new Map(choices.filter((c) => !isGeneral(c)).map((c) => [c.key!, demands(c)]));
  if (own.size === 0) return choices.length > 0 ? { logic: logicOf(general) } : {};
  const pairs = relations.flatMap((name) =>
    (own.get(name) ?? general).map((condition) => [name, condition] as const)
  );
  return { conditions: conditionsOf(pairs) };
}

/** The conditions of `s4`, `$modal_system_S4` or `$modal_axiom_4`. */
function conditions(word: Word, source: Source): readonly Condition[] {
  const name = word.name.replace(/^\$modal_system_/, "").replace(/^\$modal_axiom_k?(?=.?$)/, "k");
  try {
    return LOGICS[logicNamed(name)];
  } catch (error) {
    if (error instanceof HyLabError) unsupported(word, source);
    throw error;
  }
}

function unsupported({ name, at }: Word, source: Source): never {
  source.fail(`${name} is not supported in a logic's specification`, at);
}
