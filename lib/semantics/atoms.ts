// What a structure says about the formulas that have no subformulas.
import { HyLabError, printable } from "../syntax/errors.ts";
import type { Formula, Place, Term } from "../syntax/formula.ts";
import { fold } from "../syntax/traverse.ts";
import type { Variable } from "../syntax/variables.ts";
import { type Interpretation, type Structure, tupleIndex } from "./structure.ts";

/** Looks atoms up in a structure, under the current `assignment`. */
export class Atoms {
  /** The world or individual of each variable. */
  readonly assignment = new Map<Variable, number>();

  constructor(private readonly structure: Structure) {}

  /** A test for the worlds where an atom holds. */
  test(atom: Formula): (world: number) => boolean {
    switch (atom.kind) {
      case "prop":
        return membership(this.structure.valuation.get(atom.name) ?? [], this.structure.size);
      case "nominal": {
        const named = this.world(atom);
        return (world) => world === named;
      }
      case "variable":
        return (world) => world === this.world(atom);
      case "equals":
        return (world) => this.individual(atom.left, world) === this.individual(atom.right, world);
      case "predicate":
        return (world) => {
          const args = atom.args.map((arg) => this.individual(arg, world));
          const tuples = this.firstOrder.predicates.get(atom.name)?.[world] ?? [];
          return tuples.some((tuple) =>
            tuple.length === args.length && tuple.every((d, i) => d === args[i])
          );
        };
      default:
        return () => atom.kind === "true";
    }
  }

  /** The world that a nominal or a state variable names. */
  world(place: Place): number {
    if (place.kind === "variable") return this.valueOf(place);
    return this.structure.nominals.get(place.name) ??
      missing(`which world the nominal ${place.name} names`);
  }

  /** The individual that a term denotes at a world. */
  individual(term: Term, world: number): number {
    if (term.kind === "bound") return this.valueOf(term);
    const { functions, size } = this.firstOrder;
    return fold<number>([term], (tree, valueOf) => {
      const part = tree as Term;
      if (part.kind === "bound") return this.valueOf(part);
      const table = functions.get(part.name);
      if (table?.arity !== part.args.length) return missing(`what ${part.name} denotes`);
      return table.values[world][tupleIndex(part.args.map(valueOf), size)];
    })(term);
  }

  get firstOrder(): Interpretation {
    return this.structure.firstOrder ?? missing("which individuals there are");
  }

  private valueOf(variable: Variable): number {
    return this.assignment.get(variable) ??
      missing(`what the free variable ${variable.name} stands for`);
  }
}

function missing(what: string): never {
  throw new HyLabError(`The model does not say ${printable(what)}.`);
}

function membership(worlds: ArrayLike<number>, size: number): (world: number) => boolean {
  if (worlds.length === 0) return () => false;
  if (size < 32) {
    let bits = 0;
    for (let at = 0; at < worlds.length; at++) bits |= 1 << worlds[at];
    return (world) => (bits >> world & 1) === 1;
  }
  if (worlds.length < size / 256) {
    const sparse = new Set(Array.from(worlds));
    return (world) => sparse.has(world);
  }
  const dense = new Uint8Array((size >> 3) + 1);
  for (let at = 0; at < worlds.length; at++) dense[worlds[at] >> 3] |= 1 << (worlds[at] & 7);
  return (world) => (dense[world >> 3] >> (world & 7) & 1) === 1;
}
