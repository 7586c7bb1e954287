// Saturation as a picture of states. The formulas at one name are a box that grows from step to step,
// and a box is struck out when it merges into another or becomes trivial. A satisfiable clause is
// drawn along the choices that saturate it. A refutation shows each of its cases as a graph of its
// own, which begins as a copy of the clause at the split.
import type { Formula } from "../../syntax/formula.ts";
import { roleOf } from "../../syntax/frame.ts";
import type { Branch } from "../../tableau/branch.ts";
import type * as D from "../../tableau/derivation.ts";
import { holds } from "../../tableau/rules.ts";
import { sayFact, sayName } from "../../tableau/wording.ts";
import { Patterns } from "./patterns.ts";

/** Past this many lines a picture is of no use, and copying clauses would be slow. */
const MAX_LINES = 20_000;

type State = { -readonly [K in keyof D.GraphNode]: D.GraphNode[K] } & {
  formulas: { formula: Formula; step: number }[];
};

/** A case to draw: a way of a split, below so many lines of the clause. */
interface Case {
  readonly segment: D.Segment;
  readonly depth: number;
  /** The state in which the case before it took another disjunct. */
  readonly sibling?: State;
}

/** Redraws the tree of a search as a graph. */
export function drawStates(tree: D.ProofTree, branch: Branch): D.ProofGraph {
  return new Picture(tree, branch).graph();
}

class Picture {
  private readonly nodes: State[] = [];
  private readonly links: D.GraphLink[] = [];
  private readonly steps: D.Step[] = [];
  /** The lines of the current case, in order and by their numbers, and its states by their names. */
  private readonly clause: D.Line[] = [];
  private readonly lines = new Map<number, D.Line>();
  private states = new Map<string, State>();
  /** The number of the first node of each case. */
  private readonly cases = [0];
  /** The segments below which some branch is not closed. */
  private readonly alive = new Set<D.Segment>();
  private written = 0;
  private skipped = 0;

  constructor(private readonly tree: D.ProofTree, private readonly branch: Branch) {
    const segments = [tree.root];
    for (const { children } of segments) for (const child of children) segments.push(child);
    for (const segment of segments.reverse()) {
      const { end, children } = segment;
      if (end ? end.kind !== "closed" : children.some((child) => this.alive.has(child))) {
        this.alive.add(segment);
      }
    }
  }

  graph(): D.ProofGraph {
    const pending: Case[] = [{ segment: this.tree.root, depth: 0 }];
    this.state(this.branch.root);
    while (pending.length > 0 && this.written < MAX_LINES) {
      const next = pending.pop()!, { segment } = next;
      if (next.sibling) this.reopen(next, next.sibling);
      for (const lines of Map.groupBy(segment.lines, (line) => line.step).values()) {
        if (this.written < MAX_LINES) this.apply(lines);
      }
      if (this.written >= MAX_LINES) break;
      if (segment.end?.kind === "closed") this.trivial(segment.end.clash);
      else if (segment.end?.kind === "open") this.saturated();
      else for (const way of this.ways(segment).reverse()) pending.push(way);
    }
    this.numberCases();
    const { nodes, links, steps } = this;
    return { kind: "graph", nodes, links, steps, captions: this.captions() };
  }

  /** The ways of a split that are worth a picture, from left to right. */
  private ways({ children }: D.Segment): Case[] {
    const real = children.filter((way) => !failsAtOnce(way));
    const survivor = children.find((way) => this.alive.has(way));
    const shown = survivor ? [survivor] : real.length > 0 ? real : children.slice(-1);
    if (survivor) this.skipped += real.indexOf(survivor);
    const passed = children.slice(0, survivor && children.indexOf(survivor))
      .filter((way) => !shown.includes(way));
    if (shown.length > 0) this.passed.set(shown[0].lines[0], passed.map((way) => way.lines[0]));
    return shown.map((segment, place) => ({
      segment,
      depth: this.clause.length,
      sibling: place > 0 ? this.state(nameOf(segment.lines[0])) : undefined,
    }));
  }

  /** For the first disjunct that a split is shown to take, those that were passed over. */
  private readonly passed = new Map<D.Line, D.Line[]>();

  /** Begins a case with a copy of the clause as it was at the split. */
  private reopen({ segment, depth }: Case, sibling: State): void {
    this.clause.length = depth;
    this.cases.push(this.nodes.length);
    this.states = new Map();
    this.state(this.branch.root);
    for (const line of this.clause) this.write(line);
    const [first] = segment.lines, to = this.state(nameOf(first)).id;
    const formula = first.content.kind === "formula" ? first.content.formula : undefined;
    this.link({ from: sibling.id, to, kind: "aside", label: "or", formula });
    const remark = `case ${this.cases.length} goes back to the clause as it was at the split`;
    const conclusions = [...this.states.values()].map(({ id }) => id);
    this.steps.push({ rule: "case", premisses: [], conclusions, remark });
  }

  /** One application of a rule. */
  private apply(lines: readonly D.Line[]): void {
    const { rule, premisses } = this.tree.steps[lines[0].step];
    const used = premisses.map((id) => this.lines.get(id)!);
    const ids = (list: readonly D.Line[]): number[] => [
      ...new Set(list.flatMap((line) => this.stateOf(line)?.id ?? [])),
    ];
    for (const line of lines) {
      this.clause.push(line);
      this.lines.set(line.id, line);
      this.write(line);
    }
    const remark = this.remark(rule, used, lines);
    this.steps.push({ rule, premisses: ids(used), conclusions: ids(lines), remark });
  }

  private write({ content, step }: D.Line): void {
    this.written++;
    if (content.kind === "formula") {
      const { formula, world } = content;
      this.state(world!).formulas.push({ formula, step: this.steps.length });
    } else if (content.kind === "edge") {
      const cause = this.lines.get(this.tree.steps[step].premisses[0])?.content;
      const why = cause?.kind === "formula"
        ? { formula: cause.formula }
        : { label: roleOf(content.program)?.name };
      const [from, to] = [content.from, content.to].map((name) => this.state(name).id);
      this.link({ from, to, kind: "step", ...why });
    } else if (content.kind === "same") {
      const [heir, gone] = this.byAge(content), state = this.state(gone);
      this.link({ from: state.id, to: this.state(heir).id, kind: "aside", label: "=" });
      state.removed = { step: this.steps.length, reason: `merged into ${sayName(heir)}` };
    }
  }

  private remark(
    rule: string,
    used: readonly D.Line[],
    lines: readonly D.Line[],
  ): string | undefined {
    const { content } = lines.at(-1)!, cause = used.find((line) => line.content.kind === "formula");
    if (content.kind === "same") {
      const [heir, gone] = this.byAge(content).map(sayName);
      return `${gone} and ${heir} are one state, which ${heir} will stand for`;
    }
    if (content.kind !== "formula" || rule === "input") return undefined;
    const to = sayName(content.world!), what = listed(lines);
    if (rule === "◇" || rule === "E") return `the new state ${to} is a witness for ${say(cause!)}`;
    if (rule.startsWith("=")) return `${to} inherits ${what}`;
    const passed = this.passed.get(lines[0]) ?? [];
    const others = passed.length > 0
      ? `, since ${listed(passed)} would make the clause trivial`
      : "";
    return `${to} gets ${what}${cause ? ` from ${say(cause)}` : ""}${others}`;
  }

  private trivial(clash: readonly number[]): void {
    const lines = clash.map((id) => this.lines.get(id)!), state = this.stateOf(lines.at(-1)!)!;
    const reason = `trivial: ${listed(lines)}`;
    state.removed = { step: this.steps.length, reason };
    const remark = `${sayName(nameOf(lines.at(-1)!))} cannot have ${listed(lines, " with ")}`;
    this.steps.push({ rule: "trivial", premisses: [state.id], conclusions: [], remark });
  }

  private saturated(): void {
    const blocked = this.branch.use(Patterns).blocked();
    for (const { line, diamond, witness } of blocked) {
      const [from, to] = [line.world, witness].map((name) => this.state(name).id);
      this.link({ from, to, kind: "aside", label: "blocked", formula: diamond });
    }
    const remark = blocked.length > 0
      ? "no rule applies, and each blocked diamond shares the witness of one with its pattern"
      : "no rule applies";
    this.steps.push({ rule: "saturated", premisses: [], conclusions: [], remark });
    this.isSaturated = true;
  }

  private isSaturated = false;

  private captions(): string[] {
    const { skipped, cases: { length } } = this;
    const cut = this.written >= MAX_LINES, refuted = !cut && !this.alive.has(this.tree.root);
    return [
      this.isSaturated && "The clause is saturated and not trivial, so it has a model.",
      refuted && (length > 1 ? `All ${length} cases are trivial.` : "The clause is trivial."),
      skipped === 1 && "One choice that led to a trivial clause is left out.",
      skipped > 1 && `${skipped} choices that led to trivial clauses are left out.`,
      cut && `Only the first ${MAX_LINES.toLocaleString("en-US")} formulas are drawn.`,
      ...this.tree.captions ?? [],
    ].filter((caption) => caption !== false);
  }

  private numberCases(): void {
    if (this.cases.length === 1) return;
    this.cases.forEach((first, i) => {
      for (const node of this.nodes.slice(first, this.cases[i + 1])) {
        node.title += `, case ${i + 1}`;
      }
    });
  }

  private state(name: string): State {
    let state = this.states.get(name);
    if (state) return state;
    const id = this.nodes.length + 1, root = name === this.branch.root;
    state = { id, title: name, formulas: [], step: this.steps.length, root };
    this.states.set(name, state);
    this.nodes.push(state);
    return state;
  }

  private stateOf({ content }: D.Line): State | undefined {
    if (content.kind === "same") return this.state(this.byAge(content)[0]);
    return content.kind === "formula" ? this.state(content.world!) : undefined;
  }

  private link(link: Omit<D.GraphLink, "step">): void {
    this.links.push({ ...link, step: this.steps.length });
  }

  /** The representative first. It is always a nominal of the problem. */
  private byAge({ left, right }: { left: string; right: string }): string[] {
    const place = (name: string): number =>
      this.branch.query.signature.nominals.indexOf(name) >>> 0;
    return place(left) < place(right) ? [left, right] : [right, left];
  }
}

/** Whether a disjunct contradicts what the clause has already. */
function failsAtOnce({ lines, end }: D.Segment): boolean {
  return end?.kind === "closed" && lines.length === 1;
}

function nameOf({ content }: D.Line): string {
  return content.kind === "formula" ? content.world! : "";
}

function say({ content }: D.Line): string {
  return content.kind === "formula" ? sayFact(holds("", content.formula), false) : "";
}

function listed(lines: readonly D.Line[], separator = ", "): string {
  return lines.slice(0, 4).map(say).join(separator) + (lines.length > 4 ? `${separator}…` : "");
}
