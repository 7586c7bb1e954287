// Eager unit propagation. A split with at most one way left is no choice at all, and making it
// before any real choice often spares that choice. Each split watches the formulas of its
// alternatives, so that a new line wakes only the splits that it bears on.
import type { Formula } from "../syntax/formula.ts";
import { unsigned } from "../syntax/signs.ts";
import { type Agenda, isOpen, type Task } from "./agenda.ts";
import type { Branch } from "./branch.ts";
import type { Alternatives, Fact, Line } from "./calculus.ts";

/** Finds the splits that have become forced. */
export class Propagation {
  private readonly watching = new Map<string, Map<Formula, Task[]>>();

  constructor(
    private readonly branch: Branch,
    private readonly agenda: Agenda,
    private readonly isRefuted: (fact: Fact) => boolean,
  ) {}

  /** Takes note of a new task. */
  watch(task: Task): void {
    const { conclusions } = task.inference;
    if (typeof conclusions === "function" || conclusions.length < 2) return;
    if (this.isForced(conclusions)) return this.agenda.hasten(task);
    for (const facts of conclusions) {
      for (const fact of facts) {
        if (fact.kind !== "formula") continue;
        let atWorld = this.watching.get(fact.world);
        if (!atWorld) this.watching.set(fact.world, atWorld = new Map());
        this.branch.trail.append(atWorld, bare(fact.formula), task);
      }
    }
  }

  /** Takes note of a new line. */
  wake(line: Line): void {
    if (line.kind !== "formula") return;
    for (const task of this.watching.get(line.world)?.get(bare(line.formula)) ?? []) {
      this.branch.budget.tick();
      if (!isOpen(task)) continue;
      if (this.isForced(task.inference.conclusions as Alternatives)) this.agenda.hasten(task);
      else this.agenda.resume(task);
    }
  }

  private isForced(alternatives: Alternatives): boolean {
    let open = 0;
    for (const facts of alternatives) {
      this.branch.budget.tick(2);
      if (!facts.some(this.isRefuted) && ++open > 1) return false;
    }
    return true;
  }
}

/** A formula without its first two negations: the same for any two formulas that clash. */
function bare(formula: Formula): Formula {
  return unsigned(unsigned(formula));
}
