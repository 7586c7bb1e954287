// The search for a finite model: "is there one of this size?" goes to the SAT solver for growing
// sizes. It takes every feature, and can only ever answer `sat`.
//
// For the fewest worlds, each size is refuted before the next is begun. But refuting a size that is
// just too small can be as hard as the pigeonhole principle, and a first-order model has two sizes
// to grow. So otherwise several sizes are open at once, and take turns by the work they have had.
import type { Outcome, Solver, Switches } from "../../semantics/outcome.ts";
import type { Budget } from "../../syntax/budget.ts";
import type { Query } from "../../syntax/query.ts";
import type { Size } from "./candidate.ts";
import { changesWorld, Circuit } from "./circuit.ts";
import { bytesNeeded, CLAUSE, MEMORY } from "./cost.ts";
import { Grounding } from "./grounding.ts";

/** The least ticks of a turn, and of the effort to make a model sparse. */
const TURN = 30_000;
const GROWTH = 1.4;

/** A size that is neither refuted nor given up. */
interface Trial extends Size {
  /** How many sizes lead up to it. */
  readonly rank: number;
  readonly bytes: number;
  spent: number;
  grounding?: Grounding;
}

/**
 * Finds a model. The switches are `minimal` (on: the fewest worlds; off: sizes grow geometrically),
 * `maxWorlds`, `maxIndividuals`, `symmetry` and `sparse`.
 */
export const solve: Solver = (query, budget, switches) =>
  new FiniteSearch(query, switches).run(budget);

/** The search of `solve`, in a form that can be interrupted and resumed. */
export class FiniteSearch {
  private circuit?: Circuit;
  private trials: Trial[] = [];
  private readonly planned = new Set<string>();
  private readonly minimal: boolean;
  private readonly firstOrder: boolean;
  private maxWorlds: number;
  private readonly maxIndividuals: number;
  private tooLarge?: Size;
  private refuted = 0;
  private found?: { grounding: Grounding; values: Int8Array };

  constructor(private readonly query: Query, private readonly switches: Switches = {}) {
    this.minimal = switches.minimal !== false;
    this.firstOrder = query.features.has("quantifiers");
    this.maxWorlds = Math.floor(Number(switches.maxWorlds ?? Infinity));
    this.maxIndividuals = Math.floor(Number(switches.maxIndividuals ?? Infinity));
  }

  /** Goes on for about `ticks`. The outcome if the search is over, and otherwise `undefined`. */
  advance(ticks: number, budget: Budget): Outcome | undefined {
    this.begin(budget);
    return budget.attempt(ticks, (share) => this.run(share));
  }

  /** Goes on to the end. If the budget throws, a later call carries on from there. */
  run(budget: Budget): Outcome {
    const circuit = this.begin(budget);
    while (!this.found && this.trials.length > 0) this.turn(this.nextTrial(), circuit, budget);
    const stats = { sizes: this.refuted + (this.found ? 1 : 0) };
    if (!this.found) return { status: "unknown", reason: this.reason(), stats };
    return { status: "sat", structure: this.found.grounding.model.read(this.found.values), stats };
  }

  private begin(budget: Budget): Circuit {
    if (this.circuit) return this.circuit;
    const circuit = this.circuit = new Circuit(this.query, budget), { fewest } = circuit.root;
    if (!circuit.gates.some((gate) => changesWorld(gate) || gate.operation.kind === "here")) {
      this.maxWorlds = Math.min(this.maxWorlds, 1);
    }
    this.plan({ least: fewest, worlds: fewest, individuals: +this.firstOrder }, 1);
    return circuit;
  }

  private plan(size: Size, rank: number): void {
    const key = `${size.worlds} ${size.individuals}`;
    const allowed = size.least <= this.maxWorlds && size.individuals <= this.maxIndividuals;
    if (!allowed || this.planned.has(key)) return;
    this.planned.add(key);
    const bytes = bytesNeeded(this.circuit!, size);
    if (bytes <= MEMORY) this.trials.push({ ...size, rank, bytes, spent: 0 });
    else if (size.least === size.worlds) this.tooLarge ??= size;
    else this.plan({ ...size, worlds: (size.least + size.worlds) >> 1 }, rank);
  }

  private planBeyond({ least, worlds, individuals, rank }: Trial): void {
    const most = this.minimal ? 0 : Math.min(Math.floor(worlds * GROWTH), this.maxWorlds);
    if (this.firstOrder) this.plan({ least, worlds, individuals: individuals + 1 }, rank + 1);
    this.plan({ least: worlds + 1, worlds: Math.max(worlds + 1, most), individuals }, rank + 1);
  }

  /** The trial that has the best claim to a turn, among those that there is memory for. */
  private nextTrial(): Trial {
    if (this.minimal && !this.firstOrder) return this.trials[0];
    const used = this.trials.reduce(
      (sum, { grounding, bytes }) => sum + (grounding ? bytes : 0),
      0,
    );
    const burden = ({ bytes, spent, rank, worlds }: Trial): number =>
      (Math.max(bytes / CLAUSE, TURN) + spent) * (rank + worlds / (worlds + 1));
    return this.trials
      .filter(({ grounding, bytes }) => grounding || used + bytes <= MEMORY)
      .reduce((best, trial) => burden(trial) < burden(best) ? trial : best);
  }

  private turn(trial: Trial, circuit: Circuit, budget: Budget): void {
    if (!trial.grounding) this.planBeyond(trial);
    const ordered = this.switches.symmetry !== false;
    const grounding = trial.grounding ??= new Grounding(circuit, trial, ordered);
    const satisfiable = budget.attempt(TURN + trial.spent / 2, (share) => {
      try {
        return grounding.solve([], share);
      } finally {
        trial.spent += share.spent;
      }
    });
    if (satisfiable) {
      const found = this.found = { grounding, values: grounding.clauses.model() };
      this.trials = [];
      if (this.switches.sparse === false) return;
      const keep = (values: Int8Array): void => void (found.values = values);
      budget.attempt(TURN + trial.spent / 4, (share) => grounding.thin(keep, share));
    } else if (satisfiable === false) {
      this.trials = this.trials.filter((other) => other !== trial);
      this.refuted++;
      budget.tick(300);
    }
  }

  private reason(): string {
    const { worlds, individuals } = this.tooLarge ??
      { worlds: this.maxWorlds, individuals: this.firstOrder ? this.maxIndividuals : 0 };
    const size = ([[worlds, "world"], [individuals, "individual"]] as const)
      .filter(([n, noun]) => n < Infinity && (n > 0 || noun === "world"))
      .map(([n, noun]) => `${n} ${noun}${n === 1 ? "" : "s"}`).join(" and ");
    return this.tooLarge
      ? `looking for a model with ${size} would take over ${MEMORY / 1e9} GB of memory, ` +
        "and there is no smaller one"
      : `there is no model with at most ${size}, and a search for finite models proves no more`;
  }
}
