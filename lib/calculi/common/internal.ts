// The logical rules of internalised tableaux, which work on negation normal form: Table 1 of Cerrito
// and Cialdea Mayer, "Nominal Substitution at Work with the Global and Converse Modalities". A line
// `a: F` is the paper's @a F. An edge is an accessibility formula, an @a ◇b that a diamond rule
// wrote. The same formula from anywhere else stays the line `a: ◇b`, and boxes cross both.
import type { Formula, Program } from "../../syntax/formula.ts";
import { roleOf } from "../../syntax/frame.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Calculus, Fact, Inference, Inferences, Line } from "../../tableau/calculus.ts";
import { Feed } from "../../tableau/feed.ts";
import { create, edge, holds, infer } from "../../tableau/rules.ts";
import { input, normalDenial, NormalForms, normalise } from "./input.ts";
import { LoopCheck } from "./loop_check.ts";

type Premiss = Line<"formula">;
type Modal = { readonly program: Program; readonly body: Formula };
type Edge = Extract<Fact, { kind: "edge" }>;

/** The calculus with this rule table for normal forms, and these helpers for `branch.use`. */
export function internalised(
  table: (line: Premiss, branch: Branch) => Inferences,
  ...helpers: (new (branch: Branch) => unknown)[]
): Omit<Calculus, "open"> {
  return {
    start(branch) {
      for (const helper of [NormalForms, Relational, LoopCheck, ...helpers]) branch.use(helper);
      return input(branch);
    },
    rules(line, branch) {
      if (line.kind !== "formula") return undefined;
      // A line that is not normal leaves the branch, so that no rule for equality spends a step on it.
      return normalise(line, branch, { removes: () => [line] }) ?? table(line, branch);
    },
    deny: normalDenial,
    switches: { anywhereBlocking: true, localTwins: true },
    textbook: { anywhereBlocking: false, localTwins: false },
  };
}

/** `a: @b F` gives `b: F`. */
export function at(line: Premiss, b: string, body: Formula): Inference {
  return infer("@", [line], [holds(b, body)]);
}

/** `a: □F` and `a: ◇b` give `b: F`; so do `a: □⁻F` and `b: ◇a`. */
export function box(line: Premiss, { program, body }: Modal, branch: Branch): Inferences {
  const { name, converse } = roleOf(program)!;
  return branch.use(Relational).at(line.world, converse).each((link) => {
    const { from, relation, to } = asEdge(link)!;
    if (relation !== name) return undefined;
    return infer(converse ? "□⁻" : "□", [line, link], [holds(converse ? from : to, body)]);
  });
}

/**
 * `a: ◇F` gives `a: ◇b` and `b: F` for a new b, unless F is a nominal.
 * `a: ◇⁻F` gives `b: ◇a` and `b: F` for a new b, whatever F is.
 */
export function diamond(line: Premiss, { program, body }: Modal, branch: Branch): Inferences {
  if (asEdge(line)) return undefined;
  const { name, converse } = roleOf(program)!, a = line.world, check = branch.use(LoopCheck);
  return create(converse ? "◇⁻" : "◇", [line], (b) => {
    check.remember(line);
    return [converse ? edge(b, name, a) : edge(a, name, b), holds(b, body)];
  }, { unless: () => check.repetition(line) ?? check.blocking(a) });
}

/** `a: A F` gives `c: F` for every c on the branch, save those that `check` has seen leave. */
export function everywhere(
  line: Premiss,
  body: Formula,
  branch: Branch,
  check: Pick<LoopCheck, "absence"> = branch.use(LoopCheck),
): Inferences {
  return branch.worlds.each((c) => {
    const origin = branch.origin(c);
    return check.absence(c) ? undefined : infer("A", [line], [holds(c, body)], {
      unless: () => check.absence(c),
      context: () => origin ? [origin] : [],
    });
  });
}

/** `a: E F` gives `b: F` for a new b, which is no child of a. */
export function somewhere(line: Premiss, body: Formula, branch: Branch): Inference {
  const check = branch.use(LoopCheck);
  return create("E", [line], (b) => {
    check.remember(line);
    return [holds(b, body)];
  }, { unless: () => check.repetition(line) });
}

/** What a relational line says, if it is one: an edge, or `a: ◇b` for a nominal b. */
export function asEdge(line: Line): Edge | undefined {
  if (line.kind === "edge") return line;
  if (line.kind !== "formula" || line.formula.kind !== "diamond") return undefined;
  const { program, body } = line.formula;
  if (body.kind !== "nominal") return undefined;
  const { name, converse } = roleOf(program)!;
  return converse ? undefined : { kind: "edge", from: line.world, relation: name, to: body.name };
}

/** The relational lines by their ends, for `branch.use`. */
export class Relational {
  private readonly leaving = new Map<string, Feed<Line>>();
  private readonly reaching = new Map<string, Feed<Line>>();

  constructor(private readonly branch: Branch) {
    branch.lines.watch((line) => {
      const link = asEdge(line);
      if (!link) return;
      this.at(link.from, false).push(line);
      this.at(link.to, true).push(line);
    });
  }

  /** Those that leave `world`, or for a converse those that reach it. */
  at(world: string, converse: boolean): Feed<Line> {
    const feeds = converse ? this.reaching : this.leaving;
    if (!feeds.has(world)) feeds.set(world, new Feed(this.branch.trail));
    return feeds.get(world)!;
  }
}
