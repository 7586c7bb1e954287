// The rule Sub. From `a: b` it replaces a by b wherever it occurs, and deletes every line that
// mentions a descendant of a. The diamonds of a come to b unexpanded, so whatever was deleted grows
// again below b if it is needed.
import type { Formula } from "../../syntax/formula.ts";
import type { Of } from "../../syntax/tree.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Conclusion, Inference, Line, Note } from "../../tableau/calculus.ts";
import { includes, members } from "../../tableau/dependencies.ts";
import { rename } from "../../tableau/renaming.ts";
import { sayName, sayNames } from "../../tableau/wording.ts";
import { descendantsOf } from "../common/ancestry.ts";
import { LoopCheck } from "../common/loop_check.ts";
import { last, replacing } from "../common/nominals.ts";

type Equality = Line<"formula"> & { readonly formula: Of<"nominal"> };

/** One application of Sub. */
interface Plan {
  /** The equalities that it applies. */
  readonly equalities: readonly Line[];
  /** What replaces each name. */
  readonly names: ReadonlyMap<string, string>;
  readonly descendants: readonly string[];
  readonly deleted: ReadonlySet<Line>;
  /** The lines that give way to a rewritten one. */
  readonly replaced: Line[];
}

/** The substitutions made on a branch, for `branch.use`. */
export class Substitutions {
  private readonly successors = new Map<string, string>();
  private readonly made: Plan[] = [];

  constructor(private readonly branch: Branch) {}

  /** Sub for the line `a: b`, unless b is a. */
  sub(line: Line<"formula">): Inference | undefined {
    if (!isEquality(line)) return undefined;
    let plan: Plan;
    return {
      rule: "Sub",
      premisses: [line],
      conclusions: () => [this.carryOut(plan = this.plan(line))],
      context: () => [...plan.equalities.slice(1), ...this.branch.recorded ? births(plan) : []],
      removes: () => [...plan.deleted, ...plan.replaced],
    };
  }

  /** The name that has taken the place of `world`, or itself. */
  current(world: string): string {
    return last(this.successors, world, this.branch);
  }

  /** What became of each line that has left the branch. */
  remarks(): Note[] {
    return this.made.flatMap(fates);
  }

  private plan(line: Equality): Plan {
    const { branch } = this, names = new Map<string, string>();
    // Replacing one of the problem's nominals takes a pass over the whole branch. One pass can serve
    // all the equalities that are waiting, which turns a chain of them from quadratic to linear.
    const others = branch.switches.simultaneousSubstitution && isNative(line.world, branch)
      ? branch.lines.now().filter(isEquality).filter((e) => e !== line && isNative(e.world, branch))
      : [];
    const equalities = [line, ...others];
    for (const { world, formula } of equalities) {
      const a = last(names, world, branch), b = last(names, formula.name, branch);
      if (a !== b) names.set(a, b);
    }
    for (const a of [...names.keys()].reverse()) names.set(a, last(names, a, branch));
    const descendants = [...names.keys()].flatMap((a) => descendantsOf(a, branch));
    const deleted = new Set(descendants.flatMap((world) => linesAt(world, branch)));
    return { equalities, names, descendants, deleted, replaced: [] };
  }

  /** The rewritten lines, after those that say what happened. */
  private carryOut(plan: Plan): Conclusion[] {
    const { branch } = this, { equalities, names, descendants, deleted } = plan;
    const [a] = names.keys(), check = branch.use(LoopCheck), native = isNative(a, branch);
    const world = (name: string): string => names.get(name) ?? name;
    const inside = native ? replacing(names, branch) : undefined;

    branch.trail.push(this.made, plan);
    for (const [from, to] of names) branch.trail.set(this.successors, from, to);
    for (const name of [...names.keys(), ...descendants]) check.drop(name);
    if (inside) check.rewrite(inside);

    const rewritten: Conclusion[] = [];
    const cited = branch.recorded ? equalities.slice(1) : [];
    for (const line of native ? branch.lines.now() : linesAt(a, branch)) {
      branch.budget.tick(3);
      if (deleted.has(line) || !changes(line, names, inside)) continue;
      plan.replaced.push(line);
      const source = isEquality(line) ? [line] : [line, ...cited];
      branch.budget.tick(source.length);
      rewritten.push({ ...rename(line, world, inside), source });
    }
    return [...announcements(plan, branch), ...rewritten];
  }
}

/** The lines that say in words what Sub does. */
function announcements(plan: Plan, { recorded }: Branch): Conclusion[] {
  const retires = recorded ? fates(plan) : undefined;
  const first: Conclusion = { kind: "text", text: sayReplaced(plan), retires };
  return plan.deleted.size > 0 ? [first, { kind: "text", text: sayDeleted(plan) }] : [first];
}

/** What becomes of each line that leaves the branch. */
function fates(plan: Plan): Required<Note>[] {
  const about = (kind: Note["kind"], text: string) => (line: Line) => ({ kind, text, line });
  return [
    ...plan.replaced.map(about("replaced", sayReplaced(plan))),
    ...[...plan.deleted].map(about("deleted", sayDeleted(plan))),
  ];
}

/** A drawn proof shows the making of the worlds that it deletes, if that takes no further choice. */
function births({ equalities: [equality], deleted }: Plan): Line[] {
  return [...deleted].filter(({ kind, dependencies }) =>
    kind === "edge" && members(dependencies).every((n) => includes(equality.dependencies, n))
  );
}

function isEquality(line: Line): line is Equality {
  return line.kind === "formula" && line.formula.kind === "nominal" &&
    line.formula.name !== line.world;
}

/** Whether a name is one of the problem's nominals. No other occurs inside a formula. */
function isNative(world: string, branch: Branch): boolean {
  return branch.origin(world) === undefined;
}

/** The formulas at a world and the edges to and from it, in the order of the branch. */
function linesAt(world: string, branch: Branch): Line[] {
  const feeds = [branch.formulasAt(world), branch.edgesFrom(world), branch.edgesTo(world)];
  return feeds.flatMap((feed): Line[] => feed.now()).sort((a, b) => a.index - b.index);
}

function changes(
  line: Line,
  names: ReadonlyMap<string, string>,
  inside?: (formula: Formula) => Formula,
): boolean {
  if (line.kind === "edge") return names.has(line.from) || names.has(line.to);
  if (line.kind !== "formula") return false;
  return names.has(line.world) || (inside !== undefined && inside(line.formula) !== line.formula);
}

function sayReplaced({ names }: Plan): string {
  const groups = Map.groupBy(names.keys(), (a) => names.get(a)!);
  const [[b, replaced]] = groups;
  return `${sayName(b)} replaces ${sayNames(replaced)}${groups.size > 1 ? ", and so on" : ""}`;
}

function sayDeleted({ descendants }: Plan): string {
  return `${sayNames(descendants)} ${descendants.length === 1 ? "is" : "are"} deleted`;
}
