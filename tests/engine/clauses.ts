// Random modal clause sets. Unlike random formulas, they sit near the border between satisfiable and
// not, so the search has to learn, backtrack and merge worlds before it knows.
import { Random } from "../../lib/syntax/random.ts";

const LOGICS = ["K", "K", "K", "T", "S4", "K4", "D", "KB", "K5", "D45", "S5", "B"];
const PROGRAMS = ["r*", "s*", "(r + s)*", "(r;s)*", "(p?;r)*", "r^-*", "r*;s", "(r*;q?;s)*"];

/** The text of the problem with this seed. */
export function clauseProblem(seed, { hybrid = false, star = false, clauses = 14 } = {}) {
  const random = new Random(seed);
  const relations = random.pick([["r"], ["r"], ["r", "s"], ["r", "r^-"]]);
  const prefixes = relations.flatMap((role) => Array(5).fill(`[${role}]`));
  if (hybrid) prefixes.push("@i ", "@j ", "A ", ...random.chance(0.2) ? ["D "] : []);
  if (star) { for (let i = 0; i < 4; i++) prefixes.push(`[${random.pick(PROGRAMS)}]`); }
  const atoms = ["p", "p", "q", "q", "t", ...hybrid ? ["i", "j", "k"] : []];
  const literal = (depth) =>
    (random.chance(0.5) ? "~" : "") +
    (depth > 0 && random.chance(0.7)
      ? random.pick(prefixes) + clause(depth - 1)
      : random.pick(atoms));
  const clause = (depth) =>
    `(${Array.from({ length: random.pick([1, 2, 2, 2, 3]) }, () => literal(depth)).join(" | ")})`;
  const lines = Array.from(
    { length: 3 + random.below(clauses) },
    () => clause(2 + random.below(2)),
  );
  return [`logic ${star && random.chance(0.7) ? "K" : random.pick(LOGICS)}`, ...lines].join("\n");
}
