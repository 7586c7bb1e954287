// Pilate: Bolander and Blackburn's internalised calculus, as Cerrito and Cialdea Mayer present it in
// "An Efficient Approach to Nominal Equalities in Hybrid Logic Tableaux". Nothing is ever replaced or
// deleted: formulas are copied to an equal nominal, and expanded again there.
// A branch closes on `a: p` with `a: ¬p`, on `a: ¬a`, and on `a: ⊥`. The rules other than
// those for equality are in `common/internal.ts`.
import type { Outcome } from "../../semantics/outcome.ts";
import { nominal } from "../../syntax/formula.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Calculus, Inference, Inferences, Line } from "../../tableau/calculus.ts";
import type { Prover } from "../../tableau/prover.ts";
import { proverFor } from "../../tableau/prover_for.ts";
import { holds, infer } from "../../tableau/rules.ts";
import { internalised } from "../common/internal.ts";
import { LoopCheck } from "../common/loop_check.ts";
import { readModel } from "../common/model.ts";
import { edgesOf } from "../common/relational.ts";
import { Urfathers } from "./urfathers.ts";

type Premiss = Line<"formula">;

/** `a: F` and `a: b` give `b: F`. Edges are not copied, or b would adopt children without end. */
function id(equality: Premiss, b: string, branch: Branch): Inferences {
  if (b === equality.world) return undefined;
  return branch.formulasAt(equality.world).each((line) =>
    branch.lineAt(b, line.formula) ? [] : infer("Id", [line, equality], [holds(b, line.formula)])
  );
}

/** `a: ¬b` gives `b: b`, for Id to carry to every nominal that b is equal to. */
function ref(line: Premiss, b: string): Inference {
  return infer("Ref", [line], [holds(b, nominal(b))]);
}

/** A name stands for its urfather, and only an urfather's edges count. */
function open(branch: Branch): Outcome {
  const urfathers = new Urfathers(branch), check = branch.use(LoopCheck);
  const structure = readModel(branch, {
    worldOf: (name) => check.standIn(urfathers.of(name)),
    unwritten: edgesOf(branch),
    ignores: (fact) => fact.kind === "edge" && urfathers.of(fact.from) !== fact.from,
  });
  return { status: "sat", structure };
}

/** The calculus `identity`. */
export const calculus: Calculus = {
  ...internalised({ equal: id, unequal: ref }),
  open,
  remarks: (branch) => [...new Urfathers(branch).remarks(), ...branch.use(LoopCheck).remarks()],
};

/** The method `identity`. */
export const prover: Prover = proverFor(calculus);
