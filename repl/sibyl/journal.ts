// A search as Sibyl tells it: a sequence of branches, each a list of numbered nodes. Nothing is
// pruned, and a node keeps its number when a substitution changes its label.
import { Blocking } from "../../lib/calculi/binder/blocking.ts";
import { Offspring } from "../../lib/calculi/binder/offspring.ts";
import { diamond, type Formula, nominal, relation } from "../../lib/syntax/formula.ts";
import type { Branch } from "../../lib/tableau/branch.ts";
import type { Conclusion, Fact, Inference, Line } from "../../lib/tableau/calculus.ts";
import { type Fork, Recorder } from "../../lib/tableau/recorder.ts";

/** A node as it was added, or as a substitution relabelled it. */
export interface Row {
  readonly number: number;
  /** A satisfaction statement, or the words that announce a substitution. */
  readonly label: { readonly world: string; readonly formula: Formula } | string;
  readonly rule: string;
  readonly premisses: readonly number[];
  /** Its parent in the offspring relation. */
  readonly parent?: number;
  /** On an open branch: the node that blocks it, or that it is a phantom. */
  readonly blocker?: number | "phantom";
}

/** A branch that was explored. An open one has no clash. */
export interface Explored {
  readonly rows: readonly Row[];
  readonly clash?: readonly number[];
}

/** Who wants to hear of the search as it goes. */
export interface Listener {
  added(row: Row): void;
  /** `rows` lists the branch, and must be called at once if at all. */
  closed(clash: readonly number[], rows: () => Row[]): void;
}

/** Stands in for the recorder of a search, and keeps only what the current branch needs. */
export class Journal extends Recorder {
  private readonly rows = new WeakMap<Line, Row>();
  private branch!: Branch;
  private inference!: Inference;
  private count = 0;

  constructor(private readonly listener: Listener) {
    super();
  }

  /** Starts to listen to an empty branch, whose calculus has started. */
  follow(branch: Branch): void {
    this.branch = branch;
    branch.lines.watch((line) => {
      const number = line.source ? this.numberOf(line.source[0]) : undefined;
      const parent = branch.use(Offspring).nodeOf(line)?.parent;
      this.rows.set(line, this.rowFor(line, line.inference, parent?.line, number));
      this.listener.added(this.rows.get(line)!);
    });
  }

  /** The open branch, with or without the labels that substitutions have replaced. */
  openBranch(history: boolean): Row[] {
    const { lines } = this.branch, blocking = this.branch.use(Blocking);
    const rows = (history ? lines.all : lines.now().filter(({ kind }) => kind !== "text"))
      .map((line): Row => {
        const row = this.rows.get(line)!, node = this.branch.use(Offspring).nodeOf(line);
        if (!node || line.removed) return row;
        const blocker = blocking.blockerOf(node);
        if (blocker) return { ...row, blocker: this.numberOf(blocker.line) };
        return blocking.isPhantom(node) ? { ...row, blocker: "phantom" } : row;
      });
    return history ? rows : rows.sort((a, b) => a.number - b.number);
  }

  override step(by: Inference): void {
    this.inference = by;
  }

  override close(lines: readonly Line[]): void {
    this.listener.closed(lines.map((line) => this.numberOf(line)), () => this.soFar());
  }

  /** The search does not enter a way that would clash at once, but it is a branch all the same. */
  override refute(_: Fork | undefined, __: number, fact: Conclusion, lines: readonly Line[]): void {
    const sibling = this.branch.use(Offspring).nodeOf(this.inference.premisses[0]);
    const row = this.rowFor(fact, this.inference, sibling?.parent?.line);
    this.listener.added(row);
    const clash = [...lines.map((line) => this.numberOf(line)), row.number];
    this.listener.closed(clash, () => [...this.soFar(), row]);
  }

  override write(): void {}

  override fork(): undefined {}

  private soFar(): Row[] {
    return this.branch.lines.all.map((line) => this.rows.get(line)!);
  }

  private rowFor(fact: Fact, by: Inference, parent?: Line, number?: number): Row {
    const label = labelOf(fact), premisses = by.premisses.map((line) => this.numberOf(line));
    number ??= typeof label === "string" ? premisses[0] : this.count++;
    return { number, label, rule: by.rule, premisses, parent: parent && this.numberOf(parent) };
  }

  private numberOf(line: Line): number {
    return this.rows.get(line)!.number;
  }
}

function labelOf(fact: Fact): Row["label"] {
  if (fact.kind === "formula") return { world: fact.world, formula: fact.formula };
  if (fact.kind !== "edge") return fact.kind === "text" ? fact.text : "";
  return { world: fact.from, formula: diamond(relation(fact.relation), nominal(fact.to)) };
}
