// From what the search found to a ground tableau: keep the lines that the clashes rest on, apply the
// final substitution, and name the worlds and individuals in the order in which they appear.
import type {
  GroundBranch,
  GroundLine,
  GroundTableau,
  Holds,
  Sees,
} from "../../semantics/proof/ground_tableau.ts";
import type { Budget } from "../../syntax/budget.ts";
import * as F from "../../syntax/formula.ts";
import type { Formula, Term } from "../../syntax/formula.ts";
import { freshNames, type Query } from "../../syntax/query.ts";
import { substitute } from "../../syntax/rewrite.ts";
import { type Recursion, run, subtrees } from "../../syntax/traverse.ts";
import { freeVariables } from "../../syntax/variables.ts";
import { lookUp, toArray } from "./branch.ts";
import type { Fact, Side, Statement, Subtableau, Value, World } from "./branch.ts";
import { resolve } from "./unifier.ts";

/** A ground tableau, and its open branch if it has one. */
export interface Grounded extends GroundTableau {
  readonly open?: GroundBranch;
}

/** What grounding needs to know beside the tableau. */
export interface Setting {
  readonly query: Query;
  readonly root: World;
  /** The lines of the input, which are shown whether or not they are used. */
  readonly inputs: readonly Statement[];
  /** A constant that exists at every world. */
  readonly everywhere?: string;
}

/** Applies the current substitution to a tableau. */
export function ground(tableau: Subtableau, setting: Setting, budget: Budget): Grounded {
  return new Grounder(setting, budget).ground(tableau);
}

class Grounder {
  /** The facts to show, by the disjunct that opens their part of the tree. */
  private readonly parts = new Map<Statement | undefined, Fact[]>([[undefined, []]]);
  private readonly lines = new Map<Fact, GroundLine>();
  private readonly worlds = new Map<World, string>();
  private readonly individuals = new Map<Value | World, Term>();
  private readonly readings = new Map<string, { symbol: string; world: string }>();
  private readonly taken = new Set<string>();
  private readonly newWorld: () => string;
  private freeIn = freeVariables([]);
  private open?: GroundBranch;
  private closes = true;
  private unknowns = 0;

  constructor(private readonly setting: Setting, private readonly budget: Budget) {
    this.newWorld = freshNames(setting.query, "w");
    this.worlds.set(setting.root, this.newWorld());
    for (const tree of subtrees(setting.query.formulas, budget)) {
      if ("name" in tree) this.taken.add(tree.name);
      if ("variable" in tree) this.taken.add(tree.variable);
    }
  }

  ground(tableau: Subtableau): Grounded {
    const facts = [...this.needed(tableau)].sort((a, b) => a.born - b.born);
    const formulas = facts.flatMap((fact) => fact.kind === "formula" ? [fact.formula] : []);
    this.freeIn = freeVariables(formulas, this.budget);
    for (const fact of facts) {
      let opener = this.parts.has(fact as Statement) ? fact as Statement : fact.under;
      for (; !this.parts.has(opener); opener = opener!.under) this.budget.tick();
      this.parts.get(opener)!.push(fact);
    }
    const trunk = run(this.branch({ below: tableau }), this.budget);
    const root = this.worlds.get(this.setting.root)!;
    return { root, trunk, readings: this.readings, open: this.open };
  }

  private needed(tableau: Subtableau): Set<Fact> {
    const facts = new Set<Fact>(this.setting.inputs);
    for (const stack = [tableau]; stack.length > 0;) {
      const next = stack.pop()!;
      if (next.kind === "clash") next.facts.forEach((fact) => facts.add(fact));
      else if (next.kind === "open") {
        this.closes = false;
        toArray(next.branch.statements).forEach((statement) => facts.add(statement));
      } else {
        for (const { disjunct, below } of next.sides) {
          facts.add(disjunct);
          this.parts.set(disjunct, []);
          if (below) stack.push(below);
        }
      }
    }
    for (const fact of facts) {
      this.budget.tick(3);
      for (const premiss of fact.premisses) facts.add(premiss);
    }
    return facts;
  }

  private *branch({ disjunct, below }: Partial<Side>): Recursion<GroundBranch> {
    const lines = this.parts.get(disjunct)!.map((fact) => this.line(fact));
    const children: GroundBranch[] = [];
    if (below?.kind === "clash") {
      return { lines, children, clash: below.facts.map((fact) => this.lines.get(fact)!) };
    }
    if (below?.kind === "open") return this.open = { lines, children };
    for (const side of below?.sides ?? []) children.push(yield this.branch(side));
    return { lines, children };
  }

  private line(fact: Fact): GroundLine {
    const { rule } = fact, premisses = fact.premisses.map((premiss) => this.lines.get(premiss)!);
    let claim: Holds | Sees, term: Term | undefined;
    if (fact.kind === "edge") {
      if (!this.worlds.has(fact.to)) this.worlds.set(fact.to, this.newWorld());
      const from = this.worlds.get(fact.from)!, to = this.worlds.get(fact.to)!;
      claim = { kind: "edge", from, relation: fact.relation, to };
    } else {
      if (rule === "exists") this.individuals.set(fact.env!.head.value, this.newIndividual());
      if (rule === "exists" || rule === "forall") term = this.termOf(fact.env!.head.value);
      claim = { kind: "formula", world: this.worlds.get(fact.world)!, formula: this.closed(fact) };
    }
    const line = { claim, rule, premisses, term };
    this.lines.set(fact, line);
    return line;
  }

  private closed({ formula, env }: Statement): Formula {
    return this.freeIn(formula).reduce(
      (f, x) => substitute(f, x, this.termOf(lookUp(env, x.name)), this.budget),
      formula,
    );
  }

  private termOf(value: Value): Term {
    return run(this.term(value), this.budget);
  }

  /** A value that nothing fixes, or that comes from a line that was dropped, may be anyone. */
  private *term(unresolved: Value): Recursion<Term> {
    const value = resolve(unresolved);
    if (value.kind === "variable") {
      return this.closes ? this.anyone(value.sites.map((site) => site.world)) : this.unknown(value);
    }
    if (value.kind === "parameter") {
      return this.individuals.get(value) ?? this.anyone([value.world]);
    }
    const world = value.world && this.worlds.get(value.world);
    if (value.world && !world) return this.anyone([value.world]);
    const args: Term[] = [];
    for (const arg of value.args) args.push(yield this.term(arg));
    return F.apply(world ? this.reading(value.symbol, world) : value.symbol, args);
  }

  /** An individual that exists at all of `worlds`. */
  private anyone(worlds: readonly World[]): Term {
    const { everywhere, query, root } = this.setting;
    if (everywhere !== undefined) return F.apply(everywhere);
    const home = query.quantification.domains === "varying" ? worlds[0] : root;
    if (!this.individuals.has(home)) this.individuals.set(home, this.newIndividual());
    return this.individuals.get(home)!;
  }

  /** In a tableau that has not closed, a free variable stays one. */
  private unknown(variable: Value): Term {
    while (!this.individuals.has(variable)) {
      const name = `X${++this.unknowns}`;
      if (!this.taken.has(name)) this.individuals.set(variable, F.apply(name));
    }
    return this.individuals.get(variable)!;
  }

  private newIndividual(): Term {
    for (let n = Math.max(0, this.individuals.size - this.unknowns);; n++) {
      const name = "abcde"[n % 5] + (n < 5 ? "" : Math.floor(n / 5));
      if (this.taken.size < this.taken.add(name).size) return F.apply(name);
    }
  }

  private reading(symbol: string, world: string): string {
    for (let name = `${symbol}_${world}`;; name += "'") {
      const known = this.readings.get(name);
      if (known?.symbol === symbol && known.world === world) return name;
      if (this.taken.size === this.taken.add(name).size) continue;
      this.readings.set(name, { symbol, world });
      return name;
    }
  }
}
