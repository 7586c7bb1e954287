import type { Condition } from "../syntax/frame.ts";

/** The conditions of each relation, from a list of pairs. */
export function conditionsOf(
  stated: Iterable<readonly [relation: string, condition: Condition]>,
): Map<string, Set<Condition>> {
  const conditions = new Map<string, Set<Condition>>();
  for (const [relation, condition] of stated) {
    conditions.set(relation, (conditions.get(relation) ?? new Set<Condition>()).add(condition));
  }
  return conditions;
}
