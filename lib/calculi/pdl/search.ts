// The search that `clausal` and `demo` share. It realises one literal after another by a link to a
// clause from a DNF, until nothing is left to realise and the graph is a model. A branch closes
// when a DNF is empty, or when links pass an eventuality round in a loop. A bad loop refutes the
// choices that led to it, never its clauses: they may well be satisfiable by other links.
import { match } from "../../deps.ts";
import type { Outcome } from "../../semantics/outcome.ts";
import type { Budget } from "../../syntax/budget.ts";
import { type Formula, nominal, type Of, TRUE } from "../../syntax/formula.ts";
import type { Query } from "../../syntax/query.ts";
import { type Dependencies, NO_CHOICE, union } from "../../tableau/dependencies.ts";
import type { Prover } from "../../tableau/prover.ts";
import { Trail } from "../../tableau/trail.ts";
import type { ModalLiteral } from "../common/programs.ts";
import { Choices, type Conflict, type Facts } from "./choices.ts";
import { Draft, type Surroundings } from "./draft.ts";
import { boxesFor, type Clause, Graph, type Link } from "./graph.ts";
import { Language, type Option } from "./language.ts";
import { readModel } from "./model.ts";
import { proverOf, type Recorder } from "./recorder.ts";
import { Story } from "./story.ts";
import type { Unfolding } from "./unfolding.ts";

/** Something that the graph does not have yet. */
export type Task =
  | { readonly kind: "guess"; readonly formula: Of<"everywhere"> }
  | { readonly kind: "input" }
  | { readonly kind: "diamond"; readonly clause: Clause; readonly formula: ModalLiteral }
  | { readonly kind: "at"; readonly clause: Clause; readonly formula: Of<"at"> }
  | { readonly kind: "somewhere"; readonly clause: Clause; readonly formula: Of<"somewhere"> }
  | { readonly kind: "nominal"; readonly formula: Formula };

/** What a task asks of a clause: all of `request`, and `goal` by one of `options`. */
interface Demand {
  readonly request: Facts;
  readonly goal: Formula;
  readonly options: readonly Option[];
  readonly because: Dependencies;
}

/** A draft, with what it is for. */
interface Attempt {
  readonly task: Task;
  readonly pattern: string;
  readonly draft: Draft;
  readonly option: Option;
  readonly because: Dependencies;
}

type Agenda = { readonly task: Task; readonly rest: Agenda } | undefined;

/** The prover that searches for a demo graph, with this way of unfolding programs. */
export function graphProver(unfolding: (budget: Budget) => Unfolding): Prover {
  return proverOf((query, budget, recorder) => {
    const language = new Language(query, unfolding(budget), budget);
    return new Search(query, language, budget, recorder).run();
  });
}

class Search implements Surroundings {
  readonly trail = new Trail();
  readonly graph: Graph;
  readonly choices: Choices;
  readonly denied = new Map<Formula, Dependencies>();
  /** The formulas that hold everywhere, and so join every draft. */
  private readonly global = new Map<Formula, Dependencies>();
  /** The link that was made for each request and body. */
  private readonly patterns = new Map<string, Link>();
  private readonly now: { agenda?: Agenda; attempt?: Attempt; root?: Clause } = {};
  private readonly stats = { clauses: 0, links: 0, badLoops: 0, backjumps: 0 };
  private readonly story?: Story;

  constructor(
    private readonly query: Query,
    readonly language: Language,
    readonly budget: Budget,
    recorder?: Recorder,
  ) {
    this.graph = new Graph(this.trail, budget);
    this.choices = new Choices(this.trail, budget);
    this.story = recorder && new Story(recorder, this.trail, query.formulas);
  }

  run(): Outcome {
    const { now, stats, story } = this;
    this.schedule(this.firstTasks());
    while (now.attempt || now.agenda) {
      this.budget.tick(10);
      let conflict = now.attempt ? this.develop(now.attempt) : this.expand(this.nextTask());
      while (conflict) {
        this.budget.tick(10);
        conflict = this.choices.analyse(conflict);
        story?.close(conflict);
        if (conflict.because === NO_CHOICE) return { status: "unsat", stats };
        stats.backjumps++;
        conflict = this.choices.backjump(conflict);
      }
    }
    const structure = readModel(this.graph.core(now.root!), this.query, this.budget);
    return { status: "sat", structure, stats };
  }

  /** What holds everywhere is settled first, so that no clause has to be revised for it. */
  private firstTasks(): Task[] {
    const { language, query: { features, signature } } = this, given = language.givenGlobals();
    const mayHaveMore = features.has("global") || features.has("difference");
    const guesses: Task[] = [];
    for (const formula of mayHaveMore ? language.closure() : given) {
      if (formula.kind !== "everywhere") continue;
      if (given.has(formula)) this.global.set(formula.body, NO_CHOICE);
      else guesses.push({ kind: "guess", formula });
    }
    const names = signature.nominals.map((name): Task => ({
      kind: "nominal",
      formula: nominal(name),
    }));
    return [...guesses, { kind: "input" }, ...names];
  }

  /** The expansion rules. */
  private expand(task: Task): Conflict | undefined {
    if ("clause" in task && task.clause.completion) return undefined;
    const because = "clause" in task ? task.clause.supported.get(task.formula) : NO_CHOICE;
    const clauseFor = (rest: Formula, request: readonly Formula[] = []): Conflict | undefined =>
      this.realise(task, {
        request: new Map(request.map((formula) => [formula, because])),
        goal: rest,
        options: [{ guards: [], rest }],
        because,
      });
    return match(task)
      .with({ kind: "input" }, () => clauseFor(TRUE, this.language.input))
      .with({ kind: "diamond" }, ({ clause, formula }) =>
        this.realise(task, {
          request: new Map(
            boxesFor(formula, clause).map((
              box,
            ) => [box.body, union(because, clause.supported.get(box))]),
          ),
          goal: formula.body,
          options: this.language.options(formula),
          because,
        }))
      .with({ kind: "at" }, ({ formula }) => clauseFor(formula.body, [formula.target]))
      .with({ kind: "somewhere" }, ({ formula }) => clauseFor(formula.body))
      .with({ kind: "nominal" }, ({ formula }) => clauseFor(formula))
      .with({ kind: "guess" }, ({ formula }) =>
        this.choices.choose(NO_CHOICE, [
          (guess) => this.assume(formula, false, guess),
          (guess) => this.assume(formula, true, guess),
        ]))
      .exhaustive();
  }

  private assume(formula: Of<"everywhere">, holds: boolean, because: Dependencies): undefined {
    if (holds) this.trail.set(this.global, formula.body, because);
    else this.trail.set(this.denied, formula, because);
    this.story?.guess(formula, holds);
  }

  /** Links to a clause that meets the demand: an old one if that is safe, or else a new draft. */
  private realise(task: Task, { request, goal, options, because }: Demand): Conflict | undefined {
    this.budget.tick(100 + 10 * request.size);
    const requested = [...request.keys()];
    // Any clause will do that leaves no promise open. To delegate to just any would make bad loops
    // that no choice is to blame for, so that takes the very same request and body.
    for (const option of options.filter(({ effect }) => effect !== "delegates")) {
      const target = this.graph.supporting([option.rest, ...option.guards, ...requested]);
      if (target) return this.link(task, { target, option, because, derived: target.supported });
    }
    const pattern = task.kind === "diamond"
      ? `${this.graph.keyOf([task.formula.body])}:${this.graph.keyOf(requested)}`
      : "";
    if (this.patterns.has(pattern)) return this.link(task, this.patterns.get(pattern)!);

    this.story?.begin(task, requested, this.choices.depth);
    const facts = new Map(request).set(goal, because);
    for (const formula of facts.keys()) {
      const conflict = this.choices.recall(formula, facts);
      if (conflict) return conflict;
    }
    const assumed = this.choices.assume(facts);
    const given = requested.map((formula) => [formula, assumed.get(formula)] as const);
    // The option is chosen before the DNF, whose minimal clauses might all delegate.
    return this.choices.choose(
      assumed.get(goal),
      options.map((option) => (chosen) => {
        const draft = new Draft(this);
        this.trail.assign(this.now, "attempt", { task, pattern, draft, option, because: chosen });
        const own = [...option.guards, option.rest].map((formula) => [formula, chosen] as const);
        return draft.add(own) ?? draft.add(given) ?? draft.add(this.global);
      }),
    );
  }

  /** Chooses a disjunct for the draft or, if it is finished, makes it a clause of the graph. */
  private develop({ task, pattern, draft, option, because }: Attempt): Conflict | undefined {
    const disjunction = draft.openDisjunction();
    if (disjunction) {
      return this.choices.choose(
        draft.supported.get(disjunction),
        this.language.shape(disjunction).parts.map((part) => (chosen) =>
          draft.add([[part, chosen]])
        ),
      );
    }
    this.trail.assign(this.now, "attempt", undefined);
    const { clause, isNew, completes } = this.graph.add(draft);
    if (isNew) {
      this.stats.clauses++;
      this.schedule(tasksOf(clause));
    }
    const link = { target: clause, option, because, derived: draft.supported };
    if (task.kind === "diamond") this.trail.set(this.patterns, pattern, link);
    return this.link(task, link, completes);
  }

  private link(task: Task, link: Link, completes: readonly Clause[] = []): Conflict | undefined {
    this.story?.link(task, link, completes);
    if (task.kind === "input") this.trail.assign(this.now, "root", link.target);
    if (task.kind !== "diamond") return undefined;
    this.stats.links++;
    this.trail.set(task.clause.links, task.formula, link);
    const loop = this.graph.badLoop({ clause: task.clause, diamond: task.formula });
    if (!loop) return undefined;
    this.stats.badLoops++;
    this.story?.badLoop(loop);
    return { because: this.graph.blame(loop) };
  }

  /** Puts tasks at the front of the agenda, so that the search goes depth first. */
  private schedule(tasks: readonly Task[]): void {
    const agenda = tasks.reduceRight<Agenda>((rest, task) => ({ task, rest }), this.now.agenda);
    this.trail.assign(this.now, "agenda", agenda);
  }

  private nextTask(): Task {
    const { task, rest } = this.now.agenda!;
    this.trail.assign(this.now, "agenda", rest);
    return task;
  }
}

/** What a new clause needs realised. `@` comes first, since it may complete the clause itself. */
function tasksOf(clause: Clause): Task[] {
  return (["at", "somewhere", "diamond"] as const).flatMap((kind) =>
    clause.literals.filter((formula) => formula.kind === kind)
      .map((formula) => ({ kind, clause, formula }) as Task)
  );
}
