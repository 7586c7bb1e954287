import type { Block } from "../render/document.ts";
import type { Formula } from "../syntax/formula.ts";
import type { Problem } from "../syntax/problem.ts";
import { toQuery } from "../syntax/query.ts";
import { fragmentTest } from "./auto.ts";
import { type Input, problemOf } from "./input.ts";
import { methodNamed, requireLanguage } from "./methods.ts";
import { BLOCKS, Shown } from "./shown.ts";
import { statementOf } from "./wording.ts";

/** Whether a problem is in the fragment of hybrid logic with the binder that Sibyl decides. */
export class Fragment extends Shown {
  /** Whether it is. If so, the method `binder` always ends on it. */
  readonly inside: boolean;
  /** If it is not: the subformula, in negation normal form, that puts it outside. */
  readonly subformula?: Formula;
  /** If it is not: what is wrong with that subformula. */
  readonly reason?: string;
  readonly #problem: Problem;

  /** @ignore */
  constructor(problem: Problem, outside?: { subformula: Formula; reason: string }) {
    super();
    this.#problem = problem;
    this.inside = outside === undefined;
    this.subformula = outside?.subformula;
    this.reason = outside?.reason;
  }

  /** @ignore */
  [BLOCKS](): readonly Block[] {
    const about = statementOf(this.#problem);
    if (!this.subformula) {
      return [{ kind: "headline", word: "inside the decidable fragment", tone: "yes", about }];
    }
    return [
      { kind: "headline", word: "outside the decidable fragment", tone: "no", about },
      { kind: "paragraph", phrase: [this.subformula, `: ${this.reason}.`] },
    ];
  }
}

/**
 * Is the satisfiability of this problem in the decidable fragment of the binder and counting?
 *
 * ```ts
 * import { fragment, hl } from "../../mod.ts";
 * console.assert(fragment(hl`A down x. <>x`).inside && !fragment(hl`A down x. []~x`).inside);
 * ```
 */
export function fragment(input: Input): Fragment {
  const { outsideFragment } = fragmentTest.get(), query = toQuery(problemOf(input));
  requireLanguage(methodNamed("binder"), query);
  return new Fragment(query.problem, outsideFragment(query));
}
