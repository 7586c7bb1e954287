// What survives pruning is far more than a model needs, and may still have two sets for one nominal,
// or a set against an `A s` that was taken on trust. So the sets that the input needs are picked
// out, and a guess is made only when those few are at odds. Any other guess would be wasted.
import type { Formula } from "../../syntax/formula.ts";
import { isModalLiteral } from "../common/programs.ts";
import type { Language, Option } from "../pdl/language.ts";
import type { Demo } from "../pdl/model.ts";
import { first, type HintikkaSets, minus, type System } from "./hintikka.ts";
import type { Round } from "./round.ts";

/** A demo, if no question about it is open. */
export interface Selection extends Demo<System> {
  readonly links: readonly (Demo<System>["links"][number] & Pick<Option, "effect">)[];
}

/** A question whose answer will remove some sets. */
export type Question =
  | { readonly kind: "global"; readonly formula: Formula }
  | { readonly kind: "nominal"; readonly nominal: Formula; readonly formula: Formula };

/** A set for the input and one for each nominal, `@` and `E`, and all that their diamonds need. */
export function select(round: Round, sets: HintikkaSets, language: Language): Selection {
  const states = new Map<System, Formula[]>(), links: Selection["links"][number][] = [];
  let chosen = 0n;
  const pick = (suitable: System): System => {
    sets.charge(5);
    const set = first(suitable & chosen || suitable);
    if (minus(set, chosen)) states.set(set, sets.literalsOf(set));
    chosen |= set;
    return set;
  };
  const root = pick(round.supportingAll(language.input));
  for (const formula of sets.closure.formulas) {
    if (formula.kind === "somewhere") pick(round.supporting(formula.body));
    if (formula.kind === "at") pick(round.supportingAll([formula.target, formula.body]));
  }
  for (const nominal of nominalsOf(sets)) pick(round.supporting(nominal));
  // The loop also reaches the sets that it adds.
  for (const [from, literals] of states) {
    for (const diamond of literals.filter(isModalLiteral).filter((f) => f.kind === "diamond")) {
      const to = pick(round.witnesses(from, diamond));
      const { effect } = language.options(diamond).find((option) => round.taking(option) & to)!;
      links.push({ from, diamond, to, effect });
    }
  }
  return { root, states, links };
}

/** What has to be guessed because the selected sets are no demo; nothing if they are one. */
export function openQuestion(
  { states }: Selection,
  round: Round,
  sets: HintikkaSets,
): Question | undefined {
  const chosen = [...states.keys()].reduce((all, set) => all | set);
  for (const formula of sets.closure.formulas) {
    if (formula.kind !== "everywhere" || !round.supporting(formula)) continue;
    if (minus(chosen, round.supporting(formula.body))) return { kind: "global", formula };
  }
  for (const nominal of nominalsOf(sets)) {
    sets.charge(2 * sets.closure.independent.length);
    const rivals = chosen & round.supporting(nominal);
    const formula = sets.closure.independent.find((literal) => {
      const having = rivals & round.supporting(literal);
      return having !== 0n && having !== rivals;
    });
    if (formula) return { kind: "nominal", nominal, formula };
  }
}

/** The nominals of the closure. */
export function nominalsOf(sets: HintikkaSets): Formula[] {
  return sets.closure.independent.filter(({ kind }) => kind === "nominal");
}
