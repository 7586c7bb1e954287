// Writes a `ProofGraph` step by step, and makes a `Prover` of a procedure that can report to it.
import type { Outcome } from "../../semantics/outcome.ts";
import { type Budget, Exhausted } from "../../syntax/budget.ts";
import { printable } from "../../syntax/errors.ts";
import type { Formula } from "../../syntax/formula.ts";
import { print } from "../../syntax/print.ts";
import type { Query } from "../../syntax/query.ts";
import type { GraphLink, GraphNode, ProofGraph, Step } from "../../tableau/derivation.ts";
import type { Prover } from "../../tableau/prover.ts";

/** A node or link that is still being written. */
export type Open<T> = { -readonly [K in keyof T]: T[K] };

/** A formula as it is quoted in a remark. */
export function quote(formula: Formula): string {
  return printable(print(formula, "unicode", { limit: 60, display: true }));
}

/** The steps and formulas that are recorded at most. Nobody reads more, and they cost memory. */
const CAPACITY = 200_000;

class Full extends Error {}

/** A proof graph under construction. Whatever is added belongs to the latest step. */
export class Recorder {
  private readonly steps: (Step & { conclusions: number[] })[] = [];
  private readonly nodes: Open<GraphNode>[] = [];
  private readonly links: GraphLink[] = [];
  private readonly captions = new Set<string>();
  private written = 0;

  /** The number of the latest step. */
  get now(): number {
    return this.steps.length - 1;
  }

  /** Starts a step. */
  step(rule: string, premisses: readonly GraphNode[], remark?: string): void {
    if (++this.written > CAPACITY) throw new Full();
    const ids = [...new Set(premisses)].map(({ id }) => id);
    this.steps.push({ rule, premisses: ids, conclusions: [], ...remark ? { remark } : {} });
  }

  /** Adds a node. */
  node(title: string, formulas: readonly Formula[]): Open<GraphNode> {
    this.written += formulas.length;
    const id = this.nodes.length + 1;
    this.nodes.push({ id, title, formulas: formulas.map((f) => ({ formula: f })), step: this.now });
    this.steps[this.now].conclusions.push(id);
    return this.nodes[id - 1];
  }

  /** Adds a link. */
  link(
    from: GraphNode,
    to: GraphNode,
    about: Pick<GraphLink, "kind" | "formula" | "label">,
  ): Open<GraphLink> {
    const link = { from: from.id, to: to.id, ...about, step: this.now };
    this.links.push(link);
    return link;
  }

  /** Strikes a node out, unless it is already. */
  remove(node: Open<GraphNode>, reason: string): void {
    node.removed ??= { step: this.now, reason };
  }

  /** Adds a sentence below the picture, once. */
  caption(sentence: string): void {
    this.captions.add(sentence);
  }

  /** All that has been recorded. */
  graph(): ProofGraph {
    const { steps, nodes, links } = this;
    return { kind: "graph", steps, nodes, links, captions: [...this.captions] };
  }
}

/** The prover for a procedure that records its work when it is given a recorder. */
export function proverOf(
  decide: (query: Query, budget: Budget, recorder?: Recorder) => Outcome,
): Prover {
  return {
    solve: (query, budget) => decide(query, budget),
    trace(query, budget) {
      const recorder = new Recorder();
      recorder.step("input", []);
      for (const sentence of translations(query)) recorder.caption(sentence);
      const recorded = (): Outcome => {
        try {
          return decide(query, budget, recorder);
        } catch (error) {
          if (!(error instanceof Full)) throw error;
          recorder.caption(`The search was recorded only as far as step ${recorder.now}.`);
          return decide(query, budget);
        }
      };
      let outcome: Outcome;
      try {
        outcome = recorded();
      } catch (error) {
        if (!(error instanceof Exhausted)) throw error;
        outcome = { status: "unknown", reason: error.message };
      }
      return { outcome, derivation: recorder.graph() };
    },
  };
}

/** Explains what the picture has that the user did not write. */
function* translations({ features, frame }: Query): Generator<string> {
  if (frame.inclusions.length > 0 || [...frame.conditions.values()].some(({ size }) => size > 0)) {
    yield "The frame conditions are written into the formulas, as programs and with A.";
  }
  if (features.has("difference")) {
    yield "Each D has a new nominal of its own, to tell the current state from the others.";
  }
}
