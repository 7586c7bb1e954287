// Tells the graph search to a recorder, at the grain of the papers: a step adds a clause and its
// link. The choices inside a DNF are not drawn, unless they all clash and so close the branch.
import type { Formula } from "../../syntax/formula.ts";
import { latest } from "../../tableau/dependencies.ts";
import type { GraphLink, GraphNode } from "../../tableau/derivation.ts";
import type { Trail } from "../../tableau/trail.ts";
import type { Conflict } from "./choices.ts";
import { type Claim, type Clause, completed, type Link } from "./graph.ts";
import { type Open, quote, type Recorder } from "./recorder.ts";
import type { Task } from "./search.ts";

const RULES = {
  input: "DNF",
  diamond: "◇",
  at: "@",
  somewhere: "E",
  nominal: "nominal",
  guess: "A",
};
const CLASHES_SHOWN = 3;

/** A DNF that has not yet given a clause. */
interface Pending {
  readonly task: Task;
  readonly formulas: readonly Formula[];
  readonly clashes: Set<string>;
  /** How many choices were open when it was begun. */
  readonly depth: number;
}

/** The record of one graph search. */
export class Story {
  private readonly input: Open<GraphNode>;
  private readonly nodes = new Map<Clause, Open<GraphNode>>();
  private readonly arrows = new Map<Clause, Map<Formula, Open<GraphLink>>>();
  private titles = 0;
  private pending?: Pending;
  /** Why the search last backtracked, and whether it has drawn nothing since. */
  private cause = "";
  private backtracking = false;

  constructor(
    private readonly recorder: Recorder,
    private readonly trail: Trail,
    formulas: readonly Formula[],
  ) {
    this.input = recorder.node("input", formulas);
    this.input.root = true;
  }

  /** The search takes `A s` to be true, or false. */
  guess(formula: Formula, holds: boolean): void {
    this.step(RULES.guess, [], `guess that ${quote(formula)} is ${holds}`);
    if (holds) this.tentative("guess", [formula]);
  }

  /** The search starts on the DNF for a task, with `depth` choices open. */
  begin(task: Task, request: readonly Formula[], depth: number): void {
    const goal = "clause" in task ? [task.formula.body] : "formula" in task ? [task.formula] : [];
    this.pending = {
      task,
      formulas: [...new Set([...goal, ...request])],
      clashes: new Set(),
      depth,
    };
  }

  /** A task is realised, perhaps by a new clause that completes some old ones. */
  link(task: Task, { target, option }: Link, completes: readonly Clause[]): void {
    const isNew = !this.nodes.has(target), clashes = this.pending?.clashes;
    this.pending = undefined;
    if (task.kind === "nominal" && !isNew) return;
    if (task.kind === "input" && this.isInput(target)) {
      this.input.title = this.nextTitle();
      this.nodes.set(target, this.input);
      return;
    }
    const source = this.sourceOf(task);
    const failed = option.effect === "delegates" && clashes?.size ? `; ${listed(clashes)}` : "";
    const remark = "clause" in task
      ? `${option.effect ?? "realises"} ${quote(task.formula)}${failed}`
      : undefined;
    this.step(RULES[task.kind], source ? [source] : [], remark);
    if (isNew) this.draw(target, completes);
    const arrow = this.arrow(task, this.nodes.get(target)!, option.effect);
    if (task.kind !== "diamond") return;
    if (!this.arrows.has(task.clause)) this.arrows.set(task.clause, new Map());
    this.arrows.get(task.clause)!.set(task.formula, arrow!);
  }

  /** These claims delegate to each other in a circle. */
  badLoop(loop: readonly Claim[]): void {
    const nodes = loop.map(({ clause }) => this.nodes.get(clause)!);
    const round = [...nodes, nodes[0]].map(({ title }) => title).join(" → ");
    const remark = `${round} puts off ${quote(loop[0].diamond)} for ever`;
    this.step("bad loop", nodes, remark);
    this.recorder.caption(`Bad loop: ${remark}.`);
    for (const { clause, diamond } of loop) {
      this.arrows.get(clause)!.get(diamond)!.bad ??= this.recorder.now;
      let { target } = clause.links.get(diamond)!;
      for (; target !== completed(target); target = target.completion!) {
        this.arrows.get(target)!.get(target.literals.find(isNominal)!)!.bad ??= this.recorder.now;
      }
    }
  }

  /** The branch is closed, and the search is about to backjump if it can. */
  close(conflict: Conflict): void {
    const { pending, recorder } = this, landing = latest(conflict.because);
    if (pending) {
      pending.clashes.add(describe(conflict));
      if (landing >= pending.depth) return;
      this.emptyDnf(pending);
    } else if (landing < 0 && conflict.clash) {
      recorder.step(RULES.input, [], `no other clause is left: ${describe(conflict)}`);
      recorder.caption(`No other clause is left to try: ${describe(conflict)}.`);
    }
    if (landing < 0 || this.backtracking) return;
    this.backtracking = true;
    this.cause = conflict.clash ? "a clash" : "a bad loop";
    recorder.step("backtrack", [], `after ${this.cause}`);
  }

  private emptyDnf({ task, formulas, clashes }: Pending): void {
    this.pending = undefined;
    const source = this.sourceOf(task), reason = listed(clashes);
    this.step(RULES[task.kind], source ? [source] : [], `the DNF is empty: ${reason}`);
    const node = this.recorder.node("no clause", task.kind === "input" ? [] : formulas);
    this.recorder.remove(node, reason);
    this.arrow(task, node);
  }

  private step(rule: string, premisses: readonly GraphNode[], remark?: string): void {
    this.recorder.step(rule, premisses, remark);
    this.backtracking = false;
  }

  /** A node that is struck out when the search backtracks past it. */
  private tentative(title: string, formulas: readonly Formula[]): Open<GraphNode> {
    const node = this.recorder.node(title, formulas);
    this.trail.onUndo(() => this.recorder.remove(node, `taken back after ${this.cause}`));
    return node;
  }

  private draw(clause: Clause, completes: readonly Clause[]): void {
    const node = this.tentative(this.nextTitle(), clause.literals);
    this.nodes.set(clause, node);
    for (const smaller of completes) {
      const arrow = this.connect(this.nodes.get(smaller)!, node, {
        kind: "aside",
        label: "grows into",
      });
      if (!this.arrows.has(smaller)) this.arrows.set(smaller, new Map());
      this.arrows.get(smaller)!.set(smaller.literals.find(isNominal)!, arrow);
    }
  }

  private arrow(task: Task, to: GraphNode, label?: string): Open<GraphLink> | undefined {
    const from = this.sourceOf(task), kind = task.kind === "diamond" ? "step" : "aside";
    if (!from || (kind === "aside" && from === to)) return undefined;
    if (!("clause" in task)) return this.connect(from, to, { kind, label: RULES.input });
    return this.connect(from, to, { kind, formula: task.formula, ...label ? { label } : {} });
  }

  private connect(...link: Parameters<Recorder["link"]>): Open<GraphLink> {
    const arrow = this.recorder.link(...link);
    this.trail.onUndo(() => arrow.withdrawn = this.recorder.now);
    return arrow;
  }

  private sourceOf(task: Task): GraphNode | undefined {
    if ("clause" in task) return this.nodes.get(task.clause);
    return task.kind === "input" ? this.input : undefined;
  }

  /** Whether the user wrote this very clause, so that it needs no second node. */
  private isInput({ literals }: Clause): boolean {
    const written = new Set(this.input.formulas.map(({ formula }) => formula));
    return this.recorder.now === 0 && literals.length === written.size &&
      literals.every((literal) => written.has(literal));
  }

  private nextTitle(): string {
    return `C${++this.titles}`;
  }
}

function isNominal({ kind }: Formula): boolean {
  return kind === "nominal";
}

function describe({ clash = [], remembered }: Conflict): string {
  if (remembered) return `${listed(new Set(clash.map(quote)))} failed before`;
  const [first, second] = clash[0].kind === "not" ? clash.toReversed() : clash;
  if (second) return `${quote(first)} clashes with ${quote(second)}`;
  return `${quote(first)} ${first.kind === "everywhere" ? "is guessed false" : "cannot hold"}`;
}

function listed(clashes: ReadonlySet<string>): string {
  return [...clashes].slice(0, CLASHES_SHOWN).join(", ") +
    (clashes.size > CLASHES_SHOWN ? ", …" : "");
}
