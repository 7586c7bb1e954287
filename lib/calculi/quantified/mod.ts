// Free-variable tableaux for quantified modal logic, by iterative deepening. The method only proves:
// a tableau that will not close within the bounds says nothing, so it never answers `sat`.
import type { Outcome } from "../../semantics/outcome.ts";
import { faultOfTableau } from "../../semantics/proof/ground_tableau.ts";
import { tooDeep } from "../../semantics/proof/term_depth.ts";
import { type Budget, Exhausted } from "../../syntax/budget.ts";
import type { Query } from "../../syntax/query.ts";
import type { ProofTree } from "../../tableau/derivation.ts";
import type { Prover, Trace } from "../../tableau/prover.ts";
import type { Subtableau } from "./branch.ts";
import { ground, type Grounded } from "./ground.ts";
import { record } from "./record.ts";
import { Rules } from "./rules.ts";
import { Search } from "./search.ts";
import { Unifier } from "./unifier.ts";

/** A failed attempt is shown up to this level of deepening; later ones are too large to read. */
const LAST_LEVEL_SHOWN = 2;
const TICKS_TO_SHOW = 2_000_000;

const STAYS_OPEN = "the tableau stays open, and the method quantified only looks for proofs; " +
  "the method finite looks for a model";

/** Told of a tableau, closed or not, and of whether any rule could still be applied to it. */
type Observer = (tableau: Grounded, complete: boolean) => void;

function deepen(query: Query, budget: Budget, observe?: Observer): Outcome {
  const reason = tooDeep(query, budget);
  if (reason) return { status: "unknown", reason };
  for (let level = 0;; level += 1 + (level >> 3)) {
    const rules = new Rules(query, { instances: level, repeats: level >> 1 }, budget);
    const unifier = new Unifier(query, budget);
    const search = new Search(rules, unifier, 1 + (level >> 1), budget);
    const { root, inputs } = rules,
      setting = { query, root, inputs, everywhere: unifier.everywhere };
    const show = (tableau: Subtableau): void => {
      const grounded = budget.attempt(TICKS_TO_SHOW, (share) => ground(tableau, setting, share));
      if (grounded) observe!(grounded, !rules.curbed && !search.curbed);
    };
    const closed = search.run(observe && level <= LAST_LEVEL_SHOWN ? show : undefined);
    if (closed) {
      const proof = ground(closed, setting, budget), fault = faultOfTableau(query, proof, budget);
      if (fault) return { status: "unknown", reason: `a proof failed its check (a bug): ${fault}` };
      observe?.(proof, true);
      return { status: "unsat", stats: { level } };
    }
    if (!rules.curbed && !search.curbed) return { status: "unknown", reason: STAYS_OPEN };
  }
}

function trace(query: Query, budget: Budget): Trace {
  let derivation = inputOf(query);
  const observe: Observer = (tableau, complete) => {
    derivation = record(tableau, complete ? "no rule applies" : undefined);
  };
  try {
    const outcome = deepen(query, budget, observe);
    return { outcome, derivation };
  } catch (error) {
    if (!(error instanceof Exhausted)) throw error;
    return { outcome: { status: "unknown", reason: error.message }, derivation };
  }
}

function inputOf({ formulas }: Query): ProofTree {
  const lines = formulas.map((formula) =>
    ({ claim: { kind: "formula", world: "w0", formula }, rule: "input", premisses: [] }) as const
  );
  return record({ root: "w0", trunk: { lines, children: [] }, readings: new Map() });
}

/** The method `quantified`. */
export const prover: Prover = { solve: (query, budget) => deepen(query, budget), trace };
