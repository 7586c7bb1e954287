// Blocks, and the two rules that begin them. Conclusions join the current block, so an inference
// about i waits until that is an i-block. The search does all that it can where it is, and then
// goes to a nominal for which something is waiting.
import { nominal } from "../../syntax/formula.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Fact, Inference, Inferences, Line, Obstacle } from "../../tableau/calculus.ts";
import { Feed } from "../../tableau/feed.ts";
import { PRIORITY } from "../../tableau/orders.ts";
import { holds, infer, isOwnName } from "../../tableau/rules.ts";
import { sayName, Unsaid } from "../../tableau/wording.ts";

type Premiss = Line<"formula">;

/** The blocks of one nominal. */
class Destination {
  /** The line that opens each. */
  readonly openings: Feed<Premiss>;
  /** The inferences whose conclusions belong in them, of which the first `settled` are done. */
  readonly inferences: Feed<Inference>;
  settled = 0;

  constructor({ trail }: Branch) {
    this.openings = new Feed(trail);
    this.inferences = new Feed(trail);
  }
}

/** How an inference depends on blocks other than by adding to one. */
interface Reliance {
  /** Whether the opening nominal of the current block is one of its premisses. */
  readonly citesOpening?: boolean;
  /** The opening nominal of the blocks that its premisses must be in, if that is another. */
  readonly from?: string;
}

const NOTHING_WAITS: Obstacle = { text: "there is nothing to do there" };
const UNNAMED: Obstacle = { text: "the first block has not been given a name by Name" };
const LEFT: Obstacle = { text: "the first block is over" };
const R4: Obstacle = { text: "GoTo may not follow GoTo (R4)" };

/** The blocks of a branch, for `branch.use`. */
export class Blocks {
  private readonly now: { opening?: Premiss; naming?: Premiss } = {};
  private readonly destinations = new Map<string, Destination>();
  private readonly openings = new Map<Line, Premiss>();
  private readonly expanded = new Set<Line>();
  /** For each new nominal, the number of diamonds between it and a block of the root's. */
  private readonly depths = new Map<string, number>();
  /** The applications of GoTo that keep to R4, each with its nominal. */
  private readonly journeys = new WeakMap<Inference, string>();

  constructor(private readonly branch: Branch) {
    branch.lines.watch((line) => line.kind === "formula" && this.read(line as Premiss));
  }

  /** The opening nominal of the current block; for the first, the name that Name would give it. */
  get current(): string {
    return this.now.opening?.world ?? this.branch.root;
  }

  /** Whether the first block has been given a name. */
  get named(): boolean {
    return this.now.naming !== undefined;
  }

  /** The opening nominal of a line's block, which is not the first block. */
  openingAbove(line: Line): Premiss {
    return this.openings.get(line)!;
  }

  /** An inference that can be made only in an i-block, with the GoTo that leads to the first. */
  within(i: string, inference: Inference | undefined, reliance: Reliance = {}): Inferences {
    if (!inference) return undefined;
    const { now, branch } = this, { openings, inferences } = this.destination(i);
    const opening = (): Line[] => now.opening?.world === i ? [now.opening] : [];
    const naming = (): Line[] => reliance.from === branch.root && now.naming ? [now.naming] : [];
    const elsewhere = new Unsaid(() => this.sayElsewhere(i, reliance));
    const confined: Inference = {
      ...inference,
      get premisses() {
        return reliance.citesOpening ? [...inference.premisses, ...opening()] : inference.premisses;
      },
      context: () => [...opening(), ...naming()],
      unless: () => {
        if (reliance.from === branch.root && !now.naming) return UNNAMED;
        return this.current === i ? undefined : elsewhere;
      },
      retryOn: openings,
    };
    inferences.push(confined);
    return inferences.all.length === 1 ? [confined, this.journey(i)] : confined;
  }

  /** Name for the first line, and for each GoTo the one that would lead back to its nominal. */
  moves(line: Premiss): Inferences {
    if (this.journeys.has(line.inference)) return this.journey(line.world);
    const { root, query: { signature: { nominals, relations } } } = this.branch;
    // A problem of propositional logic stays in its first block, which then needs no name.
    if (line.index > 0 || nominals.length + relations.length === 0) return undefined;
    return infer("Name", [], [holds(root, nominal(root))], {
      unless: () => this.now.opening ? LEFT : undefined,
      cues: () => [line],
    });
  }

  /** GoTo: a new block, opened by a nominal that is on the branch. */
  goTo(i: string): Inference {
    return infer("GoTo", [], [{ ...holds(i, nominal(i)), opensBlock: true }], { repeats: true });
  }

  /** Name comes first (R3) and GoTo last. New nominals are visited depth first. */
  priority(inference: Inference): number | undefined {
    const i = this.journeys.get(inference);
    if (i === undefined) return inference.rule === "Name" ? PRIORITY.urgent : undefined;
    const depth = this.depths.get(i) ?? (this.branch.switches.rootNominalsFirst ? Infinity : 0);
    return PRIORITY.late + 1 + 1 / (1 + depth);
  }

  /** ¬i clashes with the nominal that opens an i-block. */
  against(fact: Fact): readonly Line[] | undefined {
    const { opening } = this.now;
    if (fact.kind !== "formula" || fact.world !== opening?.world) return undefined;
    const { formula } = fact;
    return formula.kind === "not" && formula.body === opening.formula ? [opening] : undefined;
  }

  /** Whether the search itself could now GoTo i. */
  isNext(i: string): boolean {
    return !this.obstacleTo(i);
  }

  /** Whether the first block has no name, though it has work left or formulas for Nom* to copy. */
  lacksName(): boolean {
    const { branch } = this, { root } = branch;
    return !this.named && (this.isWaiting(root) ||
      branch.formulasAt(root).all.some(({ formula }) => formula.kind === "nominal"));
  }

  /** The next GoTo to i, which waits until there is something to do there. */
  private journey(i: string): Inference {
    const { inferences } = this.destination(i);
    const inference: Inference = {
      ...this.goTo(i),
      unless: () => this.obstacleTo(i),
      retryOn: inferences,
      cues: () => inferences.all.filter((next) => this.wouldAdd(next)).map((n) => n.premisses[0]),
    };
    this.journeys.set(inference, i);
    return inference;
  }

  private obstacleTo(i: string): Obstacle | undefined {
    const { root, lines } = this.branch;
    if (this.current === i || !this.isWaiting(i)) return NOTHING_WAITS;
    if ((i === root || !this.now.opening) && this.lacksName()) return UNNAMED;
    // Only a free GoTo, by hand, leads to a block with nothing to do; the search may leave that.
    return lines.all.at(-1)!.opensBlock && this.isWaiting(this.current) ? R4 : undefined;
  }

  /** That the current block is not an i-block, and what to do about it. */
  private sayElsewhere(i: string, { citesOpening }: Reliance): string {
    const name = sayName(i), rule = citesOpening ? " (R5)" : "";
    const first = this.lacksName() ? "Name and then " : "";
    return `it needs a block opened by ${name}${rule}, so first apply ${first}GoTo ${name}`;
  }

  /** Whether something is left to do in an i-block. */
  private isWaiting(i: string): boolean {
    const destination = this.destination(i), { all } = destination.inferences;
    let { settled } = destination;
    while (settled < all.length && !this.wouldAdd(all[settled])) settled++;
    if (settled > destination.settled) this.branch.trail.assign(destination, "settled", settled);
    return settled < all.length;
  }

  private wouldAdd({ premisses, conclusions }: Inference): boolean {
    this.branch.budget.tick(2);
    if (typeof conclusions === "function") return !this.expanded.has(premisses[0]);
    const isNew = (fact: Fact): boolean => !this.branch.find(fact) && !isOwnName(fact);
    return conclusions.every((facts) => facts.some(isNew));
  }

  private read(line: Premiss): void {
    const { trail, root } = this.branch, { now } = this, { formula, world, inference } = line;
    if (line.opensBlock) {
      trail.assign(now, "opening", line);
      this.destination(world).openings.push(line);
    } else if (world === root && isOwnName(line)) trail.assign(now, "naming", line);
    else if (formula.kind === "nominal" && now.opening) trail.set(this.openings, line, now.opening);
    else if (typeof inference.conclusions === "function" && formula.kind === "diamond") {
      trail.add(this.expanded, inference.premisses[0]);
      if (formula.body.kind !== "nominal") return;
      trail.set(this.depths, formula.body.name, (this.depths.get(world) ?? 0) + 1);
    }
  }

  private destination(i: string): Destination {
    let destination = this.destinations.get(i);
    if (!destination) this.destinations.set(i, destination = new Destination(this.branch));
    return destination;
  }
}
