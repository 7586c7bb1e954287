// Kaminski and Tebbi, "InKreSAT: Modal Reasoning via Incremental Reduction to SAT", for K, T, K4
// and S4 with any number of relations. The SAT solver does all the branching of a prefixed tableau,
// and its assignment says which rule instances are worth turning into clauses next.
import type { Solver } from "../../semantics/outcome.ts";
import { Circuit } from "../finite/circuit.ts";
import { MEMORY } from "../finite/cost.ts";
import { Branch } from "./branch.ts";
import { Prefix, Translation } from "./translation.ts";

const ENTRY_BYTES = 150, PREFIX_BYTES = 500;

/**
 * Decides a query. The switches are `blocking`, which stays on if a relation is transitive, and
 * `lookahead`, without which a round processes only what the last assignment makes true.
 */
export const solve: Solver = (query, budget, switches = {}) => {
  const blocking = switches.blocking !== false || query.features.has("transitive");
  const { root: formula } = new Circuit(query, budget), root = new Prefix();
  const translation = new Translation(query.frame), { clauses } = translation;
  clauses.add(translation.entry(root, formula).literal);

  for (let round = 1, length = 0;; round++) {
    const { entries, prefixes } = translation, stats = { rounds: round, prefixes };
    if (clauses.bytes + ENTRY_BYTES * entries + PREFIX_BYTES * prefixes > MEMORY / 2) {
      return {
        status: "unknown",
        reason: `it would take over ${MEMORY / 1e9} GB of memory`,
        stats,
      };
    }
    if (!clauses.solve([], budget)) return { status: "unsat", stats };
    const lookahead = switches.lookahead === false ? 0 : 16 + length;
    const branch = new Branch(translation, round, blocking, lookahead, budget);
    branch.read(root, formula);
    if (branch.complete) return { status: "sat", structure: branch.structure(query), stats };
    length = branch.length;
  }
};
