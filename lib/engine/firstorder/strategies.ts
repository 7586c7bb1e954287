// How a saturation is steered: which literals of a clause it works on, and which clause goes next.
// No one choice suits all problems, so several take turns.
import type { Clause } from "./clause.ts";
import { dominates } from "./order.ts";
import { type Head, isEquation, isPositive, type Term } from "./terms.ts";

/** One way to search. */
export interface Strategy {
  /** The literals of a clause that inferences may use. */
  readonly select: (clause: Clause) => readonly Term[];
  /** Whether two clauses may only meet if one of them descends from the goal. */
  readonly goalOnly: boolean;
  /** One clause in so many is chosen for its age. */
  readonly oldestEvery: number;
  /** The weight of a head that the goal does not have; the goal's weigh 1. */
  readonly foreign: number;
  /** The weight of a variable. */
  readonly variable: number;
  /** The factor on the weight of a clause that does not descend from the goal. */
  readonly aside: number;
}

/** Ordered resolution, which ends on most propositional modal problems. */
export function maximal({ literals }: Clause): Term[] {
  return literals.filter((literal) => !literals.some((other) => dominates(other, literal)));
}

/** Reasons forwards from facts, except by a clause whose conclusion outgrows its premisses. */
export function forwards(clause: Clause): readonly Term[] {
  const top = maximal(clause);
  if (top.length === 1 && isPositive(top[0])) return top;
  return bestNegative(clause) ?? top;
}

/** Reasons forwards whenever it can. */
export function eagerly(clause: Clause): readonly Term[] {
  const top = maximal(clause);
  const persists = top.length === 1 && clause.literals.length === 2 &&
    clause.literals[0].head === clause.literals[1].head.opposite;
  return persists ? top : bestNegative(clause) ?? top;
}

/** Reasons backwards from the goal, one subgoal at a time. */
export function backwards(clause: Clause): readonly Term[] {
  if (clause.goal) return bestNegative(clause) ?? maximal(clause);
  const proper = clause.literals.filter((literal) => !literal.head.guard);
  return proper.length > 0 ? proper : maximal(clause);
}

/** The negative literal that is likely to have the fewest partners. */
function bestNegative({ literals }: Clause): Term[] | undefined {
  let best: Term | undefined, most = -1;
  for (const literal of literals) {
    if (isPositive(literal) || literal.head.guard && !literal.ground) continue;
    const solved = isEquation(literal) && literal.args.some((side) => side.isVariable);
    const score = solved
      ? Infinity
      : (literal.ground ? 1000 : 0) + 2 * fixed(literal) + literal.size;
    if (score > most) best = literal, most = score;
  }
  return best && [best];
}

/** The number of heads that are not variables. */
function fixed(term: Term): number {
  if (term.ground || term.isVariable) return term.ground ? term.size : 0;
  return term.args.reduce((sum, arg) => sum + fixed(arg), 1);
}

/** The weight of a clause, a whole number. */
export function weigh(clause: Clause, strategy: Strategy, goalHeads: ReadonlySet<Head>): number {
  function weight(term: Term): number {
    if (term.isVariable) return term.head.sort === "individual" ? strategy.variable : 0.5;
    let sum = goalHeads.has(term.head) ? 1 : strategy.foreign;
    if (term.head.sort === "label") return sum / 2;
    for (const arg of term.args) sum += weight(arg);
    return sum;
  }
  let sum = 0;
  for (const literal of clause.literals) sum += weight(literal) * (literal.head.guard ? 0.25 : 1);
  return Math.round(2 * sum * (clause.goal ? 1 : strategy.aside));
}

/** The strategies that take turns. */
export const STRATEGIES: readonly Strategy[] = [
  { select: forwards, goalOnly: false, oldestEvery: 6, foreign: 2, variable: 1, aside: 1.5 },
  { select: backwards, goalOnly: true, oldestEvery: 6, foreign: 2, variable: 1, aside: 1 },
  { select: maximal, goalOnly: false, oldestEvery: 10, foreign: 1, variable: 1, aside: 1 },
  { select: eagerly, goalOnly: false, oldestEvery: 4, foreign: 3, variable: 1.5, aside: 2 },
];
