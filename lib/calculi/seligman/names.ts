// What Nom* copies, and where to. Formulas go from a new nominal to the root nominals that it is
// found to be, and never back: so they get shorter along every chain of new nominals, and the
// search ends.
import { unsigned } from "../../syntax/signs.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Line } from "../../tableau/calculus.ts";
import { last } from "../common/nominals.ts";
import { asEdge } from "../common/relational.ts";

type Premiss = Line<"formula">;

/** The nominals of a branch and the equalities between them, for `branch.use`. */
export class Names {
  private readonly roots: ReadonlySet<string>;
  /** For each i, the first root nominal older than i to stand in an i-block. */
  private readonly elders = new Map<string, string>();
  /** The lines that they stand on. */
  private readonly elderLines = new Set<Line>();

  constructor(private readonly branch: Branch) {
    this.roots = new Set(branch.query.signature.nominals);
    branch.lines.watch((line) => {
      if (line.kind !== "formula" || line.formula.kind !== "nominal") return;
      const { world: i, formula: { name } } = line;
      if (this.isRootNominal(name) && !this.elders.has(i) && branch.age(name) < branch.age(i)) {
        branch.trail.set(this.elders, i, name);
        branch.trail.add(this.elderLines, line);
      }
    });
  }

  /** Whether a nominal occurs in the root formula. */
  isRootNominal(name: string): boolean {
    return this.roots.has(name);
  }

  /**
   * Whether Nom* copies a line. It may not copy an accessibility formula or a new nominal. It need
   * not copy @k F or ¬@k F, which can be used from any block.
   */
  isCopied(line: Premiss): boolean {
    const { formula, opensBlock } = line, edge = asEdge(line);
    if (edge) return this.isRootNominal(edge.to);
    if (formula.kind === "nominal") return !opensBlock && this.isRootNominal(formula.name);
    return unsigned(formula).kind !== "at";
  }

  /**
   * Whether the formulas beside a nominal are copied to its blocks. It is enough that they all
   * reach the oldest of equal nominals, which `oneWayCopying` sees to by a single path.
   */
  copiesAlong(line: Premiss): boolean {
    return !this.branch.switches.oneWayCopying || this.elderLines.has(line);
  }

  /** On a complete branch, the oldest nominal that is equal to `name`. */
  oldest(name: string): string {
    return last(this.elders, name, this.branch);
  }
}
