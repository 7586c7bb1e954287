// Sibyl: Table 2 of Cialdea Mayer, "A Prover Dealing with Nominals, Binders, Transitivity and
// Relation Hierarchies". An edge is the paper's relational formula a ⇒R b, and `Assertions` is its
// Table 1. A branch closes on `a: p` with `a: ¬p`, on `a: ¬a`, and on `a: ⊥`, phantoms or not.
//
// The rest of the paper is beside this file: section 3 in `preprocessing.ts`, Table 3 in
// `offspring.ts`, and section 4.2 in `blocking.ts` and `restrictions.ts`.
import { match, P } from "../../deps.ts";
import { box, type Formula, type Of } from "../../syntax/formula.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Calculus, Inference, Inferences, Line } from "../../tableau/calculus.ts";
import { PRIORITY } from "../../tableau/orders.ts";
import type { Prover } from "../../tableau/prover.ts";
import { proverFor } from "../../tableau/prover_for.ts";
import { holds, infer } from "../../tableau/rules.ts";
import { connective } from "../common/connectives.ts";
import { startWith } from "../common/input.ts";
import { ARROW, ATOM, BEYOND } from "../common/kinds.ts";
import { at, diamond, diamondTo, somewhere } from "../common/modalities.ts";
import { Hierarchy } from "../common/roles.ts";
import { Equality } from "./equality.ts";
import { assertionsOf } from "./frames.ts";
import { Lemmas } from "./lemmas.ts";
import { outcomeOf } from "./model.ts";
import { Occurrences } from "./occurrences.ts";
import { Offspring } from "./offspring.ts";
import { Preprocessing } from "./preprocessing.ts";
import { Restrictions } from "./restrictions.ts";

type Premiss = Line<"formula">;

function rules(line: Line, branch: Branch): Inferences {
  return match(line)
    .with({ kind: "formula" }, (line) => {
      const preprocessing = branch.use(Preprocessing);
      return preprocessing.isRaw(line) ? preprocessing.step(line) : expansions(line, branch);
    })
    .with({ kind: "edge" }, (line) => link(line, branch))
    .with({ kind: "same" }, (line) => branch.use(Equality).rule(line, line.left, line.right))
    .with({ kind: P.union("distinct", "text") }, () => undefined)
    .exhaustive();
}

/** The rules for `a: F`. `under` adds the restrictions R1 to R4, by where the conclusions go. */
function expansions(line: Premiss, branch: Branch): Inferences {
  const a = line.world, under = branch.use(Restrictions);
  return match(line.formula)
    .with({ kind: ATOM }, { kind: "not" }, () => undefined)
    .with({ kind: "and" }, { kind: "or" }, () => under.sibling(connective(line, branch)!))
    .with({ kind: "at" }, (f) => under.sibling(at("@", line, f.target.name, f.body)))
    .with({ kind: "down" }, (f) => under.sibling(binder(line, f, branch)))
    .with({ kind: "box" }, (f) => boxAndTrans(line, f, branch))
    .with({ kind: "diamond" }, (f) => successor(line, f, branch))
    .with({ kind: "everywhere" }, (f) => everywhere(line, f.body, branch))
    .with({ kind: "somewhere" }, (f) => under.blockable(somewhere("E", line, f.body)))
    .with({ kind: "nominal" }, (b) => branch.use(Equality).rule(line, a, b.name))
    // Preprocessing has done away with the rest.
    .with({ kind: ARROW }, { kind: "elsewhere" }, { kind: BEYOND }, () => undefined)
    .exhaustive();
}

/** `a: ↓x.F` gives `a: F[a/x]`. */
function binder(line: Premiss, f: Of<"down">, branch: Branch): Inference {
  return infer("↓", [line], [holds(line.world, branch.use(Occurrences).instance(f, line.world))]);
}

/** `a: [S]F` and `a ⇒R b` give `b: F` if R is S, and `b: [R]F` if R is transitive and R ⊑ S. */
function boxAndTrans(line: Premiss, { program, body }: Of<"box">, branch: Branch): Inferences {
  const under = branch.use(Restrictions), roles = branch.use(Assertions), S = roles.of(program);
  return roles.eachCrossing(line.world, ({ line: edge, role: R, to: b }) => [
    R === S ? under.sibling(infer("□", [line, edge], [holds(b, body)])) : undefined,
    roles.is("transitive", R) && roles.within(R, S)
      ? under.sibling(infer("Trans", [line, edge], [holds(b, box(R.program, body))]))
      : undefined,
  ]);
}

/** `a: ⟨R⟩F` gives `a ⇒R b` and `b: F`, for a new b. If F is a nominal, it only says `a ⇒R F`. */
function successor(line: Premiss, { program, body }: Of<"diamond">, branch: Branch): Inferences {
  const under = branch.use(Restrictions), R = branch.use(Assertions).of(program);
  return body.kind === "nominal"
    ? under.sibling(diamondTo("◇", line, R, body.name))
    : under.blockable(diamond("◇", line, R, body));
}

/** `a: A F` gives `b: F` for every b, but with a minor premiss: a line in which b occurs. */
function everywhere(line: Premiss, body: Formula, branch: Branch): Inferences {
  const under = branch.use(Restrictions), offspring = branch.use(Offspring);
  if (!offspring.isFirstGlobal(line)) return undefined;
  return offspring.sightings.each(({ nominal: b, line: minor }) =>
    under.sibling(infer("A", [line, minor], [holds(b, body)]))
  );
}

/** `a ⇒R b` and R ⊑ S give `a ⇒S b`. */
function link(line: Line<"edge">, branch: Branch): Inferences {
  const under = branch.use(Restrictions), roles = branch.use(Assertions);
  return [...roles.above(roles.named(line.relation))].slice(1)
    .map((S) => under.sibling(infer("Link", [line], [S.edge(line.from, line.to)])));
}

/** Writes down the formulas that stand for frame conditions. */
function axioms(branch: Branch): Inference[] {
  return branch.use(Preprocessing).axioms().map(([rule, axiom]) => ({
    rule,
    premisses: [],
    conclusions: () => [[holds(branch.use(Equality).current(branch.root), axiom)]],
    repeats: true,
  }));
}

/** The transitivity and inclusion assertions, closed under Rel₀ and Rel. */
class Assertions extends Hierarchy {
  constructor(branch: Branch) {
    super(branch, assertionsOf(branch.query));
  }
}

/** Sibyl's default priorities for the rules that neither split the branch nor make a world. */
const TURNS = [["="], ["@"], ["A"], ["∧"], ["↓"], ["□", "Trans", "Link"]];

function priority({ rule, premisses }: Inference): number | undefined {
  if (premisses.length === 0) return PRIORITY.urgent;
  const turn = TURNS.findIndex((rules) => rules.includes(rule));
  return turn < 0 ? undefined : PRIORITY.plain + turn;
}

/** The calculus `binder`. */
export const calculus: Calculus = {
  start: startWith(Preprocessing, Assertions, Occurrences, Restrictions, Equality, Lemmas),
  rules: (line, branch) => [line.index === 0 ? axioms(branch) : undefined, rules(line, branch)],
  priority,
  // Sibyl splits last, but then a disjunction may wait for ever outside the fragment.
  order: () => "in-turn",
  deny: (fact, branch) => branch.use(Lemmas).deny(fact),
  idle: (branch) => branch.use(Restrictions).thawing(),
  open: outcomeOf,
  remarks: (branch) => [...branch.use(Restrictions).remarks(), ...branch.use(Equality).remarks()],
};

/** The method `binder`. */
export const prover: Prover = proverFor(calculus);
