// Relations and their converses, ordered by inclusion, with the frame conditions that follow from
// the stated ones. Symmetry is the inclusion of a relation's converse in it.
import type { Budget } from "../../syntax/budget.ts";
import { HyLabError } from "../../syntax/errors.ts";
import { converse, type Program, relation } from "../../syntax/formula.ts";
import { type Condition, consequences, roleOf } from "../../syntax/frame.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Fact, Inferences, Line } from "../../tableau/calculus.ts";
import { sees } from "./modalities.ts";

/** A relation or its converse. Equal roles of one hierarchy are `===`. */
export class Role {
  readonly inverse: Role;
  readonly program: Program;
  /** The roles that are stated to include it. */
  readonly parents = new Set<Role>();

  constructor(readonly name: string, readonly converse = false, inverse?: Role) {
    this.program = programOf(name, converse);
    this.inverse = inverse ?? new Role(name, !converse, this);
  }

  /** The edge by which `from` sees `to` in this role. */
  edge(from: string, to: string): Fact {
    return sees(from, this, to);
  }
}

function programOf(name: string, backwards: boolean): Program {
  return backwards ? converse(relation(name)) : relation(name);
}

/** An edge as seen from one of its ends. */
export interface Crossing {
  readonly line: Line<"edge">;
  readonly role: Role;
  readonly to: string;
}

/** The roles of a query, for `branch.use`. */
export class Hierarchy {
  /** The relations that are serial and not reflexive. */
  readonly serial: readonly Role[];
  /** The relations that are Euclidean and not symmetric. The others are transitive instead. */
  readonly euclidean: readonly Role[];
  /** The transitive relations, and their converses. */
  readonly transitive: readonly Role[];
  /** Whether no formula can reach a world from one that it sees. */
  readonly forwardOnly: boolean;

  private readonly roles = new Map<string, Role>();
  private readonly conditions = new Map<string, Set<Condition>>();
  private readonly closures = new Map<Role, Set<Role>>();
  private readonly budget: Budget;

  constructor(private readonly branch: Branch, frame = branch.query.frame) {
    const { features } = branch.query;
    this.budget = branch.budget;
    for (const [name, stated] of frame.conditions) this.conditions.set(name, consequences(stated));
    for (const { sub, sup } of frame.inclusions) {
      this.include(this.named(sub.name, sub.converse), this.named(sup));
    }
    while (this.deduce());
    const having = (condition: Condition, but?: Condition): Role[] =>
      [...this.conditions].filter(([, has]) => has.has(condition) && !has.has(but!))
        .map(([name]) => this.named(name));
    this.serial = having("serial", "reflexive");
    this.euclidean = having("euclidean", "symmetric");
    this.transitive = having("transitive").flatMap((role) => [role, role.inverse]);
    this.forwardOnly = !features.has("converse") && this.euclidean.length === 0 &&
      having("symmetric").length === 0;
  }

  /** The role of a relation, or of its converse. */
  named(name: string, converse = false): Role {
    let role = this.roles.get(name);
    if (!role) this.roles.set(name, role = new Role(name));
    return converse ? role.inverse : role;
  }

  /** The role that a program is. It must be a relation under any number of converses. */
  of(program: Program): Role {
    const role = roleOf(program);
    if (!role) {
      throw new HyLabError("This calculus has no rules for choice, sequence, star or tests.");
    }
    return this.named(role.name, role.converse);
  }

  /** Whether a role's relation has a condition, as stated or by consequence. */
  is(condition: Condition, role: Role): boolean {
    return this.conditions.get(role.name)?.has(condition) ?? false;
  }

  /** Whether every edge of `sub` is an edge of `sup`. */
  within(sub: Role, sup: Role): boolean {
    return sub === sup || (sub.parents.size > 0 && this.above(sub).has(sup));
  }

  /** The roles that include `role`, itself first. */
  above(role: Role): ReadonlySet<Role> {
    let found = this.closures.get(role);
    if (found) return found;
    this.closures.set(role, found = new Set([role]));
    for (const next of found) {
      this.budget.tick(1 + next.parents.size);
      for (const parent of next.parents) found.add(parent);
    }
    return found;
  }

  /** The transitive roles that include `sub` and are included in `sup`. */
  transitiveBetween(sub: Role, sup: Role): Role[] {
    if (this.transitive.length === 0) return [];
    return [...this.above(sub)].filter((t) => this.is("transitive", t) && this.within(t, sup));
  }

  /** What follows from each edge at `world`, present or future, whichever way it points. */
  eachCrossing(world: string, infer: (crossing: Crossing) => Inferences): Inferences {
    const out = this.branch.edgesFrom(world).each((line) => infer(this.forwards(line)));
    if (this.forwardOnly) return out;
    return [out, this.branch.edgesTo(world).each((line) => infer(this.backwards(line)))];
  }

  /** The number of edges at `world`, either way. */
  degree(world: string): number {
    return this.branch.edgesFrom(world).all.length + this.branch.edgesTo(world).all.length;
  }

  /** The edges at `world` so far; those that reach it only if `bothWays`. */
  crossings(world: string, bothWays = !this.forwardOnly): Crossing[] {
    const out = this.branch.edgesFrom(world).now().map((line) => this.forwards(line));
    const back = bothWays ? this.branch.edgesTo(world).now() : [];
    this.budget.tick(1 + out.length + back.length);
    return back.length === 0 ? out : out.concat(back.map((line) => this.backwards(line)));
  }

  private forwards(line: Line<"edge">): Crossing {
    return { line, role: this.named(line.relation), to: line.to };
  }

  private backwards(line: Line<"edge">): Crossing {
    return { line, role: this.named(line.relation, true), to: line.from };
  }

  private include(sub: Role, sup: Role): void {
    sub.parents.add(sup);
    sub.inverse.parents.add(sup.inverse);
    this.closures.clear();
  }

  /** One round of drawing consequences across relations. Returns whether it found any. */
  private deduce(): boolean {
    let found = false;
    const learn = (name: string, condition: Condition): void => {
      const known = this.conditions.get(name)!;
      if (known.has(condition)) return;
      this.conditions.set(name, consequences([...known, condition]));
      found = true;
    };
    for (const name of this.conditions.keys()) {
      const role = this.named(name);
      this.budget.tick(5);
      if (this.within(role.inverse, role)) learn(name, "symmetric");
      else if (this.is("symmetric", role)) {
        this.include(role.inverse, role);
        found = true;
      }
      if (this.is("reflexive", role)) {
        for (const up of this.above(role)) learn(up.name, "reflexive");
      }
    }
    return found;
  }
}
