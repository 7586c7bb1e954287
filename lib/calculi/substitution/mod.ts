// Herod: the calculus H of Cerrito and Cialdea Mayer, "An Efficient Approach to Nominal Equalities in
// Hybrid Logic Tableaux", and its extension H⁺ in their "Nominal Substitution at Work with the Global
// and Converse Modalities". Of two equal nominals one is replaced, and its descendants are deleted.
// A branch closes on `a: p` with `a: ¬p`, on `a: ¬a`, and on `a: ⊥`. The rule Sub is in
// `sub.ts`, and the others are in `common/internal.ts`.
import type { Outcome } from "../../semantics/outcome.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Calculus } from "../../tableau/calculus.ts";
import { PRIORITY } from "../../tableau/orders.ts";
import type { Prover } from "../../tableau/prover.ts";
import { proverFor } from "../../tableau/prover_for.ts";
import { internalised } from "../common/internal.ts";
import { LoopCheck } from "../common/loop_check.ts";
import { readModel } from "../common/model.ts";
import { edgesOf } from "../common/relational.ts";
import { Substitutions } from "./sub.ts";

/** A replaced nominal names the world of the one that replaced it, and a blocked one its twin. */
function open(branch: Branch): Outcome {
  const substitutions = branch.use(Substitutions), check = branch.use(LoopCheck);
  const structure = readModel(branch, {
    worldOf: (name) => check.standIn(substitutions.current(name)),
    unwritten: edgesOf(branch),
  });
  return { status: "sat", structure };
}

const base = internalised(
  { equal: (line, _, branch) => branch.use(Substitutions).sub(line) },
  Substitutions,
);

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
