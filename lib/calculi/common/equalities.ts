// Equality by merging. When two worlds are found to be one, the younger gives way: each line about
// it is rewritten for the older and leaves the branch. The rewritten line cites the equation, so
// whatever comes of a merge rests on the choices that led to it.
import type { Branch } from "../../tableau/branch.ts";
import type { Inferences, Line, Obstacle } from "../../tableau/calculus.ts";
import { rename } from "../../tableau/renaming.ts";
import { infer, isOwnName } from "../../tableau/rules.ts";
import { last } from "./nominals.ts";

const MERGED: Obstacle = { text: "that world has been merged into another" };

/** Which worlds have given way to which, for `branch.use`. */
export class Equalities {
  private readonly heirs = new Map<string, string>();
  /** The equation by which each gave way. */
  private readonly causes = new Map<string, Line>();
  private readonly absorbers = new Set<string>();

  constructor(private readonly branch: Branch) {
    branch.lines.watch((line) => {
      if (line.kind !== "same" || line.left === line.right) return;
      if (this.isMerged(line.left) || this.isMerged(line.right)) return;
      const [into, gone] = [line.left, line.right].sort((a, b) => branch.age(a) - branch.age(b));
      branch.trail.set(this.heirs, gone, into);
      branch.trail.set(this.causes, gone, line);
      branch.trail.add(this.absorbers, into);
    });
  }

  /** Whether `world` has given way to another. */
  isMerged(world: string): boolean {
    return this.heirs.has(world);
  }

  /** The obstacle to saying anything more of a world that has given way. */
  absence(world: string): Obstacle | undefined {
    return this.isMerged(world) ? MERGED : undefined;
  }

  /** Whether another world has given way to `world`. */
  hasAbsorbed(world: string): boolean {
    return this.absorbers.has(world);
  }

  /** The oldest world that is known to be `world`. */
  representative(world: string): string {
    return last(this.heirs, world, this.branch);
  }

  /** The equations that lead from `world` to its representative. */
  path(world: string): Line[] {
    const lines: Line[] = [];
    for (; this.isMerged(world); world = this.heirs.get(world)!) {
      lines.push(this.causes.get(world)!);
    }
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
    const { branch } = this, into = this.heirs.get(gone)!;
    const move = (line: Line): Inferences => {
      if (line.kind === "same" && this.goneBy(line) !== undefined) return undefined;
      const moved = rename(line, (world) => world === gone ? into : world);
      const isTrivial = moved.kind === "same" ? moved.left === moved.right : isOwnName(moved);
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
    return [equation.left, equation.right].find((world) => this.causes.get(world) === equation);
  }
}
