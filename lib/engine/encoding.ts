// Clause form, on demand. A literal gets a variable and its defining clauses only when a solver is
// first asked about it, and only as far as the next modality and in the polarity that is asked. So a
// solver that serves one modal depth holds that depth's clauses and no others.
import type { Budget } from "../syntax/budget.ts";
import { AND, BOX, CHOSEN, CUT, FALSE, type Graph, LOOP, TRUE, WEAK } from "./graph.ts";
import type { Memory } from "./memory.ts";
import type { Roles } from "./roles.ts";
import { CountingSolver } from "./sat/counting.ts";
import type { Strategy } from "./strategy.ts";

/** How many diamonds, one inside the other, a world tries to meet itself. */
const MAX_STAYS = 128;

/** What all parts of one search share. */
export interface Setting {
  readonly graph: Graph;
  readonly roles: Roles;
  readonly strategy: Strategy;
  readonly budget: Budget;
  readonly memory: Memory;
}

/** A SAT solver whose variables stand for nodes of the graph, each at some place. */
export abstract class Encoding {
  protected readonly solver: CountingSolver = new CountingSolver();
  protected readonly graph: Graph;
  /** By variable: its positive literal in the graph, and its place. */
  protected readonly meanings: number[] = [TRUE];
  protected readonly places: number[] = [0];
  /** By variable: a bit for each of its two literals that has its clauses. */
  private readonly defined: number[] = [3];
  private readonly learned = new Set<string>();
  private readonly waiting: number[] = [];
  /** Diamonds that their own world may meet, and whose bodies are yet to be loaded. */
  private readonly staying: number[] = [];

  constructor(protected readonly setting: Setting) {
    this.graph = setting.graph;
    setting.memory.watch(this);
  }

  get bytes(): number {
    return 4000 + this.solver.bytes + 80 * (this.meanings.length + this.learned.size);
  }

  get conflicts(): number {
    return this.solver.conflicts;
  }

  /** The solver's literal for a literal of the graph. It may have no clauses yet. */
  protected abstract local(literal: number, place: number): number;

  /** Adds a clause that holds at every world of every model. */
  learn(lemma: readonly number[], place: number): void {
    this.setting.memory.grow(1 + (lemma.length >> 4));
    this.solver.addLemma(lemma.map((literal) => this.local(literal, place)));
  }

  learnOnce(lemma: readonly number[], place: number): void {
    const key = `${place} ${lemma}`;
    this.setting.budget.tick(4);
    if (this.learned.size < this.learned.add(key).size) this.learn(lemma, place);
  }

  /** From now on, `literal` needs `part`, which it must imply. */
  require(literal: number, part: number, place: number): void {
    this.solver.addPart(this.load(literal, place), this.load(part, place));
  }

  protected newVariable(literal: number, place: number): number {
    this.setting.memory.grow();
    this.meanings.push(literal & ~1);
    this.places.push(place);
    this.defined.push(0);
    return this.solver.newLiteral();
  }

  protected meaning(local: number): number {
    return this.meanings[local >> 1] ^ (local & 1);
  }

  /** The solver's literal, with the clauses of all that it may need. */
  protected load(literal: number, place: number): number {
    const local = this.mention(literal, place);
    for (let depth = 0; this.waiting.length > 0; depth++) {
      while (this.waiting.length > 0) {
        const next = this.waiting.pop()!;
        this.define(next, this.meaning(next), this.places[next >> 1]);
      }
      while (this.staying.length > 0) {
        const diamond = this.staying.pop()!, body = this.graph.body(this.meaning(diamond));
        if (depth >= MAX_STAYS) continue;
        this.solver.addOption(diamond, this.mention(body, this.places[diamond >> 1]), true);
      }
    }
    return local;
  }

  protected mention(literal: number, place: number): number {
    const local = this.local(literal, place), bit = 1 << (local & 1);
    if ((this.defined[local >> 1] & bit) === 0) {
      this.defined[local >> 1] |= bit;
      this.waiting.push(local);
    }
    return local;
  }

  protected define(local: number, literal: number, place: number): void {
    const { graph, solver } = this, positive = (literal & 1) === 0;
    this.setting.budget.tick(2 + 2 * graph.arity(literal));
    switch (graph.kind(literal)) {
      case AND:
        if (positive) return this.addParts(local, graph.parts(literal), place);
        return this.addChoice(local, this.cheapestFirst(graph.parts(literal)), place);
      case CUT:
        return this.addChoice(local, graph.parts(literal), place);
      case LOOP:
      case CHOSEN:
        return this.addParts(local, graph.parts(literal), place);
      case WEAK:
        return solver.addClause([local ^ 1, this.local(graph.body(literal), place)]);
      case BOX:
        if (positive) return this.addParts(local, this.setting.roles.implied(literal), place);
        return this.defineDiamond(local, literal, place);
    }
  }

  /** Whether a needed diamond is met by its world's loop. An eventuality has to move on. */
  protected isMetHere(diamond: number, place: number): boolean {
    const { graph } = this;
    return this.setting.roles.isReflexive(graph.label(diamond)) && !graph.stages.has(diamond) &&
      this.solver.isNeeded(this.local(graph.body(diamond), place));
  }

  private cheapestFirst(parts: number[]): number[] {
    const { costs } = this.graph;
    return parts.sort((a, b) => costs[a] - costs[b]);
  }

  private addParts(local: number, parts: readonly number[], place: number): void {
    for (const part of parts) this.solver.addPart(local, this.mention(part, place));
  }

  private addChoice(local: number, parts: readonly number[], place: number): void {
    this.solver.addChoice(local, parts.map((part) => this.mention(part, place)));
  }

  /** Each diamond implies `<r>true`, so one lemma about boxes that clash refutes them all. */
  private defineDiamond(local: number, diamond: number, place: number): void {
    const { graph, solver } = this, { roles, strategy } = this.setting, role = graph.label(diamond);
    if (!roles.isReflexive(role)) {
      solver.addClause([local ^ 1, this.local(graph.box(role, FALSE) ^ 1, place)]);
    } else if (strategy.stay) this.staying.push(local);
    if (roles.looksBack && strategy.simplify) this.addParts(local, roles.echoed(diamond), place);
  }
}
