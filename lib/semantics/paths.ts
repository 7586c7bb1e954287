// Where a program leads from a world, and by which path: what an explanation of `<a*>p` shows.
import type { Budget } from "../syntax/budget.ts";
import * as F from "../syntax/formula.ts";
import type { Formula, Program } from "../syntax/formula.ts";
import { roleOf } from "../syntax/frame.ts";
import type { Assignment, Evaluator } from "./evaluator.ts";

/** A path, from its end backwards. The start has no `before`. */
export interface Path {
  readonly world: number;
  readonly before?: { readonly path: Path; readonly by: Program };
}

/** A shortest path to each world that `program` reaches from `start`, the shortest first. */
export function* paths(
  evaluator: Evaluator,
  program: Program,
  start: number,
  assignment: Assignment,
  budget: Budget,
): Generator<Path> {
  // What is still to be done is written as a formula: <a><b*>true is "do a, then b*".
  const seen = new Map<Formula, Set<number>>();
  for (
    let layer: [Formula, Path][] = [[F.diamond(program, F.TRUE), { world: start }]];
    layer.length > 0;
  ) {
    const next: [Formula, Path][] = [];
    for (const [todo, path] of layer) {
      budget.tick(20);
      const worlds = seen.get(todo) ?? seen.set(todo, new Set()).get(todo)!;
      if (worlds.size === worlds.add(path.world).size) continue;
      if (todo.kind !== "diamond") {
        yield path;
        continue;
      }
      const { body } = todo, now = inwards(todo.program);
      const go = (formula: Formula): number => layer.push([formula, path]);
      if (now.kind === "choice") [now.left, now.right].forEach((part) => go(F.diamond(part, body)));
      else if (now.kind === "sequence") go(F.diamond(now.left, F.diamond(now.right, body)));
      else if (now.kind === "star") [body, F.diamond(now.body, todo)].forEach(go);
      else if (now.kind === "test") {
        if (evaluator.holds(now.formula, path.world, assignment)) go(body);
      } else {
        for (const world of evaluator.relations.successors(roleOf(now)!, path.world)) {
          next.push([body, { world, before: { path, by: now } }]);
        }
      }
    }
    layer = next;
  }
}

/** The same program with a converse at its top moved one level in, unless that is on a relation. */
function inwards(program: Program): Program {
  let flipped = false;
  for (; program.kind === "converse"; program = program.body) flipped = !flipped;
  if (!flipped || program.kind === "test") return program;
  if (program.kind === "relation") return F.converse(program);
  if (program.kind === "star") return F.star(F.converse(program.body));
  return F[program.kind](F.converse(program.right), F.converse(program.left));
}
