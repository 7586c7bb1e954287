// How a saturation is steered: which literals of a clause it works on, and which clause goes next.
// No one choice suits all problems, so several take turns.
import type { Clause } from "./clause.ts";
import { dominates } from "./order.ts";
import { type Head, isEquation, isPositive, type Term } from "./terms.ts";

/** One way to search. */
export interface Strategy {
  /** The literals of a clause that inferences may use. */
  readonly select: (clause: Clause) => readonly Term[];
  /** The set of support, if there is one: two clauses only meet if one of them descends from it. */
  readonly support?: (clause: Clause) => boolean;
  /** One clause in so many is chosen for its age. */
  readonly oldestEvery: number;
  /** The weight of a head that the goal does not have; the goal's weigh 1. */
  readonly foreign: number;
  /** The weight of a variable. */
  readonly variable: number;
  /** The weight of one step from world to world. */
  readonly step: number;
  /** The factor on the weight of a clause that does not descend from the goal. */
  readonly aside: number;
}

/** Ordered resolution, which ends on most propositional modal problems. */
function maximal({ literals }: Clause): Term[] {
  return literals.filter((literal) => !literals.some((other) => dominates(other, literal)));
}

/** Reasons forwards from facts, except by a clause whose conclusion outgrows its premisses. */
function forwards(clause: Clause): readonly Term[] {
  const top = maximal(clause);
  if (top.length === 1 && isPositive(top[0])) return top;
  return bestNegative(clause) ?? top;
}

/** Reasons forwards, except by a clause that carries an atom from world to world. */
function eagerly(clause: Clause): readonly Term[] {
  const top = maximal(clause);
  const persists = top.length === 1 && clause.literals.length === 2 &&
    clause.literals[0].head === clause.literals[1].head.opposite;
  return persists ? top : bestNegative(clause) ?? top;
}

/** Reasons backwards from the goal, one subgoal at a time. */
function backwards(clause: Clause): readonly Term[] {
  if (clause.goal) return bestNegative(clause) ?? maximal(clause);
  const proper = clause.literals.filter((literal) => !literal.head.guard);
  return proper.length > 0 ? proper : maximal(clause);
}

/** Whether a clause comes from the goal. */
function inGoal(clause: Clause): boolean {
  return clause.goal;
}

/** Whether a clause comes from the goal and asks for something, rather than grants it. */
function isDenial({ goal, literals }: Clause): boolean {
  return goal && !literals.some((literal) => isPositive(literal) && literal.args.length > 0);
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
    const { head } = term;
    if (head.sort === "label") return strategy.step;
    if (term.isVariable) return head.sort === "world" ? 0 : strategy.variable;
    let sum = head.sort === "world" ? 0 : goalHeads.has(head) ? 1 : strategy.foreign;
    for (const arg of term.args) sum += weight(arg);
    return sum;
  }
  let sum = 0;
  for (const literal of clause.literals) sum += weight(literal) * (literal.head.guard ? 0.25 : 1);
  return Math.round(2 * sum * (clause.goal ? 1 : strategy.aside));
}

const USUAL = { oldestEvery: 10, foreign: 1, variable: 2, step: 0.2, aside: 1 };

/** The strategies that take turns. Those with no set of support are complete. */
export const STRATEGIES: readonly Strategy[] = [
  { ...USUAL, select: forwards, foreign: 3, aside: 3 },
  {
    ...USUAL,
    select: backwards,
    support: inGoal,
    oldestEvery: 6,
    foreign: 2,
    variable: 1,
    step: 0.5,
  },
  { ...USUAL, select: maximal, variable: 1, step: 0.5 },
  { ...USUAL, select: backwards, support: isDenial },
  { ...USUAL, select: eagerly, oldestEvery: 4, foreign: 3, variable: 1.5, step: 0.5, aside: 2 },
];
