// The frame, in first-order terms, after Ohlbach's functional translation. `step(w, ℓ)` is the
// successor of w that the label ℓ picks, and w itself if it has none. A box then speaks of all labels
// and a diamond of one, and unification follows edges. Frame conditions are not stated as such: each
// box gets the clauses that carry it along single steps, as in Massacci's single step tableaux.
import * as F from "../../syntax/formula.ts";
import type { Program } from "../../syntax/formula.ts";
import { roleOf } from "../../syntax/frame.ts";
import type { Query } from "../../syntax/query.ts";
import type { Core } from "./core.ts";
import { type Alphabet, type Head, not, Term, variable } from "./terms.ts";

/** The world that a clause is about, and two labels. Other variables are numbered from 3. */
export function locals(): [world: Term, label: Term, other: Term] {
  return [variable(0, "world"), variable(1, "label"), variable(2, "label")];
}

/** A literal about any world. */
export type At = (world: Term) => Term;

/** A relation or its converse. */
interface Road {
  readonly program: Program;
  readonly step: Head;
  /** Says that a world has a successor. Absent if all have. */
  readonly alive?: Head;
  /** The programs that are known to include it. */
  readonly within: Set<Program>;
}

/** The clauses that depend on the frame. */
export class Worlds {
  private readonly roads = new Map<Program, Road>();

  constructor(query: Query, private readonly core: Core, alphabet: Alphabet) {
    const relations = query.signature.relations.map(F.relation);
    const converses = query.features.has("converse") ? relations.map(F.converse) : [];
    const inclusions = query.frame.inclusions.map(({ sub, sup }): Program[] => [
      sub.converse ? F.converse(F.relation(sub.name)) : F.relation(sub.name),
      F.relation(sup),
    ]);
    for (const r of relations) if (core.has(r, "symmetric")) inclusions.push([F.converse(r), r]);
    for (const [sub, sup] of [...inclusions]) inclusions.push([inverse(sub), inverse(sup)]);
    for (const program of [...relations, ...converses]) {
      const within = new Set<Program>([program]);
      for (const lower of within) {
        for (const [sub, sup] of inclusions) if (sub === lower) within.add(sup);
      }
      const alive = core.has(program, "serial") ? undefined : alphabet.predicate(1, true);
      this.roads.set(program, { program, step: alphabet.function("world", 2), alive, within });
    }
  }

  /** The clauses by which `world` has a successor, under `label`, where `body` holds. */
  diamond(program: Program, world: Term, label: Term, body: At): Term[][] {
    const { step, alive } = this.roads.get(plain(program))!;
    const reached = [body(new Term(step, [world, label]))];
    return alive ? [reached, [new Term(alive, [world])]] : [reached];
  }

  /** The clauses by which `body` holds at all successors of a world where `box` does. */
  box(given: Program, box: At, body: At): Term[][] {
    const program = plain(given), [w, a, b] = locals(), clauses: Term[][] = [];
    const roads = [...this.roads.values()];
    const transitive = this.core.has(program, "transitive");
    const reflexive = roads.some((r) =>
      r.within.has(program) && this.core.has(r.program, "reflexive")
    );
    if (reflexive) clauses.push([not(box(w)), body(w)]);
    for (const road of roads) {
      const next = step(road, w, a), dead = deadEnd(road, w);
      const carry = (from: Term, to: Term): void => {
        if (transitive) clauses.push([not(box(from)), box(to)]);
        if (!transitive || !reflexive) clauses.push([not(box(from)), ...dead, body(to)]);
      };
      if (road.within.has(program)) carry(w, next);
      if (road.within.has(inverse(program))) carry(next, w);
      if (road.program !== program || !this.isOnlyEuclidean(program)) continue;
      clauses.push(
        [not(box(next)), box(w)],
        [not(box(next)), box(step(road, w, b))],
        [not(box(next)), box(step(road, next, b))],
      );
    }
    return clauses;
  }

  /** The transitive programs that `program` includes, whose boxes follow from its own. */
  transitiveParts(program: Program): Program[] {
    if (this.core.has(program, "transitive")) return [];
    return [...this.roads.values()]
      .filter((road) =>
        road.within.has(plain(program)) && this.core.has(road.program, "transitive")
      )
      .map((road) => road.program);
  }

  /** That the far end of an edge has a successor, where the frame says so. */
  onwards(): Term[][] {
    const [w, a] = locals();
    return [...this.roads.values()]
      .filter(({ program, alive }) => alive && this.core.has(program, "euclidean"))
      .map((road) => [...deadEnd(road, w), new Term(road.alive!, [step(road, w, a)])]);
  }

  /** The clauses by which whatever `exists` at a world does so at its successors. */
  cumulative(exists: At): Term[][] {
    const [w, a, b] = locals(), clauses: Term[][] = [];
    const flow = (from: Term, to: Term): unknown => clauses.push([not(exists(from)), exists(to)]);
    for (const road of this.roads.values()) {
      const next = step(road, w, a), within = [...road.within];
      if (within.some(({ kind }) => kind === "relation")) flow(w, next);
      if (within.some(({ kind }) => kind === "converse")) flow(next, w);
      if (!this.isOnlyEuclidean(road.program)) continue;
      flow(next, step(road, w, b));
      flow(step(road, next, b), next);
    }
    return clauses;
  }

  private isOnlyEuclidean(program: Program): boolean {
    return this.core.has(program, "euclidean") && !this.core.has(program, "symmetric");
  }
}

function step(road: Road, world: Term, label: Term): Term {
  return new Term(road.step, [world, label]);
}

function deadEnd({ alive }: Road, world: Term): Term[] {
  return alive ? [new Term(alive.opposite, [world])] : [];
}

function plain(program: Program): Program {
  const { name, converse } = roleOf(program)!;
  return converse ? F.converse(F.relation(name)) : F.relation(name);
}

function inverse(program: Program): Program {
  return plain(F.converse(program));
}
