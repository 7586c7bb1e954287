// The search for a closed tableau within bounds. It cannot be the search that the other calculi
// share, whose branches are independent: here the substitution that closes one branch applies to
// all, so each way of closing is a choice to come back to. Two things keep that in hand. A split
// that the clash below it does not rest on is skipped, and a subtableau that was closed without
// touching any variable from outside it is never reopened.
import type { Budget } from "../../syntax/budget.ts";
import * as F from "../../syntax/formula.ts";
import type { Formula, Term } from "../../syntax/formula.ts";
import { unsigned } from "../../syntax/signs.ts";
import { children } from "../../syntax/traverse.ts";
import { includes, union, without } from "../../tableau/dependencies.ts";
import {
  type Branch,
  type List,
  type Literal,
  type Side,
  type Statement,
  type Subtableau,
  toArray,
} from "./branch.ts";
import { restsOf, type Rules } from "./rules.ts";
import type { Unifier } from "./unifier.ts";

/** A split, one of whose sides is being worked on. */
interface Split {
  /** The branch above it, and the disjunction. */
  readonly branch: Branch;
  readonly fact: Statement;
  readonly disjunct: Statement;
  /** The left side, once it is closed. */
  readonly left?: Required<Side>;
  /** The number of choices, and the unifier's mark, when this side was begun. */
  readonly choices: number;
  readonly mark: number;
}

/** The current branch, or its closure, below the splits that lead to it. */
type State =
  & { readonly splits: List<Split> }
  & ({ readonly branch: Branch } | { readonly closed: Subtableau });

/** One depth-first search. */
export class Search {
  /** Whether more equality steps might have closed a branch. */
  curbed = false;
  private readonly choices: Iterator<State, undefined>[] = [];

  constructor(
    private readonly rules: Rules,
    private readonly unifier: Unifier,
    private readonly equalitySteps: number,
    private readonly budget: Budget,
  ) {}

  /** A closed tableau, if there is one. `onStuck` is shown the first that could not be closed. */
  run(onStuck?: (tableau: Subtableau) => void): Subtableau | undefined {
    let state: State | undefined = { branch: this.rules.start(), splits: undefined };
    while (state) {
      const { splits }: State = state;
      if ("closed" in state) {
        if (!splits) return state.closed;
        state = this.ascend(state.closed, splits.head, splits.tail);
        continue;
      }
      const next = this.rules.expand(state.branch);
      if (next.kind === "extend") state = { branch: next.branch, splits };
      else if (next.kind === "split") state = this.descend(next.branch, next.fact, splits);
      else {
        if (next.kind === "literal") this.choices.push(this.ways(next.branch, next.fact, splits));
        else {
          onStuck?.(this.snapshot(state.branch, splits));
          onStuck = undefined;
        }
        state = this.nextChoice();
      }
    }
  }

  private nextChoice(): State | undefined {
    for (; this.choices.length > 0; this.choices.pop()) {
      const state = this.choices.at(-1)!.next().value;
      if (state) return state;
    }
  }

  private descend(
    branch: Branch,
    fact: Statement,
    tail: List<Split>,
    left?: Required<Side>,
  ): State {
    const side = this.rules.choose(branch, fact, left ? "right" : "left");
    const choices = this.choices.length, mark = this.unifier.mark();
    const head = { branch, fact, disjunct: side.disjunct!, left, choices, mark };
    return { branch: side, splits: { head, tail } };
  }

  private ascend(below: Subtableau, split: Split, splits: List<Split>): State {
    const { disjunct, left } = split;
    if (!this.unifier.touchedBefore(disjunct.born, split.mark)) {
      this.choices.length = Math.min(this.choices.length, split.choices);
    }
    if (!includes(below.rests, disjunct.born)) return { closed: below, splits };
    if (!left) return this.descend(split.branch, split.fact, splits, { disjunct, below });
    const sides = [left, { disjunct, below }];
    const [a, b] = sides.map((side) => without(side.below.rests, side.disjunct.born));
    return { closed: { kind: "split", sides, rests: union(a, b) }, splits };
  }

  /** The ways to go on from a new literal: each clash that it allows, and then none. */
  private *ways(above: Branch, fact: Statement, splits: List<Split>): Generator<State, undefined> {
    const literal = this.literalOf(fact), mark = this.unifier.mark();
    const branch = { ...above, literals: { head: literal, tail: above.literals } };
    // A clash that binds nothing is as good as any other, so it is the only one to try.
    for (const closed of this.clashes(branch, literal, 0)) {
      if (this.unifier.mark() === mark) return yield { closed, splits };
    }
    for (const closed of this.clashes(branch, literal, this.equalitySteps)) {
      yield { closed, splits };
      if (this.unifier.mark() === mark) return;
    }
    yield { branch, splits };
    this.unifier.undo(mark);
  }

  private literalOf(fact: Statement): Literal {
    const { formula, env, world } = fact, atom = unsigned(formula);
    const args = children(atom).map((term) => this.unifier.read(term as Term, env, world));
    return { fact, atom, positive: atom === formula, args };
  }

  private *clashes(branch: Branch, latest: Literal, steps: number): Generator<Subtableau> {
    if (latest.atom === F.FALSE) return yield clash([latest.fact]);
    const literals = toArray(branch.literals);
    this.budget.tick(10 + literals.length);
    const equations = literals.filter(({ atom, positive }) => positive && atom.kind === "equals");
    if (equations.length > 0) this.curbed = true;
    // A new equation may make any two old literals clash.
    const suspects = steps > 0 && equations[0] === latest ? literals : [latest];
    for (const [i, literal] of suspects.entries()) {
      this.budget.tick(literals.length >> 1);
      const { atom, args, fact } = literal;
      for (const other of literals.slice(i + 1)) {
        if (!opposed(literal, other)) continue;
        const allowed = atom.kind === "equals" ? 0 : steps;
        for (const used of this.unifier.equate(args, other.args, equations, allowed)) {
          if (literal !== latest && !used.includes(latest)) continue;
          const denial = other.positive ? F.not(other.atom) : other.atom;
          yield clash([other.fact, this.rewrite(branch, fact, used, denial, other.fact)]);
        }
      }
      if (atom.kind !== "equals" || literal.positive) continue;
      for (const used of this.unifier.equate([args[0]], [args[1]], equations, steps)) {
        if (literal !== latest && !used.includes(latest)) continue;
        yield clash([
          this.rewrite(branch, fact, used, F.not(F.equals(atom.right, atom.right)), fact),
        ]);
      }
    }
  }

  /** The rule for equality: `fact` becomes `result`, whose variables are those of `model`. */
  private rewrite(
    branch: Branch,
    fact: Statement,
    equations: readonly Literal[],
    result: Formula,
    model: Statement,
  ): Statement {
    if (equations.length === 0) return fact;
    const premisses = [fact, ...new Set(equations.map((equation) => equation.fact))];
    return this.rules.state(branch, "equality", premisses, fact.world, result, model.env);
  }

  /** The tableau as it stands, with an open branch. */
  private snapshot(branch: Branch, splits: List<Split>): Subtableau {
    let below: Subtableau = { kind: "open", branch };
    for (const { branch, fact, disjunct, left } of toArray(splits)) {
      const side: Side = { disjunct, below };
      const sides = left
        ? [left, side]
        : [side, { disjunct: this.rules.choose(branch, fact, "right").disjunct! }];
      below = { kind: "split", sides, rests: undefined };
    }
    return below;
  }
}

function clash(facts: readonly Statement[]): Subtableau {
  return { kind: "clash", facts, rests: restsOf(facts) };
}

/** Whether two literals would clash if their arguments were the same. */
function opposed(a: Literal, b: Literal): boolean {
  if (a.positive === b.positive || a.fact.world !== b.fact.world) return false;
  if (a.atom.kind !== b.atom.kind) return false;
  return a.atom.kind === "equals" || "name" in a.atom && "name" in b.atom &&
      a.atom.name === b.atom.name;
}
