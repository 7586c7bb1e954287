// All Hintikka sets of a closure, at once. A Hintikka set is fixed by its literals, so with n
// independent literals the sets are the numbers below 2ⁿ, read as bits. A system of sets is then a
// bigint with one bit for each, and a single set is a system with one member.
import type { Budget } from "../../syntax/budget.ts";
import { type Formula, nominal, not } from "../../syntax/formula.ts";
import type { Query } from "../../syntax/query.ts";
import { isModalLiteral } from "../common/programs.ts";
import type { Language } from "../pdl/language.ts";

/** A set of Hintikka sets. */
export type System = bigint;

/** The most independent literals that pruning takes on. */
export const MAX_LITERALS = 20;
/** The most bits that it spends on which sets support which formulas. */
const MAX_BITS = 2 ** 31;

/** The formulas that matter to a query, and the literals among them on which sets can differ. */
export interface Closure {
  readonly formulas: readonly Formula[];
  /** Of a literal and its negation, only one is listed. */
  readonly independent: readonly Formula[];
}

/** The closure of a query, or nothing as soon as it proves too large. */
export function closureOf(query: Query, language: Language): Closure | undefined {
  const formulas: Formula[] = [];
  const independent = new Set<Formula>(query.signature.nominals.map(nominal));
  for (const formula of language.closure()) {
    formulas.push(formula);
    if (formula.kind === "prop" || formula.kind === "nominal") independent.add(formula);
    if (isModalLiteral(formula) && !independent.has(language.negate(formula))) {
      independent.add(formula);
    }
    if (independent.size > MAX_LITERALS) return undefined;
    if (formulas.length * 2 ** independent.size > MAX_BITS) return undefined;
  }
  return independent.size > MAX_LITERALS ? undefined : { formulas, independent: [...independent] };
}

/** The Hintikka sets of a closure. */
export class HintikkaSets {
  /** How many there are. */
  readonly count: number;
  /** The system of them all. */
  readonly all: System;
  /** The sets that contain each literal. `@`, `A` and `E` are the same everywhere, and in none. */
  readonly containing = new Map<Formula, System>();

  constructor(readonly closure: Closure, language: Language, private readonly budget: Budget) {
    this.count = 2 ** closure.independent.length;
    this.all = (1n << BigInt(this.count)) - 1n;
    const mentioned = new Set(closure.formulas);
    closure.independent.forEach((literal, bit) => {
      const negation = isModalLiteral(literal) ? language.negate(literal) : not(literal);
      const having = this.withBit(bit);
      this.containing.set(literal, having);
      if (!isModalLiteral(literal) || mentioned.has(negation)) {
        this.containing.set(negation, this.all ^ having);
      }
    });
  }

  /** Charges the budget for some operations on systems. */
  charge(operations = 1): void {
    this.budget.tick(operations * (1 + (this.count >> 11)));
  }

  /** The literals of one set. */
  literalsOf(set: System): Formula[] {
    this.charge(this.containing.size);
    return [...this.containing].filter(([, sets]) => sets & set).map(([literal]) => literal);
  }

  private withBit(bit: number): System {
    const run = 1n << BigInt(bit);
    let sets = ((1n << run) - 1n) << run;
    for (let width = 2n * run; width < this.count; width *= 2n) sets |= sets << width;
    return sets;
  }
}

/** The members of `system` that are not in `others`. */
export function minus(system: System, others: System): System {
  return system ^ (system & others);
}

/** The first member of a system; empty if it has none. */
export function first(system: System): System {
  return system & -system;
}

/** The members of a system, in order. */
export function* members(system: System): Generator<System> {
  for (let rest = system; rest; rest ^= first(rest)) yield first(rest);
}

/** How many members a system has. */
export function sizeOf(system: System): number {
  return system.toString(2).replaceAll("0", "").length;
}
