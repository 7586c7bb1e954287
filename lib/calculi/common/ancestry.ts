// The forest of worlds. A diamond's witness is a child of the world where the diamond stands; the
// problem's nominals, the root and the witnesses of E have no parent. The branch knows all this
// already, since the first line that mentions a child is the edge that made it.
import type { Branch } from "../../tableau/branch.ts";

/** The world whose diamond made `world`, if one did. */
export function parentOf(world: string, branch: Branch): string | undefined {
  const origin = branch.origin(world);
  if (origin?.kind !== "edge") return undefined;
  const other = origin.to === world ? origin.from : origin.to;
  return branch.age(other) < branch.age(world) ? other : undefined;
}

/** The worlds below `world` whose edges are still on the branch, parents before children. */
export function descendantsOf(world: string, branch: Branch): string[] {
  const family = [world];
  for (const parent of family) {
    for (const line of [...branch.edgesFrom(parent).now(), ...branch.edgesTo(parent).now()]) {
      branch.budget.tick(2);
      const other = line.from === parent ? line.to : line.from;
      if (branch.origin(other) === line) family.push(other);
    }
  }
  return family.slice(1);
}
