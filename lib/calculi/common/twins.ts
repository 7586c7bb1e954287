// Chain blocking. With converse, formulas travel up the tree of worlds as well as down, so a world
// can stand in for another only if the two have exactly the same formulas. A world with such an
// older twin is blocked, and all worlds below it are out of use. Since labels keep growing, none of
// this is settled until the branch is complete.
import type { Formula } from "../../syntax/formula.ts";
import type { Branch } from "../../tableau/branch.ts";

/** What a calculus has to say about its tree of worlds. */
export interface Forest {
  /** The world whose diamond made `world`; `undefined` for a root, which is never blocked. */
  parent(world: string): string | undefined;
  /** Whether `world` has been merged or deleted. */
  isGone(world: string): boolean;
  /** Whether a twin must be an ancestor. Otherwise any older world in use will do. */
  readonly ancestorsOnly: boolean;
  /** Whether twins must agree on a formula. By default they agree on all. */
  counts?(formula: Formula): boolean;
}

/** A world is `active`, or `blocked` by its twin, or `unused` because of a world above it. */
export type Status =
  | { readonly kind: "active" }
  | { readonly kind: "blocked"; readonly twin: string }
  | { readonly kind: "unused"; readonly above: string };

const ACTIVE: Status = { kind: "active" };
/** A branch up to this long is surveyed afresh whenever it has changed. */
const SHORT_BRANCH = 300;

/** The blocked worlds of a branch. */
export class Twins {
  private readonly last = { survey: { lines: -1, statuses: new Map<string, Status>() } };
  private readonly codes = new Map<Formula, number>();

  constructor(private readonly branch: Branch, private readonly forest: Forest) {}

  /**
   * The status of a world. On a long branch it may lag a little behind until the branch is quiet,
   * which at worst expands a diamond that could have waited.
   */
  statusOf(world: string): Status {
    const lines = this.branch.lines.all.length, { survey } = this.last;
    const slack = this.branch.quiet || lines <= SHORT_BRANCH ? 0 : lines / 8;
    if (lines - survey.lines > slack) {
      this.branch.trail.assign(this.last, "survey", { lines, statuses: this.survey() });
    }
    return this.last.survey.statuses.get(world) ?? ACTIVE;
  }

  /** What stands for `world` in the model: itself, its twin, or nothing. */
  standIn(world: string): string | undefined {
    const status = this.statusOf(world);
    return status.kind === "active" ? world : status.kind === "blocked" ? status.twin : undefined;
  }

  /** The statuses of the worlds that are not active. */
  private survey(): Map<string, Status> {
    const statuses = new Map<string, Status>(), active = new Map<number, string[]>();
    for (const world of this.branch.worlds.all) {
      this.branch.budget.tick(3);
      const parent = this.forest.parent(world);
      const above = parent === undefined ? undefined : statuses.get(parent);
      if (this.forest.isGone(world)) statuses.set(world, { kind: "unused", above: world });
      else if (above) {
        statuses.set(world, above.kind === "unused" ? above : { kind: "unused", above: parent! });
      } else {
        const label = this.label(world), code = this.code(label), alike = active.get(code);
        const twin = parent === undefined
          ? undefined
          : alike?.find((older) => this.isTwin(older, world, label));
        if (twin !== undefined) statuses.set(world, { kind: "blocked", twin });
        else if (alike) alike.push(world);
        else active.set(code, [world]);
      }
    }
    return statuses;
  }

  private isTwin(older: string, world: string, label: readonly Formula[]): boolean {
    let above: string | undefined = world;
    while (this.forest.ancestorsOnly && above !== older) {
      this.branch.budget.tick();
      if ((above = this.forest.parent(above)) === undefined) return false;
    }
    return this.label(older).length === label.length &&
      label.every((formula) => this.branch.lineAt(older, formula));
  }

  private label(world: string): Formula[] {
    const label: Formula[] = [];
    for (const { formula, removed } of this.branch.formulasAt(world).all) {
      if (!removed && (this.forest.counts?.(formula) ?? true)) label.push(formula);
    }
    this.branch.budget.tick(label.length);
    return label;
  }

  /** A hash of a label that does not depend on its order. */
  private code(label: readonly Formula[]): number {
    let sum = 0;
    for (const formula of label) {
      let code = this.codes.get(formula);
      if (code === undefined) {
        const mixed = Math.imul(this.codes.size + 1, 0x9e3779b1);
        this.codes.set(formula, code = Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b));
      }
      sum = (sum + code) & 0x3fffffff;
    }
    return sum;
  }
}
