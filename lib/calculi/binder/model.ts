// A model from a complete open branch. A blocked world cannot be merged with its blocker, since the
// branch may say that they differ, and the paper unravels the branch into an infinite model instead.
// But inside the fragment a box mentions only top nominals, so it cannot tell compatible nominals
// apart. If an edge in use joins two nominals, then, any two that are compatible with them may be
// joined, and every label in use stays true under every mapping. All that this takes is as many
// nominals of each type as some siblings mention at once, and the branch has that many.
import { faultOf } from "../../semantics/check.ts";
import type { Outcome } from "../../semantics/outcome.ts";
import type { Structure } from "../../semantics/structure.ts";
import type { Budget } from "../../syntax/budget.ts";
import { print } from "../../syntax/print.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Fact, Line } from "../../tableau/calculus.ts";
import { edge } from "../../tableau/rules.ts";
import { readModel } from "../common/model.ts";
import { Blocking } from "./blocking.ts";
import { Equality } from "./equality.ts";
import { outsideFragment } from "./fragment.ts";
import { type Node, Offspring } from "./offspring.ts";
import { MAX_COUNT, Preprocessing } from "./preprocessing.ts";

/** The work that checking a model may take, beyond what the search took. */
const EFFORT = 20_000_000;
const MAX_EDGES = 1_000_000;

/** What a complete open branch shows. */
export function outcomeOf(branch: Branch): Outcome {
  const { query, budget } = branch;
  let refuted = false;
  for (const read of [asItStands, byTypes]) {
    const structure = read(branch);
    const check = (share: Budget): boolean => !faultOf(query, structure!, share);
    const holds = structure && budget.attempt(EFFORT + budget.spent, check);
    if (holds) return { status: "sat", structure };
    refuted = holds === false;
  }
  const doubt = doubtAbout(branch) ?? (refuted ? "the evaluator rejects its model" : undefined);
  return doubt === undefined
    ? { status: "open", note: "the model of the open branch is too large to check" }
    : { status: "unknown", reason: `a branch is open and gives no model, and ${doubt}` };
}

/** Why the paper's theorem does not vouch for an open branch, if it does not. */
function doubtAbout(branch: Branch): string | undefined {
  if (branch.use(Preprocessing).weakened) return `counts above ${MAX_COUNT} were not translated`;
  const outside = outsideFragment(branch.query, branch.budget);
  const culprit = outside && print(outside.subformula, "unicode", { limit: 80 });
  return culprit && `${culprit} puts the problem outside the decidable fragment`;
}

/** The branch with its phantoms. A blocked diamond borrows the witness of its blocker. */
function asItStands(branch: Branch): Structure {
  const offspring = branch.use(Offspring), blocking = branch.use(Blocking);
  const witnessed = new Map<Node | undefined, Line<"edge">>(), unwritten: Fact[] = [];
  for (const line of branch.lines.now()) {
    const parent = offspring.nodeOf(line)?.parent;
    if (line.kind === "edge" && !witnessed.has(parent)) witnessed.set(parent, line);
  }
  for (const node of offspring.blockables) {
    const blocker = blocking.blockerOf(node), link = blocker && witnessed.get(blocker);
    const { world, formula } = node.line as Line<"formula">;
    if (node.expanded || !link || formula.kind !== "diamond") continue;
    const { from, relation, to } = link, backwards = formula.program.kind === "converse";
    unwritten.push(backwards ? edge(from, relation, world) : edge(world, relation, to));
  }
  return readModel(branch, { worldOf: (name) => branch.use(Equality).current(name), unwritten });
}

/** Enough nominals of each type, and every edge between them whose like is in use. */
function byTypes(branch: Branch): Structure | undefined {
  const offspring = branch.use(Offspring), blocking = branch.use(Blocking);
  const members = representatives(branch), kept = new Set([...members.values()].flat());
  const seen = new Set<string>(), unwritten: Fact[] = [];
  for (const line of branch.lines.now()) {
    if (line.kind !== "edge" || blocking.isPhantom(offspring.nodeOf(line)!)) continue;
    const [from, to] = [blocking.typeOf(line.from), blocking.typeOf(line.to)];
    if (seen.size === seen.add(`${from} ${to} ${line.relation}`).size) continue;
    for (const a of members.get(from)!) {
      branch.budget.tick(members.get(to)!.length);
      for (const b of members.get(to)!) unwritten.push(edge(a, line.relation, b));
      if (unwritten.length > MAX_EDGES) return undefined;
    }
  }
  const worldOf = (name: string): string | undefined => {
    const world = branch.use(Equality).current(name);
    return kept.has(world) || name === branch.root ? world : undefined;
  };
  const ignores = (fact: Fact): boolean => fact.kind === "edge" && "index" in fact;
  return readModel(branch, { worldOf, unwritten, ignores });
}

/** For each type, the most nominals that have it among any siblings that are no phantoms. */
function representatives(branch: Branch): Map<number, string[]> {
  const offspring = branch.use(Offspring), blocking = branch.use(Blocking);
  const inUse = offspring.sightings.now()
    .filter(({ line }) => !line.removed && !blocking.isPhantom(offspring.nodeOf(line)!));
  const most = new Map<number, string[]>();
  for (const family of Map.groupBy(inUse, ({ line }) => offspring.nodeOf(line)!.parent).values()) {
    branch.budget.tick(5 * family.length);
    const nominals = family.map(({ nominal }) => nominal);
    for (const [type, alike] of Map.groupBy(nominals, (a) => blocking.typeOf(a))) {
      if (alike.length > (most.get(type)?.length ?? 0)) most.set(type, alike);
    }
  }
  return most;
}
