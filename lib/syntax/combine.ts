import { HyLabError } from "./errors.ts";
import { Problem } from "./problem.ts";

/** All the statements of two problems. They must not choose different logics or semantics. */
export function combine(first: Problem, second: Problem): Problem {
  const agreed = <K extends "logic" | "domains" | "designation" | "terms">(key: K): Problem[K] => {
    if (first[key] && second[key] && first[key] !== second[key]) {
      throw new HyLabError(
        `One part says "${key} ${first[key]}", and another "${key} ${second[key]}".`,
      );
    }
    return first[key] ?? second[key];
  };
  const conditions = new Map(first.conditions);
  for (const [name, own] of second.conditions) {
    conditions.set(name, new Set([...conditions.get(name) ?? [], ...own]));
  }
  return new Problem({
    formulas: [...first.formulas, ...second.formulas],
    conclusion: second.conclusion ?? first.conclusion,
    logic: agreed("logic"),
    domains: agreed("domains"),
    designation: agreed("designation"),
    terms: agreed("terms"),
    conditions,
    inclusions: [...first.inclusions, ...second.inclusions],
    nominals: [...new Set([...first.nominals, ...second.nominals])],
    props: [...new Set([...first.props, ...second.props])],
    designations: new Map([...first.designations, ...second.designations]),
  });
}
