// Resolution cannot count: it needs exponentially many steps to see that n + 1 pigeons do not fit
// in n holes. So when a call drags on, the solver looks for such a shortage directly. The pigeons
// are open disjunctions with no part in common; the holes are sets of their parts that exclude each
// other, as found by propagating each. If no matching gives each pigeon a hole, there is no solution.
import { NONE } from "./propagator.ts";
import { RelevanceSolver } from "./relevance.ts";

/** The look is taken after so many restarts of a call, and each time that this has quadrupled. */
const FIRST_LOOK = 4;
const WORK_PER_RESTART = 100_000;

/** A solver that knows Hall's theorem. */
export class CountingSolver extends RelevanceSolver {
  private nextLook = FIRST_LOOK;

  protected override changeAssumptions(): void {
    super.changeAssumptions();
    this.nextLook = FIRST_LOOK;
  }

  protected override restarted(count: number): void {
    if (count < this.nextLook) return;
    this.nextLook = 4 * count;
    const pigeons = this.disjointChoices(),
      limit = this.work + WORK_PER_RESTART * Math.min(count, 64);
    const owners = new Map(pigeons.flatMap((parts, i) => parts.map((part) => [part, i] as const)));
    const rivals = new Map<number, Set<number>>();
    for (const part of owners.keys()) {
      if (this.work > limit) return;
      rivals.set(part, this.excludedBy(part, owners));
    }
    const holes = cliques(rivals);
    if (hasMatching(pigeons.map((parts) => parts.map((part) => holes.get(part)!)))) return;
    this.addClause(this.assumptions.map((assumption) => assumption ^ 1));
  }

  /** The open parts of disjunctions that must hold and do not yet, the longest first. */
  private disjointChoices(): number[][] {
    const { values } = this, { data, bounds } = this.parts, choices: number[][] = [];
    for (const literal of this.trail.subarray(0, this.assigned)) {
      if (!this.isChoice[literal]) continue;
      const parts = Array.from(data.subarray(bounds[3 * literal], bounds[3 * literal + 1]));
      const open = parts.filter((part) => values[part] >= 0);
      this.work += 8 * parts.length;
      if (open.length > 2 && open.every((part) => values[part] === 0)) choices.push(open);
    }
    const taken = new Set<number>();
    return choices.sort((a, b) => b.length - a.length).filter((parts) => {
      if (parts.some((part) => taken.has(part))) return false;
      for (const part of parts) taken.add(part);
      return true;
    });
  }

  /** The parts of other pigeons that this one makes false. */
  private excludedBy(part: number, owners: ReadonlyMap<number, number>): Set<number> {
    const excluded = new Set<number>(), start = this.assigned, own = owners.get(part);
    this.decide(part);
    if (this.propagate() === NONE) {
      for (let i = start; i < this.assigned; i++) {
        const rival = this.trail[i] ^ 1;
        if ((owners.get(rival) ?? own) !== own) excluded.add(rival);
      }
    }
    this.work += 8 * (this.assigned - start);
    this.backtrack(this.level - 1);
    return excluded;
  }
}

/** Divides the literals greedily into sets of mutual rivals, each named by its first. */
function cliques(rivals: ReadonlyMap<number, ReadonlySet<number>>): Map<number, number> {
  const holes = new Map<number, number>();
  for (const [first, candidates] of rivals) {
    if (holes.has(first)) continue;
    const clique = [first];
    for (const next of candidates) {
      if (holes.has(next)) continue;
      if (clique.every((member) => rivals.get(member)!.has(next))) clique.push(next);
    }
    for (const member of clique) holes.set(member, first);
  }
  return holes;
}

/** Whether each pigeon can have one of its holes to itself, by augmenting paths. */
function hasMatching(pigeons: readonly (readonly number[])[]): boolean {
  const tenants = new Map<number, number>(), homes: number[] = [];
  return pigeons.every((_, newcomer) => {
    const wantedBy = new Map<number, number>(), queue = [newcomer];
    for (const pigeon of queue) {
      for (const hole of pigeons[pigeon]) {
        if (wantedBy.has(hole)) continue;
        wantedBy.set(hole, pigeon);
        if (tenants.has(hole)) queue.push(tenants.get(hole)!);
        else {
          for (let free: number | undefined = hole; free !== undefined;) {
            const mover: number = wantedBy.get(free)!;
            tenants.set(free, mover);
            [homes[mover], free] = [free, homes[mover]];
          }
          return true;
        }
      }
    }
    return false;
  });
}
