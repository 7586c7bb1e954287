// The order of a world's diamonds. A world that is to fall should fall before work is spent on its
// other diamonds, so those that failed last go first. And depth first, a flaw beside a huge sound
// subtree is found late; so now and then the search jumps back to the top, keeping the worlds that it
// has made, and from there on starts each world at a diamond picked by a hash.
import { IntMap, scramble } from "./sat/arrays.ts";
import type { World } from "./world.ts";

const JUMP_GROWTH = 1.1;
/** So many worlds are made before a jump for each that the jump leaves to be searched again. */
const WORLDS_PER_LOSS = 8;

/** Decides which diamond is tried first, and when to start over. */
export class Agenda {
  /** By diamond: when its demand last failed. */
  private readonly failures = new IntMap();
  private now = 0;
  private lastJump = -Infinity;
  private nextJump: number;
  private picks = 0;

  constructor(private readonly interval: number) {
    this.nextJump = interval;
  }

  noteFailure(diamond: number): void {
    this.failures.set(diamond, ++this.now);
  }

  /** Whether to jump, with so many worlds made and so many unfinished. */
  jumps(made: number, unfinished: number): boolean {
    if (made <= this.nextJump) return false;
    this.nextJump = made * JUMP_GROWTH + this.interval + WORLDS_PER_LOSS * unfinished;
    this.lastJump = this.now;
    return true;
  }

  arrange(world: World): void {
    const { diamonds, successors } = world, { failures } = this;
    if (diamonds.length < 2) return;
    if (this.now > 0 && successors.every((next) => next === undefined)) {
      diamonds.sort((a, b) => failures.get(b) - failures.get(a));
    }
    if (failures.get(diamonds[0]) <= this.lastJump) {
      world.putFirst(scramble(this.picks++) % diamonds.length);
    }
  }
}
