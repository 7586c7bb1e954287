// A user's rules are run through this, so that a slip in them is reported as a slip in them, with
// the line that it happened on, and not as a crash somewhere in the search.
import { Exhausted } from "../../syntax/budget.ts";
import { HyLabError, printable } from "../../syntax/errors.ts";
import { FALSE } from "../../syntax/formula.ts";
import { isTree } from "../../syntax/intern.ts";
import type { Branch } from "../../tableau/branch.ts";
import type {
  Alternatives,
  Fact,
  Inference,
  Inferences,
  Line,
  Obstacle,
} from "../../tableau/calculus.ts";
import { Feed } from "../../tableau/feed.ts";
import { sayFact } from "../../tableau/wording.ts";

const NOT_FORMULAS = [
  "relation",
  "converse",
  "star",
  "choice",
  "sequence",
  "test",
  "bound",
  "apply",
];

/** Checks what one calculus makes of one line. */
export class Vetting {
  constructor(
    private readonly calculus: string,
    private readonly line: Line,
    private readonly branch: Branch,
  ) {}

  /**
   * What `rules` returns, checked. Each inference is made to rest on the lines that `rules` was
   * given, cited or not, since backjumping over a forgotten premiss would give a wrong verdict.
   */
  inferences(rules: () => unknown, given: readonly Line[] = [this.line]): Inferences {
    return this.checked(this.guarded(rules), given);
  }

  private checked(value: unknown, given: readonly Line[]): Inferences {
    if (value === undefined || value === null || value === false) return undefined;
    if (Array.isArray(value)) return value.map((part) => this.checked(part, given));
    const { feed, infer, rule, otherwise } = Object(value);
    if (rule !== undefined) return this.inference(value as Inference, given);
    if (feed instanceof Feed) {
      return feed.each((item: Line | string) => {
        const line = typeof item === "string" ? this.branch.origin(item) : item;
        return this.inferences(() => infer(item), line ? [...given, line] : given);
      });
    }
    if (otherwise) this.fail("returned an unfinished match: end it with .otherwise(() => [])");
    this.fail(`returned ${shown(value)}, and not what infer, split, create, close or each makes`);
  }

  private inference(inference: Inference, given: readonly Line[]): Inference {
    const { rule, premisses, conclusions, unless } = inference;
    if (typeof rule !== "string") this.fail(`gave ${shown(rule)} as a rule's name`);
    const { all } = this.branch.lines;
    if (!Array.isArray(premisses) || premisses.some((line) => !line || all[line.index] !== line)) {
      this.fail(`gave the rule ${rule} premisses that are not an array of lines of the branch`);
    }
    return {
      rule,
      premisses,
      context: () => given,
      conclusions: typeof conclusions !== "function"
        ? this.alternatives(rule, conclusions, [])
        : (fresh) => {
          const made: string[] = [], noting = (): string => made[made.push(fresh()) - 1];
          return this.alternatives(rule, this.guarded(() => conclusions(noting)), made);
        },
      unless: unless && (() => obstacleOf(this.guarded(unless))),
    };
  }

  private alternatives(rule: string, value: unknown, made: readonly string[]): Alternatives {
    if (!Array.isArray(value) || !value.every(Array.isArray)) {
      this.fail(`must give the rule ${rule} an array of facts, and for a split an array of those`);
    }
    // A rule that closes the branch writes `false`, so that the tableau shows its name.
    const { line, branch } = this, world = line.kind === "formula" ? line.world : branch.root;
    if (value.length === 0) return [[{ kind: "formula", world, formula: FALSE }]];
    return value.map((facts) => facts.map((fact) => this.fact(rule, fact, made)));
  }

  /** A copy of a fact: a line given as a conclusion must not bring its history along. */
  private fact(rule: string, fact: Fact, made: readonly string[]): Fact {
    const wrong = (what: string): never => this.fail(`has the rule ${rule} conclude ${what}`);
    const world = (name: unknown): string =>
      typeof name === "string" &&
        (made.includes(name) || name === this.branch.root || this.branch.age(name) >= 0)
        ? name
        : wrong(`something of ${shown(name)}, which is no world of the branch (create makes one)`);
    const text = (value: unknown): string =>
      typeof value === "string" ? value : wrong(`${shown(value)} where a name belongs`);
    switch (fact?.kind) {
      case "formula":
        if (!isTree(fact.formula) || NOT_FORMULAS.includes(fact.formula.kind)) {
          wrong(`${shown(fact.formula)}, which is no formula (hl makes one)`);
        }
        return { kind: "formula", world: world(fact.world), formula: fact.formula };
      case "edge":
        return {
          kind: "edge",
          from: world(fact.from),
          relation: text(fact.relation),
          to: world(fact.to),
        };
      case "same":
      case "distinct":
        return { kind: fact.kind, left: world(fact.left), right: world(fact.right) };
      case "text":
        return { kind: "text", text: text(fact.text) };
      default:
        return wrong(`${shown(fact)}, which is not what holds, edge, same or distinct makes`);
    }
  }

  private guarded<T>(task: () => T): T {
    return guarded(task, () => this.subject());
  }

  private fail(complaint: string): never {
    throw new HyLabError(printable(`${this.subject()} ${complaint}.`));
  }

  private subject(): string {
    return `On the line ${sayFact(this.line)}, the calculus "${this.calculus}"`;
  }
}

/** Runs the user's code, and reports what it throws as thrown by `subject`. */
export function guarded<T>(task: () => T, subject: () => string): T {
  try {
    return task();
  } catch (cause) {
    if (cause instanceof Exhausted) throw cause;
    const message = (cause instanceof Error ? cause.message : shown(cause)).slice(0, 300);
    throw new HyLabError(printable(`${subject()} threw an error: ${message}`), { cause });
  }
}

function obstacleOf(answer: unknown): Obstacle | undefined {
  if (!answer) return undefined;
  return typeof answer === "string"
    ? { kind: "blocked", text: printable(answer) }
    : { text: "its side condition holds it back" };
}

function shown(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(value.slice(0, 60));
  if (isTree(value)) return `a bare formula or program`;
  if (value instanceof Promise) return "a promise";
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  return Array.isArray(value) ? "an array" : "kind" in value ? "a bare fact" : "an object";
}
