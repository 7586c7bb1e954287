// A proof that needs only the third and the seventh world that its search made should call them w1
// and w2. This renames the worlds of a pruned proof, branch by branch, in order of appearance.
import { type Formula, nominal } from "../syntax/formula.ts";
import { replace } from "../syntax/rewrite.ts";
import { children, fold } from "../syntax/traverse.ts";
import type { Branch } from "./branch.ts";
import type { Fact } from "./calculus.ts";
import type { Entry, Stretch } from "./recorder.ts";

/** Proofs longer than this are not read line by line, and keep their names. */
const MAX_LINES = 2000;

/** The facts of a proof under their new names. `stretches` has parents before children. */
export function closeGaps(stretches: readonly Stretch[], branch: Branch): Map<Entry, Fact> {
  const renamed = new Map<Entry, Fact>();
  const entries = stretches.flatMap((stretch) => stretch.entries);
  if (entries.length > MAX_LINES || entries.some(hasWords)) return renamed;

  const given = new Set([...branch.query.signature.nominals, branch.root]);
  const formulas = entries.flatMap(({ fact }) => fact.kind === "formula" ? [fact.formula] : []);
  const mentionsMade = fold<boolean>(
    formulas,
    (tree, mentions) =>
      tree.kind === "nominal" ? !given.has(tree.name) : children(tree).some(mentions),
  );
  const inherited = new Map<Stretch, ReadonlyMap<string, string>>();
  for (const stretch of stretches) {
    const names = new Map(inherited.get(stretch));
    const world = (name: string): string => {
      if (given.has(name)) return name;
      if (!names.has(name)) names.set(name, branch.generated(names.size + 1));
      return names.get(name)!;
    };
    const inside = (formula: Formula): Formula =>
      replace(
        formula,
        (tree) =>
          !mentionsMade(tree)
            ? tree
            : tree.kind === "nominal"
            ? nominal(world(tree.name))
            : undefined,
      );
    for (const entry of stretch.entries) renamed.set(entry, rename(entry.fact, world, inside));
    for (const way of stretch.fork?.ways ?? []) inherited.set(way, names);
  }
  return renamed;
}

/** Whether an entry comes with free text, in which a name cannot be changed. */
function hasWords({ fact, act, assumed }: Entry): boolean {
  return fact.kind === "text" || (act.remark !== undefined && !assumed);
}

/** A fact with other names for its worlds, and with `inside` applied to its formula. */
export function rename(
  fact: Fact,
  world: (name: string) => string,
  inside: (formula: Formula) => Formula = (formula) => formula,
): Fact {
  switch (fact.kind) {
    case "formula":
      return { kind: "formula", world: world(fact.world), formula: inside(fact.formula) };
    case "edge":
      return { kind: "edge", from: world(fact.from), relation: fact.relation, to: world(fact.to) };
    case "text":
      return { kind: "text", text: fact.text };
    default:
      return { kind: fact.kind, left: world(fact.left), right: world(fact.right) };
  }
}
