// When no unnamed world meets a demand, the core's nominals are the only candidates left. One that
// has all that is wanted is the successor. Otherwise the lemma is split in two kinds: that the
// successor is one of the candidates, and for each, that a box here would put something there.
// In one piece it would have to be learned again for every combination of such obstacles.
import { ANYWHERE, type Blame, type Demand, type Demands } from "./demand.ts";
import type { Setting } from "./encoding.ts";
import { AND, NOMINAL } from "./graph.ts";
import type { NamedWorlds } from "./named.ts";
import type { World } from "./world.ts";

const OBSTACLES_PER_PLACE = 64;

/** Why a world cannot have its diamond. */
export interface Refutation {
  /** They recur, so a solver may have them already. */
  readonly steps: number[][];
  readonly lemma: number[];
  /** Whether it rests on a rigid literal that has no value yet, and so prevents nothing so far. */
  readonly isUndecided: boolean;
  /** Whether it is about the boxes alone, so that the world's other diamonds would fail alike. */
  readonly isHopeless: boolean;
}

/** A named world that meets the demand, or else why there is none. */
export function nameOrRefute(
  { graph }: Setting,
  named: NamedWorlds,
  demands: Demands,
  demand: Demand,
  { premisses, places }: Blame,
): World | Refutation {
  const { role, origins } = demand, diamond = origins[origins.length - 1];
  const obstacles: [origin: number, lack: number][][] = [];
  let isUndecided = false, isHopeless = !premisses.includes(diamond);
  for (const place of places) {
    const all = demands.obstacles(demand, place);
    if (all.length === 0) return named.worlds[place];
    // Only what is false at the place, and not merely absent, keeps this round's solution out.
    const firm = all.filter(([, lack]) => named.isTrue(lack));
    const open = all.filter(([, lack]) => !named.isTrue(lack));
    obstacles.push(firm.concat(open).slice(0, OBSTACLES_PER_PLACE));
    isUndecided ||= firm.length === 0;
    isHopeless &&= firm.some(([origin]) => origin !== diamond);
  }
  const steps: number[][] = [];
  const candidates = places.map((place, i) => {
    for (const [, lack] of obstacles[i]) if (!named.isTrue(lack)) named.share(lack ^ 1);
    const bodyThere = graph.at(place, graph.body(diamond));
    if (role === ANYWHERE) return bodyThere;
    const edge = graph.box(role, graph.node(NOMINAL, place, []) ^ 1) ^ 1;
    const met = isHopeless ? edge : graph.node(AND, 0, [edge, bodyThere]);
    if (!isHopeless) steps.push([met ^ 1, edge]);
    for (const [origin, lack] of obstacles[i]) {
      if (origin !== diamond) steps.push([edge ^ 1, origin ^ 1, lack ^ 1]);
      else if (!isHopeless) steps.push([met ^ 1, lack ^ 1]);
    }
    return met;
  });
  const lemma = demands.lemma(demand, isHopeless ? premisses : [diamond, ...premisses]);
  return { steps, lemma: lemma.concat(candidates), isUndecided, isHopeless };
}
