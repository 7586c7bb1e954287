// Retells a search as states that grow and merge. A satisfiable clause is shown along the choices
// that saturate it. A refutation shows each of its cases as a graph of its own, which begins as a
// copy of the clause at the split. A disjunct that is false already is no case: it is only mentioned.
import type { Formula } from "../../syntax/formula.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Line, ProofGraph, ProofTree, Segment } from "../../tableau/derivation.ts";
import { holds } from "../../tableau/rules.ts";
import { sayFact, sayName } from "../../tableau/wording.ts";
import { Patterns } from "./patterns.ts";
import { type State, States } from "./states.ts";

/** Past this many lines a picture is of no use, and copying clauses would be slow. */
const MAX_LINES = 20_000;

/** A way of a split, below so many lines of the clause. */
interface Way {
  readonly segment: Segment;
  readonly depth: number;
  /** The state in which the first case of this split took another disjunct. */
  readonly fork?: State;
  /** The disjuncts that were passed over. */
  readonly passed: readonly Line[];
}

/** Redraws the tree of a search as a graph. */
export function story(tree: ProofTree, branch: Branch): ProofGraph {
  return new Story(tree, branch).tell();
}

class Story {
  private readonly states: States;
  /** The lines of the current case. */
  private readonly clause: Line[] = [];
  private readonly lines = new Map<number, Line>();
  private readonly unrefuted: ReadonlySet<Segment>;
  private readonly ages: ReadonlyMap<string, number>;
  private written = 0;
  private omitted = 0;
  private isSaturated = false;

  constructor(private readonly tree: ProofTree, private readonly branch: Branch) {
    this.states = new States(branch.root);
    this.unrefuted = unrefuted(tree.root);
    this.ages = new Map(branch.query.signature.nominals.map((name, age) => [name, age]));
  }

  tell(): ProofGraph {
    const pending: Way[] = [{ segment: this.tree.root, depth: 0, passed: [] }];
    if (this.tree.root.lines.length === 0) this.states.step("input", [], []);
    for (let way; (way = pending.pop());) {
      const { segment, segment: { end } } = way;
      if (way.fork) this.reopen(way, way.fork);
      for (const lines of Map.groupBy(segment.lines, (line) => line.step).values()) {
        if (this.written > MAX_LINES) return this.states.graph([CUT]);
        this.apply(lines, lines[0] === segment.lines[0] ? way.passed : []);
      }
      if (end?.kind === "closed") this.trivial(end.clash.map((id) => this.lines.get(id)!));
      else if (end?.kind === "open") this.saturated();
      else for (const next of this.waysOf(segment).reverse()) pending.push(next);
    }
    return this.states.graph(this.captions());
  }

  /** The ways of a split that are worth a picture, from left to right. */
  private waysOf({ children }: Segment): Way[] {
    const survivor = children.find((way) => this.unrefuted.has(way));
    const tried = survivor ? children.slice(0, children.indexOf(survivor) + 1) : children;
    const cases = tried.filter(({ lines, end }) => end?.kind !== "closed" || lines.length > 1);
    const shown = new Set(survivor || cases.length === 0 ? tried.slice(-1) : cases);
    if (survivor) this.omitted += cases.length - 1;
    const passed = tried.filter((way) => !shown.has(way)).map((way) => way.lines[0]);
    return [...shown].map((segment, place) => ({
      segment,
      depth: this.clause.length,
      fork: place > 0 ? this.states.named(this.nameOf(segment.lines[0])) : undefined,
      passed,
    }));
  }

  /** Begins a case with a copy of the clause as it was at the split. */
  private reopen({ segment: { lines: [first] }, depth }: Way, fork: State): void {
    const { states, clause } = this, formula = formulaOf(first);
    clause.length = depth;
    states.beginCase();
    for (const line of clause) this.write(line);
    states.link(fork, states.named(this.nameOf(first)), { kind: "aside", label: "or", formula });
    const remark = `case ${states.cases.length} begins with the clause as it was at the split`;
    states.step("case", [], [...states.cases.at(-1)!.keys()], remark);
  }

  /** One application of a rule. */
  private apply(lines: readonly Line[], passed: readonly Line[]): void {
    const { rule, premisses } = this.tree.steps[lines[0].step];
    for (const line of lines) {
      this.clause.push(line);
      this.lines.set(line.id, line);
      this.write(line);
    }
    const names = (list: readonly Line[]): string[] =>
      list.filter(({ content }) => content.kind !== "edge").map((line) => this.nameOf(line));
    const used = premisses.map((id) => this.lines.get(id)!).filter(formulaOf);
    this.states.step(rule, names(used), names(lines), this.remark(rule, lines, passed));
  }

  private write(line: Line): void {
    const { states } = this, { content } = line, name = this.nameOf(line);
    const { rule } = this.tree.steps[line.step], cause = this.causeOf(line);
    this.written++;
    if (content.kind === "edge") {
      const why = rule === "◇" ? { formula: formulaOf(cause) } : { label: rule };
      states.link(states.named(content.from), states.named(name), { kind: "step", ...why });
    } else if (content.kind === "same") states.merge(this.goneBy(line), name);
    else if (content.kind === "formula") {
      // A state that no edge leads to is shown with where it came from.
      if (cause && !states.has(name) && (rule === "E" || rule === "@")) {
        const from = states.named(this.nameOf(cause));
        states.link(from, states.named(name), { kind: "aside", label: rule });
      }
      states.grow(name, content.formula);
    }
  }

  private remark(
    rule: string,
    lines: readonly Line[],
    passed: readonly Line[],
  ): string | undefined {
    const last = lines.at(-1)!, u = sayName(this.nameOf(last)), cause = this.causeOf(last);
    if (rule === "NNF") return "the rules work on negation normal form";
    if (last.content.kind === "same") {
      return `${sayName(this.goneBy(last))} and ${u} are one state, and ${u} stands for both`;
    }
    if (rule.startsWith("=")) return `${u} inherits ${say(lines)}`;
    if (!cause || !formulaOf(last)) return undefined;
    if (rule === "◇" || rule === "E") return `the new state ${u} is a witness for ${say([cause])}`;
    const others = passed.length > 0
      ? `, since ${say(passed, " or ")} leads to a contradiction`
      : "";
    return `${u} gets ${say(lines)} from ${say([cause])}${others}`;
  }

  private trivial(clash: readonly Line[]): void {
    // With a user's rules, the lines that clash need not be formulas.
    const u = this.nameOf(clash.at(-1)!), what = say(clash, " with ") || "a contradiction";
    this.states.strike(u, what);
    this.states.step("trivial", [u], [], `${sayName(u)} cannot have ${what}`);
  }

  private saturated(): void {
    const { states } = this, blocked = this.branch.use(Patterns).blocked();
    for (const { world, diamond: formula, witness } of blocked) {
      const how = { kind: "aside", label: "blocked", formula } as const;
      states.link(states.named(world), states.named(witness), how);
    }
    states.step("saturated", [], [], "no rule applies");
    this.isSaturated = true;
  }

  private captions(): string[] {
    const { omitted, states: { cases: { length }, links } } = this;
    const trivial = length === 1 ? "" : length === 2 ? " in both cases" : ` in all ${length} cases`;
    const choices = omitted === 1 ? "One choice that fails is" : `${omitted} choices that fail are`;
    return [
      this.isSaturated && "No rule applies and nothing clashes: the clause is saturated.",
      links.some(({ label }) => label === "blocked") &&
      "A blocked diamond shares the witness of one with the same boxes beside it, or more.",
      !this.unrefuted.has(this.tree.root) && `The clause is trivial${trivial}: it has no model.`,
      omitted > 0 && `${choices} left out.`,
      ...this.tree.captions ?? [],
    ].filter((caption) => caption !== false);
  }

  /** The formula that a line was concluded from. */
  private causeOf({ step }: Line): Line | undefined {
    return this.tree.steps[step].premisses.map((id) => this.lines.get(id)!).find(formulaOf);
  }

  /** The state that a line adds to. For an equation it is the older. */
  private nameOf({ content }: Line): string {
    if (content.kind === "edge") return content.to;
    if (content.kind === "formula") return content.world!;
    if (content.kind === "text") return this.branch.root;
    const [left, right] = [content.left, content.right].map((u) => this.ageOf(u));
    return left < right ? content.left : content.right;
  }

  /** Nominals come first, and then the other names as the current case met them. */
  private ageOf(name: string): number {
    return this.ages.get(name) ?? this.ages.size + this.states.named(name).id;
  }

  /** The name that gives way in an equation. */
  private goneBy(equation: Line): string {
    const { left, right } = equation.content as { left: string; right: string };
    return this.nameOf(equation) === left ? right : left;
  }
}

const CUT = "Only the beginning of the search is drawn.";

/** The segments below which some branch is not closed. */
function unrefuted(root: Segment): Set<Segment> {
  const segments = [root], found = new Set<Segment>();
  for (const { children } of segments) for (const child of children) segments.push(child);
  for (const segment of segments.reverse()) {
    const { end, children } = segment;
    if (end ? end.kind !== "closed" : children.some((way) => found.has(way))) found.add(segment);
  }
  return found;
}

function formulaOf(line: Line | undefined): Formula | undefined {
  return line?.content.kind === "formula" ? line.content.formula : undefined;
}

/** The formulas of the first few of these lines. */
function say(lines: readonly Line[], separator = ", "): string {
  const formulas = lines.slice(0, 4).flatMap(({ content }) =>
    content.kind === "formula" ? sayFact(holds("", content.formula), false) : []
  );
  return formulas.join(separator) + (lines.length > 4 ? `${separator}…` : "");
}
