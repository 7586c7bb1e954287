// HTab's relation properties in our language. A relation that is defined by others (a converse, a
// union, a closure, the universal or the difference relation) is replaced by what it stands for.
// Other properties become frame conditions and inclusions where the relation is a plain one, and
// only failing that a global axiom with counting or the binder, which fewer methods decide.
import * as F from "../syntax/formula.ts";
import type { Formula, Program, Tree } from "../syntax/formula.ts";
import { type Condition, type Inclusion, type Role, roleOf } from "../syntax/frame.ts";
import type { Problem } from "../syntax/problem.ts";
import { rebuild } from "../syntax/rewrite.ts";
import { children, fold, type Recursion, run, subtrees } from "../syntax/traverse.ts";
import { conditionsOf } from "./conditions.ts";
import type { Source } from "./source.ts";

const DEFINING = [
  "universal",
  "difference",
  "inverseof",
  "equals",
  "tclosureof",
  "trclosureof",
] as const;

interface Property {
  readonly kind:
    | typeof DEFINING[number]
    | "subsetof"
    | "reflexive"
    | "symmetric"
    | "transitive"
    | "functional"
    | "injective";
  /** The relations that it names. */
  readonly of: readonly string[];
  readonly at: number;
}

/** A relation of a signature. */
export interface Declaration {
  readonly name: string;
  readonly properties: readonly Property[];
}

/** A relation as a union of programs, the universal relation and the difference relation. */
type Union = readonly (Program | "universal" | "difference")[];

/** `problem`, whose relations have been declared with these properties, in our language. */
export function withRelations(problem: Problem, relations: Declaration[], source: Source): Problem {
  if (relations.every(({ properties }) => properties.length === 0)) return problem;
  return new Translation(relations, source).of(problem);
}

class Translation {
  private readonly properties: Map<string, readonly Property[]>;
  /** `undefined` for a relation whose definition is being worked out. */
  private readonly unions = new Map<string, Union | undefined>();
  private readonly definitions = new Set<Property>();
  private readonly conditions: [string, Condition][] = [];
  private readonly inclusions: Inclusion[] = [];
  private readonly axioms: Formula[] = [];

  constructor(relations: Declaration[], private readonly source: Source) {
    this.properties = new Map(relations.map(({ name, properties }) => [name, properties]));
    for (const { name } of relations) run(this.define(name), source.budget);
    for (const { name, properties } of relations) {
      for (const property of properties) this.require(name, property);
    }
  }

  of(problem: Problem): Problem {
    const { formulas, conclusion } = problem, { budget } = this.source;
    const roots = conclusion ? [...formulas, conclusion] : formulas;
    // No method decides programs together with the binder or counting.
    const unfold = this.axioms.length > 0 || subtrees(roots, budget).some((t) => t.kind === "down");
    const translated = fold<Tree>(roots, (tree, valueOf) => {
      if (tree.kind !== "diamond" && tree.kind !== "box") {
        return rebuild(tree, children(tree).map(valueOf));
      }
      const { name, converse } = roleOf(tree.program)!, union = this.union(name);
      const parts = converse ? reversed(union) : union;
      return modal(tree.kind, unfold ? parts : joined(parts), valueOf(tree.body) as Formula);
    }, budget) as (formula: Formula) => Formula;
    return problem.with({
      formulas: [...this.axioms, ...formulas.map(translated)],
      axioms: new Set(this.axioms),
      conclusion: conclusion && translated(conclusion),
      conditions: conditionsOf(this.conditions),
      inclusions: this.inclusions,
    });
  }

  private union(name: string): Union {
    return this.unions.get(name) ?? [F.relation(name)];
  }

  /** Finds what `name` stands for. In a circle of definitions, the last stays a plain relation. */
  private *define(name: string): Recursion<void> {
    if (this.unions.has(name)) return;
    this.unions.set(name, undefined);
    const properties = this.properties.get(name) ?? [];
    const circular = (other: string): boolean => this.unions.has(other) && !this.unions.get(other);
    const definition = properties.find(({ kind, of }) =>
      (DEFINING as readonly string[]).includes(kind) && !of.some(circular)
    );
    const cover = properties.find(({ kind, of }) => kind === "subsetof" && of.length > 1);
    if (definition) {
      for (const other of definition.of) yield this.define(other);
      this.definitions.add(definition);
      this.unions.set(name, this.meaning(definition));
    } else if (cover) {
      // A subset of a union is a union of subsets.
      this.definitions.add(cover);
      this.unions.set(name, cover.of.map((other) => partOf(name, other)));
    } else this.unions.set(name, [F.relation(name)]);
  }

  /** The relation that a property compares its own with. */
  private meaning({ kind, of, at }: Property): Union {
    if (kind === "universal" || kind === "difference") return [kind];
    const union = [...new Set(of.flatMap((name) => this.union(name)))];
    this.source.budget?.tick(union.length);
    if (union.includes("universal")) return ["universal"];
    if (kind === "inverseof") return reversed(union);
    if (kind === "equals" || kind === "subsetof") return union;
    if (union.includes("difference")) {
      if (kind === "trclosureof") return ["universal"];
      this.source.fail("The transitive closure of a difference relation is not supported", at);
    }
    const step = joined(union)[0] as Program;
    return [kind === "trclosureof" ? F.star(step) : F.sequence(step, F.star(step))];
  }

  private require(name: string, property: Property): void {
    const { kind } = property, union = this.union(name);
    this.source.budget?.tick(union.length);
    if (this.definitions.has(property)) {
      if (kind !== "subsetof") return;
      for (const other of property.of) this.include([partOf(name, other)], this.union(other));
    } else if (kind === "reflexive" || kind === "symmetric" || kind === "transitive") {
      this.impose(kind, union);
    } else if (kind === "functional" || kind === "injective") {
      this.makeFunctional(kind === "injective" ? reversed(union) : union);
    } else {
      this.include(union, this.meaning(property));
      if (kind !== "subsetof") this.include(this.meaning(property), union);
    }
  }

  private impose(condition: "reflexive" | "symmetric" | "transitive", union: Union): void {
    const role = onlyRole(union);
    if (role) this.conditions.push([role.name, condition]);
    else if (condition === "symmetric") this.include(reversed(union), union);
    else if (union.includes("universal") || isClosure(union, condition)) return;
    else if (condition === "reflexive") this.fromEach(modal("diamond", union, X));
    else this.fromEach(modal("box", union, modal("box", union, back("diamond", union))));
  }

  private makeFunctional(union: Union): void {
    if (onlyRole(union)) this.axioms.push(F.everywhere(F.atMost(union[0] as Program, 1, F.TRUE)));
    else this.fromEach(modal("box", union, back("box", union)));
  }

  private include(smaller: Union, larger: Union): void {
    if (larger.includes("universal")) return;
    const sup = onlyRole(larger);
    for (const part of smaller.filter((part) => !larger.includes(part))) {
      const sub = onlyRole([part]);
      if (sub && sup) {
        const converse = sub.converse !== sup.converse;
        this.inclusions.push({ sub: { name: sub.name, converse }, sup: sup.name });
      } else this.fromEach(modal("box", [part], back("diamond", larger)));
    }
  }

  /** Requires `formula` of every world, which it calls x. */
  private fromEach(formula: Formula): void {
    this.axioms.push(F.everywhere(F.down("x", formula)));
  }
}

const X = F.variable("x");

/** Says that this world is a successor of x (`diamond`), or its only one (`box`). */
function back(kind: "diamond" | "box", union: Union): Formula {
  return F.down("y", F.at(X, modal(kind, union, F.variable("y"))));
}

/** The edges of `name` that are edges of `other`. No name in a signature has a prime. */
function partOf(name: string, other: string): Program {
  return F.relation(`${name}'${other}`);
}

function onlyRole([part, ...rest]: Union): Role | undefined {
  return rest.length === 0 && typeof part !== "string" ? roleOf(part) : undefined;
}

function isClosure([part, ...rest]: Union, condition: "reflexive" | "transitive"): boolean {
  if (rest.length > 0 || typeof part === "string") return false;
  return part.kind === "star" || (part.kind === "sequence" && condition === "transitive");
}

function reversed(union: Union): Union {
  return union.map((part) =>
    typeof part === "string" ? part : part.kind === "converse" ? part.body : F.converse(part)
  );
}

/** The same union, with its programs as one choice. */
function joined(union: Union): Union {
  const programs = union.filter((part) => typeof part !== "string");
  if (programs.length < 2) return union;
  const choice = programs.reduce((all, next) => F.choice(all, next));
  return [choice, ...union.filter((part) => typeof part === "string")];
}

function modal(kind: "diamond" | "box", union: Union, body: Formula): Formula {
  const some = kind === "diamond";
  const parts = union.map((part) => {
    if (part === "universal") return some ? F.somewhere(body) : F.everywhere(body);
    if (part === "difference") return some ? F.elsewhere(body) : F.not(F.elsewhere(F.not(body)));
    return F[kind](part, body);
  });
  return some ? F.disjunction(parts) : F.conjunction(parts);
}
