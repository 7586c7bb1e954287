// The restrictions on the rules, section 4.2 of the paper.
//
//   R1  No node is added whose label is that of a non-phantom node.
//   R2  A blockable node is expanded at most once.
//   R3  A phantom is neither the only premiss of a rule nor a minor premiss.
//   R4  A blocked node is not expanded.
//
// Blocks come and go, so what a restriction refuses is only set aside.
import type { Branch } from "../../tableau/branch.ts";
import type {
  Alternatives,
  Fact,
  Inference,
  Line,
  Note,
  Obstacle,
} from "../../tableau/calculus.ts";
import { infer, isOwnName } from "../../tableau/rules.ts";
import { sayFact, Unsaid } from "../../tableau/wording.ts";
import { Blocking } from "./blocking.ts";
import { type Node, Offspring } from "./offspring.ts";

const R1: Obstacle = { text: "a line that is no phantom already says what it would add (R1)" };
const R2: Obstacle = { text: "it was expanded before a substitution changed it (R2)" };
const R3: Obstacle = { text: "its premiss is a phantom, since it came of a blocked line (R3)" };

/** R1 to R4, for `branch.use`. */
export class Restrictions {
  private readonly offspring: Offspring;
  private readonly blocking: Blocking;
  /** Conjuncts that R1 kept out when the others were added. */
  private readonly frozen: Inference[] = [];

  constructor(private readonly branch: Branch) {
    this.offspring = branch.use(Offspring);
    this.blocking = branch.use(Blocking);
  }

  /** A rule whose conclusions are siblings of its last premiss, under R1 and R3. */
  sibling(inference: Inference): Inference | undefined {
    const { rule, premisses } = inference, ways = inference.conclusions as Alternatives;
    const minor = premisses.at(-1)!, { parent } = this.offspring.nodeOf(minor)!;
    const hasOne = (test: (node: Node) => boolean): boolean =>
      ways.some((facts) => facts.every((fact) => this.has(fact, test)));
    // A root or a sibling is no phantom unless the premiss is one, so R1 would never relent.
    if (hasOne((node) => !node.parent || node.parent === parent)) return undefined;

    const unless = (): Obstacle | undefined =>
      this.phantom(minor) ?? (hasOne(this.isInUse) ? R1 : undefined);
    const thinned = (): Alternatives => [ways[0].filter((fact) => {
      if (!this.has(fact, this.isInUse)) return true;
      const later = this.sibling(infer(rule, premisses, [fact]));
      if (later) this.branch.trail.push(this.frozen, later);
      return false;
    })];
    const conclusions = ways.length === 1 && ways[0].length > 1 ? thinned : ways;
    return { rule, premisses, conclusions, unless, repeats: true };
  }

  /** A rule whose conclusions are children of its premiss, under R2, R3 and R4. */
  blockable(inference: Inference): Inference {
    const [line] = inference.premisses, node = this.offspring.nodeOf(line)!;
    const unless = (): Obstacle | undefined => {
      if (node.expanded) return R2;
      const blocker = this.blocking.blockerOf(node);
      return blocker
        ? new Unsaid(() => `it is blocked by ${sayFact(blocker.line)} (R4)`)
        : this.phantom(line);
    };
    return { ...inference, unless };
  }

  /** R3 alone. */
  phantom(line: Line): Obstacle | undefined {
    return this.blocking.isPhantom(this.offspring.nodeOf(line)!) ? R3 : undefined;
  }

  /** The inferences that may add a frozen conjunct after all. */
  thawing(): Inference[] {
    this.branch.budget.tick(5 * this.frozen.length);
    return this.frozen.filter(({ premisses }) => !premisses[0].removed);
  }

  /** The blocked nodes and the phantoms. */
  remarks(): Required<Note>[] {
    return this.branch.lines.now().flatMap((line): Required<Note>[] => {
      const node = this.offspring.nodeOf(line), blocker = node && this.blocking.blockerOf(node);
      if (blocker) {
        const text = `${sayFact(line)} is blocked by ${sayFact(blocker.line)}`;
        return [{ kind: "blocked", line, text }];
      }
      const text = "a phantom came of a line that is now blocked";
      return node && this.blocking.isPhantom(node) ? [{ kind: "phantom", line, text }] : [];
    });
  }

  private readonly isInUse = (node: Node): boolean => !this.blocking.isPhantom(node);

  /** Whether a node that passes `test` says `fact`. That `a: a` need not be said. */
  private has(fact: Fact, test: (node: Node) => boolean): boolean {
    this.branch.budget.tick(2);
    return isOwnName(fact) || this.offspring.some(fact, test);
  }
}
