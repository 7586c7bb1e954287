// Depth-first search over choices, with backjumping: when a branch closes, the search returns to
// the latest choice that the conflict rests on, and skips those that had no part in it.
import { type Dependencies, latest, only, union, without } from "../../tableau/dependencies.ts";
import type { Trail } from "../../tableau/trail.ts";

/** Why a branch is closed: these choices cannot all be right. */
export interface Conflict {
  readonly because: Dependencies;
}

/** One thing to try. It is told which choices its conclusions rest on. */
export type Alternative = (because: Dependencies) => Conflict | undefined;

interface Choice {
  readonly alternatives: readonly Alternative[];
  readonly mark: number;
  readonly premisses: Dependencies;
  tried: number;
  /** What the failures of the alternatives tried rest on, besides this choice. */
  failures: Dependencies;
}

/** The open choices of the current branch. */
export class Choices {
  private readonly open: Choice[] = [];

  constructor(private readonly trail: Trail) {}

  /** How many there are. */
  get depth(): number {
    return this.open.length;
  }

  /** Takes the first of some alternatives, one of which is right if the premisses are. */
  choose(premisses: Dependencies, alternatives: readonly Alternative[]): Conflict | undefined {
    if (alternatives.length === 0) return { because: premisses };
    const mark = this.trail.mark();
    return this.advance({ alternatives, mark, premisses, tried: 0, failures: undefined });
  }

  /** Undoes the latest choice that a conflict rests on, and takes its next alternative. */
  backjump({ because }: Conflict): Conflict | undefined {
    const depth = latest(because), choice = this.open[depth];
    this.open.length = depth;
    this.trail.undo(choice.mark);
    choice.failures = union(choice.failures, without(because, depth));
    return this.advance(choice);
  }

  private advance(choice: Choice): Conflict | undefined {
    const take = choice.alternatives[choice.tried++];
    // The last alternative is no choice: it follows from the failure of the others.
    if (choice.tried === choice.alternatives.length) {
      return take(union(choice.premisses, choice.failures));
    }
    return take(union(choice.premisses, only(this.open.push(choice) - 1)));
  }
}
