// The pattern store answers the question behind every blocked diamond: which worlds have all of
// these formulas? It keeps for each formula the list of lines that have it, and reads the shortest
// of a pattern's lists. The lists grow with the labels and shrink on backtracking, so the store
// never holds a pattern that the branch has lost.
import type { Formula } from "../../syntax/formula.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Line } from "../../tableau/calculus.ts";

const NONE: readonly Line<"formula">[] = [];

/** The lines of a branch by their formulas, for `branch.use`. */
export class PatternStore {
  private readonly lists = new Map<Formula, Line<"formula">[]>();

  constructor(private readonly branch: Branch) {
    branch.lines.watch((line) => {
      if (line.kind === "formula") branch.trail.append(this.lists, line.formula, line);
    });
  }

  /** The lines that have a formula, oldest first, removed ones too. */
  linesWith(formula: Formula): readonly Line<"formula">[] {
    return this.lists.get(formula) ?? NONE;
  }

  /** Whether a line is the first with its formula. A global formula need be expanded only there. */
  isFirst(line: Line<"formula">): boolean {
    return this.linesWith(line.formula)[0] === line;
  }

  /** The first world that has every formula of a pattern and that `accepts` takes. */
  find(pattern: readonly Formula[], accepts: (world: string) => boolean): string | undefined {
    const { branch } = this;
    const fits = (world: string): boolean => {
      branch.budget.tick(2);
      return pattern.every((formula) => branch.lineAt(world, formula)) && accepts(world);
    };
    branch.budget.tick(pattern.length);
    if (pattern.length === 0 || !branch.switches.patternStore) return branch.worlds.all.find(fits);
    let shortest = this.linesWith(pattern[0]);
    for (const formula of pattern) {
      const lines = this.linesWith(formula);
      if (lines.length < shortest.length) shortest = lines;
    }
    return shortest.find(({ world }) => fits(world))?.world;
  }
}
