// The tableau branch that an assignment stands for: the formulas that it makes true, as far as the
// root needs them. Reading it processes the pending ones. A diamond is blocked, and stays pending,
// if some world of this branch already has all that its successor would be given. Formulas that
// are true only on other branches must not count.
import type { Structure } from "../../semantics/structure.ts";
import type { Budget } from "../../syntax/budget.ts";
import type { Query } from "../../syntax/query.ts";
import type { Gate } from "../finite/circuit.ts";
import { type Entry, type Prefix, relationOf, type Translation } from "./translation.ts";

/** A prefix on the branch. */
interface World {
  readonly index: number;
  readonly prefix: Prefix;
  readonly boxes: Gate[];
  readonly diamonds: Entry[];
  /** Whether all its formulas but the diamonds are satisfied by others on the branch. */
  saturated: boolean;
}

/** One reading of one assignment. */
export class Branch {
  /** Whether no formula was pending, so that the branch describes a model. */
  complete = true;
  /** The number of formulas on it. */
  length = 0;
  private readonly worlds: World[] = [];
  private readonly edges = new Map<string, number[]>();
  private readonly holders = new Map<Gate, World[]>();
  private readonly values: Int8Array;

  /**
   * `lookahead` is how many formulas to process that the assignment has not seen yet, but that
   * follow without a choice from those that it has.
   */
  constructor(
    private readonly translation: Translation,
    private readonly round: number,
    private readonly blocking: boolean,
    private lookahead: number,
    private readonly budget: Budget,
  ) {
    this.values = translation.clauses.model();
    budget.tick(this.values.length >> 6);
  }

  /** Reads the branch breadth first from the root. */
  read(root: Prefix, formula: Gate): void {
    this.open(root, [formula]);
    for (const world of this.worlds) {
      if (world.saturated) { for (const diamond of world.diamonds) this.satisfy(world, diamond); }
    }
  }

  /** The model of a complete branch. */
  structure({ frame, signature }: Query): Structure {
    const valuation = new Map<string, number[]>(signature.props.map((name) => [name, []]));
    for (const [{ operation: op }, worlds] of this.holders) {
      if (op.kind === "fact" && op.positive) valuation.set(op.name, worlds.map((w) => w.index));
    }
    const { edges, worlds } = this;
    return { size: worlds.length, root: 0, edges, valuation, nominals: new Map(), frame };
  }

  private isTrue(entry: Entry): boolean {
    return this.values[entry.literal] > 0;
  }

  private has({ prefix }: World, gate: Gate): boolean {
    return prefix.entries.get(gate)?.round === this.round;
  }

  /** Processes a pending formula if this round may. Says whether it is processed now. */
  private process({ prefix }: World, entry: Entry): boolean {
    if (entry.processed) return true;
    this.complete = false;
    if (!this.isTrue(entry) && this.lookahead-- <= 0) return false;
    const before = this.translation.entries;
    this.translation.process(prefix, entry);
    this.budget.tick(5 + 5 * (this.translation.entries - before) + prefix.boxes.length);
    return true;
  }

  /** Puts a prefix on the branch with these formulas and what they need there. */
  private open(prefix: Prefix, formulas: Gate[]): World {
    const { translation, holders } = this, index = this.worlds.length;
    const world: World = { index, prefix, boxes: [], diamonds: [], saturated: true };
    const disjunctions: Gate[] = [];
    this.worlds.push(world);
    while (formulas.length + disjunctions.length > 0) {
      const gate = formulas.pop() ?? this.disjunct(world, disjunctions.pop()!);
      if (!gate || this.has(world, gate)) continue;
      const entry = translation.entry(prefix, gate), { kind } = gate.operation;
      entry.round = this.round;
      this.length++;
      this.budget.tick(3 + gate.parts.length);
      if (!holders.get(gate)?.push(world)) holders.set(gate, [world]);
      if (kind === "some") world.diamonds.push(entry);
      else if (!this.process(world, entry)) world.saturated = false;
      else if (kind === "or") disjunctions.push(gate);
      else if (kind === "and" || (kind === "all" && translation.is("reflexive", gate))) {
        for (const part of gate.parts) formulas.push(part);
      }
      if (kind === "all") world.boxes.push(gate);
    }
    return world;
  }

  /** The disjunct to go on with. There is none if the clause is newer than the assignment. */
  private disjunct(world: World, { parts }: Gate): Gate | undefined {
    const chosen = parts.find((part) => this.has(world, part)) ??
      parts.find((part) => this.isTrue(world.prefix.entries.get(part)!));
    if (!chosen) world.saturated = false;
    return chosen;
  }

  private satisfy(world: World, diamond: Entry): void {
    const relation = relationOf(diamond.gate)!, pattern = [diamond.gate.parts[0]];
    for (const box of world.boxes) {
      if (relationOf(box) === relation) pattern.push(...this.translation.demands(box));
    }
    this.budget.tick(3 + world.boxes.length);
    let target = this.blocking ? this.blocker(pattern) : undefined;
    if (!target && this.process(world, diamond)) target = this.open(diamond.successor!, pattern);
    if (!target) return;
    if (!this.edges.get(relation)?.push(world.index, target.index)) {
      this.edges.set(relation, [world.index, target.index]);
    }
  }

  /** A world with the whole pattern, looked for among those that have its rarest formula. */
  private blocker(pattern: readonly Gate[]): World | undefined {
    let candidates = this.worlds;
    for (const gate of pattern) {
      const holders = this.holders.get(gate);
      if (!holders) return undefined;
      if (holders.length < candidates.length) candidates = holders;
    }
    this.budget.tick(pattern.length + candidates.length);
    return candidates.find((world) => pattern.every((gate) => this.has(world, gate)));
  }
}
