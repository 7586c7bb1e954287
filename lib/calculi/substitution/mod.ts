// Herod: the calculus H of Cerrito and Cialdea Mayer, "An Efficient Approach to Nominal Equalities in
// Hybrid Logic Tableaux", and its extension H⁺ in their "Nominal Substitution at Work with the Global
// and Converse Modalities". Of two equal nominals one is replaced, and its descendants are deleted.
// A branch closes on `a: p` with `a: ¬p`, on `a: ¬a`, and on `a: ⊥`.
import { match } from "../../deps.ts";
import type { Outcome } from "../../semantics/outcome.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Calculus, Inferences, Line } from "../../tableau/calculus.ts";
import { PRIORITY } from "../../tableau/orders.ts";
import type { Prover } from "../../tableau/prover.ts";
import { proverFor } from "../../tableau/prover_for.ts";
import { connective } from "../common/connectives.ts";
import {
  asEdge,
  at,
  box,
  diamond,
  everywhere,
  internalised,
  somewhere,
} from "../common/internal.ts";
import { LoopCheck } from "../common/loop_check.ts";
import { readModel } from "../common/model.ts";
import { Substitutions } from "./sub.ts";

/** The rules for `a: F`. */
function rules(line: Line<"formula">, branch: Branch): Inferences {
  return match(line.formula)
    .with({ kind: "and" }, { kind: "or" }, () => connective(line, branch))
    .with({ kind: "at" }, (f) => at(line, f.target.name, f.body))
    .with({ kind: "box" }, (f) => box(line, f, branch))
    .with({ kind: "diamond" }, (f) => diamond(line, f, branch))
    .with({ kind: "everywhere" }, (f) => everywhere(line, f.body, branch))
    .with({ kind: "somewhere" }, (f) => somewhere(line, f.body, branch))
    .with({ kind: "nominal" }, () => branch.use(Substitutions).sub(line))
    .otherwise(() => undefined);
}

/** A replaced nominal names the world of the one that replaced it, and a blocked one its twin. */
function open(branch: Branch): Outcome {
  const substitutions = branch.use(Substitutions), check = branch.use(LoopCheck);
  const structure = readModel(branch, {
    worldOf: (name) => check.standIn(substitutions.current(name)),
    unwritten: branch.lines.now().flatMap((line) => asEdge(line) ?? []),
  });
  return { status: "sat", structure };
}

const base = internalised(rules, Substitutions);

/** The calculus `substitution`. */
export const calculus: Calculus = {
  ...base,
  open,
  // Any order ends. This one lets equalities gather, yet makes no world that they would delete.
  priority: ({ rule }) => rule === "Sub" ? PRIORITY.plain + 1 : undefined,
  remarks: (branch) => [...branch.use(Substitutions).remarks(), ...branch.use(LoopCheck).remarks()],
  switches: { ...base.switches, simultaneousSubstitution: true },
  textbook: { ...base.textbook, simultaneousSubstitution: false },
};

/** The method `substitution`. */
export const prover: Prover = proverFor(calculus);
