// Connection tableaux by iterative deepening, on the same clauses as the saturations. They start from
// the goal and never weigh a clause, so they find the shallow proofs that lie among long clauses or
// many idle axioms. They may keep only the first way to close each literal, which is incomplete but
// reaches much deeper (Otten, "Restricting Backtracking in Connection Calculi").
import type { Budget } from "../../syntax/budget.ts";
import { Bindings } from "./bindings.ts";
import { Clause, type Instance } from "./clause.ts";
import { flip, type Head, isEquation, isPositive, not, Term, variable } from "./terms.ts";

/** The search gives up at this depth. */
const DEEPEST = 40;

/** A way into a clause: by one literal, leaving the others to be closed. */
interface Door {
  readonly clause: Clause;
  readonly literal: Term;
  readonly others: readonly Term[];
  /** Whether the literal is a fact, at most under some nullary conditions. */
  readonly fact: boolean;
  /** Whether the clause only moves an atom from a world to its predecessor. */
  readonly carries: boolean;
}

/** A copy of a clause, below the goal that it extends, with the literals that are still open. */
interface Copy {
  readonly offset: number;
  readonly open: readonly Term[];
  readonly parent?: Goal;
  readonly depth: number;
}

/** A literal to close, and how far the ways to close it have been tried. */
interface Goal {
  readonly literal: Term;
  /** Its clause, without it. */
  readonly copy: Copy;
  /** Its place in the tableau, and the goal to go back to when it fails. */
  readonly place: number;
  readonly back?: Goal;
  /** The bindings' mark and the first free variable, before it was tried. */
  readonly mark: number;
  readonly free: number;
  /** The next ancestor and the next door to try. */
  ancestor?: Goal;
  door: number;
  /** What closes it at present. */
  by?: Goal | Door;
}

/** One search for a closed connection tableau, which advances a step at a time. */
export class Connections {
  /** The empty clause, once it is found. */
  refutation?: Clause;
  private readonly doors = new Map<Head, Door[]>();
  private readonly starts: Clause[];
  private readonly bindings: Bindings;
  /** The goals of the tableau, in preorder. */
  private readonly tableau: Goal[] = [];
  /** The latest goal that may be closed in another way. */
  private latest?: Goal;
  private free = 0;
  private start = -1;
  private limit = 1;
  private curbed = false;

  constructor(
    clauses: readonly Clause[],
    private readonly restricted: boolean,
    private readonly budget: Budget,
  ) {
    this.bindings = new Bindings(budget);
    const all = [...clauses, ...reflexivity(clauses)];
    for (const clause of all.sort((a, b) => a.literals.length - b.literals.length)) {
      const { literals } = clause;
      budget.tick(5 * literals.length ** 2);
      const moves = literals.length === 2 && literals[0].head === literals[1].head.opposite &&
        literals[0].args.slice(0, -1).every((arg, i) => arg === literals[1].args[i]);
      for (const entry of literals) {
        const others = literals.filter((other) => other !== entry), head = entry.head.opposite;
        const fact = others.every(({ args }) => args.length === 0 && entry.args.length > 0);
        const carries = moves && entry.size > others[0].size;
        if (!this.doors.has(head)) this.doors.set(head, []);
        for (const literal of isEquation(entry) ? [entry, flip(entry)] : [entry]) {
          this.doors.get(head)!.push({ clause, literal, others, fact, carries });
        }
      }
    }
    const goals = clauses.filter((clause) => clause.goal);
    const denials = goals.filter(({ literals }) => !literals.some(isPositive));
    this.starts = restricted || denials.length === 0
      ? [...new Set([...denials, ...goals])]
      : denials;
  }

  /** Closes one literal or fails to. False when the search is over, with or without a refutation. */
  step(): boolean {
    const goal = this.latest;
    if (!goal) return this.restart();
    const copy = this.close(goal);
    if (copy) this.proceed(copy);
    else this.latest = goal.back;
    this.budget.tick(3);
    return !this.refutation;
  }

  private restart(): boolean {
    if (++this.start === this.starts.length) {
      if (!this.curbed || ++this.limit > DEEPEST) return false;
      this.start = 0;
      this.curbed = false;
    }
    const { literals, variables } = this.starts[this.start];
    this.bindings.undo(0);
    this.bindings.reserve(this.free = variables.length);
    this.tableau.length = 0;
    this.proceed({ offset: 0, open: literals, parent: undefined, depth: 0 });
    return !this.refutation;
  }

  /** Takes the next way to close a goal, and returns the clause to go on with. */
  private close(goal: Goal): Copy | undefined {
    const { bindings } = this, { literal, copy, mark, free } = goal;
    this.tableau.length = goal.place + 1;
    this.free = free;
    while (goal.ancestor) {
      const above = goal.by = goal.ancestor;
      goal.ancestor = above.copy.parent;
      if (above.literal.head !== literal.head.opposite) continue;
      bindings.undo(mark);
      if (!bindings.agree(literal, copy.offset, above.literal, above.copy.offset, true)) continue;
      if (this.restricted || bindings.mark() === mark) this.latest = goal.back;
      return copy;
    }
    const doors = this.doors.get(literal.head) ?? [];
    while (goal.door < doors.length) {
      const door = goal.by = doors[goal.door++], width = door.clause.variables.length;
      bindings.undo(mark);
      bindings.reserve(free + width);
      if (!bindings.agree(literal, copy.offset, door.literal, free, true)) continue;
      // Going back along a known edge costs nothing, since it cannot go on for ever.
      const gratis = door.fact || door.carries && !bindings.touchedBelow(free, mark);
      const depth = gratis ? copy.depth : copy.depth + 1;
      if (depth > this.limit) this.curbed = true;
      else return this.free += width, { offset: free, open: door.others, parent: goal, depth };
    }
  }

  /** Makes the next goal: the open literal of the nearest clause that is the most determined. */
  private proceed(copy: Copy): void {
    const { bindings } = this;
    for (; copy.open.length === 0; copy = copy.parent.copy) {
      if (!copy.parent) return void (this.refutation = this.extract());
      const { free, mark, back } = copy.parent;
      if (this.restricted || !bindings.touchedBelow(free, mark)) this.latest = back;
    }
    const { offset, open, parent, depth } = copy;
    let best = 0, fewest = Infinity;
    for (let i = 0; i < open.length; i++) {
      if (this.repeats(open[i], copy)) return;
      const { head } = open[i], loose = bindings.looseness(open[i], offset);
      const score = loose + (head.guard && loose > 0 ? 100 : 0) - open[i].args.length / 8;
      if (score < fewest) best = i, fewest = score;
    }
    this.latest = {
      literal: open[best],
      copy: { offset, open: open.toSpliced(best, 1), parent, depth },
      place: this.tableau.length,
      back: this.latest,
      mark: bindings.mark(),
      free: this.free,
      ancestor: parent,
      door: 0,
      by: undefined,
    };
    this.tableau.push(this.latest);
  }

  /** Regularity: no proof needs a literal twice on a branch. */
  private repeats(literal: Term, { parent, offset }: Copy): boolean {
    for (let above = parent; above; above = above.copy.parent) {
      if (above.literal.head !== literal.head) continue;
      if (this.bindings.agree(literal, offset, above.literal, above.copy.offset, false)) {
        return true;
      }
    }
    return false;
  }

  /** The closed tableau as clauses: each goal is false if the ancestors that it used are true. */
  private extract(): Clause {
    const { bindings } = this;
    const instance = (clause: Clause, offset: number): Instance => ({
      clause,
      images: clause.variables.map((v) => bindings.image(v, offset)),
    });
    const below = new Map<Goal | undefined, { lemmas: Instance[]; used: Set<Goal> }>();
    for (const goal of [undefined, ...this.tableau]) {
      below.set(goal, { lemmas: [], used: new Set() });
    }
    for (const goal of this.tableau.toReversed()) {
      const by = goal.by!, own = below.get(goal)!, above = below.get(goal.copy.parent)!;
      if (!("clause" in by)) {
        above.used.add(by);
        continue;
      }
      own.used.delete(goal);
      own.used.forEach((ancestor) => above.used.add(ancestor));
      const literals = [goal, ...own.used].map((g) =>
        not(bindings.image(g.literal, g.copy.offset))
      );
      const clause = new Clause(literals, [instance(by.clause, goal.free), ...own.lemmas], true);
      this.budget.tick(clause.size);
      above.lemmas.push({ clause, images: [] });
    }
    return new Clause(
      [],
      [instance(this.starts[this.start], 0), ...below.get(undefined)!.lemmas],
      true,
    );
  }
}

/** `x = x`, for each sort that has equations. It is all that this search knows of equality. */
function reflexivity(clauses: readonly Clause[]): Clause[] {
  const laws = new Map<Head, Clause>();
  for (const { head, args } of clauses.flatMap(({ literals }) => literals.filter(isEquation))) {
    const x = variable(0, args[0].head.sort), equals = head.denies ?? head;
    if (!laws.has(equals)) laws.set(equals, new Clause([new Term(equals, [x, x])], [], false));
  }
  return [...laws.values()];
}
