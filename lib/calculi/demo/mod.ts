// The search for a demo graph of Kaminski and Smolka, "A Goal-Directed Decision Procedure for Hybrid
// PDL", Figure 8. It is the search of the clausal tableaux, with program DNFs in place of the two
// rules for the star. Converse is beyond it: a clause is shared by all who link to it, and so it
// cannot speak of its predecessor.
import type { Prover } from "../../tableau/prover.ts";
import { graphProver } from "../pdl/search.ts";
import { ProgramUnfolding } from "../pdl/unfolding.ts";

/** The goal-directed procedure for hybrid PDL. */
export const prover: Prover = graphProver((budget) => new ProgramUnfolding(budget));
