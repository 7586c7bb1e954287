// The checker of refutations of first-order clauses. It has one rule, and no unification, order or
// index: a step lists instances of earlier clauses, and its own clause must follow from them by unit
// propagation and congruence, with every variable read as a constant.
import type { Budget } from "../../syntax/budget.ts";
import { Congruence } from "./congruence.ts";

/** A variable, function or predicate. Two heads are the same only if they are `===`. */
export interface Head {
  readonly kind: "variable" | "function" | "predicate" | "equality";
  /** What its terms denote. A variable stands only for terms of its own sort. */
  readonly sort: string;
  /** For a variable, its place in a substitution. */
  readonly index: number;
  /** For the head of a negative literal, that of the positive one. */
  readonly denies?: Head;
}

/** A term or a literal. */
export interface Expression {
  readonly head: Head;
  readonly args: readonly Expression[];
}

/** A clause, with the instances of other clauses that it follows from. */
export interface Deduction {
  readonly literals: readonly Expression[];
  readonly premisses: readonly {
    readonly clause: Deduction;
    /** By the variables' `index`. */
    readonly images: readonly Expression[];
  }[];
}

/** Why `last` does not show that `axioms` have no model, or nothing if it does. */
export function faultOfRefutation(
  axioms: ReadonlySet<Deduction>,
  last: Deduction,
  budget?: Budget,
): string | undefined {
  if (last.literals.length > 0) return "the last clause is not empty";
  const proved = new Set(axioms), begun = new Set<Deduction>();
  for (const stack = [last]; stack.length > 0;) {
    const step = stack[stack.length - 1];
    if (proved.has(step)) stack.pop();
    else if (begun.size < begun.add(step).size) step.premisses.forEach((p) => stack.push(p.clause));
    else if (!step.premisses.every((p) => proved.has(p.clause))) return "a step rests on itself";
    else if (follows(step, budget)) proved.add(step);
    else return "a step does not follow from its premisses";
  }
}

/** A ground literal as an equation or its negation: an atom is equated with truth. */
interface Equation {
  readonly left: number;
  readonly right: number;
  readonly positive: boolean;
}

function follows(step: Deduction, budget?: Budget): boolean {
  const terms = new Congruence<Head | "true">(budget), truth = terms.term("true", []);
  let sorted = true;

  function term({ head, args }: Expression, images?: readonly Expression[]): number {
    budget?.tick(3);
    const image = head.kind === "variable" ? images?.[head.index] : undefined;
    if (!image) return terms.term(head.denies ?? head, args.map((arg) => term(arg, images)));
    sorted &&= image.head.sort === head.sort;
    return term(image);
  }

  function equation(literal: Expression, images?: readonly Expression[]): Equation {
    const [left, right] = literal.head.kind === "equality"
      ? literal.args.map((side) => term(side, images))
      : [term(literal, images), truth];
    return { left, right, positive: !literal.head.denies };
  }

  const denied = step.literals.map((l) => equation(l)).map((
    e,
  ) => [{ ...e, positive: !e.positive }]);
  const given = step.premisses.map(({ clause, images }) =>
    clause.literals.map((literal) => equation(literal, images))
  );
  return sorted && contradictory([...denied, ...given], terms, budget);
}

function contradictory(
  clauses: readonly (readonly Equation[])[],
  terms: Congruence<Head | "true">,
  budget?: Budget,
): boolean {
  const unequal: Equation[] = [];
  const keyOf = ({ left, right }: Equation): string =>
    [terms.classOf(left), terms.classOf(right)].sort().join();
  const holds = ({ left, right }: Equation): boolean =>
    terms.classOf(left) === terms.classOf(right);
  for (let waiting = clauses;;) {
    terms.close();
    if (unequal.some(holds)) return true;
    const refuted = new Set(unequal.map(keyOf)), units: Equation[] = [];
    const later: (readonly Equation[])[] = [];
    for (const clause of waiting) {
      budget?.tick(5 * clause.length);
      const open = clause.filter((e) => e.positive ? !refuted.has(keyOf(e)) : !holds(e));
      if (open.length === 0) return true;
      const [first] = open;
      if (open.every((e) => e.positive === first.positive && keyOf(e) === keyOf(first))) {
        units.push(first);
      } else later.push(clause);
    }
    if (units.length === 0) return false;
    for (const unit of units) {
      if (unit.positive) terms.merge(unit.left, unit.right);
      else unequal.push(unit);
    }
    waiting = later;
  }
}
