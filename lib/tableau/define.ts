// Calculi of the user's own. A definition is plain data and this module is loaded at every start,
// so it imports no part of the search: `calculi/custom` makes a definition run.
import { HyLabError, printable } from "../syntax/errors.ts";
import { type Feature, FEATURES } from "../syntax/query.ts";
import type { Formula } from "../syntax/tree.ts";

/** What a line of a tableau can say. A world is a name: a nominal, or one that the search made. */
export type Fact = Readonly<
  | { kind: "formula"; world: string; formula: Formula }
  | { kind: "edge"; from: string; relation: string; to: string }
  | { kind: "same"; left: string; right: string }
  | { kind: "distinct"; left: string; right: string }
  | { kind: "text"; text: string }
>;

/** A fact that stands on the branch, and so can be a premiss. `Premiss<"edge">` is an edge. */
export type Premiss<K extends Fact["kind"] = Fact["kind"]> = Fact & {
  readonly kind: K;
  /** Its place on the branch, from 0. */
  readonly index: number;
};

/** What rules return: what `RuleKit` and `Growing.each` make, in arrays at will, or nothing. */
export type Consequences =
  | { readonly rule: string }
  | { readonly feed: unknown }
  | undefined
  | readonly Consequences[];

/** A list that grows with the branch. */
export interface Growing<T> {
  /** What follows from each item, those still to come included. A rule returns this. */
  each(infer: (item: T) => Consequences): Consequences;
  /** The items so far, oldest first. */
  now(): T[];
}

/** The current branch, as a rule sees it. */
export interface BranchView {
  /** The world at which the problem's formulas are to hold. */
  readonly root: string;
  /** Every world: the problem's nominals, then the others as lines come to mention them. */
  readonly worlds: Growing<string>;
  /** Every line. */
  readonly lines: Growing<Premiss>;
  /** The lines that put a formula at `world`. */
  formulasAt(world: string): Growing<Premiss<"formula">>;
  /** The edges that leave `world`. */
  edgesFrom(world: string): Growing<Premiss<"edge">>;
  /** The edges that reach `world`. */
  edgesTo(world: string): Growing<Premiss<"edge">>;
  /** The line that says `fact`, if there is one. */
  find(fact: Fact): Premiss | undefined;
}

/** A rule's side condition. */
export interface SideCondition {
  /**
   * Asked when the rule is due, and again before the branch counts as complete. It holds the rule
   * back by returning `true`, or a phrase that an open branch will show.
   */
  readonly unless?: () => boolean | string | undefined;
}

/** The words that rules are written in. A rule cites as premisses all lines that it relies on. */
export interface RuleKit {
  /** `formula` is true at `world`. */
  holds(world: string, formula: Formula): Fact;
  /** `from` sees `to` by `relation`. */
  edge(from: string, relation: string, to: string): Fact;
  /** The two names are of one world. */
  same(left: string, right: string): Fact;
  /** The two names are of different worlds. */
  distinct(left: string, right: string): Fact;
  /** A rule that adds its conclusions to the branch. */
  infer(
    rule: string,
    premisses: readonly Premiss[],
    conclusions: readonly Fact[],
    condition?: SideCondition,
  ): Consequences;
  /** A rule that splits the branch, one way for each list of conclusions. */
  split(
    rule: string,
    premisses: readonly Premiss[],
    alternatives: readonly (readonly Fact[])[],
    condition?: SideCondition,
  ): Consequences;
  /** A rule whose conclusions speak of a new world. */
  create(
    rule: string,
    premisses: readonly Premiss[],
    conclusions: (world: string) => readonly Fact[],
    condition?: SideCondition,
  ): Consequences;
  /** A rule that closes the branch. A formula and its negation close it without one. */
  close(rule: string, premisses: readonly Premiss[], condition?: SideCondition): Consequences;
}

/** A calculus of one's own. Pass it as `method`. */
export interface CalculusDefinition {
  /** What results call it. */
  readonly name: string;
  /** The calculus whose rules it has besides its own: a built-in one by name, or a definition. */
  readonly extends?: string | CalculusDefinition;
  /** The names of rules of that calculus to leave out. */
  readonly without?: readonly string[];
  /** What it takes beyond basic modal logic, besides what the calculus that it extends takes. */
  readonly features?: readonly Feature[];
  /** The rule table: what follows from a line. Asked once, when the line is added. */
  readonly rules: (line: Premiss, branch: BranchView, kit: RuleKit) => Consequences;
  /**
   * For a calculus that blocks worlds and extends no other: the world that stands for `world` in
   * the model of an open branch, or `undefined` to leave it out.
   */
  readonly worldOf?: (world: string, branch: BranchView) => string | undefined;
}

const FIELDS = ["name", "extends", "without", "features", "rules", "worldOf"];

/**
 * Defines a tableau calculus, or adds rules to one. Pass the result as `method`, and it is searched,
 * drawn, stepped through and exported like any other.
 *
 * ```ts
 * import { match } from "npm:ts-pattern@5.9.2";
 * import { defineCalculus, prove } from "../../mod.ts";
 *
 * const functional = defineCalculus({
 *   name: "functional",
 *   extends: "prefixed",
 *   rules: (line, branch, { infer, same }) =>
 *     match(line)
 *       .with({ kind: "edge" }, (one) =>
 *         branch.edgesFrom(one.from).each((other) =>
 *           one.to === other.to ? [] : infer("fun", [one, other], [same(one.to, other.to)])))
 *       .otherwise(() => []),
 * });
 * prove("<>p -> []p", { method: functional }).verdict; // "valid"
 * ```
 */
export function defineCalculus(definition: CalculusDefinition): CalculusDefinition {
  const fault = faultIn(definition);
  if (fault) throw new HyLabError(`This is no calculus: ${printable(fault)}.`);
  const base = definition.extends;
  return Object.freeze({
    ...definition,
    extends: typeof base === "object" && !Object.isFrozen(base) ? defineCalculus(base) : base,
  });
}

/** The built-in calculus at the bottom of a definition, if there is one. */
export function baseOf(definition: CalculusDefinition): string | undefined {
  const base = definition.extends;
  return typeof base === "object" ? baseOf(base) : base;
}

/** The features that a definition, and the definitions that it extends, declare. */
export function featuresOf(definition: CalculusDefinition): Feature[] {
  const base = definition.extends;
  return [...definition.features ?? [], ...typeof base === "object" ? featuresOf(base) : []];
}

function faultIn(definition: CalculusDefinition): string | undefined {
  if (typeof definition !== "object" || !definition) return "expected { name, rules }";
  const { name, extends: base, without = [], features = [], rules, worldOf } = definition;
  const stray = Object.keys(definition).find((field) => !FIELDS.includes(field));
  if (stray !== undefined) {
    return `it has a field "${stray}", and the fields are ${FIELDS.join(", ")}`;
  }
  if (typeof name !== "string" || name.trim() === "") return "it needs a name";
  if (typeof rules !== "function") return "its rules must be a function (line, branch, kit) => …";
  if (base !== undefined && typeof base !== "string" && faultIn(base)) {
    return "it can extend a built-in calculus by name, or what defineCalculus returned";
  }
  if (!Array.isArray(without) || without.some((rule) => typeof rule !== "string")) {
    return "`without` must be an array of rules' names";
  }
  if (base === undefined && without.length > 0) return "`without` needs a calculus to extend";
  if (!Array.isArray(features) || features.some((feature) => !Object.hasOwn(FEATURES, feature))) {
    return `its features must be an array of some of ${Object.keys(FEATURES).join(", ")}`;
  }
  if (worldOf !== undefined && (typeof worldOf !== "function" || base !== undefined)) {
    return "`worldOf` must be a function, in a calculus that extends no other";
  }
  return undefined;
}
