// Programs unfold into diamonds of single steps, and a star into a cycle in the graph. A round of a
// star that takes no step achieves nothing, so each piece of a program is unfolded with two
// continuations, one for "no step yet" and one for "stepped". Every cycle then passes through a
// diamond, and the result is no larger than about twice the program.
import type { Budget } from "../syntax/budget.ts";
import { type Recursion, run } from "../syntax/traverse.ts";
import type { Formula, Program } from "../syntax/tree.ts";
import { AND, FALSE, TRUE } from "./graph.ts";
import type { Simplifier } from "./simplify.ts";

/** The formulas that `program` tests. */
export function testsOf(program: Program): Formula[] {
  const tests: Formula[] = [], found = new Set([program]);
  for (const part of found) {
    if (part.kind === "test") tests.push(part.formula);
    else if (part.kind === "converse" || part.kind === "star") found.add(part.body);
    else if (part.kind !== "relation") found.add(part.left).add(part.right);
  }
  return tests;
}

/** Translates diamonds of programs. */
export class Unfolder {
  private readonly known = new Map<Program, Map<string, number>>();
  /** The outermost star that is being unfolded, or `FALSE`. */
  private star = FALSE;

  constructor(
    private readonly make: Simplifier,
    private readonly literalOf: (test: Formula) => number,
    private readonly budget: Budget,
  ) {}

  /** `<program>goal` */
  diamond(program: Program, goal: number): number {
    return run(this.unfold(program, 0, goal, goal), this.budget);
  }

  /** Run `program`, backwards if `back` is 1; then `idle` holds if it took no step, else `moved`. */
  private *unfold(program: Program, back: number, idle: number, moved: number): Recursion<number> {
    if (moved === FALSE) return FALSE;
    if (program.kind === "relation") {
      return this.step(this.make.roles.id(program.name) ^ back, moved);
    }
    if (program.kind === "test") return this.both(this.literalOf(program.formula), idle);
    const known = this.known.get(program) ?? new Map<string, number>();
    const key = `${back} ${idle} ${moved}`;
    this.known.set(program, known);
    this.budget.tick(5);
    if (!known.has(key)) known.set(key, yield* this.compound(program, back, idle, moved));
    return known.get(key)!;
  }

  private *compound(
    program: Exclude<Program, { kind: "relation" | "test" }>,
    back: number,
    idle: number,
    moved: number,
  ): Recursion<number> {
    switch (program.kind) {
      case "converse":
        return yield this.unfold(program.body, back ^ 1, idle, moved);
      case "choice":
        return this.either(
          yield this.unfold(program.left, back, idle, moved),
          yield this.unfold(program.right, back, idle, moved),
        );
      case "sequence": {
        const { left, right } = program, [first, second] = back ? [right, left] : [left, right];
        const stillIdle = yield this.unfold(second, back, idle, moved);
        return yield this.unfold(
          first,
          back,
          stillIdle,
          yield this.unfold(second, back, moved, moved),
        );
      }
      case "star": {
        if (idle === moved) return yield* this.loop(program.body, back, moved);
        const again = yield this.unfold(program, back, moved, moved);
        return this.either(idle, yield this.unfold(program.body, back, FALSE, again));
      }
    }
  }

  private *loop(body: Program, back: number, goal: number): Recursion<number> {
    if (goal === TRUE) return TRUE;
    const { graph } = this.make, loop = graph.newLoop() ^ 1, outer = this.star;
    if (outer === FALSE) this.star = loop;
    this.stage(loop);
    const round = yield this.unfold(body, back, FALSE, loop);
    graph.closeLoop(loop, this.either(goal, round));
    this.star = outer;
    return loop;
  }

  // Within a star nothing is simplified, so that the stages keep the shape that the search follows.

  private step(role: number, next: number): number {
    if (this.star === FALSE) return this.make.diamond(role, next);
    return this.stage(this.make.graph.box(role, next ^ 1) ^ 1);
  }

  private both(test: number, next: number): number {
    if (this.star === FALSE) return this.make.and([test, next]);
    if (test === FALSE || next === FALSE) return FALSE;
    return test === TRUE ? next : this.stage(this.make.graph.node(AND, 0, [test, next]));
  }

  private either(left: number, right: number): number {
    if (this.star === FALSE) return this.make.or([left, right]);
    if (left === FALSE || left === right) return right;
    return right === FALSE ? left : this.stage(this.make.graph.or([left, right]));
  }

  private stage(literal: number): number {
    this.make.graph.stages.set(literal, this.star);
    return literal;
  }
}
