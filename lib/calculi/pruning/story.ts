// Tells a pruning run to a recorder. A few Hintikka sets are drawn one by one. Of many, only those
// of the model are, and the sets that go for the same reason make one node.
import { match } from "../../deps.ts";
import type { Formula } from "../../syntax/formula.ts";
import type { GraphNode } from "../../tableau/derivation.ts";
import { type Open, quote, type Recorder } from "../pdl/recorder.ts";
import { type HintikkaSets, members, sizeOf, type System } from "./hintikka.ts";
import type { Removal } from "./round.ts";
import type { Question, Selection } from "./selection.ts";

/** An answer to a question, and the sets that it rules out at once. */
export interface Guess {
  readonly question: Question;
  readonly answer: boolean;
  readonly excluded: System;
}

const MAX_SETS_DRAWN = 16;

/** The record of one pruning run. */
export class Story {
  private readonly input: Open<GraphNode>;
  /** The sets that are drawn and not struck out. One that a new guess revives is drawn again. */
  private readonly standing = new Map<System, Open<GraphNode>>();
  private readonly drawsAll: boolean;
  private guesses = 0;
  private pruned = false;

  constructor(
    private readonly recorder: Recorder,
    private readonly sets: HintikkaSets,
    formulas: readonly Formula[],
  ) {
    this.input = recorder.node("input", formulas);
    this.input.root = true;
    this.drawsAll = sets.count <= MAX_SETS_DRAWN;
    recorder.step("Hintikka sets", [this.input], `start from ${counted(sets.all)}`);
    if (this.drawsAll) { for (const set of members(sets.all)) this.nodeOf(set); }
    else {
      recorder.caption(
        `Of the ${counted(sets.all)}, those removed for the same reason are drawn as one, ` +
          "and those left over are not drawn.",
      );
    }
  }

  /** A round of pruning removes some sets. */
  round(number: number, removals: readonly Removal[]): void {
    const when = `${this.guesses > 0 ? `guess ${this.guesses}, ` : ""}round ${number}`;
    this.pruned = true;
    const gone = removals.reduce((all, { sets }) => all | sets, 0n);
    this.recorder.step("prune", this.drawn(gone), `${when} removes ${counted(gone)}`);
    for (const removal of removals) {
      const shared = removal.fault === "unsupported" ? [] : [removal.formula];
      this.remove(removal.sets, shared, `${when}: ${explain(removal)}`);
    }
  }

  /** The run goes on under a guess. */
  guess({ question, answer, excluded }: Guess): void {
    this.pruned = true;
    const where = question.kind === "nominal" ? ` at ${quote(question.nominal)}` : "";
    const remark = `guess ${++this.guesses}: ${quote(question.formula)} is ${answer}${where}`;
    this.recorder.step("guess", this.drawn(excluded), remark);
    if (question.kind === "nominal") this.remove(excluded, [question.nominal], remark);
    else this.recorder.caption(`${capitalised(remark)}.`);
  }

  /** No set is left for this nominal, or else for the input. */
  fail(nominal: Formula | undefined): void {
    const wanted = nominal ? quote(nominal) : "the input";
    const remark = this.pruned
      ? `no set is left that supports ${wanted}`
      : `no set supports ${wanted} even before the first round`;
    this.recorder.step("fail", [this.input], remark);
    this.recorder.caption(
      `${this.guesses > 0 ? `Under guess ${this.guesses}, ${remark}` : capitalised(remark)}.`,
    );
  }

  /** These sets are a demo. */
  succeed({ root, states, links }: Selection): void {
    const all = [...states.keys()].reduce((sets, set) => sets | set);
    this.recorder.step("demo", this.drawn(all), `the model has ${counted(all)}`);
    for (const set of states.keys()) this.nodeOf(set);
    this.recorder.link(this.input, this.nodeOf(root), { kind: "aside", label: "supported by" });
    for (const { from, diamond, to, effect } of links) {
      const about = { kind: "step", formula: diamond, ...effect ? { label: effect } : {} } as const;
      this.recorder.link(this.nodeOf(from), this.nodeOf(to), about);
    }
  }

  private remove(sets: System, shared: readonly Formula[], reason: string): void {
    if (!this.drawsAll) {
      return this.recorder.remove(this.recorder.node(counted(sets), shared), reason);
    }
    for (const set of members(sets)) {
      this.recorder.remove(this.nodeOf(set), reason);
      this.standing.delete(set);
    }
  }

  private drawn(sets: System): GraphNode[] {
    return [...this.standing].filter(([set]) => set & sets).map(([, node]) => node);
  }

  private nodeOf(set: System): Open<GraphNode> {
    if (!this.standing.has(set)) {
      const title = `H${set.toString(2).length}`;
      this.standing.set(set, this.recorder.node(title, this.sets.literalsOf(set)));
    }
    return this.standing.get(set)!;
  }
}

function explain({ formula, fault }: Removal): string {
  return match(fault)
    .with("unsupported", () => `against ${quote(formula)}`)
    .with("unrealised", () => `no successor for ${quote(formula)}`)
    .with("unfulfilled", () => `no path fulfils ${quote(formula)}`)
    .exhaustive();
}

function counted(sets: System): string {
  const count = sizeOf(sets);
  return count === 1 ? "1 set" : `${count} sets`;
}

function capitalised(phrase: string): string {
  return phrase[0].toUpperCase() + phrase.slice(1);
}
