// Modal unification. Beyond the occurs check, a variable obeys two restrictions.
//
// It stands only for something that exists at its world, which is where the domain conditions live.
// And it stands only for something that was on the branch before it. Thion, Cerrito and Cialdea
// Mayer use Skolem terms over a formula's own variables instead, but then ∀x ◇(P(x) ∧ ∃y ¬P(y)),
// which is satisfiable, closes: x is bound to a witness from the very world that was chosen for x.
import type { Budget } from "../../syntax/budget.ts";
import type { Term } from "../../syntax/formula.ts";
import type { Query } from "../../syntax/query.ts";
import { lookUp } from "./branch.ts";
import type { Environment, Literal, Site, Value, Variable, World } from "./branch.ts";

/** Equations are tried argument by argument, on the call stack, so not in longer lists than this. */
const MOST_ARGUMENTS = 100;

/** The value at the end of a chain of bindings. */
export function resolve(value: Value): Value {
  while (value.kind === "variable" && value.value) value = value.value;
  return value;
}

/** The substitution of a whole tableau, which can be taken back to any earlier mark. */
export class Unifier {
  /** A constant that exists at every world, if there is one. */
  readonly everywhere?: string;
  private readonly trail: { variable: Variable; horizon: number; sites: readonly Site[] }[] = [];

  constructor(private readonly query: Query, private readonly budget: Budget) {
    const { domains, terms, nonrigid } = query.quantification;
    if (domains !== "constant" && terms !== "local") return;
    this.everywhere = [...query.signature.functions]
      .find(([name, arity]) => arity === 0 && !nonrigid.has(name))?.[0];
  }

  /** What `term` stands for at `world`. */
  read(term: Term, env: Environment, world: World): Value {
    this.budget.tick();
    if (term.kind === "bound") return lookUp(env, term.name);
    return {
      kind: "apply",
      symbol: term.name,
      world: this.query.quantification.nonrigid.has(term.name) ? world : undefined,
      args: term.args.map((arg) => this.read(arg, env, world)),
    };
  }

  mark(): number {
    return this.trail.length;
  }

  undo(mark: number): void {
    while (this.trail.length > mark) {
      const { variable, horizon, sites } = this.trail.pop()!;
      variable.value = undefined;
      variable.horizon = horizon;
      variable.sites = sites;
    }
  }

  /** Whether a variable born before `time` has been bound or restricted since `mark`. */
  touchedBefore(time: number, mark: number): boolean {
    this.budget.tick(this.trail.length - mark);
    return this.trail.slice(mark).some(({ variable }) => variable.born < time);
  }

  /**
   * Each way to make the two lists equal by using at most `steps` of the `equations`. It yields
   * those that it used, and takes its bindings back when it is resumed.
   */
  *equate(
    left: readonly Value[],
    right: readonly Value[],
    equations: readonly Literal[],
    steps: number,
  ): Generator<readonly Literal[]> {
    const mark = this.mark();
    if (left.length > 0 && left.length <= MOST_ARGUMENTS && steps > 0 && equations.length > 0) {
      for (const used of this.equatePair(left[0], right[0], equations, steps)) {
        const rest = this.equate(left.slice(1), right.slice(1), equations, steps - used.length);
        for (const more of rest) yield [...used, ...more];
      }
    } else if (left.every((value, i) => this.unify(value, right[i]))) yield [];
    this.undo(mark);
  }

  private *equatePair(
    a: Value,
    b: Value,
    equations: readonly Literal[],
    steps: number,
  ): Generator<readonly Literal[]> {
    const mark = this.mark();
    for (const used of this.equateBelow(a, b, equations, steps)) {
      yield used;
      if (used.length === 0 && this.mark() === mark) return;
    }
    if (steps === 0) return;
    for (const equation of equations) {
      for (const [from, to] of [equation.args, equation.args.toReversed()]) {
        for (const before of this.equateBelow(a, from, equations, steps - 1)) {
          for (const after of this.equatePair(to, b, equations, steps - 1 - before.length)) {
            yield [...before, equation, ...after];
          }
        }
      }
    }
  }

  /** As `equatePair`, but with no equation applied at the top. */
  private equateBelow(
    a: Value,
    b: Value,
    equations: readonly Literal[],
    steps: number,
  ): Iterable<readonly Literal[]> {
    this.budget.tick(5);
    a = resolve(a), b = resolve(b);
    if (a.kind !== "apply" || b.kind !== "apply") return this.equate([a], [b], equations, 0);
    if (a.symbol !== b.symbol || a.world !== b.world) return [];
    return this.equate(a.args, b.args, equations, steps);
  }

  private unify(left: Value, right: Value): boolean {
    const pairs = [left, right];
    while (pairs.length > 0) {
      this.budget.tick();
      const a = resolve(pairs.pop()!), b = resolve(pairs.pop()!);
      if (a === b) continue;
      if (a.kind === "variable" && (b.kind !== "variable" || b.born < a.born)) {
        if (!this.bind(a, b)) return false;
      } else if (b.kind === "variable") {
        if (!this.bind(b, a)) return false;
      } else if (a.kind === "apply" && b.kind === "apply") {
        if (a.symbol !== b.symbol || a.world !== b.world) return false;
        a.args.forEach((arg, i) => pairs.push(arg, b.args[i]));
      } else return false;
    }
    return true;
  }

  private bind(variable: Variable, value: Value): boolean {
    if (!this.predates(value, variable)) return false;
    if (!variable.sites.every((site) => this.confine(value, site))) return false;
    this.save(variable).value = value;
    return true;
  }

  /** Whether `value` is free of `variable` and within its horizon, as it then has to stay. */
  private predates(value: Value, variable: Variable): boolean {
    const { horizon } = variable;
    for (const stack = [value]; stack.length > 0;) {
      this.budget.tick();
      const part = resolve(stack.pop()!);
      if (part === variable) return false;
      if (part.kind === "variable") {
        if (part.horizon > horizon) this.save(part).horizon = horizon;
      } else if (part.kind === "parameter") {
        if (part.born > horizon) return false;
      } else if (part.world && part.world.born > horizon) return false;
      else for (const arg of part.args) stack.push(arg);
    }
    return true;
  }

  /** Whether `value` exists at the site, as it then has to. */
  private confine(value: Value, { world: target, edges }: Site): boolean {
    const { domains, terms } = this.query.quantification;
    for (const stack: [Value, World][] = [[value, target]]; stack.length > 0;) {
      this.budget.tick();
      const [next, world] = stack.pop()!, part = resolve(next);
      if (part.kind === "variable") {
        if (part.sites.some((site) => site.world === world)) continue;
        if (domains === "varying" && this.everywhere === undefined) return false;
        this.save(part).sites = [...part.sites, { world, edges }];
      } else if (!this.keepsAllOf(part.world ?? world, { world, edges })) return false;
      else if (part.kind === "apply") {
        if (terms !== "local") return false;
        for (const arg of part.args) stack.push([arg, part.world ?? world]);
      }
    }
    return true;
  }

  private keepsAllOf(source: World, { world, edges }: Site): boolean {
    if (source === world) return true;
    if (this.query.quantification.domains === "varying") return false;
    const reached = new Set([source]);
    for (const from of reached) {
      for (let rest = edges; rest; rest = rest.tail) {
        this.budget.tick();
        if (rest.head.from === from) reached.add(rest.head.to);
      }
    }
    return reached.has(world);
  }

  private save(variable: Variable): Variable {
    this.trail.push({ variable, horizon: variable.horizon, sites: variable.sites });
    return variable;
  }
}
