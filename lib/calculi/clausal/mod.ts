// Clausal tableaux for eventualities, after Kaminski and Smolka, "Terminating Tableaux for Hybrid
// Logic with Eventualities" and "Clausal Graph Tableaux for Hybrid Logic with Eventualities and
// Difference". The only programs are relations and their stars, so an eventuality has one shape,
// `<r><r*>s`, and a link for it has two options: fulfil it with `s`, or delegate it as it is.
import { match } from "../../deps.ts";
import * as F from "../../syntax/formula.ts";
import type { Program } from "../../syntax/formula.ts";
import type { Prover } from "../../tableau/prover.ts";
import { graphProver } from "../pdl/search.ts";
import type { Unfolding } from "../pdl/unfolding.ts";

const EVENTUALITIES: Unfolding = {
  ways(formula) {
    const r = iterated(formula.program);
    return match(formula)
      .with({ kind: "diamond" }, ({ body }) => [body, F.diamond(r, formula)]) // ◇*s is s ∨ ◇◇*s
      .with({ kind: "box" }, ({ body }) => [body, F.box(r, formula)]) // □*s is s ∧ □□*s
      .exhaustive()
      .map((rest) => ({ guards: [], rest }));
  },
  isEventuality: (formula) => formula.kind === "diamond" && formula.program.kind === "star",
  delegates: ({ rest }, eventuality) => rest !== eventuality.body,
};

/** The relation under one star or more. */
function iterated(program: Program): Program {
  while (program.kind === "star") program = program.body;
  return program;
}

/** The clausal tableau calculus. */
export const prover: Prover = graphProver(() => EVENTUALITIES);
