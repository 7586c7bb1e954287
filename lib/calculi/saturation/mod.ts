// The procedure of Kaminski and Smolka, "A Straightforward Saturation-Based Decision Procedure for
// Hybrid Logic", section 4. It adds to a clause, a set of formulas in negation normal form, until
// that is trivial or saturated. Here `holds(u, F)` is the paper's F↓u, an edge is its R u v, and the
// representative ρu of a name is the oldest name that is equal to it. Nothing is ever removed, and no
// side condition asks in which order the formulas came.
import { match, P } from "../../deps.ts";
import type { Outcome } from "../../semantics/outcome.ts";
import { nominal } from "../../syntax/formula.ts";
import { roleOf } from "../../syntax/frame.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Calculus, Inferences, Line } from "../../tableau/calculus.ts";
import { PRIORITY } from "../../tableau/orders.ts";
import type { Prover } from "../../tableau/prover.ts";
import { proverFor } from "../../tableau/prover_for.ts";
import { edge, holds, infer, same } from "../../tableau/rules.ts";
import { connective } from "../common/connectives.ts";
import { Equalities } from "../common/equalities.ts";
import { normalDenial, normalForm, NormalForms, startWith } from "../common/input.ts";
import { ARROW, ATOM, BEYOND } from "../common/kinds.ts";
import { at, box, diamond, everywhere, somewhere } from "../common/modalities.ts";
import { readModel } from "../common/model.ts";
import { PatternStore } from "../common/pattern_store.ts";
import { Patterns, relationOf } from "./patterns.ts";
import { story } from "./story.ts";

type Premiss = Line<"formula">;

function rules(line: Line, branch: Branch): Inferences {
  return match(line)
    .with({ kind: "formula" }, (line) => normalForm(line, branch) ?? table(line, branch))
    .with({ kind: "same" }, (line) => inherit(line, branch))
    .with({ kind: P.union("edge", "distinct", "text") }, () => undefined)
    .exhaustive();
}

/** The rules for F at u. □ applies even if u is not a representative. */
function table(line: Premiss, branch: Branch): Inferences {
  const u = line.world, patterns = branch.use(Patterns);
  // A F and E F are the same at every name.
  const isFirst = branch.use(PatternStore).isFirst(line);
  return match(line.formula)
    .with({ kind: P.union("and", "or") }, () => connective(line, branch))
    .with(
      { kind: "diamond" },
      (f) => diamond("◇", line, roleOf(f.program)!, f.body, patterns.forDiamond(u, f)),
    )
    .with({ kind: "box" }, (f) => box("□", line, f, branch.edgesFrom(u)))
    .with(
      { kind: "everywhere" },
      (f) => isFirst ? everywhere("A", line, f.body, branch, patterns) : undefined,
    )
    .with(
      { kind: "somewhere" },
      (f) => isFirst ? somewhere("E", line, f.body, patterns.forWitness(f.body)) : undefined,
    )
    .with({ kind: "at" }, (f) => at("@", line, f.target.name, f.body))
    .with({ kind: "nominal" }, ({ name }) => equate(line, name, branch))
    .with({ kind: ATOM }, { kind: "not" }, () => undefined)
    .with({ kind: ARROW }, { kind: "elsewhere" }, { kind: BEYOND }, () => undefined)
    .exhaustive();
}

/** The nominal a at u is the equation u ≐ a, which makes one class of theirs. */
function equate(line: Premiss, a: string, branch: Branch): Inferences {
  const u = line.world, equalities = branch.use(Equalities);
  const ρ = (name: string): string => equalities.representative(name);
  return {
    rule: "=",
    premisses: [line],
    conclusions:
      () => [[{ ...same(ρ(u), ρ(a)), source: [u, a].flatMap((v) => equalities.path(v)) }]],
    unless: () => ρ(u) === ρ(a) ? { text: "the two names are known to be equal" } : undefined,
  };
}

/**
 * Diamonds and boxes at u are added at ρu. So are literals, and u itself if it is a nominal: then a
 * clause is trivial just when one name has a literal and its negation.
 */
function inherit(equation: Line<"same">, branch: Branch): Inferences {
  const [ρu, u] = [equation.left, equation.right].sort((a, b) => branch.age(a) - branch.age(b));
  const carry = (rule: string, line: Premiss): Inferences =>
    infer(rule, [line, equation], [holds(ρu, line.formula)]);
  return [
    branch.origin(u) ? undefined : infer("=", [equation], [holds(ρu, nominal(u))]),
    branch.formulasAt(u).each((line) =>
      normalForm(line, branch) ? undefined : match(line.formula)
        .with({ kind: "diamond" }, () => carry("=◇", line))
        .with({ kind: "box" }, () => carry("=□", line))
        .with({ kind: "nominal", name: ρu }, () => undefined)
        .with({ kind: P.union("prop", "nominal", "not") }, () => carry("=", line))
        .otherwise(() => undefined)
    ),
  ];
}

/** The model of section 3: the representatives, with an edge from each diamond to its witness. */
function open(branch: Branch): Outcome {
  const equalities = branch.use(Equalities);
  const unwritten = branch.use(Patterns).blocked()
    .map(({ world, diamond, witness }) => edge(world, relationOf(diamond), witness));
  const structure = readModel(branch, {
    worldOf: (u) => equalities.representative(u),
    ignores: (fact) => fact.kind === "edge" && equalities.isMerged(fact.from),
    unwritten,
  });
  return { status: "sat", structure };
}

/** The calculus `saturation`. */
export const calculus: Calculus = {
  start: startWith(NormalForms, Equalities, PatternStore, Patterns),
  rules,
  open,
  deny: normalDenial,
  // Classes are joined at once, so that no work is spent on a name that is about to give way.
  priority: ({ rule }) => rule.startsWith("=") ? PRIORITY.urgent : undefined,
  draw: story,
  switches: { patternStore: true },
  stem: "x",
};

/** The method `saturation`. */
export const prover: Prover = proverFor(calculus);
