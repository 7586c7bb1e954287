// Depth-first search over choices, with backjumping: when a branch closes, the search returns to
// the latest choice that the conflict rests on, and skips those that had no part in it.
//
// The formulas that a successor starts from count as choices too, though with no alternative. A
// conflict that comes back to them shows which of them cannot hold together, and that is remembered
// as a nogood. With nominals and A this may be so only on the current branch, so a nogood lasts as
// long as the earlier choices in its conflict.
import type { Budget } from "../../syntax/budget.ts";
import type { Formula } from "../../syntax/formula.ts";
import { type Dependencies, latest, only, union, without } from "../../tableau/dependencies.ts";
import type { Trail } from "../../tableau/trail.ts";

/** Formulas, each with the choices that put it there. */
export type Facts = ReadonlyMap<Formula, Dependencies>;

/** Why a branch is closed: these choices cannot all be right. */
export interface Conflict {
  readonly because: Dependencies;
  /** The formulas of one state that cannot hold together, if it is that simple. */
  readonly clash?: readonly Formula[];
  /** Whether that was found out earlier, by a search. */
  readonly remembered?: boolean;
}

/** One thing to try. It is told which choices its conclusions rest on. */
export type Alternative = (because: Dependencies) => Conflict | undefined;

interface Choice {
  readonly alternatives: readonly Alternative[];
  readonly mark: number;
  readonly premisses: Dependencies;
  /** The alternative being tried. */
  readonly index: number;
  /** What the failures of the earlier alternatives rest on, besides this choice. */
  readonly failures: Dependencies;
}

interface Assumption {
  readonly formula: Formula;
  readonly premisses: Dependencies;
  /** The depth of the first assumption about the same state. */
  readonly start: number;
}

interface Nogood {
  readonly formulas: readonly Formula[];
  readonly because: Dependencies;
  /** The latest choice in `because`. */
  readonly anchor?: Choice | Assumption;
}

/** The open choices of the current branch. */
export class Choices {
  private readonly open: (Choice | Assumption)[] = [];
  private readonly nogoods = new Map<Formula, Set<Nogood>>();

  constructor(private readonly trail: Trail, private readonly budget: Budget) {}

  /** How many there are. */
  get depth(): number {
    return this.open.length;
  }

  /** Takes the first of some alternatives, one of which is right if the premisses are. */
  choose(premisses: Dependencies, alternatives: readonly Alternative[]): Conflict | undefined {
    if (alternatives.length === 0) return { because: premisses };
    const mark = this.trail.mark();
    return this.take({ alternatives, mark, premisses, index: 0, failures: undefined });
  }

  /** The facts that a new state starts from, each now resting on itself alone. */
  assume(facts: Facts): Facts {
    const start = this.depth;
    return new Map(Array.from(facts, ([formula, premisses]) => {
      return [formula, only(this.open.push({ formula, premisses, start }) - 1)];
    }));
  }

  /** The conflict, if `formula` and other `facts` make up a nogood. */
  recall(formula: Formula, facts: Facts): Conflict | undefined {
    const nogoods = this.nogoods.get(formula);
    for (const nogood of nogoods ?? []) {
      this.budget.tick();
      const { formulas, because, anchor } = nogood;
      if (anchor !== this.open[latest(because)]) nogoods!.delete(nogood);
      else if (formulas.every((other) => facts.has(other))) {
        const all = formulas.reduce((sum, other) => union(sum, facts.get(other)), because);
        return { because: all, clash: formulas, remembered: true };
      }
    }
  }

  /** Traces a conflict back until its latest choice is a real one, learning nogoods on the way. */
  analyse(conflict: Conflict): Conflict {
    let { because } = conflict;
    for (let top; (top = this.open[latest(because)]) && "start" in top;) {
      const assumed: Assumption[] = [];
      for (; because && because.latest >= top.start; because = because.rest) {
        assumed.push(this.open[because.latest] as Assumption);
      }
      this.budget.tick(10 * assumed.length);
      this.learn(assumed.map(({ formula }) => formula), because);
      because = assumed.reduce((sum, { premisses }) => union(sum, premisses), because);
    }
    return { ...conflict, because };
  }

  /** Undoes the latest choice of an analysed conflict, and takes its next alternative. */
  backjump({ because }: Conflict): Conflict | undefined {
    const depth = latest(because), choice = this.open[depth] as Choice;
    this.open.length = depth;
    this.trail.undo(choice.mark);
    const failures = union(choice.failures, without(because, depth));
    return this.take({ ...choice, index: choice.index + 1, failures });
  }

  private take(choice: Choice): Conflict | undefined {
    const { alternatives, index, premisses, failures } = choice;
    // The last alternative is no choice: it follows from the failure of the others.
    const reason = index === alternatives.length - 1 ? failures : only(this.open.push(choice) - 1);
    return alternatives[index](union(premisses, reason));
  }

  private learn(formulas: readonly Formula[], because: Dependencies): void {
    const nogood = { formulas, because, anchor: this.open[latest(because)] };
    for (const formula of formulas) {
      this.nogoods.set(formula, (this.nogoods.get(formula) ?? new Set()).add(nogood));
    }
  }
}
