// The search that all calculi share: depth first, on one branch that is changed in place. Each line
// knows the choices that it rests on, so a clash sends the search straight back to the latest
// choice that had a part in it (backjumping), and the next alternative may assume that the last
// one is false (semantic branching).
import type { Outcome, Switches } from "../semantics/outcome.ts";
import type { Budget } from "../syntax/budget.ts";
import type { Query } from "../syntax/query.ts";
import { Agenda, type Heap, type Task } from "./agenda.ts";
import { Branch } from "./branch.ts";
import type {
  Alternatives,
  Calculus,
  Conclusion,
  Fact,
  Inference,
  Inferences,
  Line,
} from "./calculus.ts";
import { type Dependencies, latest, NO_CHOICE, only, union, without } from "./dependencies.ts";
import { isRemoved } from "./feed.ts";
import { NoGoods } from "./no_goods.ts";
import { Propagation } from "./propagation.ts";
import type { Fork, Recorder } from "./recorder.ts";

/** The switches of the search, with their defaults. None changes a verdict. */
export const SEARCH_SWITCHES: Switches = {
  backjumping: true,
  /** Alternatives that clash at once are not tried. */
  unitPropagation: true,
  /** Splits that this leaves no choice in are made before the others. */
  eagerPropagation: true,
  /** Also called disjoint branching. */
  semanticBranching: true,
  /** Takes the place of semantic branching when that is off. */
  noGoods: true,
  order: "auto",
};

/** Each alternative assumes at most this many others false, or a wide split would be quadratic. */
const MAX_LEMMAS = 8;
const INPUT: Inference = { rule: "input", premisses: [], conclusions: [] };
const NO_LINES: readonly Line[] = [];

/** A split with alternatives still to try. */
interface Choice {
  readonly inference: Inference;
  readonly alternatives: Alternatives;
  /** The alternatives to try, by their places, the current one last. */
  readonly untried: number[];
  /** What the split rests on. */
  readonly grounds: Dependencies;
  /** What the failures so far rest on. */
  failures: Dependencies;
  readonly failed: { fact: Fact; dependencies: Dependencies }[];
  readonly mark: number;
  readonly heap: Heap;
  /** A split made by hand has all of its branches shown, needed or not. */
  readonly pinned: boolean;
  readonly fork?: Fork;
}

/** One run of a calculus on a query. */
export class Search {
  readonly branch: Branch;
  readonly agenda: Agenda;
  status: "running" | "closed" | "open" = "running";
  readonly stats = { steps: 0, choices: 0, clashes: 0, backjumps: 0 };

  private readonly choices: Choice[] = [];
  private readonly propagation?: Propagation;
  private readonly noGoods?: NoGoods;
  /** Lines whose rules have not been asked yet. */
  private unread: Line[] = [];
  /** Standing rules that have a new item to look at. */
  private triggered: (() => void)[] = [];

  /** `tasks`, if given, is kept as the list of all tasks of the current branch. */
  constructor(
    readonly calculus: Calculus,
    query: Query,
    budget: Budget,
    private readonly switches: Switches,
    private readonly recorder?: Recorder,
    private readonly tasks?: Task[],
  ) {
    const branch = this.branch = new Branch(query, budget, switches, calculus.stem);
    branch.recorded = recorder !== undefined;
    this.agenda = new Agenda(calculus, branch);
    if (switches.unitPropagation && switches.eagerPropagation) {
      this.propagation = new Propagation(branch, this.agenda, (fact) => !!this.against(fact));
    }
    if (switches.noGoods && !switches.semanticBranching) this.noGoods = new NoGoods(branch.trail);
  }

  /** Writes down the input. */
  start(): void {
    const facts = this.calculus.start(this.branch);
    this.recorder?.step(INPUT, NO_LINES, true);
    this.settle(this.write(facts, INPUT, NO_CHOICE));
  }

  /** Makes the next inference, or finds that there is none. */
  step(): void {
    const task = this.agenda.next() ?? this.idleTasks()[0];
    if (task) this.apply(task);
    else this.status = "open";
  }

  /** Searches to the end. */
  run(): Outcome {
    while (this.status === "running") this.step();
    const outcome: Outcome = this.status === "closed"
      ? { status: "unsat" }
      : this.calculus.open(this.branch);
    return { ...outcome, stats: { ...this.stats, ...outcome.stats } };
  }

  /** Makes an inference. `pinned` says that the user chose it. */
  apply(task: Task, pinned = false): void {
    const { inference } = task;
    this.branch.quiet = false;
    this.agenda.finish(task);
    const made: string[] = [];
    const drawn = this.conclusionsOf(inference, made);
    const context = inference.context?.() ?? NO_LINES;
    for (const line of inference.removes?.() ?? NO_LINES) this.branch.remove(line);
    const alternatives = this.news(inference, drawn);
    if (!alternatives) return;

    this.stats.steps++;
    const grounds = union(restOn(inference.premisses), restOn(context));
    this.recorder?.step(inference, context, pinned, made);
    if (alternatives.length === 0) this.settle(this.closed([...inference.premisses, ...context]));
    else if (alternatives.length > 1) this.settle(this.fork(task, alternatives, grounds, pinned));
    else this.settle(this.write(alternatives[0], inference, grounds));
  }

  /** What an inference would add now, way by way; `undefined` if nothing. */
  preview(inference: Inference): Alternatives | undefined {
    const mark = this.branch.trail.mark();
    const alternatives = this.news(inference, this.conclusionsOf(inference, []));
    this.branch.trail.undo(mark);
    return alternatives;
  }

  /** What the calculus has to offer when nothing else is due. */
  idleTasks(): Task[] {
    return (this.calculus.idle?.(this.branch) ?? [])
      .filter((inference) => !inference.unless?.() && this.preview(inference))
      .map((inference) => this.agenda.taskFor(inference));
  }

  private conclusionsOf({ conclusions }: Inference, made: string[]): Alternatives {
    if (typeof conclusions !== "function") return conclusions;
    return conclusions(() => made[made.push(this.branch.fresh()) - 1]);
  }

  /** The alternatives less what the branch has; `undefined` if it has all of one. */
  private news(inference: Inference, alternatives: Alternatives): Alternatives | undefined {
    const news: (readonly Conclusion[])[] = [];
    for (const facts of alternatives) {
      this.branch.budget.tick(2 * facts.length);
      const missing = inference.repeats ? facts : facts.filter((fact) => !this.branch.find(fact));
      if (missing.length === 0) return undefined;
      news.push(missing);
    }
    return news;
  }

  /** The lines that contradict a fact, if any do. */
  against(fact: Fact): readonly Line[] | undefined {
    const { calculus, branch } = this;
    return (calculus.clash ? calculus.clash(fact, branch) : branch.against(fact)) ??
      this.noGoods?.against(fact);
  }

  /** Adds conclusions to the branch, and returns the first clash that they cause. */
  private write(facts: readonly Conclusion[], by: Inference, grounds: Dependencies): Clash {
    let clash: Line[] | undefined;
    for (const fact of facts) {
      if (!by.repeats && this.branch.find(fact)) continue;
      const line = this.branch.draft(fact, by, union(grounds, restOn(fact.source ?? NO_LINES)));
      this.recorder?.write(line, fact);
      this.branch.add(line);
      this.unread.push(line);
      const opposed = clash ? undefined : this.against(line);
      if (opposed) clash = [...opposed, line];
    }
    return clash && this.closed(clash);
  }

  private closed(lines: readonly Line[]): Clash {
    this.stats.clashes++;
    this.recorder?.close(lines);
    return { dependencies: restOn(lines), line: lines[0] };
  }

  /** Splits the branch and enters the first alternative that does not clash at once. */
  private fork(task: Task, alternatives: Alternatives, grounds: Dependencies, pin: boolean): Clash {
    const fork = this.recorder?.fork(alternatives);
    const untried: number[] = [];
    let failures = NO_CHOICE;
    alternatives.forEach((facts, place) => {
      for (const fact of this.switches.unitPropagation ? facts : []) {
        const opposed = this.against(fact);
        if (!opposed) continue;
        failures = union(failures, union(restOn(opposed), restOn(fact.source ?? NO_LINES)));
        return this.recorder?.refute(fork, place, fact, opposed);
      }
      untried.push(place);
    });
    const [line] = task.inference.premisses;
    this.stats.clashes += alternatives.length - untried.length;
    if (untried.length === 0) return { dependencies: union(grounds, failures), line };
    if (untried.length > 1) this.stats.choices++;
    this.choices.push({
      inference: task.inference,
      alternatives,
      untried: untried.reverse(),
      grounds,
      failures,
      failed: [],
      mark: this.branch.trail.mark(),
      heap: this.agenda.heap,
      pinned: pin,
      fork,
    });
    return this.enter();
  }

  /**
   * Enters the next alternative of the latest choice. The last one is no choice any more: it rests
   * on whatever made the others fail.
   */
  private enter(): Clash {
    const depth = this.choices.length - 1, choice = this.choices[depth];
    const { inference, alternatives, untried, grounds, failures } = choice;
    const place = untried.at(-1)!;
    if (untried.length === 1) this.choices.pop();
    const dependencies = union(grounds, untried.length === 1 ? failures : only(depth));
    this.recorder?.enter(choice.fork, place);
    return this.write(alternatives[place], inference, dependencies) ??
      this.assumeFailed(choice, dependencies);
  }

  /** Denies the alternatives that have failed, on the branch or in its no-good lists. */
  private assumeFailed({ inference, failed }: Choice, current: Dependencies): Clash {
    for (const { fact, dependencies } of failed) {
      const denial = this.calculus.deny?.(fact, this.branch);
      if (!denial || this.branch.find(denial)) continue;
      // A drawn lemma belongs to its split: a proof that uses it must show every alternative.
      const grounds = this.recorder ? union(dependencies, current) : dependencies;
      const lemma = { ...LEMMA, premisses: inference.premisses };
      this.recorder?.lemma(lemma);
      if (this.switches.semanticBranching) {
        const clash = this.write([denial], lemma, grounds);
        if (clash) return clash;
      } else if (this.noGoods) {
        const line = this.branch.draft(denial, lemma, grounds);
        this.recorder?.write(line, denial);
        this.noGoods.add(fact, line);
      }
    }
    return undefined;
  }

  /** Goes back to the latest choice that the clash rests on, and tries its next alternative. */
  private backtrack({ dependencies, line }: NonNullable<Clash>): Clash {
    const { choices } = this;
    this.unread = [];
    this.triggered = [];
    const culprit = this.switches.backjumping ? latest(dependencies) : Infinity;
    while (choices.length - 1 > culprit && !choices.at(-1)!.pinned) {
      choices.pop();
      this.stats.backjumps++;
    }
    const choice = choices.at(-1);
    if (!choice) return void (this.status = "closed");
    if (line) this.calculus.learn?.(line, choice.inference, this.branch);

    const failure = without(dependencies, choices.length - 1);
    const facts = choice.alternatives[choice.untried.pop()!];
    choice.failures = union(choice.failures, failure);
    if (facts.length === 1 && choice.failed.length < MAX_LEMMAS) {
      choice.failed.push({ fact: facts[0], dependencies: failure });
    }
    this.branch.trail.undo(choice.mark);
    this.agenda.heap = choice.heap;
    return this.enter();
  }

  /** Backtracks until the branch has no clash, then asks the rules about all that is new on it. */
  private settle(clash: Clash): void {
    while (clash) clash = this.backtrack(clash);
    for (const line of this.unread) this.propagation?.wake(line);
    for (const trigger of this.triggered) trigger();
    for (const line of this.unread) this.schedule(this.calculus.rules(line, this.branch), line);
    this.unread = [];
    this.triggered = [];
  }

  private schedule(inferences: Inferences, owner: Line): void {
    if (inferences === undefined) return;
    if ("rule" in inferences) {
      const task = this.agenda.add(inferences);
      if (this.tasks) this.branch.trail.push(this.tasks, task);
      this.propagation?.watch(task);
    } else if ("feed" in inferences) {
      const { feed, infer } = inferences;
      const fire = (item: unknown): void => {
        this.branch.budget.tick(3);
        if (!owner.removed && !isRemoved(item)) this.schedule(infer(item as never), owner);
      };
      feed.onPush((item) => this.triggered.push(() => fire(item)));
      for (let i = 0, count = feed.all.length; i < count; i++) fire(feed.all[i]);
    } else for (const part of inferences) this.schedule(part, owner);
  }
}

const LEMMA = {
  rule: "lemma",
  conclusions: [],
  remark: "the opposite closed a branch to the left",
};

/** A closed branch, with the choices that closed it; `undefined` for one that is not closed. */
type Clash = { readonly dependencies: Dependencies; readonly line?: Line } | undefined;

function restOn(lines: readonly Line[]): Dependencies {
  let dependencies = NO_CHOICE;
  for (const line of lines) dependencies = union(dependencies, line.dependencies);
  return dependencies;
}
