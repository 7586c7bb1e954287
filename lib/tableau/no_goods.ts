// No-good lists. Semantic branching puts the denial of a failed alternative on the branch, where it
// is expanded like any line and can cost more than it saves: the denial of a box is a diamond. A
// no-good is the same knowledge kept off the branch. It only closes a branch that tries the same
// alternative again.
import type { Formula } from "../syntax/formula.ts";
import type { Fact, Line } from "./calculus.ts";
import type { Trail } from "./trail.ts";

/** The formulas that are known to fail, world by world. */
export class NoGoods {
  private readonly lists = new Map<string, Map<Formula, readonly Line[]>>();

  constructor(private readonly trail: Trail) {}

  /** Notes that `fact` fails. `denial` is a line that says so and is not on the branch. */
  add(fact: Fact, denial: Line): void {
    if (fact.kind !== "formula") return;
    let list = this.lists.get(fact.world);
    if (!list) this.lists.set(fact.world, list = new Map());
    this.trail.set(list, fact.formula, [denial]);
  }

  /** The denial of `fact`, in a list, if it is known to fail. */
  against(fact: Fact): readonly Line[] | undefined {
    return fact.kind === "formula" ? this.lists.get(fact.world)?.get(fact.formula) : undefined;
  }
}
