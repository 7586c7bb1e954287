// Proving by hand: the user takes the agenda's place. The moves on offer are the search's own
// tasks, so every calculus can be driven this way. A session is the list of what the user did, and
// undoing is doing all but the last of it again.
import type { Outcome, Switches } from "../semantics/outcome.ts";
import { Budget, Exhausted } from "../syntax/budget.ts";
import { HyLabError, printable } from "../syntax/errors.ts";
import type { Query } from "../syntax/query.ts";
import { compareTasks, isOpen, type Task } from "./agenda.ts";
import type { Alternatives, Calculus } from "./calculus.ts";
import { draw, type Drawing } from "./draw.ts";
import { PRIORITY } from "./orders.ts";
import type { HandSession, Move, Trace } from "./prover.ts";
import { Recorder } from "./recorder.ts";
import { Search } from "./search.ts";
import { describe, isCalled, whyNot } from "./wording.ts";

/** What is kept of a `finish` that ran out of time: a person can take up only a small tableau. */
const MAX_KEPT_STEPS = 2000;

/** A move by its place among the moves on offer, or so many steps of the prover's own. */
type Action = { readonly move: number } | { readonly steps: number };

interface Offer {
  readonly task: Task;
  readonly alternatives: Alternatives;
}

/** A tableau that the user drives. */
export class Hand implements HandSession {
  private readonly history: Action[] = [];
  private search!: Search;
  private recorder!: Recorder;
  private tasks!: Task[];
  private offers: Offer[] = [];
  /** How many of the offers are the search's own. They come first. */
  private regular = 0;
  private outcome?: Outcome;
  private drawing?: Drawing;
  private reason?: string;

  constructor(
    private readonly calculus: Calculus,
    private readonly query: Query,
    private readonly switches: Switches,
  ) {
    this.replay(new Budget());
  }

  state(): Trace {
    const reason = this.reason ?? "the tableau is not finished";
    const { tree } = this.drawn();
    const byMove = "move" in (this.history.at(-1) ?? {});
    return {
      outcome: this.outcome ?? { status: "unknown", reason },
      derivation: byMove ? { ...tree, focus: tree.steps.length - 1 } : tree,
    };
  }

  moves(): Move[] {
    const { numberOf } = this.drawn();
    return this.offers.map(({ task: { inference }, alternatives }) => {
      const premisses = [...new Set(inference.cues?.() ?? inference.premisses)]
        .map((line) => numberOf(line)!);
      const line = premisses[0] ?? numberOf(this.search.branch.lines.all.at(-1)) ?? 0;
      return {
        rule: inference.rule,
        line,
        premisses: premisses.length > 0 ? premisses : [line],
        description: describe(alternatives, this.calculus.prefixes),
      };
    });
  }

  apply(line: number, rule?: string): void {
    this.requireUnfinished();
    // A move that the search would never make has to be asked for by name.
    const moves = this.moves().slice(0, rule === undefined ? this.regular : undefined);
    const fits = (move: Move): boolean => rule === undefined || isCalled(move.rule, rule);
    const isOwn = (place: number): boolean => !this.offers[place].task.inference.cues;
    let place = moves.findIndex((move, place) => move.line === line && fits(move) && isOwn(place));
    if (place < 0) place = moves.findIndex((move) => move.premisses.includes(line) && fits(move));
    if (place >= 0) return this.perform({ move: place });
    throw new HyLabError(whyNot(line, rule, moves, this.tasks, this.search, this.drawn()));
  }

  play(move: Move): void {
    this.requireUnfinished();
    const place = this.moves().findIndex(({ rule, premisses, description }) =>
      rule === move?.rule && description === move.description &&
      String(premisses) === String(move.premisses)
    );
    if (place >= 0) return this.perform({ move: place });
    throw new HyLabError(
      `${printable(String(move?.rule))} on line ${Number(move?.line)} is not one of the moves now.`,
    );
  }

  undo(): boolean {
    if (!this.history.pop()) return false;
    this.replay(new Budget());
    return true;
  }

  finish(budget: Budget): void {
    if (this.outcome) return;
    const before = this.history.length;
    let steps = 0;
    try {
      this.replay(budget);
      for (; this.search.status === "running"; steps++) this.search.step();
      this.history.push({ steps });
      this.survey();
      this.drawn();
    } catch (error) {
      // This was in the middle of a step, so the steps before it are made again.
      this.history.length = before;
      if (error instanceof Exhausted) this.history.push({ steps: Math.min(steps, MAX_KEPT_STEPS) });
      this.replay(new Budget());
      if (!(error instanceof Exhausted)) throw error;
      this.reason = error.message;
    }
  }

  private requireUnfinished(): void {
    if (this.search.status === "running") return;
    const why = this.search.status === "closed"
      ? "every branch is closed"
      : "a branch is complete and open";
    throw new HyLabError(`The tableau is finished: ${why}.`);
  }

  private perform(action: Action): void {
    try {
      this.redo(action);
    } catch (error) {
      // A user's rule has thrown, halfway through the move.
      this.replay(new Budget());
      throw error;
    }
    this.history.push(action);
  }

  private replay(budget: Budget): void {
    const { calculus, query, switches } = this;
    this.recorder = new Recorder();
    this.tasks = [];
    this.search = new Search(calculus, query, budget, switches, this.recorder, this.tasks);
    this.search.start();
    this.survey();
    for (const action of this.history) this.redo(action);
  }

  private redo(action: Action): void {
    if ("move" in action) this.search.apply(this.offers[action.move].task, true);
    else for (let i = 0; i < action.steps; i++) this.search.step();
    this.survey();
  }

  /** Finds the moves on offer. With none left the tableau is finished. */
  private survey(): void {
    const { search, calculus } = this;
    this.drawing = this.reason = this.outcome = undefined;
    this.offers = search.status === "running" ? this.usable(this.tidied()) : [];
    if (search.status === "running" && this.offers.length === 0) {
      this.offers = this.usable(search.idleTasks());
    }
    this.regular = this.offers.length;
    if (this.offers.length === 0) return void (this.outcome = search.run());
    this.offers.sort((a, b) => this.urgency(a) - this.urgency(b) || compareTasks(a.task, b.task));
    const extras = calculus.byHand?.(search.branch) ?? [];
    for (const offer of this.usable(extras.map((inference) => search.agenda.taskFor(inference)))) {
      this.offers.push(offer);
    }
  }

  /** The open tasks, after making those that only remove lines, which nobody would see. */
  private tidied(): Task[] {
    for (const task of this.tasks) {
      const { inference } = task;
      if (!inference.removes || !isOpen(task) || inference.unless?.()) continue;
      if (!this.search.preview(inference)) this.search.apply(task);
    }
    return this.tasks.filter(isOpen);
  }

  private usable(tasks: readonly Task[]): Offer[] {
    this.search.branch.quiet = true;
    return tasks.flatMap((task) => {
      const alternatives = !task.inference.unless?.() && this.search.preview(task.inference);
      return alternatives ? [{ task, alternatives }] : [];
    });
  }

  /** A hint prefers a move that closes the branch, then one that leaves no choice. */
  private urgency({ task, alternatives }: Offer): number {
    const open = alternatives.filter((facts) => !facts.some((fact) => this.search.against(fact)));
    if (open.length === 0) return -Infinity;
    const forced = alternatives.length > 1 && open.length === 1;
    return forced ? Math.min(task.priority, PRIORITY.forced) : task.priority;
  }

  private drawn(): Drawing {
    return this.drawing ??= draw(this.search, this.recorder);
  }
}
