// The TPTP family: QMLTP's qmf, NX0 and plain fof. The conjecture is the conclusion. Axioms hold at
// the current world in qmf; in NX0 they hold everywhere, unless they are hypotheses or marked local.
import * as F from "../syntax/formula.ts";
import type { Formula, Of } from "../syntax/formula.ts";
import { Problem } from "../syntax/problem.ts";
import { subtrees } from "../syntax/traverse.ts";
import type { Reader } from "./entry.ts";
import { parse } from "./grammars/tptp.generated.js";
import { Scope } from "./scope.ts";
import { Source } from "./source.ts";
import { type Specification, stated, type Word } from "./tptp_logic.ts";

interface Annotated {
  kind: "formula";
  language: "qmf" | "tff" | "fof";
  role: Word;
  formula: Formula;
}

const ROLE =
  /^(?:(conjecture|negated_conjecture|hypothesis)|axiom|definition|assumption|lemma|theorem|corollary)(?:-(local|global))?$/;

/** Reads a file of the TPTP family. Its question is known only once it has been parsed. */
export const read: Reader = (text, { budget }) => {
  const problem = parseProblem(text, new Source("TPTP", text, budget));
  return [{ asks: problem.conclusion ? "prove" : "sat", szs: true, problem: () => problem }];
};

function parseProblem(text: string, source: Source): Problem {
  // An index that is called r must not fall together with the relation of a bare box.
  const bare = /#(box|dia)\s*:|\{\s*\$\w+\s*\}|[[<]\.[\]>]/i.test(text);
  const relation = (index: string | null): Of<"relation"> =>
    index === null ? F.R : F.relation(bare && index === F.R.name ? `#${index}` : index);
  const statements = source.parse<(Annotated | Specification | { kind: "type" })[]>(parse, {
    scope: new Scope(),
    relation,
  });

  const annotated = statements.filter((statement) => statement.kind === "formula");
  if (annotated.length === 0) source.fail("Expected a formula in this TPTP file", text.length);
  const relations = subtrees(annotated.map(({ formula }) => formula), source.budget)
    .flatMap((tree) => tree.kind === "relation" ? [tree.name] : []);
  const [specification, second] = statements.filter((statement) => "at" in statement);
  if (second) source.fail("The logic is specified twice", second.at);
  const { consequence, ...semantics } = specification
    ? stated(specification, relations, source)
    : { consequence: undefined };

  const formulas: Formula[] = [], conjectures: Formula[] = [];
  for (const { language, role, formula } of annotated) {
    const [, local, marked] = ROLE.exec(role.name) ??
      source.fail(`The role ${role.name} is not supported`, role.at);
    const reach = marked ?? (local || language !== "tff" ? "local" : consequence ?? "global");
    const global = reach === "global" && relations.length > 0;
    (local === "conjecture" ? conjectures : formulas).push(
      global ? F.everywhere(formula) : formula,
    );
  }
  const conclusion = conjectures.length > 0 ? F.conjunction(conjectures) : undefined;
  return new Problem({ ...semantics, formulas, conclusion });
}
