// The DNF of a set of formulas can be exponentially long, and the search needs one clause of it at a
// time. A draft is that clause in the making: formulas are taken apart as they are added, and the
// search chooses among disjuncts until none is left. A nominal brings in all that the graph knows
// of it, so the result is nominally complete.
import type { Budget } from "../../syntax/budget.ts";
import type { Formula } from "../../syntax/formula.ts";
import { type Dependencies, union } from "../../tableau/dependencies.ts";
import type { Trail } from "../../tableau/trail.ts";
import type { Choices, Conflict, Facts } from "./choices.ts";
import type { Graph, Literals } from "./graph.ts";
import type { Language } from "./language.ts";

/** What a draft needs to know of its branch. */
export interface Surroundings {
  readonly language: Language;
  readonly graph: Graph;
  readonly choices: Choices;
  /** The formulas `A s` that are guessed to be false. */
  readonly denied: Facts;
  readonly trail: Trail;
  readonly budget: Budget;
}

/** How many open disjunctions are compared for the one with the fewest disjuncts left. */
const LOOKAHEAD = 64;

/** A clause in the making. */
export class Draft implements Literals {
  readonly literals: Formula[] = [];
  readonly supported = new Map<Formula, Dependencies>();
  private readonly disjunctions: Formula[] = [];
  /** The disjunctions before this one are known to be supported. */
  private readonly settled = { count: 0 };

  constructor(private readonly around: Surroundings) {}

  /** Adds formulas and all that follows from them without a choice. */
  add(facts: Iterable<readonly [Formula, Dependencies]>): Conflict | undefined {
    const { language, trail, budget } = this.around;
    const pending = [...facts].reverse();
    for (let fact; (fact = pending.pop());) {
      budget.tick(5);
      const [formula, because] = fact;
      if (this.supported.has(formula)) continue;
      const { kind, parts } = language.shape(formula);
      if (kind === "any" && parts.length === 0) return { because, clash: [formula] };
      const clash = this.write(formula, because) ?? this.complete(formula, because);
      if (clash) return clash;
      if (kind === "any") trail.push(this.disjunctions, formula);
      else for (const part of parts.toReversed()) pending.push([part, because]);
    }
  }

  /** The unsupported disjunction that leaves the least choice; none if the clause is finished. */
  openDisjunction(): Formula | undefined {
    const { language, trail, budget } = this.around, { disjunctions, settled } = this;
    let best: Formula | undefined, fewest = Infinity, first = settled.count;
    for (let at = first; at < disjunctions.length && at < first + LOOKAHEAD && fewest > 1; at++) {
      const { parts } = language.shape(disjunctions[at]);
      budget.tick(parts.length * 2);
      if (parts.some((part) => this.supported.has(part))) {
        if (at === first) first++;
        continue;
      }
      const left = parts.filter((part) => !this.opposite(part)).length;
      if (left < fewest) [best, fewest] = [disjunctions[at], left];
    }
    if (first > settled.count) trail.assign(settled, "count", first);
    return best;
  }

  private write(formula: Formula, because: Dependencies): Conflict | undefined {
    const { language, choices, denied, trail } = this.around, opposite = this.opposite(formula);
    if (opposite) {
      return {
        because: union(because, this.supported.get(opposite)),
        clash: [opposite, formula],
      };
    }
    if (denied.has(formula)) {
      return { because: union(because, denied.get(formula)), clash: [formula] };
    }
    trail.set(this.supported, formula, because);
    if (language.shape(formula).kind === "literal") trail.push(this.literals, formula);
    return choices.recall(formula, this.supported);
  }

  /** Nominal completion: copies the clause that `formula` names, if it is a nominal that has one. */
  private complete(formula: Formula, because: Dependencies): Conflict | undefined {
    const named = formula.kind === "nominal" ? this.around.graph.named(formula) : undefined;
    if (!named) return undefined;
    const sameState = union(because, named.supported.get(formula));
    for (const [known, reason] of named.supported) {
      this.around.budget.tick(5);
      if (this.supported.has(known)) continue;
      const clash = this.write(known, union(sameState, reason));
      if (clash) return clash;
    }
  }

  /** The negation of `formula`, if the draft has it. Diamonds and boxes are left to the links. */
  private opposite(formula: Formula): Formula | undefined {
    if (formula.kind === "diamond" || formula.kind === "box") return undefined;
    const complement = this.around.language.negate(formula);
    return this.supported.has(complement) ? complement : undefined;
  }
}
