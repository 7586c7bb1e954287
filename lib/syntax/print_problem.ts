import { CONDITIONS } from "./frame.ts";
import { isPlain, quoteName } from "./names.ts";
import { contextOf, print } from "./print.ts";
import type { Problem } from "./problem.ts";

/** A problem's statements in the native notation. `limit` cuts each formula. */
export function printProblem(
  problem: Problem,
  style: "ascii" | "unicode",
  limit?: number,
): string[] {
  const { formulas, conclusion } = problem;
  const { bound, nominals } = contextOf(conclusion ? [...formulas, conclusion] : formulas);
  const options = {
    limit,
    context: { bound, nominals: new Set([...nominals, ...problem.nominals]) },
  };
  return [
    ...declarations(problem),
    ...formulas.map((formula) => print(formula, style, options)),
    ...conclusion ? [`${style === "ascii" ? "|-" : "⊢"} ${print(conclusion, style, options)}`] : [],
  ];
}

/** The statements of a problem that are not formulas. */
export function declarations(problem: Problem): string[] {
  const spell = (name: string): string => isPlain(name) ? name : quoteName(name, "ascii");
  const list = (keyword: string, names: readonly string[]): string[] =>
    names.length > 0 ? [`${keyword} ${names.map(spell).join(", ")}`] : [];
  const where = <T>(map: ReadonlyMap<string, T>, wanted: (value: T) => boolean): string[] =>
    [...map].filter(([, value]) => wanted(value)).map(([name]) => name);
  return [
    ...(["logic", "domains", "designation", "terms"] as const)
      .flatMap((keyword) => problem[keyword] ? [`${keyword} ${problem[keyword]}`] : []),
    ...list("nominals", problem.nominals),
    ...list("props", problem.props),
    ...CONDITIONS.flatMap((c) => list(c, where(problem.conditions, (own) => own.has(c)))),
    ...problem.inclusions.map(({ sub, sup }) =>
      `${spell(sub.name)}${sub.converse ? "^-" : ""} <= ${spell(sup)}`
    ),
    ...["rigid", "nonrigid"].flatMap((d) =>
      list(d, where(problem.designations, (own) => own === d))
    ),
  ];
}
