// Pilate: Bolander and Blackburn's internalised calculus, as Cerrito and Cialdea Mayer present it in
// "An Efficient Approach to Nominal Equalities in Hybrid Logic Tableaux". Nothing is ever replaced or
// deleted: formulas are copied to an equal nominal, and expanded again there.
// A branch closes on `a: p` with `a: ¬p`, on `a: ¬a`, and on `a: ⊥`.
import { match } from "../../deps.ts";
import type { Outcome } from "../../semantics/outcome.ts";
import { nominal } from "../../syntax/formula.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Calculus, Inference, Inferences, Line } from "../../tableau/calculus.ts";
import type { Prover } from "../../tableau/prover.ts";
import { proverFor } from "../../tableau/prover_for.ts";
import { holds, infer } from "../../tableau/rules.ts";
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
import { Urfathers } from "./urfathers.ts";

type Premiss = Line<"formula">;

/** The rules for `a: F`. */
function rules(line: Premiss, branch: Branch): Inferences {
  return match(line.formula)
    .with({ kind: "and" }, { kind: "or" }, () => connective(line, branch))
    .with({ kind: "at" }, (f) => at(line, f.target.name, f.body))
    .with({ kind: "box" }, (f) => box(line, f, branch))
    .with({ kind: "diamond" }, (f) => diamond(line, f, branch))
    .with({ kind: "everywhere" }, (f) => everywhere(line, f.body, branch))
    .with({ kind: "somewhere" }, (f) => somewhere(line, f.body, branch))
    .with({ kind: "nominal" }, (f) => id(line, f.name, branch))
    .with({ kind: "not", body: { kind: "nominal" } }, ({ body }) => ref(line, body.name))
    .otherwise(() => undefined);
}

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
    unwritten: branch.lines.now().flatMap((line) => asEdge(line) ?? []),
    ignores: (fact) => fact.kind === "edge" && urfathers.of(fact.from) !== fact.from,
  });
  return { status: "sat", structure };
}

/** The calculus `identity`. */
export const calculus: Calculus = {
  ...internalised(rules),
  open,
  remarks: (branch) => [...new Urfathers(branch).remarks(), ...branch.use(LoopCheck).remarks()],
};

/** The method `identity`. */
export const prover: Prover = proverFor(calculus);
