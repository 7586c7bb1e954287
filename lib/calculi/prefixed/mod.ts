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
import { startWith } from "../common/input.ts";
import { ATOM, BEYOND, BOOLEAN, isGlobal } from "../common/kinds.ts";
import { at, diamond, diamondTo, eachWorld, everywhere, somewhere } from "../common/modalities.ts";
import { readModel } from "../common/model.ts";
import { PatternStore } from "../common/pattern_store.ts";
import { Hierarchy } from "../common/roles.ts";
import { Blocking } from "./blocking.ts";
import { Boxes } from "./boxes.ts";
import { Cache } from "./caching.ts";
import { LazyBranching } from "./lazy_branching.ts";

type Premiss = Line<"formula">;

function rules(line: Line, branch: Branch): Inferences {
  return match(line)
    .with({ kind: "formula" }, (line) => isSpent(line, branch) ? undefined : asserted(line, branch))
    .with({ kind: "edge" }, (line) => branch.use(Boxes).loops(line))
    .with({ kind: "same" }, (line) => branch.use(Equalities).rewrite("=", line, stays))
    .with({ kind: P.union("distinct", "text") }, () => undefined)
    .exhaustive();
}

/** The rules for `x: F`. */
function asserted(line: Premiss, branch: Branch): Inferences {
  const x = line.world, blocking = branch.use(Blocking), census = branch.use(Equalities);
  return match(line.formula)
    .with({ kind: ATOM }, () => undefined)
    .with({ kind: "not" }, (f) => denied(line, f.body, branch))
    .with({ kind: BOOLEAN }, () => boolean(line, branch))
    .with({ kind: "box" }, () => branch.use(Boxes).rules(line))
    .with({ kind: "diamond" }, (f) => successor("◇", line, f.program, f.body, branch))
    .with({ kind: "nominal" }, ({ name }) => name === x ? [] : infer("N", [line], [same(x, name)]))
    .with({ kind: "at" }, (f) => at("@", line, f.target.name, f.body))
    .with({ kind: "everywhere" }, (f) => everywhere("A", line, f.body, branch, census))
    .with({ kind: "somewhere" }, (f) => somewhere("E", line, f.body, blocking.forWitness(f.body)))
    .with({ kind: "elsewhere" }, (f) => elsewhere("D", line, f.body, branch))
    .with({ kind: BEYOND }, () => undefined)
    .exhaustive();
}

/** The rules for `x: ¬F`. */
function denied(line: Premiss, formula: Formula, branch: Branch): Inferences {
  const x = line.world, blocking = branch.use(Blocking), census = branch.use(Equalities);
  return match(formula)
    .with({ kind: ATOM }, () => undefined)
    .with({ kind: BOOLEAN }, { kind: "not" }, () => boolean(line, branch))
    .with({ kind: "diamond" }, () => branch.use(Boxes).rules(line))
    .with({ kind: "box" }, (f) => successor("¬□", line, f.program, not(f.body), branch))
    .with({ kind: "nominal" }, ({ name }) => infer("¬N", [line], [distinct(x, name)]))
    .with({ kind: "at" }, (f) => at("¬@", line, f.target.name, not(f.body)))
    .with({ kind: "somewhere" }, (f) => everywhere("¬E", line, not(f.body), branch, census))
    .with(
      { kind: "everywhere" },
      (f) => somewhere("¬A", line, not(f.body), blocking.forWitness(not(f.body))),
    )
    .with({ kind: "elsewhere" }, (f) => nowhereElse("¬D", line, f.body, branch))
    .with({ kind: BEYOND }, () => undefined)
    .exhaustive();
}

function boolean(line: Premiss, branch: Branch): Inferences {
  const inference = connective(line, branch);
  return branch.switches.lazyBranching
    ? branch.use(LazyBranching).delay(inference!, line.world)
    : inference;
}

/** `x: ◇F` gives `x r y` and `y: F`, for a new y. If F is a nominal, that is the y. */
function successor(
  rule: string,
  line: Premiss,
  by: Program,
  body: Formula,
  branch: Branch,
): Inferences {
  const role = branch.use(Hierarchy).of(by);
  if (body.kind === "nominal") return diamondTo(rule, line, role, body.name);
  const provisos = branch.use(Blocking).forDiamond(line, role, body);
  const inference = diamond(rule, line, role, body, provisos);
  return branch.use(Cache).consult(inference, line, role, body);
}

/** `x: D F` gives `x ≠ y` and `y: F`, for a new y. */
function elsewhere(rule: string, line: Premiss, body: Formula, branch: Branch): Inferences {
  const x = line.world, provisos = branch.use(Blocking).forWitness(body, x);
  return create(rule, [line], (y) => [distinct(x, y), holds(y, body)], provisos);
}

/** `x: ¬D F` gives, for every other y, either `y: ¬F`, or `y = x` and `y: F`. */
function nowhereElse(rule: string, line: Premiss, body: Formula, branch: Branch): Inferences {
  const x = line.world;
  return eachWorld(branch, branch.use(Equalities), (y, provisos) => {
    const ways = [[holds(y, not(body))], [holds(y, body), same(y, x)]];
    return y === x ? [] : split(rule, [line], ways, provisos);
  });
}

/** A global formula is expanded once, wherever it stands. Any other moves on if its world is merged. */
function isSpent(line: Premiss, branch: Branch): boolean {
  return isGlobal(line.formula)
    ? !branch.use(PatternStore).isFirst(line)
    : branch.use(Equalities).isMerged(line.world);
}

/** A global formula stays at a world that is merged, where it is being expanded. */
function stays(line: Line): boolean {
  return line.kind === "formula" && isGlobal(line.formula);
}

/** The calculus `prefixed`. */
export const calculus: Calculus = {
  start: startWith(Equalities, Hierarchy, Boxes, PatternStore, Blocking, LazyBranching, Cache),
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
