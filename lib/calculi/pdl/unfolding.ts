// Unfolding takes a diamond or box apart until it is about one step or none. What comes out are the
// ways to run its program from the current state: the program DNF of Kaminski and Smolka's
// "A Goal-Directed Decision Procedure for Hybrid PDL", Definition 5.4.
import type { Budget } from "../../syntax/budget.ts";
import * as F from "../../syntax/formula.ts";
import type { Formula, Program, Tree } from "../../syntax/formula.ts";
import { type Recursion, run } from "../../syntax/traverse.ts";
import { decompose, isModalLiteral, type Modal, type Way } from "../common/programs.ts";

/** What tells one calculus for programs from another. */
export interface Unfolding {
  /** The ways through a diamond or box. A diamond needs one of them, a box speaks of them all. */
  ways(formula: Modal): readonly Way[];
  /** Whether `formula` is a diamond with a promise that links could put off for ever. */
  isEventuality(formula: Formula): boolean;
  /** Whether `way`, one of an eventuality's, leaves the promise to the diamond literal `rest`. */
  delegates(way: Way, eventuality: Modal): boolean;
}

/**
 * Unfolds any program. A promise is the whole row of diamonds at the front of a formula, for
 * `<(a*;b)*>p` can be put off for ever while its inner star is fulfilled again and again.
 */
export class ProgramUnfolding implements Unfolding {
  private readonly known = new Map<Modal, Way[]>();
  private readonly starred = new Map<Tree, boolean>();

  constructor(private readonly budget: Budget) {}

  ways(formula: Modal): readonly Way[] {
    // Only a star can lead back to where it began. Short of one, a single rule is progress enough.
    if (formula.program.kind !== "star" && !this.isEventuality(formula)) return decompose(formula);
    if (!this.known.has(formula)) this.known.set(formula, this.normalWays(formula));
    return this.known.get(formula)!;
  }

  isEventuality(formula: Formula): boolean {
    const row: F.Of<"diamond">[] = [];
    let rest = formula;
    for (; rest.kind === "diamond" && !this.starred.has(rest); rest = rest.body) row.push(rest);
    let found = rest.kind === "diamond" && this.starred.get(rest)!;
    for (const diamond of row.reverse()) {
      this.starred.set(diamond, found ||= run(this.hasStar(diamond.program), this.budget));
    }
    return found;
  }

  delegates({ rest }: Way): boolean {
    return this.isEventuality(rest);
  }

  /** Whether a program has a star outside its tests. */
  private *hasStar(program: Program): Recursion<boolean> {
    if (program.kind !== "choice" && program.kind !== "sequence") return program.kind === "star";
    const found = this.starred.get(program) ??
      ((yield this.hasStar(program.left)) || (yield this.hasStar(program.right)));
    this.starred.set(program, found);
    return found;
  }

  /**
   * Decomposes until each way starts with an action or is past the stars. A way is
   * dropped if its rest was reached before with no other tests, which is what ends `<a**>p`.
   */
  private normalWays(formula: Modal): Way[] {
    const normal: Way[] = [], reached = new Map<Formula, (readonly Formula[])[]>();
    const pending: Way[] = [{ guards: [], rest: formula }];
    for (let way; (way = pending.pop());) {
      const { guards, rest } = way, passed = new Set(guards), before = reached.get(rest) ?? [];
      this.budget.tick(20 + (before.length + 1) * guards.length);
      if (before.some((tests) => tests.every((test) => passed.has(test)))) continue;
      before.push(guards);
      reached.set(rest, before);
      const isPast = formula.kind === "box" ? rest === formula.body : !this.isEventuality(rest);
      if (isPast || isModalLiteral(rest)) normal.push(way);
      else {
        for (const next of decompose(rest as Modal).reverse()) {
          const added = next.guards.filter((test) => test !== F.TRUE && !passed.has(test));
          pending.push({ guards: guards.concat(added), rest: next.rest });
        }
      }
    }
    return normal;
  }
}
