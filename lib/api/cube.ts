// In which logics of the modal cube a claim is valid.
import type { Block } from "../render/document.ts";
import { consequences, type Logic, LOGICS } from "../syntax/frame.ts";
import type { Problem } from "../syntax/problem.ts";
import { asEntailment } from "../syntax/query.ts";
import { decide, planOf } from "./decide.ts";
import { budgetOf, type Input, type Options, problemOf } from "./input.ts";
import { BLOCKS, Shown } from "./shown.ts";
import { statementOf } from "./wording.ts";

const ALL = Object.keys(LOGICS) as Logic[];

/** Whether all that is valid in `weaker` is valid in `stronger`. */
function within(weaker: Logic, stronger: Logic): boolean {
  const has = consequences(LOGICS[stronger]);
  return LOGICS[weaker].every((condition) => has.has(condition));
}

/** The fifteen logics, sorted by whether a claim is valid in them. It displays as the cube. */
export class Cube extends Shown {
  /** The logics in which it is valid. */
  readonly valid: readonly Logic[];
  /** Those of them that contain no other. */
  readonly weakest: readonly Logic[];
  /** The logics in which it has a countermodel. */
  readonly invalid: readonly Logic[];
  /** The logics that were not decided in time. */
  readonly unknown: readonly Logic[];
  readonly #problem: Problem;

  /** @ignore */
  constructor(problem: Problem, verdicts: ReadonlyMap<Logic, boolean>) {
    super();
    this.#problem = problem;
    const valid = this.valid = ALL.filter((logic) => verdicts.get(logic));
    this.weakest = valid.filter((logic) =>
      !valid.some((other) => other !== logic && within(other, logic))
    );
    this.invalid = ALL.filter((logic) => verdicts.get(logic) === false);
    this.unknown = ALL.filter((logic) => !verdicts.has(logic));
  }

  /** @ignore */
  [BLOCKS](): readonly Block[] {
    const { weakest, unknown } = this, about = statementOf(this.#problem);
    const valid = Object.fromEntries(
      ALL.map((logic) => [logic, unknown.includes(logic) ? undefined : this.valid.includes(logic)]),
    );
    const headline: Block = weakest.length > 0
      ? { kind: "headline", word: `valid from ${weakest.join(" and ")} up`, tone: "yes", about }
      : unknown.length > 0
      ? { kind: "headline", word: "unknown", tone: "unknown", about }
      : { kind: "headline", word: "valid in none", tone: "no", about };
    return [headline, {
      kind: "cube",
      valid: valid as Record<Logic, boolean | undefined>,
      weakest,
    }];
  }
}

/**
 * In which logics of the modal cube is this valid? The timeout is for all of them together.
 *
 * ```ts
 * import { hl, validIn } from "../../mod.ts";
 * console.assert(validIn(hl`[]p -> [][]p`).weakest.join() === "K4");
 * ```
 */
export function validIn(input: Input, options: Omit<Options, "logic"> = {}): Cube {
  const budget = budgetOf(options), plan = planOf(options);
  const problem = asEntailment(problemOf(input, options)).with({ logic: undefined });
  const verdicts = new Map<Logic, boolean>();
  for (const logic of new Set<Logic>(["S5", ...ALL])) {
    if (verdicts.has(logic)) continue;
    const { status } = decide(() => problem.with({ logic }), plan, budget).outcome;
    if (status === "unknown") continue;
    for (const other of ALL) {
      if (status === "unsat" ? within(logic, other) : within(other, logic)) {
        verdicts.set(other, status === "unsat");
      }
    }
  }
  return new Cube(problem, verdicts);
}
