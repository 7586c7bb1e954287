// Predicate elimination (Khasidashvili and Korovin, "Predicate Elimination for Preprocessing in
// First-Order Theorem Proving"). The translation names every subformula, which keeps it simple enough
// to trust. Here each name that is not worth having is resolved away, by steps that get checked.
import type { Budget } from "../../syntax/budget.ts";
import type { Clause } from "./clause.ts";
import { Inferences } from "./inferences.ts";
import { type Head, isEquation, type Term } from "./terms.ts";

/** No more resolvents than this are tried for one predicate. */
const MOST_PAIRS = 400;
/** No resolvent may have more literals than this, nor a literal larger than this. */
const LONGEST = 64, LARGEST = 120;
/** How many literals one elimination may add. */
const GROWTH = 12;

/** Clauses that have a model just if `clauses` do, with fewer predicates. Retires the others. */
export function eliminatePredicates(clauses: readonly Clause[], budget: Budget): Clause[] {
  const equality = clauses.some(({ literals }) => literals.some(isEquation));
  const all: Clause[] = [], occurrences = new Map<Head, Clause[]>(), agenda = new Set<Head>();

  function touch({ literals }: Clause): void {
    for (const { head } of literals) if (head.kind === "predicate") agenda.add(head.denies ?? head);
  }

  function add(clause: Clause): void {
    budget.tick(5 * clause.literals.length);
    all.push(clause);
    touch(clause);
    for (const { head } of clause.literals) {
      if (!occurrences.has(head)) occurrences.set(head, []);
      occurrences.get(head)!.push(clause);
    }
  }

  function having(head: Head): Clause[] {
    const listed = occurrences.get(head) ?? [], live = listed.filter((clause) => !clause.retired);
    budget.tick(2 + (listed.length >> 3));
    occurrences.set(head, live);
    return live;
  }

  // Subformulas come after the formulas that they are in, and are best taken first.
  clauses.toReversed().forEach(add);
  for (const head of agenda) {
    agenda.delete(head);
    const positive = having(head), negative = having(head.opposite);
    const resolvents = resolveAway(head, positive, negative, equality, budget);
    if (!resolvents) continue;
    for (const clause of [...positive, ...negative]) {
      clause.retired = true;
      touch(clause);
    }
    resolvents.forEach(add);
    agenda.delete(head);
  }
  return all.filter((clause) => !clause.retired);
}

/** All resolvents on a predicate, if they can take the place of its clauses and are no worse. */
function resolveAway(
  head: Head,
  positive: readonly Clause[],
  negative: readonly Clause[],
  equality: boolean,
  budget: Budget,
): Clause[] | undefined {
  const pairs = positive.length * negative.length;
  if (pairs === 0) return [];
  if (pairs > MOST_PAIRS) return undefined;
  const before = [...positive, ...negative];
  const own = ({ literals }: Clause): Term[] =>
    literals.filter((literal) => literal.head === head || literal.head === head.opposite);
  if (before.some((clause) => own(clause).length > 1)) return undefined;

  const after: Clause[] = [], inferences = new Inferences((clause) => after.push(clause), budget);
  for (const left of positive) {
    for (const right of negative) {
      const [a] = own(left), [b] = own(right);
      // Terms that do not unify may yet be equal.
      if (equality && !isGeneral(a) && !isGeneral(b)) return undefined;
      inferences.resolve(left, a, right, b);
      if (after.length > before.length || inferences.curbed) return undefined;
    }
  }
  const unwieldy = ({ literals }: Clause): boolean =>
    literals.length > LONGEST || literals.some(({ size }) => size > LARGEST);
  return after.some(unwieldy) || lengthOf(after) > lengthOf(before) + GROWTH ? undefined : after;
}

/** Whether the arguments are distinct variables. */
function isGeneral({ args }: Term): boolean {
  return args.every((arg) => arg.isVariable) && new Set(args).size === args.length;
}

function lengthOf(clauses: readonly Clause[]): number {
  return clauses.reduce((sum, { literals }) => sum + literals.length, 0);
}
