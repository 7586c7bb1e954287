// The rule (=). Of two equal nominals, one replaces the other in every label. As in Sibyl, the
// problem's own nominals are the ones to stay. Every rewritten line cites the equality, whether the
// nominal stood before its colon or deep inside: the paper's appendix has only the first kind do so,
// and backjumping then finds `@b ¬a ∧ (@a b ∨ q)` unsatisfiable.
import type { Branch } from "../../tableau/branch.ts";
import type { Conclusion, Inference, Line, Note, Obstacle } from "../../tableau/calculus.ts";
import { rename } from "../../tableau/renaming.ts";
import { sayName } from "../../tableau/wording.ts";
import { last, replacing } from "../common/nominals.ts";
import { Occurrences } from "./occurrences.ts";
import { Preprocessing } from "./preprocessing.ts";
import { Restrictions } from "./restrictions.ts";

const TOO_EARLY: Obstacle = { text: "the input has to be preprocessed first" };

/** The substitutions made on a branch, for `branch.use`. */
export class Equality {
  private readonly successors = new Map<string, string>();
  private readonly made: { kept: string; gone: string; lines: readonly Line[] }[] = [];

  constructor(private readonly branch: Branch) {}

  /** The rule for a line that says that `a` is `b`. */
  rule(line: Line, a: string, b: string): Inference | undefined {
    if (a === b) return undefined;
    const { branch } = this, [kept, gone] = [a, b].sort((x, y) => this.rank(x) - this.rank(y));
    return {
      rule: "=",
      premisses: [line],
      conclusions: () => [this.substitute(kept, gone)],
      removes: () => this.made.at(-1)!.lines,
      repeats: true,
      unless: () =>
        branch.use(Preprocessing).raw > 0 ? TOO_EARLY : branch.use(Restrictions).phantom(line),
    };
  }

  /** The nominal that has taken the place of `name`, or itself. */
  current(name: string): string {
    return last(this.successors, name, this.branch);
  }

  /** The lines that have given way to rewritten ones. */
  remarks(): Note[] {
    return this.made.flatMap(({ kept, gone, lines }) => {
      const text = sayReplaced(kept, gone);
      return lines.map((line): Note => ({ kind: "replaced", line, text }));
    });
  }

  private substitute(kept: string, gone: string): Conclusion[] {
    const { branch } = this, occurrences = branch.use(Occurrences);
    const lines = occurrences.linesWith(gone), replace = replacing(new Map([[gone, kept]]), branch);
    branch.trail.set(this.successors, gone, kept);
    branch.trail.push(this.made, { kept, gone, lines });
    const rewritten = lines.map((line) => ({
      ...rename(
        line,
        (name) => name === gone ? kept : name,
        (f) => occurrences.nominalsIn(f).includes(gone) ? replace(f) : f,
      ),
      source: [line],
    }));
    if (!branch.recorded) return rewritten;
    const retires = lines.map((line) => ({ kind: "replaced", line } as const));
    return [{ kind: "text", text: sayReplaced(kept, gone), retires }, ...rewritten];
  }

  /** Top nominals come first, so that they stay top nominals. */
  private rank(name: string): number {
    const { top } = this.branch.use(Preprocessing);
    return top.get(name) ?? top.size + this.branch.age(name);
  }
}

function sayReplaced(kept: string, gone: string): string {
  return `${sayName(kept)} replaces ${sayName(gone)}`;
}
