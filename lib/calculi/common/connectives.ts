// The rules for the Boolean connectives, as every textbook has them. A chain of conjunctions or of
// disjunctions is taken apart in one step.
import { match } from "../../deps.ts";
import type { Budget } from "../../syntax/budget.ts";
import { type Formula, not } from "../../syntax/formula.ts";
import { opposite } from "../../syntax/signs.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Fact, Inference, Line, Provisos } from "../../tableau/calculus.ts";
import { holds, split } from "../../tableau/rules.ts";

/** A rule's name, and the formulas on each branch that it opens. */
type Expansion = readonly [rule: string, alternatives: readonly (readonly Formula[])[]];

function expand(formula: Formula, budget: Budget): Expansion | undefined {
  const parts = (chain: Formula): Formula[] => operandsOf(chain, budget);
  return match<Formula, Expansion | undefined>(formula)
    .with({ kind: "and" }, (f) => ["∧", [parts(f)]])
    .with({ kind: "or" }, (f) => ["∨", parts(f).map((part) => [part])])
    .with({ kind: "implies" }, ({ left, right }) => ["→", [[not(left)], [right]]])
    .with({ kind: "iff" }, ({ left, right }) => ["↔", [[left, right], [not(left), not(right)]]])
    .with({ kind: "not" }, ({ body }) =>
      match<Formula, Expansion | undefined>(body)
        .with({ kind: "not" }, (f) => ["¬¬", [[f.body]]])
        .with({ kind: "and" }, (f) => ["¬∧", parts(f).map((part) => [not(part)])])
        .with({ kind: "or" }, (f) => ["¬∨", [parts(f).map(not)]])
        .with({ kind: "implies" }, ({ left, right }) => ["¬→", [[left, not(right)]]])
        .with({ kind: "iff" }, ({ left: f, right: g }) => ["¬↔", [[f, not(g)], [not(f), g]]])
        .otherwise(() => undefined))
    .otherwise(() => undefined);
}

/** A formula is met at many worlds and on many branches, and is matched once. */
const expansions = new WeakMap<Formula, Expansion | undefined>();

/** The rule for the main connective of a line, if that is Boolean or the negation of one. */
export function connective(
  line: Line<"formula">,
  { budget }: Branch,
  provisos?: Provisos,
): Inference | undefined {
  const { world, formula } = line;
  if (!expansions.has(formula)) expansions.set(formula, expand(formula, budget));
  const expansion = expansions.get(formula);
  if (!expansion) return undefined;
  const alternatives = expansion[1].map((formulas) => formulas.map((f) => holds(world, f)));
  return split(expansion[0], [line], alternatives, provisos);
}

/** Semantic branching for a calculus that has rules for negated formulas. */
export function denial(fact: Fact): Fact | undefined {
  return fact.kind === "formula" ? holds(fact.world, opposite(fact.formula)) : undefined;
}

/** The distinct operands of a chain of one connective. Shared parts are visited once. */
export function operandsOf(
  chain: Formula,
  budget: Budget,
  /** Parts of the chain that are not to be taken apart. */
  whole?: { has(part: Formula): boolean },
): Formula[] {
  const found: Formula[] = [], seen = new Set<Formula>(), stack = [chain];
  while (stack.length > 0) {
    const next = stack.pop()!;
    budget.tick(2);
    if (seen.size === seen.add(next).size) continue;
    if (
      next.kind === chain.kind && (next.kind === "and" || next.kind === "or") && !whole?.has(next)
    ) {
      stack.push(next.right, next.left);
    } else found.push(next);
  }
  return found;
}
