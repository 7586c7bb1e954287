// A clause as a picture of states. The formulas at one name are a box that grows from step to step,
// and a box is struck out when it merges into another or makes the clause trivial.
import type { Formula } from "../../syntax/formula.ts";
import type * as D from "../../tableau/derivation.ts";
import { sayName } from "../../tableau/wording.ts";

/** A node that is still being written. */
export type State = { -readonly [K in keyof D.GraphNode]: D.GraphNode[K] } & {
  formulas: { formula: Formula; step: number }[];
};

/** A graph under construction. What is added to it belongs to the step that is added next. */
export class States {
  readonly nodes: State[] = [];
  readonly links: D.GraphLink[] = [];
  readonly steps: D.Step[] = [];
  /** The states of each case, by their names. The last is the current one. */
  readonly cases: Map<string, State>[] = [];

  constructor(private readonly root: string) {
    this.beginCase();
  }

  /** Starts afresh, beside what has been drawn. */
  beginCase(): void {
    this.cases.push(new Map());
    this.named(this.root);
  }

  /** Whether the current case has a state for a name. */
  has(name: string): boolean {
    return this.cases.at(-1)!.has(name);
  }

  /** The state of a name in the current case, which is made if need be. */
  named(name: string): State {
    const states = this.cases.at(-1)!;
    if (!states.has(name)) {
      const id = this.nodes.length + 1, root = name === this.root;
      this.nodes.push({ id, title: name, formulas: [], step: this.steps.length, root });
      states.set(name, this.nodes.at(-1)!);
    }
    return states.get(name)!;
  }

  /** Adds a formula to a state. */
  grow(name: string, formula: Formula): void {
    this.named(name).formulas.push({ formula, step: this.steps.length });
  }

  /** Adds an arrow. */
  link(from: State, to: State, how: Pick<D.GraphLink, "kind" | "label" | "formula">): void {
    this.links.push({ from: from.id, to: to.id, step: this.steps.length, ...how });
  }

  /** Shows that `heir` now stands for `gone`. */
  merge(gone: string, heir: string): void {
    const state = this.named(gone);
    this.link(state, this.named(heir), { kind: "aside", label: "=" });
    state.removed = { step: this.steps.length, reason: `merged into ${sayName(heir)}`, kept: true };
  }

  /** Strikes a state out. */
  strike(name: string, reason: string): void {
    this.named(name).removed = { step: this.steps.length, reason };
  }

  /** Ends a step, which used the states `from` and changed the states `to`. */
  step(rule: string, from: readonly string[], to: readonly string[], remark?: string): void {
    const ids = (names: readonly string[]): number[] =>
      [...new Set(names)].map((name) => this.named(name).id);
    this.steps.push({ rule, premisses: ids(from), conclusions: ids(to), ...remark && { remark } });
  }

  /** The finished graph. */
  graph(captions: readonly string[]): D.ProofGraph {
    const { nodes, links, steps, cases } = this;
    for (const [i, states] of cases.length > 1 ? cases.entries() : []) {
      for (const state of states.values()) state.title += `, case ${i + 1}`;
    }
    return { kind: "graph", nodes, links, steps, captions };
  }
}
