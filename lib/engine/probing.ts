// A small conjunction may be false everywhere for reasons that take a search to see, as
// `[]p & <><>~p` is on transitive frames. Left in place it is refuted anew at each depth and in each
// context, and hides the structure around it. So the engine tries such pieces by themselves while
// the formula is built. Each shape is tried once, and the trying stops when it does not pay.
import type { Budget } from "../syntax/budget.ts";
import { BOX, FALSE, Graph, PROP } from "./graph.ts";

const MAX_NODES = 24;
const FIRST_TRIES = 12, TRIES_PER_SUCCESS = 4;
const FIRST_LOOKS = 4000, LOOKS_PER_SUCCESS = 40;
const TICKS_PER_TRY = 20_000;

/** Whether a formula of a graph of its own is satisfiable. */
export type Trial = (graph: Graph, formula: number, budget: Budget) => boolean;

/** Finds small unsatisfiable formulas of basic modal logic. */
export class Prober {
  private readonly refuted = new Map<string, boolean>();
  private tries = FIRST_TRIES;
  private looks = FIRST_LOOKS;
  /** The propositions of the formula at hand, in order, and a bit for each sign that each has. */
  private props: number[] = [];
  private signs: number[] = [];

  constructor(
    private readonly graph: Graph,
    private readonly trial: Trial,
    private readonly budget: Budget,
  ) {}

  refutes(formula: number): boolean {
    if (this.looks <= 0 || this.graph.modalSizes[formula >> 1] > MAX_NODES) return false;
    this.looks--;
    this.props = [];
    this.signs = [];
    const shape = this.shapeOf(formula);
    this.budget.tick(shape.length >> 1);
    // Without a clash of signs, one world that sees itself is a model.
    if (!shape.includes("[") || !this.signs.includes(3)) return false;
    if (!this.refuted.has(shape) && this.tries-- > 0) {
      const graph = new Graph(), copy = this.copy(formula, graph);
      const isSatisfiable = this.budget.attempt(TICKS_PER_TRY, (b) => this.trial(graph, copy, b));
      this.refuted.set(shape, isSatisfiable === false);
      if (isSatisfiable === false) this.tries += TRIES_PER_SUCCESS;
    }
    if (!this.refuted.get(shape)) return false;
    this.looks += LOOKS_PER_SUCCESS;
    return true;
  }

  /** A text that is the same for formulas that differ only in the names of propositions. */
  private shapeOf(literal: number): string {
    const { graph, props } = this, kind = graph.kind(literal), sign = literal & 1 ? "~" : "";
    if (literal <= FALSE) return `${sign}T`;
    if (kind === PROP) {
      if (!props.includes(literal >> 1)) props.push(literal >> 1);
      const index = props.indexOf(literal >> 1);
      this.signs[index] |= 1 << (literal & 1);
      return sign + index;
    }
    const parts = graph.parts(literal).map((part) => this.shapeOf(part));
    return kind === BOX ? `${sign}[${graph.label(literal)}]${parts[0]}` : `${sign}(${parts})`;
  }

  private copy(literal: number, target: Graph): number {
    const { graph } = this, positive = literal & ~1;
    if (literal <= FALSE) return literal;
    const parts = graph.parts(positive).map((part) => this.copy(part, target));
    return target.node(graph.kind(literal), graph.label(literal), parts) ^ (literal & 1);
  }
}
