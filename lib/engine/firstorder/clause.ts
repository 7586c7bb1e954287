// Clauses, each with the instances that it was deduced from, so that a refutation can be checked.
import type { Deduction } from "../../semantics/proof/refutation.ts";
import { flip, isEquation, isPositive, same, sameArgs, type Term, walk } from "./terms.ts";
import type { Bank, Unifier } from "./unify.ts";

/** A clause under a substitution. */
export interface Instance {
  readonly clause: Clause;
  readonly images: readonly Term[];
}

/** A disjunction of literals. */
export class Clause implements Deduction {
  readonly size: number;
  /** A bit for each predicate, whatever its sign: a quick test for subsumption. */
  readonly mask: number;
  /** Whether a better clause has taken its place. */
  retired = false;
  private known: Term[] | undefined = undefined;

  constructor(
    readonly literals: readonly Term[],
    readonly premisses: readonly Instance[],
    /** Whether it descends from the formula that is to be proved. */
    readonly goal: boolean,
  ) {
    let size = 0, mask = 0;
    for (const literal of literals) {
      size += literal.size;
      mask |= 1 << (literal.head.denies ?? literal.head).index % 29;
    }
    this.size = size;
    this.mask = mask;
  }

  /** Its variables, each at its own number. */
  get variables(): readonly Term[] {
    if (this.known) return this.known;
    const found: Term[] = this.known = [];
    for (const literal of this.literals) {
      walk(literal, (part) => part.isVariable && (found[part.head.index] = part));
    }
    return found;
  }

  /** The clause under a unifier. */
  under(unifier: Unifier, bank: Bank): Instance {
    return { clause: this, images: this.variables.map((v) => unifier.image(v, bank)) };
  }

  /** The same clause for another search, which may retire it or not. */
  copy(goal = this.goal): Clause {
    return new Clause(this.literals, [{ clause: this, images: [] }], goal);
  }
}

/** The literals without repeats and without `t ≠ t`; nothing if they make a tautology. */
export function tidy(literals: readonly Term[]): Term[] | undefined {
  const kept: Term[] = [];
  next: for (const literal of literals) {
    const equation = isEquation(literal), { head } = literal;
    if (equation && same(literal.args[0], literal.args[1])) {
      if (isPositive(literal)) return undefined;
      continue;
    }
    for (const other of kept) {
      if (other.size !== literal.size || other.head !== head && other.head !== head.opposite) {
        continue;
      }
      if (!sameArgs(other, literal) && !(equation && sameArgs(other, flip(literal)))) continue;
      if (other.head === head) continue next;
      return undefined;
    }
    kept.push(literal);
  }
  return kept;
}
