// The search for a demo graph of Kaminski and Smolka, "A Goal-Directed Decision Procedure for Hybrid
// PDL", Figure 8. It is the search of the clausal tableaux, with program DNFs in place of the two
// rules for the star. Converse is beyond it: a clause is shared by all who link to it, and so it
// cannot speak of its predecessor.
import type { Feature } from "../../syntax/query.ts";
import type { Prover } from "../../tableau/prover.ts";
import { graphProver } from "../pdl/search.ts";
import { ProgramUnfolding } from "../pdl/unfolding.ts";

/** What `demo` takes: of the frame conditions, those that programs express without converse. */
export const features: readonly Feature[] = [
  "nominals",
  "at",
  "global",
  "difference",
  "programs",
  "star",
  "reflexive",
  "serial",
  "transitive",
  "inclusions",
];

/** The goal-directed procedure for hybrid PDL. */
export const prover: Prover = graphProver((budget) => new ProgramUnfolding(budget));
