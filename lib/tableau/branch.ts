// The one branch that the search keeps: its lines, indexed for the questions that rules ask.
import type { Switches } from "../semantics/outcome.ts";
import { type Budget, Exhausted } from "../syntax/budget.ts";
import type { Formula } from "../syntax/formula.ts";
import { freshNames, type Query } from "../syntax/query.ts";
import type { Conclusion, Fact, Inference, Line } from "./calculus.ts";
import type { Dependencies } from "./dependencies.ts";
import { Feed } from "./feed.ts";
import { Trail } from "./trail.ts";

/** Past this many lines a branch would not fit in memory. */
const MAX_LINES = 1_000_000;
const TICKS_PER_LINE = 60;
const ABSURD: readonly Line[] = [];

/** A class of which a calculus keeps one instance for each branch. */
export type Helper<T = unknown> = new (branch: Branch) => T;

/** What the branch has on one world. */
class Site {
  age = -1;
  origin?: Line;
  readonly asserted = new Map<Formula, Line<"formula">>();
  /** Negations, by what they negate, so that looking for a clash builds no formula. */
  readonly denied = new Map<Formula, Line<"formula">>();
  links?: Map<string, Line>;
  formulas?: Feed<Line<"formula">>;
  edgesFrom?: Feed<Line<"edge">>;
  edgesTo?: Feed<Line<"edge">>;
  equations?: Feed<Line<"same" | "distinct">>;
}

/** The current branch of a tableau. Rules read it; only the search writes to it. */
export class Branch {
  /** Whatever a calculus keeps about the branch, it changes through this. */
  readonly trail: Trail = new Trail();
  /** Every line. */
  readonly lines: Feed<Line> = new Feed(this.trail);
  /** Every world: the problem's nominals, then the others as lines come to mention them. */
  readonly worlds: Feed<string> = new Feed(this.trail);
  /** The world at which the problem's formulas are to hold. */
  readonly root: string;
  /** Whether this is the last look at inferences set aside, so that none may be stale. */
  quiet = false;
  /** Whether the search is being drawn, so that a shortcut must not stand in for a proof. */
  recorded = false;

  private readonly sites = new Map<string, Site>();
  private readonly helpers = new Map<unknown, unknown>();
  private readonly names: string[] = [];
  private readonly nextName: () => string;
  private readonly made = { count: 0 };

  /** An empty branch. */
  constructor(
    readonly query: Query,
    readonly budget: Budget,
    readonly switches: Switches,
    stem = "w",
  ) {
    this.nextName = freshNames(query, stem);
    this.root = this.fresh();
    for (const nominal of query.signature.nominals) this.meet(nominal);
  }

  /** The lines that put a formula at `world`. */
  formulasAt(world: string): Feed<Line<"formula">> {
    return this.site(world).formulas ??= new Feed(this.trail);
  }

  /** The edges that leave `world`. */
  edgesFrom(world: string): Feed<Line<"edge">> {
    return this.site(world).edgesFrom ??= new Feed(this.trail);
  }

  /** The edges that reach `world`. */
  edgesTo(world: string): Feed<Line<"edge">> {
    return this.site(world).edgesTo ??= new Feed(this.trail);
  }

  /** The lines that say that `world` is, or is not, some world. */
  equationsOf(world: string): Feed<Line<"same" | "distinct">> {
    return this.site(world).equations ??= new Feed(this.trail);
  }

  /** The line that says `fact`, if there is one. */
  find(fact: Fact): Line | undefined {
    if (fact.kind === "formula") return this.lineAt(fact.world, fact.formula);
    if (fact.kind === "text") return undefined;
    const [world, key] = linkOf(fact);
    return live(this.site(world).links?.get(key));
  }

  /** The line that puts `formula` at `world`, if there is one. */
  lineAt(world: string, formula: Formula): Line<"formula"> | undefined {
    const site = this.site(world);
    return live(
      formula.kind === "not" ? site.denied.get(formula.body) : site.asserted.get(formula),
    );
  }

  /** The line that says the opposite of `fact`, in a list; none if it is absurd alone. */
  against(fact: Fact): readonly Line[] | undefined {
    if (isAbsurd(fact)) return ABSURD;
    let line: Line | undefined;
    if (fact.kind === "formula") {
      const { world, formula } = fact;
      if (formula.kind === "not") line = this.lineAt(world, formula.body);
      line ??= live(this.site(world).denied.get(formula));
    } else if (fact.kind === "same" || fact.kind === "distinct") {
      const kind = fact.kind === "same" ? "distinct" : "same";
      line = this.find({ kind, left: fact.left, right: fact.right });
    }
    return line && [line];
  }

  /** The place of `world` among `worlds`. */
  age(world: string): number {
    return this.site(world).age;
  }

  /** The first line that mentions `world`, unless it is a nominal of the problem. */
  origin(world: string): Line | undefined {
    return this.site(world).origin;
  }

  /**
   * This branch's one instance of a helper class, such as an index of its lines. It lives
   * until the search backtracks past its first use, so a calculus first uses it in `start`.
   */
  use<T>(Helper: Helper<T>): T {
    let helper = this.helpers.get(Helper) as T | undefined;
    if (helper === undefined) this.trail.set(this.helpers, Helper, helper = new Helper(this));
    return helper;
  }

  /** A name that is new to this branch. Other branches use the same names. */
  fresh(): string {
    const { count } = this.made;
    this.trail.assign(this.made, "count", count + 1);
    return this.generated(count);
  }

  /** The name that `fresh` gives when it has given `count` others on the branch. */
  generated(count: number): string {
    while (this.names.length <= count) this.names.push(this.nextName());
    return this.names[count];
  }

  /** Writes a line. */
  add(line: Line): void {
    this.budget.tick(TICKS_PER_LINE);
    if (line.index >= MAX_LINES) {
      throw new Exhausted(`a branch grew past ${MAX_LINES.toLocaleString("en-US")} lines`);
    }
    if (line.kind === "formula") {
      const { world, formula } = line, site = this.meet(world, line);
      if (formula.kind === "not") this.trail.set(site.denied, formula.body, line);
      else this.trail.set(site.asserted, formula, line);
      this.formulasAt(world).push(line as Line<"formula">);
    } else if (line.kind === "edge") {
      this.link(line, line.from, line.to);
      this.edgesFrom(line.from).push(line as Line<"edge">);
      this.edgesTo(line.to).push(line as Line<"edge">);
    } else if (line.kind !== "text") {
      this.link(line, line.left, line.right);
      for (const world of new Set([line.left, line.right])) {
        this.equationsOf(world).push(line as Line<"same" | "distinct">);
      }
    }
    this.lines.push(line);
  }

  /** Takes a line off the branch. */
  remove(line: Line): void {
    this.trail.assign(line as { removed: boolean }, "removed", true);
  }

  /** The line that a conclusion would be if it were added now. */
  draft(fact: Conclusion, inference: Inference, dependencies: Dependencies): Line {
    const index = this.lines.all.length, removed = false;
    if (fact.kind !== "formula") return { ...fact, index, inference, dependencies, removed };
    // Spelling the common case out gives all such lines one shape, which is much faster.
    const { kind, world, formula, source, opensBlock } = fact;
    return { kind, world, formula, source, opensBlock, index, inference, dependencies, removed };
  }

  private link(line: Line & Link, one: string, other: string): void {
    this.meet(one, line);
    this.meet(other, line);
    const [world, key] = linkOf(line);
    this.trail.set(this.site(world).links ??= new Map(), key, line);
  }

  private meet(world: string, line?: Line): Site {
    const site = this.site(world);
    if (site.age >= 0) return site;
    this.trail.assign(site, "age", this.worlds.all.length);
    site.origin = line;
    this.worlds.push(world);
    return site;
  }

  private site(world: string): Site {
    let site = this.sites.get(world);
    if (!site) this.sites.set(world, site = new Site());
    return site;
  }
}

type Link = Extract<Fact, { kind: "edge" | "same" | "distinct" }>;

/** The world under which a fact about two worlds is filed, and its key there. */
function linkOf(fact: Link): [string, string] {
  if (fact.kind === "edge") return [fact.from, `${fact.to.length} ${fact.to}${fact.relation}`];
  const { kind, left, right } = fact;
  return left < right ? [left, kind + right] : [right, kind + left];
}

function live<L extends Line>(line: L | undefined): L | undefined {
  return line?.removed ? undefined : line;
}

function isAbsurd(fact: Fact): boolean {
  if (fact.kind === "distinct") return fact.left === fact.right;
  if (fact.kind !== "formula") return false;
  if (fact.formula.kind !== "not") return fact.formula.kind === "false";
  const { body } = fact.formula;
  return body.kind === "true" || (body.kind === "nominal" && body.name === fact.world);
}
