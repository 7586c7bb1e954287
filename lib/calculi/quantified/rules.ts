// The rules, for formulas in negation normal form. They are those of Thion, Cerrito and Cialdea
// Mayer, "A General Theorem Prover for Quantified Modal Logics", with one change of form: a formula
// carries its world, and edges are lines. Passing to a successor then forgets nothing, so no diamond
// has to be chosen, and a frame condition is just a rule on edges.
import { match } from "../../deps.ts";
import type { Rule } from "../../semantics/proof/ground_tableau.ts";
import type { Budget } from "../../syntax/budget.ts";
import type { Formula, Of } from "../../syntax/formula.ts";
import { type Condition, consequences, roleOf } from "../../syntax/frame.ts";
import { Normaliser } from "../../syntax/nnf.ts";
import type { Query } from "../../syntax/query.ts";
import { type Dependencies, NO_CHOICE, only, union } from "../../tableau/dependencies.ts";
import { EMPTY, toArray } from "./branch.ts";
import type { Branch, Edge, Environment, Fact, Origin, Statement, Value, World } from "./branch.ts";

/** What comes of applying a rule. */
export type Expansion =
  | { readonly kind: "extend"; readonly branch: Branch }
  | { readonly kind: "literal"; readonly branch: Branch; readonly fact: Statement }
  | { readonly kind: "split"; readonly branch: Branch; readonly fact: Statement }
  | { readonly kind: "stuck" };

/** How far a branch may grow. */
export interface Bounds {
  /** Uses of universal formulas. */
  readonly instances: number;
  /** Worlds along a path that are made for the same formula as an earlier one. */
  readonly repeats: number;
}

/** The choices that some facts rest on. */
export function restsOf(facts: readonly Fact[]): Dependencies {
  return facts.reduce((all, fact) => union(all, fact.rests), NO_CHOICE);
}

/** The rules for one query, within bounds. */
export class Rules {
  /** Whether a bound has kept a rule from being applied. */
  curbed = false;
  readonly root: World = { born: 0, repeats: 0 };
  readonly inputs: readonly Statement[];
  private clock = 1;
  private readonly conditions: ReadonlyMap<string, ReadonlySet<Condition>>;

  constructor(
    private readonly query: Query,
    private readonly bounds: Bounds,
    private readonly budget: Budget,
  ) {
    this.conditions = new Map([...query.frame.conditions].map(([r, c]) => [r, consequences(c)]));
    this.inputs = query.formulas.map((f) => this.state(EMPTY, "input", [], this.root, f));
  }

  /** The branch with the input on it. */
  start(): Branch {
    const normaliser = new Normaliser(this.budget);
    const normal = this.inputs.map((input) => {
      const f = normaliser.nnf(input.formula);
      return f === input.formula ? input : this.state(EMPTY, "nnf", [input], this.root, f);
    });
    return this.add(EMPTY, [...this.loops(EMPTY, this.root, []), ...normal]);
  }

  /** Applies the most urgent rule. ∀ comes last, when its variable has the most to choose from. */
  expand(branch: Branch): Expansion {
    const { fresh, diamonds, disjunctions, lonely, universals } = branch;
    this.budget.tick(15);
    if (fresh.length > 0) {
      const [fact] = fresh, rest = { ...branch, fresh: fresh.slice(1) };
      return fact.kind === "edge" ? extend(this.follow(rest, fact)) : this.analyse(rest, fact);
    }
    if (diamonds.length > 0) {
      return extend(this.witness({ ...branch, diamonds: diamonds.slice(1) }, diamonds[0]));
    }
    if (disjunctions.length > 0) {
      const [fact] = disjunctions, { left, right } = fact.formula as Of<"or">;
      const rest = { ...branch, disjunctions: disjunctions.slice(1) };
      const settled = [left, right].some((f) => this.has(branch, fact.world, f, fact.env));
      return settled ? extend(rest) : { kind: "split", branch: rest, fact };
    }
    if (lonely.length > 0) {
      return extend(this.accompany({ ...branch, lonely: lonely.slice(1) }, lonely[0]));
    }
    if (universals.length === 0) return { kind: "stuck" };
    if (branch.instances >= this.bounds.instances) return this.curbed = true, { kind: "stuck" };
    const [first, ...others] = universals, instances = branch.instances + 1;
    return extend(
      this.instantiate({ ...branch, universals: [...others, first], instances }, first),
    );
  }

  /** One side of the rule for ∨. */
  choose(branch: Branch, fact: Statement, side: "left" | "right"): Branch {
    const formula = (fact.formula as Of<"or">)[side];
    const line = this.state(branch, "or", [fact], fact.world, formula, fact.env);
    const disjunct = { ...line, rests: union(fact.rests, only(line.born)) };
    return this.add({ ...branch, disjunct }, [disjunct]);
  }

  /** A line that follows from `premisses`. */
  state(
    branch: Branch,
    rule: Rule,
    premisses: readonly Fact[],
    world: World,
    formula: Formula,
    env?: Environment,
  ): Statement {
    const { born, rests, under } = this.origin(branch, rule, premisses);
    return { kind: "formula", born, rule, premisses, rests, under, world, formula, env };
  }

  private analyse(branch: Branch, fact: Statement): Expansion {
    const { world, env } = fact;
    const here = (rule: Rule, formula: Formula, values = env): Statement =>
      this.state(branch, rule, [fact], world, formula, values);
    return match<Formula, Expansion>(fact.formula)
      .with({ kind: "true" }, () => extend(branch))
      .with(
        { kind: "and" },
        ({ left, right }) => extend(this.add(branch, [here("and", left), here("and", right)])),
      )
      .with(
        { kind: "or" },
        () => extend({ ...branch, disjunctions: [...branch.disjunctions, fact] }),
      )
      .with({ kind: "box" }, () => extend(this.spread(branch, fact)))
      .with({ kind: "diamond" }, () => extend({ ...branch, diamonds: [...branch.diamonds, fact] }))
      .with({ kind: "exists" }, ({ variable, body }) => {
        const value: Value = { kind: "parameter", born: this.clock++, world };
        return extend(this.add(branch, [here("exists", body, assign(env, variable, value))]));
      })
      .with({ kind: "forall" }, () =>
        // A block of universal quantifiers is opened all at once.
        extend(
          fact.rule === "forall"
            ? this.instantiate(branch, fact)
            : { ...branch, universals: [...branch.universals, fact] },
        ))
      .otherwise(() => ({ kind: "literal", branch, fact }));
  }

  /** ∀: the body, for a new free variable. */
  private instantiate(branch: Branch, fact: Statement): Branch {
    const { world, env } = fact, { variable, body } = fact.formula as Of<"forall">;
    const born = this.clock++, anywhere = this.query.quantification.domains === "constant";
    const sites = anywhere ? [] : [{ world, edges: branch.edges }];
    const value: Value = { kind: "variable", born, horizon: born, sites, value: undefined };
    const line = this.state(branch, "forall", [fact], world, body, assign(env, variable, value));
    return this.add(branch, [line]);
  }

  /** ◇: a new successor with the body, unless an old one has it. */
  private witness(branch: Branch, fact: Statement): Branch {
    const { env } = fact, { body } = fact.formula as Of<"diamond">;
    if (this.edgesFor(branch, fact).some(({ to }) => this.has(branch, to, body, env))) {
      return branch;
    }
    const world = this.successor(fact);
    if (!world) return branch;
    const edge = this.link(branch, "diamond", [fact], fact.world, relationOf(fact), world);
    const line = this.state(branch, "diamond", [fact, edge], world, body, env);
    return this.add(branch, [edge, line, ...this.loops(branch, world, [edge])]);
  }

  /** Seriality: a new successor for a box that has none. */
  private accompany(branch: Branch, box: Statement): Branch {
    if (this.edgesFor(branch, box).length > 0) return branch;
    const world = this.successor(box);
    if (!world) return branch;
    const edge = this.link(branch, "serial", [box], box.world, relationOf(box), world);
    return this.add(branch, [edge, ...this.loops(branch, world, [edge])]);
  }

  /** A new world for a diamond or a lonely box, if the bounds allow one. */
  private successor({ world: parent, formula: cause }: Statement): World | undefined {
    let earlier: World | undefined = parent;
    for (; earlier && earlier.cause !== cause; earlier = earlier.parent) this.budget.tick();
    const repeats = parent.repeats + (earlier ? 1 : 0);
    if (repeats <= this.bounds.repeats) return { born: this.clock++, parent, cause, repeats };
    this.curbed = true;
  }

  /** □, for a new box: its body goes along the edges that there are. */
  private spread(branch: Branch, box: Statement): Branch {
    const lonely = this.is(relationOf(box), "serial") ? [...branch.lonely, box] : branch.lonely;
    const bodies = this.edgesFor(branch, box).map((edge) => this.send(branch, box, edge));
    return this.add({ ...branch, lonely, boxes: { head: box, tail: branch.boxes } }, bodies);
  }

  /** □, for a new edge, and the edges that the frame conditions then ask for. */
  private follow(branch: Branch, edge: Edge): Branch {
    const { from, relation, to } = edge;
    const edges = toArray(branch.edges).filter((e) => e.relation === relation).reverse();
    const boxes = toArray(branch.boxes).reverse();
    this.budget.tick(edges.length + boxes.length);
    if (edges.some((e) => e.from === from && e.to === to)) return branch;
    const found: Fact[] = boxes
      .filter((box) => box.world === from && relationOf(box) === relation)
      .map((box) => this.send(branch, box, edge));
    const derive = (rule: Condition, premisses: readonly Edge[], a: World, b: World): void => {
      if (this.is(relation, rule)) found.push(this.link(branch, rule, premisses, a, relation, b));
    };
    derive("symmetric", [edge], to, from);
    if (!this.is(relation, "symmetric")) derive("euclidean", [edge, edge], to, to);
    for (const other of edges) {
      if (other.to === from) derive("transitive", [other, edge], other.from, to);
      if (other.from === to) derive("transitive", [edge, other], from, other.to);
      if (other.from !== from || this.is(relation, "symmetric")) continue;
      derive("euclidean", [other, edge], other.to, to);
      derive("euclidean", [edge, other], to, other.to);
    }
    return this.add({ ...branch, edges: { head: edge, tail: branch.edges } }, found);
  }

  private send(branch: Branch, box: Statement, edge: Edge): Statement {
    return this.state(
      branch,
      "box",
      [box, edge],
      edge.to,
      (box.formula as Of<"box">).body,
      box.env,
    );
  }

  /** Reflexivity, for a new world. */
  private loops(branch: Branch, world: World, premisses: readonly Edge[]): Edge[] {
    return [...this.conditions.keys()]
      .filter((relation) => this.is(relation, "reflexive"))
      .map((relation) => this.link(branch, "reflexive", premisses, world, relation, world));
  }

  private add(branch: Branch, facts: readonly Fact[]): Branch {
    const fresh = [...branch.fresh];
    this.budget.tick(fresh.length + branch.disjunctions.length + branch.diamonds.length >> 2);
    let { statements } = branch;
    for (const fact of facts) {
      if (fact.kind === "formula") {
        if (this.has({ statements }, fact.world, fact.formula, fact.env)) continue;
        statements = { head: fact, tail: statements };
      }
      fresh.push(fact);
    }
    return { ...branch, statements, fresh };
  }

  private has(on: Pick<Branch, "statements">, world: World, f: Formula, env: Environment): boolean {
    let rest = on.statements, length = 0;
    for (; rest; rest = rest.tail, length++) {
      if (rest.head.formula === f && rest.head.world === world && rest.head.env === env) break;
    }
    this.budget.tick(length >> 3);
    return rest !== undefined;
  }

  /** The edges that a box or diamond speaks of, oldest first. */
  private edgesFor(branch: Branch, modal: Statement): Edge[] {
    const relation = relationOf(modal), edges = toArray(branch.edges);
    this.budget.tick(edges.length >> 1);
    return edges.filter((e) => e.from === modal.world && e.relation === relation).reverse();
  }

  private is(relation: string, condition: Condition): boolean {
    return this.conditions.get(relation)!.has(condition);
  }

  private link(
    branch: Branch,
    rule: Rule,
    premisses: readonly Fact[],
    from: World,
    relation: string,
    to: World,
  ): Edge {
    return { kind: "edge", from, relation, to, ...this.origin(branch, rule, premisses) };
  }

  private origin(branch: Branch, rule: Rule, premisses: readonly Fact[]): Origin {
    this.budget.tick(3);
    return {
      born: this.clock++,
      rule,
      premisses,
      rests: restsOf(premisses),
      under: branch.disjunct,
    };
  }
}

function extend(branch: Branch): Expansion {
  return { kind: "extend", branch };
}

function assign(env: Environment, name: string, value: Value): Environment {
  return { head: { name, value }, tail: env };
}

function relationOf({ formula }: Statement): string {
  return roleOf((formula as Of<"box" | "diamond">).program)!.name;
}
