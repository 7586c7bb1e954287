// Internalised tableaux, which work on negation normal form: Table 1 of Cerrito and Cialdea Mayer,
// "Nominal Substitution at Work with the Global and Converse Modalities". A line `a: F` is the
// paper's @a F. Herod and Pilate share this table, and differ only in their rules for equality.
import { match } from "../../deps.ts";
import { roleOf } from "../../syntax/frame.ts";
import type { Of } from "../../syntax/tree.ts";
import type { Branch, Helper } from "../../tableau/branch.ts";
import type { Calculus, Inferences, Line } from "../../tableau/calculus.ts";
import { connective } from "./connectives.ts";
import { normalDenial, NormalForms, normalise, startWith } from "./input.ts";
import { ARROW, ATOM, BEYOND } from "./kinds.ts";
import { LoopCheck } from "./loop_check.ts";
import { at, box, diamond, everywhere, somewhere } from "./modalities.ts";
import { asEdge, Relational } from "./relational.ts";

type Premiss = Line<"formula">;

/** A calculus's rules for equality. */
export interface EqualityRules {
  /** What follows from `a: b`. */
  equal(line: Premiss, b: string, branch: Branch): Inferences;
  /** What follows from `a: ¬b`. */
  unequal?(line: Premiss, b: string): Inferences;
}

/** The rules for `a: F`. */
function table(line: Premiss, branch: Branch, equality: EqualityRules): Inferences {
  const check = branch.use(LoopCheck);
  return match(line.formula)
    .with({ kind: "and" }, { kind: "or" }, () => connective(line, branch))
    .with({ kind: "at" }, (f) => at("@", line, f.target.name, f.body))
    .with({ kind: "box" }, (f) => boxRule(line, f, branch))
    .with({ kind: "diamond" }, (f) => diamondRule(line, f, check))
    .with({ kind: "everywhere" }, (f) => everywhere("A", line, f.body, branch, check))
    .with({ kind: "somewhere" }, (f) => check.restrict(somewhere("E", line, f.body)))
    .with({ kind: "nominal" }, (b) => equality.equal(line, b.name, branch))
    .with(
      { kind: "not" },
      ({ body: b }) => b.kind === "nominal" ? equality.unequal?.(line, b.name) : undefined,
    )
    .with({ kind: ATOM }, { kind: ARROW }, { kind: "elsewhere" }, { kind: BEYOND }, () => undefined)
    .exhaustive();
}

/** `a: □F` and `a: ◇b` give `b: F`; so do `a: □⁻F` and `b: ◇a`. */
function boxRule(line: Premiss, f: Of<"box">, branch: Branch): Inferences {
  const { converse } = roleOf(f.program)!;
  return box(converse ? "□⁻" : "□", line, f, branch.use(Relational).at(line.world, converse));
}

/**
 * `a: ◇F` gives `a: ◇b` and `b: F` for a new b, unless F is a nominal.
 * `a: ◇⁻F` gives `b: ◇a` and `b: F` for a new b, whatever F is.
 */
function diamondRule(
  line: Premiss,
  { program, body }: Of<"diamond">,
  check: LoopCheck,
): Inferences {
  if (asEdge(line)) return undefined;
  const role = roleOf(program)!;
  return check.restrict(diamond(role.converse ? "◇⁻" : "◇", line, role, body));
}

/** The calculus with these rules for equality, and these helpers for `branch.use`. */
export function internalised(
  equality: EqualityRules,
  ...helpers: Helper[]
): Omit<Calculus, "open"> {
  return {
    start: startWith(NormalForms, Relational, LoopCheck, ...helpers),
    rules(line, branch) {
      if (line.kind !== "formula") return undefined;
      // A line that is not normal leaves the branch, so that no rule for equality spends a step on it.
      return normalise(line, branch, { removes: () => [line] }) ?? table(line, branch, equality);
    },
    deny: normalDenial,
    switches: { anywhereBlocking: true, localTwins: true },
    textbook: { anywhereBlocking: false, localTwins: false },
  };
}
