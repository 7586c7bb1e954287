// All the finite models of a query, the small and sparse ones first, no two isomorphic. Any model
// can be padded with worlds that its formulas never look at. Those models are left out.
import type { Structure } from "../../semantics/structure.ts";
import { type Budget, Exhausted } from "../../syntax/budget.ts";
import type { Query } from "../../syntax/query.ts";
import type { Size } from "./candidate.ts";
import { Circuit } from "./circuit.ts";
import { FALSE, type Steps, tabulate, TRUE } from "./clauses.ts";
import { bytesNeeded, MEMORY } from "./cost.ts";
import { Grounding } from "./grounding.ts";
import { Shapes } from "./isomorphism.ts";
import { links, orderIndividuals, orderWorlds } from "./symmetry.ts";

/** The ticks spent on making each model sparse. */
const THINNING = 30_000;

/** A lazy sequence of models. */
export interface Models {
  /**
   * The next model, or `undefined` if there are known to be no more. It throws `Exhausted` when the
   * budget ends, and can then be asked again. No model has more worlds than `most`.
   */
  next(budget: Budget, most?: number): Structure | undefined;
}

/** The models by their number of worlds; first-order ones by worlds and individuals together. */
export function models(query: Query): Models {
  let circuit: Circuit | undefined, sizes: Iterator<Size> | undefined;
  let size: Size | undefined, census: Census | undefined;
  return {
    next(budget: Budget, most = Infinity): Structure | undefined {
      circuit ??= new Circuit(query, budget);
      sizes ??= growingSizes(circuit);
      while ((size ??= sizes.next().value) && size.worlds <= most) {
        if (!census && bytesNeeded(circuit, size) > MEMORY) {
          throw new Exhausted(`looking for larger models would take over ${MEMORY / 1e9} GB`);
        }
        const structure = (census ??= new Census(circuit, size)).next(budget);
        if (structure) return structure;
        size = census = undefined;
      }
    },
  };
}

function* growingSizes(circuit: Circuit): Generator<Size> {
  const { query: { features, signature }, root: { fewest } } = circuit;
  const most = sight(circuit) === 0 ? 1 + signature.nominals.length : Infinity;
  const firstOrder = features.has("quantifiers");
  for (let total = fewest; total <= most || (firstOrder && fewest <= most); total++) {
    for (let worlds = firstOrder ? fewest : total; worlds <= Math.min(total, most); worlds++) {
      yield { least: worlds, worlds, individuals: firstOrder ? 1 + total - worlds : 0 };
    }
  }
}

/**
 * How many edges from the root and the nominals a world can matter; `undefined` if all worlds do.
 */
function sight({ gates, root, query: { features } }: Circuit): number | undefined {
  if (features.has("global") || features.has("difference")) return undefined;
  const depths: number[] = [];
  for (const { operation: op, parts } of gates) {
    const deepest = parts.reduce((depth, { id }) => Math.max(depth, depths[id] ?? Infinity), 0);
    depths.push(deepest + +("count" in op && op.range.over === "successors"));
  }
  return features.has("serial") && depths[root.id] > 0 ? Infinity : depths[root.id];
}

/** The models of one size. */
class Census extends Grounding {
  private readonly shapes = new Shapes();
  private readonly sight: number | undefined;
  /** A model that has been found but not yet handed out or recognised. */
  private found?: Int8Array;

  constructor(circuit: Circuit, size: Size) {
    super(circuit, size);
    this.sight = sight(circuit);
  }

  next(budget: Budget): Structure | undefined {
    while (this.found || this.solve([], budget)) {
      if (!this.found) {
        this.found = this.clauses.model();
        budget.attempt(THINNING, (share) => this.thin((values) => this.found = values, share));
      }
      const structure = this.model.read(this.found);
      const isNew = this.shapes.add(structure, budget);
      this.exclude(this.found);
      this.found = undefined;
      if (isNew) return structure;
    }
  }

  private exclude(values: Int8Array): void {
    const { nominals, domains, functions } = this.model;
    const atoms = [this.model.atoms(), domains, [...nominals.values()], ...functions.values()];
    this.clauses.addClause(atoms.flat(2).map((atom) => values[atom] > 0 ? atom ^ 1 : atom));
  }

  protected override *order(): Steps {
    const { model, clauses, sight } = this;
    yield* this.mentionAll();
    yield* orderWorlds(model, [], sight !== undefined, clauses);
    yield* orderIndividuals(model, [], clauses);
    if (sight !== undefined && sight < model.size.worlds - 1) yield* this.keepWithin(sight);
  }

  /** Gives a literal to the edges and facts that no formula asks about, so that they vary too. */
  private *mentionAll(): Steps {
    const { model } = this, { worlds, individuals } = model.size;
    const { relations, props, predicates } = model.query.signature;
    for (let w = 0; w < worlds; w++) {
      for (const name of relations) for (let v = 0; v < worlds; v++) model.edge(name, w, v);
      for (const name of props) model.fact(name, 0, w);
      for (const [name, arity] of predicates) {
        const tuples = individuals ** arity;
        for (let t = 0; t < tuples; t++) model.fact(name, arity, w * tuples + t);
        yield tuples;
      }
      yield relations.length * worlds + props.length;
    }
  }

  /** In breadth-first order, a shortest path to a world goes through earlier worlds only. */
  private *keepWithin(distance: number): Steps {
    const { model, clauses } = this, { worlds } = model.size, names = [...model.nominals.values()];
    const near = tabulate(
      worlds,
      (v) => names.reduce((named, name) => clauses.either(named, name[v]), v === 0 ? TRUE : FALSE),
    );
    for (let step = 0; step < distance; step++) {
      for (let v = worlds - 1; v > 0; v--) {
        for (let u = 0; u < v; u++) {
          for (const edge of links(model, u, v)) {
            near[v] = clauses.either(near[v], clauses.both(near[u], edge));
          }
        }
        yield 8 * v;
      }
    }
    for (const literal of near) clauses.add(literal);
  }
}
