// What stops the rules of `internal.ts` from making worlds for ever: restrictions R2 to R4 of Cerrito
// and Cialdea Mayer, "Nominal Substitution at Work with the Global and Converse Modalities". R1, that
// a rule must add something, is the search's own.
import type { Formula } from "../../syntax/formula.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Alternatives, Inference, Line, Note, Obstacle } from "../../tableau/calculus.ts";
import { sayName } from "../../tableau/wording.ts";
import { parentOf } from "./ancestry.ts";
import { isGlobal } from "./kinds.ts";
import { Twins } from "./twins.ts";

/** The memory of expanded formulas, and the blocked worlds, for `branch.use`. */
export class LoopCheck {
  /** Diamonds by their world, and formulas E F under `undefined`. */
  private readonly expanded = new Map<string | undefined, Set<Formula>>();
  private readonly gone = new Set<string>();
  /** Without A, E and converse, modal depth falls from parent to child, and nothing is blocked. */
  private readonly twins?: Twins;

  constructor(private readonly branch: Branch) {
    const { query: { features }, switches } = branch;
    if (!features.has("global") && !features.has("converse")) return;
    this.twins = new Twins(branch, {
      parent: (world) => parentOf(world, branch),
      isGone: (world) => this.isGone(world),
      ancestorsOnly: !switches.anywhereBlocking,
      // These say the same wherever they stand, and are expanded at a blocked world too.
      counts: (formula) => !switches.localTwins || !isGlobal(formula),
    });
  }

  /** The rule for a diamond or for E, under R2 to R4. */
  restrict(inference: Inference): Inference {
    const line = inference.premisses[0] as Line<"formula">, place = placeOf(line);
    const conclude = inference.conclusions as (fresh: () => string) => Alternatives;
    return {
      ...inference,
      conclusions: (fresh) => {
        this.remember(line);
        return conclude(fresh);
      },
      unless: () =>
        this.repetition(line) ?? (place === undefined ? undefined : this.blocking(place)),
    };
  }

  /** Notes that a diamond or an E has got its witness. */
  private remember(line: Line<"formula">): void {
    const { trail } = this.branch, place = placeOf(line);
    if (!this.expanded.has(place)) trail.set(this.expanded, place, new Set());
    trail.add(this.expanded.get(place)!, line.formula);
  }

  /** R2: E F is expanded once on a branch. R3: a diamond is expanded once at a world. */
  private repetition(line: Line<"formula">): Obstacle | undefined {
    const place = placeOf(line);
    if (!this.expanded.get(place)?.has(line.formula)) return undefined;
    return { text: `it has a witness already (${place === undefined ? "R2" : "R3"})` };
  }

  /** R4: no diamond is expanded at a world that has an older twin, or below such a world. */
  private blocking(world: string): Note | undefined {
    const status = this.twins?.statusOf(world);
    if (!status || status.kind === "active") return undefined;
    const why = status.kind === "blocked"
      ? `is blocked by its twin ${sayName(status.twin)}`
      : `is below the blocked ${sayName(status.above)}`;
    return { kind: "blocked", text: `${sayName(world)} ${why}` };
  }

  /** Why each blocked world is blocked. */
  remarks(): Note[] {
    return this.branch.worlds.all.flatMap((w) => this.isGone(w) ? [] : this.blocking(w) ?? []);
  }

  /** What stands for `world` in the model: itself, its twin, or nothing. */
  standIn(world: string): string | undefined {
    if (this.isGone(world)) return undefined;
    return this.twins ? this.twins.standIn(world) : world;
  }

  /** Notes that `world` has left the branch. Its memory goes with it. */
  drop(world: string): void {
    this.branch.trail.add(this.gone, world);
  }

  /** Whether `world` has left the branch. */
  isGone(world: string): boolean {
    return this.gone.has(world);
  }

  /** The obstacle to saying anything of a world that has left the branch. */
  absence(world: string): Obstacle | undefined {
    return this.isGone(world) ? { text: `${sayName(world)} has left the branch` } : undefined;
  }

  /** Takes the memory through a substitution, so that what it rewrites stays expanded. */
  rewrite(substitute: (formula: Formula) => Formula): void {
    for (const [place, formulas] of this.expanded) {
      this.branch.budget.tick(1 + formulas.size);
      if (place !== undefined && this.isGone(place)) continue;
      for (const formula of [...formulas]) this.branch.trail.add(formulas, substitute(formula));
    }
  }
}

function placeOf({ world, formula }: Line<"formula">): string | undefined {
  return formula.kind === "somewhere" ? undefined : world;
}
