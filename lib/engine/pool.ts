// The pool is cache and blocking in one: any world that has all the literals of a demand meets it.
// Each literal keeps a sparse bit set of the worlds that have it, so 32 worlds are tried at a time.
// That search gives up after the newest few thousand; a hash of the demand itself then finds the
// world that was made for it, however old, and so no demand is ever solved twice over.
import type { Setting } from "./encoding.ts";
import { BAN, BOX, IS_BODY } from "./graph.ts";
import { IntMap, Lists, Marks, scramble } from "./sat/arrays.ts";
import type { World } from "./world.ts";

const MAX_BLOCKS = 32;

/** The unnamed worlds, indexed by their literals. */
export class Pool {
  private readonly worlds: (World | undefined)[] = [];
  /** By block of 32 worlds: which are alive. */
  private readonly alive: number[] = [];
  /** By literal: pairs of a block and the worlds in it that have the literal, oldest first. */
  private readonly index = new Lists();
  private readonly madeFor = new IntMap();
  private readonly marks = new Marks();
  private marked?: World;
  private capacity = 0;
  private held = 0;

  constructor(private readonly setting: Setting) {
    setting.memory.watch(this);
  }

  get bytes(): number {
    return this.index.bytes + 64 * this.worlds.length + this.held;
  }

  add(world: World, wanted: readonly number[]): void {
    const { index } = this, { graph, roles } = this.setting, { flags, kinds } = graph;
    if (this.capacity < 2 * graph.size) index.reserve(this.capacity = 3 * graph.size);
    const slot = world.slot = this.worlds.push(world) - 1, block = slot >> 5, bit = 1 << slot;
    this.alive[block] = (bit === 1 ? 0 : this.alive[block]) | bit;
    this.madeFor.set(hashOf(wanted), slot);
    this.held += bytesOf(world);
    this.setting.memory.grow(bytesOf(world) >> 7);
    this.setting.budget.tick(3 + (world.literals.length >> 3));
    const { bounds } = index;
    for (const literal of world.literals) {
      const isPassedOn = roles.hasTransitive && kinds[literal >> 1] === BOX && (literal & 1) === 0;
      if ((flags[literal >> 1] & IS_BODY) === 0 && !isPassedOn || kinds[literal >> 1] === BAN) {
        continue;
      }
      const end = bounds[3 * literal + 1];
      if (end > bounds[3 * literal] && index.data[end - 2] === block) index.data[end - 1] |= bit;
      else index.pushPair(literal, block, bit);
    }
  }

  remove(world: World): void {
    if (!world.dead && world.slot >= 0) {
      this.worlds[world.slot] = undefined;
      this.alive[world.slot >> 5] &= ~(1 << world.slot);
      this.held -= bytesOf(world);
    }
    world.dead = true;
  }

  /** A living world that has all of `wanted`, which must not be empty. */
  find(wanted: readonly number[]): World | undefined {
    const { data, bounds } = this.index;
    let rarest = 0, fewest = Infinity;
    for (let i = wanted.length - 1; i >= 0; i--) {
      const literal = wanted[i];
      const count = literal < this.capacity ? bounds[3 * literal + 1] - bounds[3 * literal] : 0;
      if (count === 0) return undefined;
      if (count < fewest) {
        fewest = count;
        rarest = literal;
      }
    }
    const end = bounds[3 * rarest + 1], start = end - Math.min(fewest, 2 * MAX_BLOCKS);
    this.setting.budget.tick(1 + ((wanted.length + end - start) >> 3));
    for (let at = end - 2, killer = rarest; at >= start; at -= 2) {
      const block = data[at];
      let candidates = data[at + 1] & this.alive[block];
      // The literal that ruled out the last block is likely to rule out this one.
      if (candidates !== 0) candidates &= this.holders(killer, block);
      for (let i = wanted.length - 1; i >= 0 && candidates !== 0; i--) {
        candidates &= this.holders(killer = wanted[i], block);
      }
      if (candidates !== 0) return this.worlds[32 * block + 31 - Math.clz32(candidates)];
    }
    if (fewest <= 2 * MAX_BLOCKS) return undefined;
    const slot = this.madeFor.get(hashOf(wanted)), world = slot < 0 ? undefined : this.worlds[slot];
    return world && wanted.every((literal) => this.has(world, literal)) ? world : undefined;
  }

  /** Whether an unnamed world has the literal. Quick for many questions about one world. */
  has(world: World, literal: number): boolean {
    if (this.marked !== world) {
      this.marked = world;
      this.marks.reset(2 * this.setting.graph.size);
      for (const own of world.literals) this.marks.set(own);
    }
    return this.marks.has(literal);
  }

  /** The worlds of a block that have the literal. */
  private holders(literal: number, block: number): number {
    const { data, bounds } = this.index;
    let high = bounds[3 * literal + 1] - 2;
    // Blocks rise by at least one with each pair, which tells how far back this one can be.
    let low = Math.max(bounds[3 * literal], high - 2 * (data[high] - block));
    if (low > high) return 0;
    while (data[low] < block) {
      const middle = low + ((high - low) >> 2 << 1);
      if (data[middle] < block) low = middle + 2;
      else high = middle;
    }
    return data[low] === block ? data[low + 1] : 0;
  }
}

function bytesOf(world: World): number {
  return 500 + 12 * world.literals.length + 20 * world.diamonds.length;
}

function hashOf(literals: readonly number[]): number {
  let hash = 0;
  for (const literal of literals) hash = (hash + scramble(literal)) & 0x3fffffff;
  return hash;
}
