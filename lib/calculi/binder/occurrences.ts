// Where nominals occur. The binder puts new nominals inside formulas, so blocking, the rule A and
// substitution all have to look there.
import { type Formula, nominal, type Of, type Tree, variable } from "../../syntax/formula.ts";
import { substitute } from "../../syntax/rewrite.ts";
import { children, type Recursion, run } from "../../syntax/traverse.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Fact, Line } from "../../tableau/calculus.ts";
import { operandsOf } from "../common/connectives.ts";

const NONE: readonly string[] = [];

/** What has been worked out for a label. All branches use the same names, so labels recur. */
export class Memo<T> {
  private readonly values = new Map<string, Map<Formula, T>>();

  get(world: string, formula: Formula, compute: () => T): T {
    if (!this.values.has(world)) this.values.set(world, new Map());
    const atWorld = this.values.get(world)!;
    if (!atWorld.has(formula)) atWorld.set(formula, compute());
    return atWorld.get(formula)!;
  }
}

/** The nominals of each line and the lines of each nominal, for `branch.use`. */
export class Occurrences {
  private readonly inside = new Map<Tree, readonly string[]>();
  private readonly lines = new Map<string, Line[]>();
  private readonly instances = new Memo<Formula>();

  constructor(private readonly branch: Branch) {
    branch.lines.watch((line) => {
      for (const name of this.nominalsOf(line)) branch.trail.append(this.lines, name, line);
    });
  }

  /** `F[a/x]`, for `↓x.F`. */
  instance(binder: Of<"down">, a: string): Formula {
    return this.instances.get(
      a,
      binder,
      () => substitute(binder.body, variable(binder.variable), nominal(a), this.branch.budget),
    );
  }

  /** The lines in which `name` occurs. */
  linesWith(name: string): Line[] {
    return this.lines.get(name)?.filter((line) => !line.removed) ?? [];
  }

  /** The distinct nominals of a fact, from left to right. */
  nominalsOf(fact: Fact): readonly string[] {
    if (fact.kind === "text") return NONE;
    if (fact.kind === "formula") return this.union([[fact.world], this.nominalsIn(fact.formula)]);
    return [...new Set(fact.kind === "edge" ? [fact.from, fact.to] : [fact.left, fact.right])];
  }

  /** The distinct nominals of a formula, from left to right. */
  nominalsIn(formula: Formula): readonly string[] {
    return this.inside.get(formula) ?? run(this.visit(formula), this.branch.budget);
  }

  /**
   * A list for every link of a long chain of ∧ or ∨ would take quadratic room, so only its two
   * halves get one. That is enough to share the growing conjunctions that counting is turned into.
   */
  private *visit(tree: Tree, inChain = false): Recursion<readonly string[]> {
    const isChain = tree.kind === "and" || tree.kind === "or";
    const lists: (readonly string[])[] = tree.kind === "nominal" ? [[tree.name]] : [];
    const parts = isChain && inChain
      ? operandsOf(tree, this.branch.budget, this.inside)
      : children(tree);
    for (const part of parts) {
      lists.push(this.inside.get(part) ?? (yield this.visit(part, isChain)));
    }
    const names = this.union(lists);
    this.inside.set(tree, names);
    return names;
  }

  private union(all: readonly (readonly string[])[]): readonly string[] {
    const lists = all.filter((list) => list.length > 0), names = new Set<string>();
    if (lists.length <= 1) return lists[0] ?? NONE;
    for (const list of lists) {
      this.branch.budget.tick(list.length);
      for (const name of list) names.add(name);
    }
    return [...names];
  }
}
