// Equality by merging. When two worlds are found to be one, the younger gives way: each line about
// it is rewritten for the older and leaves the branch. The rewritten line cites the equation, so
// whatever comes of a merge rests on the choices that led to it.
import type { Branch } from "../../tableau/branch.ts";
import type { Inferences, Line } from "../../tableau/calculus.ts";
import { rename } from "../../tableau/renaming.ts";
import { infer } from "../../tableau/rules.ts";

/** Which worlds have given way to which, for `branch.use`. */
export class Equalities {
  private readonly merges = new Map<string, { into: string; by: Line }>();
  private readonly absorbers = new Set<string>();

  constructor(private readonly branch: Branch) {
    branch.lines.watch((line) => {
      if (line.kind !== "same" || line.left === line.right) return;
      if (this.isMerged(line.left) || this.isMerged(line.right)) return;
      const [into, gone] = [line.left, line.right].sort((a, b) => branch.age(a) - branch.age(b));
      branch.trail.set(this.merges, gone, { into, by: line });
      branch.trail.add(this.absorbers, into);
    });
  }

  /** Whether `world` has given way to another. */
  isMerged(world: string): boolean {
    return this.merges.has(world);
  }

  /** Whether another world has given way to `world`. */
  hasAbsorbed(world: string): boolean {
    return this.absorbers.has(world);
  }

  /** The oldest world that is known to be `world`. */
  representative(world: string): string {
    for (let merge; (merge = this.merges.get(world)); world = merge.into) this.branch.budget.tick();
    return world;
  }

  /** The equations that lead from `world` to its representative. */
  path(world: string): Line[] {
    const lines: Line[] = [];
    for (let merge; (merge = this.merges.get(world)); world = merge.into) lines.push(merge.by);
    this.branch.budget.tick(lines.length);
    return lines;
  }

  /**
   * The rule for an equation: it moves every line, present or future, off the world that gave way.
   * Lines for which `stays` holds are copied instead.
   */
  rewrite(rule: string, equation: Line<"same">, stays: (line: Line) => boolean): Inferences {
    const gone = this.goneBy(equation);
    if (gone === undefined) return undefined;
    const { branch } = this, { into } = this.merges.get(gone)!;
    const move = (line: Line): Inferences => {
      if (line.kind === "same" && this.goneBy(line) !== undefined) return undefined;
      const moved = rename(line, (world) => world === gone ? into : world);
      const isTrivial = moved.kind === "same" ? moved.left === moved.right : (
        moved.kind === "formula" && moved.formula.kind === "nominal" && moved.formula.name === into
      );
      const removes = (): Line[] => stays(line) ? [] : [line];
      return infer(rule, [line, equation], isTrivial ? [] : [moved], { removes });
    };
    return [
      branch.formulasAt(gone).each(move),
      branch.edgesFrom(gone).each(move),
      branch.edgesTo(gone).each(move),
      branch.equationsOf(gone).each(move),
    ];
  }

  /** The world that gave way because of this very equation, if one did. */
  private goneBy(equation: Line<"same">): string | undefined {
    return [equation.left, equation.right].find((world) => this.merges.get(world)?.by === equation);
  }
}
