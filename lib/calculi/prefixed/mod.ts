// Prefixed tableaux for hybrid logic with @, A, E, D and converse, after Kaminski and Smolka,
// "Terminating Tableau Systems for Hybrid Logic with Difference and Converse". The paper works on
// negation normal form; here each rule has a twin for the negated dual, so that a tableau speaks of
// the formulas that the user wrote. What boxes do under frame conditions is in `boxes.ts`, and when
// a new world is not needed is in `blocking.ts`.
import { match, P } from "../../deps.ts";
import { type Formula, not, type Program } from "../../syntax/formula.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Calculus, Inferences, Line } from "../../tableau/calculus.ts";
import { PRIORITY } from "../../tableau/orders.ts";
import type { Prover } from "../../tableau/prover.ts";
import { proverFor } from "../../tableau/prover_for.ts";
import { create, distinct, holds, infer, same, split } from "../../tableau/rules.ts";
import { connective, denial } from "../common/connectives.ts";
import { Equalities } from "../common/equalities.ts";
import { input } from "../common/input.ts";
import { readModel } from "../common/model.ts";
import { PatternStore } from "../common/pattern_store.ts";
import { Hierarchy } from "../common/roles.ts";
import { Blocking } from "./blocking.ts";
import { Boxes } from "./boxes.ts";
import { Cache } from "./caching.ts";
import { LazyBranching } from "./lazy_branching.ts";

type Premiss = Line<"formula">;

const BOOLEAN = P.union("and", "or", "implies", "iff");

function rules(line: Line, branch: Branch): Inferences {
  return match(line)
    .with({ kind: "formula" }, (line) => {
      const { formula } = line;
      if (isSpent(line, branch)) return undefined;
      return formula.kind === "not" ? denied(line, formula.body, branch) : asserted(line, branch);
    })
    .with({ kind: "edge" }, (line) => branch.use(Boxes).loops(line))
    .with({ kind: "same" }, (line) => branch.use(Equalities).rewrite("=", line, isGlobal))
    .with({ kind: P.union("distinct", "text") }, () => undefined)
    .exhaustive();
}

/** The rules for `x: F`. */
function asserted(line: Premiss, branch: Branch): Inferences {
  const x = line.world;
  return match(line.formula)
    .with({ kind: "prop" }, () => undefined)
    .with({ kind: BOOLEAN }, () => boolean(line, branch))
    .with({ kind: "box" }, () => branch.use(Boxes).rules(line))
    .with({ kind: "diamond" }, (f) => diamond("◇", line, f.program, f.body, branch))
    .with({ kind: "nominal" }, ({ name }) => name === x ? [] : infer("N", [line], [same(x, name)]))
    .with({ kind: "at" }, (f) => infer("@", [line], [holds(f.target.name, f.body)]))
    .with({ kind: "everywhere" }, (f) => everywhere("A", line, f.body, branch))
    .with({ kind: "somewhere" }, (f) => somewhere("E", line, f.body, branch))
    .with({ kind: "elsewhere" }, (f) => elsewhere("D", line, f.body, branch))
    .otherwise(() => undefined);
}

/** The rules for `x: ¬F`. */
function denied(line: Premiss, formula: Formula, branch: Branch): Inferences {
  const x = line.world;
  return match(formula)
    .with({ kind: "prop" }, () => undefined)
    .with({ kind: BOOLEAN }, { kind: "not" }, () => boolean(line, branch))
    .with({ kind: "diamond" }, () => branch.use(Boxes).rules(line))
    .with({ kind: "box" }, (f) => diamond("¬□", line, f.program, not(f.body), branch))
    .with({ kind: "nominal" }, ({ name }) => infer("¬N", [line], [distinct(x, name)]))
    .with({ kind: "at" }, (f) => infer("¬@", [line], [holds(f.target.name, not(f.body))]))
    .with({ kind: "somewhere" }, (f) => everywhere("¬E", line, not(f.body), branch))
    .with({ kind: "everywhere" }, (f) => somewhere("¬A", line, not(f.body), branch))
    .with({ kind: "elsewhere" }, (f) => nowhereElse("¬D", line, f.body, branch))
    .otherwise(() => undefined);
}

function boolean(line: Premiss, branch: Branch): Inferences {
  const inference = connective(line, branch);
  return branch.switches.lazyBranching
    ? branch.use(LazyBranching).delay(inference!, line.world)
    : inference;
}

/** `x: ◇F` gives `x r y` and `y: F`, for a new y. If F is a nominal, that is the y. */
function diamond(
  rule: string,
  line: Premiss,
  by: Program,
  body: Formula,
  branch: Branch,
): Inferences {
  const x = line.world, role = branch.use(Hierarchy).of(by);
  if (body.kind === "nominal") return infer(rule, [line], [role.edge(x, body.name)]);
  const provisos = branch.use(Blocking).forDiamond(line, role, body);
  const inference = create(rule, [line], (y) => [role.edge(x, y), holds(y, body)], provisos);
  return branch.use(Cache).consult(inference, line, role, body);
}

/** `x: A F` gives `y: F` for every y. */
function everywhere(rule: string, line: Premiss, body: Formula, branch: Branch): Inferences {
  return branch.worlds.each((y) =>
    infer(rule, [line], [holds(y, body)], branch.use(Blocking).forVisit(y))
  );
}

/** `x: E F` gives `y: F`, for a new y. */
function somewhere(rule: string, line: Premiss, body: Formula, branch: Branch): Inferences {
  return create(rule, [line], (y) => [holds(y, body)], branch.use(Blocking).forWitness(body));
}

/** `x: D F` gives `x ≠ y` and `y: F`, for a new y. */
function elsewhere(rule: string, line: Premiss, body: Formula, branch: Branch): Inferences {
  const x = line.world, provisos = branch.use(Blocking).forWitness(body, x);
  return create(rule, [line], (y) => [distinct(x, y), holds(y, body)], provisos);
}

/** `x: ¬D F` gives, for every other y, either `y: ¬F`, or `y = x` and `y: F`. */
function nowhereElse(rule: string, line: Premiss, body: Formula, branch: Branch): Inferences {
  const x = line.world;
  return branch.worlds.each((y) => {
    const ways = [[holds(y, not(body))], [holds(y, body), same(y, x)]];
    return y === x ? [] : split(rule, [line], ways, branch.use(Blocking).forVisit(y));
  });
}

/** A global formula is expanded once, wherever it stands. Any other moves on if its world is merged. */
function isSpent(line: Premiss, branch: Branch): boolean {
  return isGlobal(line)
    ? branch.use(PatternStore).linesWith(line.formula)[0] !== line
    : branch.use(Equalities).isMerged(line.world);
}

/** Whether a line's formula has the same truth value at every world. */
function isGlobal(line: Line): boolean {
  if (line.kind !== "formula") return false;
  const { kind } = line.formula.kind === "not" ? line.formula.body : line.formula;
  return kind === "at" || kind === "everywhere" || kind === "somewhere";
}

/** The calculus `prefixed`. */
export const calculus: Calculus = {
  start(branch) {
    for (
      const helper of [Equalities, Hierarchy, Boxes, PatternStore, Blocking, LazyBranching, Cache]
    ) {
      branch.use<unknown>(helper);
    }
    return input(branch);
  },
  rules,
  deny: denial,
  priority({ rule, premisses: [line] }) {
    // Merging must keep up with the making of worlds, or the search need not end.
    if (rule === "¬D") return PRIORITY.forced + 1;
    // Any successor meets seriality, so the diamond that asks for one waits for the others.
    return line?.inference.rule === "serial" ? PRIORITY.late + 1 : undefined;
  },
  order(branch) {
    // Only finished labels can be twins, and under ¬D each new world brings new splits.
    const areWorldsCheap = branch.use(Hierarchy).forwardOnly &&
      !branch.query.features.has("difference");
    return areWorldsCheap ? "B" : "splits-first";
  },
  open(branch) {
    const blocking = branch.use(Blocking);
    const atoms = branch.use(LazyBranching).unwrittenAtoms((x) => blocking.worldOf(x) === x);
    const unwritten = [...blocking.unwrittenEdges(), ...atoms];
    const structure = readModel(branch, { worldOf: (name) => blocking.worldOf(name), unwritten });
    return { status: "sat", structure };
  },
  learn: (line, split, branch) => branch.use(Cache).learn(line, split),
  remarks: (branch) => branch.use(Blocking).blockedLate(),
  switches: {
    patternBlocking: true,
    eagerBlocking: true,
    anywhereBlocking: true,
    optionalBlocking: true,
    patternStore: true,
    lazyBranching: true,
    lazyBoxes: true,
    caching: false,
  },
  textbook: {
    order: "splits-first",
    eagerBlocking: false,
    optionalBlocking: false,
    lazyBranching: false,
  },
  extended: { patternBlocking: false, lazyBranching: false, caching: false },
};

/** The method `prefixed`. */
export const prover: Prover = proverFor(calculus);
