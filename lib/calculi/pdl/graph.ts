// A branch of the search is a graph: a set of clauses, and for diamond literals links to the clauses
// that realise them. Clauses never change. When one with a nominal has to grow, a larger clause
// completes it, and whatever pointed to the old one is read as pointing to the new.
import type { Budget } from "../../syntax/budget.ts";
import type { Formula, Of, Program } from "../../syntax/formula.ts";
import { type Dependencies, union } from "../../tableau/dependencies.ts";
import type { Trail } from "../../tableau/trail.ts";
import type { ModalLiteral } from "../common/programs.ts";
import type { Facts } from "./choices.ts";
import type { Option } from "./language.ts";
import type { Demo } from "./model.ts";

/** Literals with no complementary pair, and the formulas that they were chosen to support. */
export interface Literals {
  readonly literals: readonly Formula[];
  /** Includes the literals. */
  readonly supported: Facts;
}

/** A node of the graph. */
export interface Clause extends Literals {
  readonly boxes: ReadonlyMap<Program, readonly Of<"box">[]>;
  readonly links: Map<ModalLiteral, Link>;
  /** The larger clause that has taken over its nominals. */
  completion?: Clause;
}

/** How a diamond is realised. Diamonds with the same body and request share one. */
export interface Link {
  readonly target: Clause;
  readonly option: Option;
  /** The choices behind the option. */
  readonly because: Dependencies;
  /** The target's literals as this link derived them; another may have derived them first. */
  readonly derived: Facts;
}

/** A diamond literal in a clause. */
export interface Claim {
  readonly clause: Clause;
  readonly diamond: ModalLiteral;
}

/** The clause that stands for `clause` now. */
export function completed(clause: Clause): Clause {
  while (clause.completion) clause = clause.completion;
  return clause;
}

/** The boxes of a clause that speak of the successors that `diamond` asks for. */
export function boxesFor(diamond: ModalLiteral, { boxes }: Clause): readonly Of<"box">[] {
  return boxes.get(diamond.program) ?? [];
}

/** The clauses and links of the current branch. */
export class Graph {
  private readonly clauses = new Map<string, Clause>();
  private readonly supporters = new Map<Formula, Clause[]>();
  private readonly numbers = new Map<Formula, number>();

  constructor(private readonly trail: Trail, private readonly budget: Budget) {}

  /** A string that is the same for equal sets of formulas. */
  keyOf(formulas: readonly Formula[]): string {
    const { numbers } = this;
    this.budget.tick(formulas.length * 3);
    for (const formula of formulas) if (!numbers.has(formula)) numbers.set(formula, numbers.size);
    return Int32Array.from(new Set(formulas), (formula) => numbers.get(formula)!).sort().join();
  }

  /** The greatest clause with this nominal. */
  named(nominal: Formula): Clause | undefined {
    return this.supporters.get(nominal)?.at(-1);
  }

  /** A clause known to support all of `formulas`, of which there is at least one. */
  supporting(formulas: readonly Formula[]): Clause | undefined {
    const candidates = formulas.map((formula) => this.supporters.get(formula) ?? [])
      .reduce((fewest, next) => next.length < fewest.length ? next : fewest);
    return candidates.find(({ supported }) => {
      this.budget.tick(2);
      return formulas.every((formula) => supported.has(formula));
    });
  }

  /** The clause with these literals, added if it is new, and then those that it completes. */
  add({ literals, supported }: Literals): { clause: Clause; isNew: boolean; completes: Clause[] } {
    const key = this.keyOf(literals), known = this.clauses.get(key);
    if (known) return { clause: known, isNew: false, completes: [] };
    const boxes = Map.groupBy(literals.filter((f) => f.kind === "box"), (box) => box.program);
    const clause: Clause = { literals, supported, boxes, links: new Map() };
    const nominals = literals.filter(({ kind }) => kind === "nominal");
    const completes = [...new Set(nominals.flatMap((nominal) => this.named(nominal) ?? []))];
    for (const smaller of completes) this.trail.assign(smaller, "completion", clause);
    this.trail.set(this.clauses, key, clause);
    this.budget.tick(supported.size * 3);
    for (const formula of supported.keys()) this.trail.append(this.supporters, formula, clause);
    return { clause, isNew: true, completes };
  }

  /**
   * The claims that pass an eventuality round from `start` back to `start`, if they do. There is no
   * other loop to run into, since the search asks after every new link.
   */
  badLoop(start: Claim): Claim[] | undefined {
    const run: Claim[] = [];
    let claim = start;
    do {
      this.budget.tick(2);
      const link = claim.clause.links.get(claim.diamond);
      if (link?.option.effect !== "delegates") return undefined;
      run.push(claim);
      claim = { clause: completed(link.target), diamond: link.option.rest as ModalLiteral };
    } while (claim.clause !== start.clause || claim.diamond !== start.diamond);
    return run;
  }

  /**
   * The choices to blame for a bad loop. Were they all right, each link would come closer to the
   * goal than the one before. How close a claim is depends only on its diamond and boxes, and on
   * the nominals by which it got them.
   */
  blame(loop: readonly Claim[]): Dependencies {
    let because: Dependencies;
    for (const { clause, diamond } of loop) {
      const link = clause.links.get(diamond)!, next = link.option.rest as ModalLiteral;
      const target = completed(link.target);
      this.budget.tick(target.literals.length * 3);
      const nominals = target.literals.filter(({ kind }) => kind === "nominal");
      because = union(because, link.because);
      for (const literal of [next, ...boxesFor(next, target), ...nominals]) {
        because = union(because, union(link.derived.get(literal), target.supported.get(literal)));
      }
    }
    return because;
  }

  /** The clauses that nothing completes, with their links. */
  core(root: Clause): Demo<Clause> {
    const core = [...this.clauses.values()].filter(({ completion }) => !completion);
    return {
      root: completed(root),
      states: new Map(core.map((clause) => [clause, clause.literals])),
      links: core.flatMap((from) =>
        Array.from(
          from.links,
          ([diamond, { target }]) => ({ from, diamond, to: completed(target) }),
        )
      ),
    };
  }
}
