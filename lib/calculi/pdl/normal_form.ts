// The three procedures for programs know nothing of frames, and take converse on relations only.
// So each relation is replaced by the program that computes its closure (a transitive r becomes
// `r;r*`), converse is pushed inwards, and the result is put in negation normal form. A model of
// that is a model of the query, since a `Structure` leaves the same closures implicit.
import type { Budget } from "../../syntax/budget.ts";
import * as F from "../../syntax/formula.ts";
import type { Formula, Program, Tree } from "../../syntax/formula.ts";
import { type Condition, consequences, type Frame } from "../../syntax/frame.ts";
import { Normaliser } from "../../syntax/nnf.ts";
import type { Query } from "../../syntax/query.ts";
import { rebuild } from "../../syntax/rewrite.ts";
import { children, fold } from "../../syntax/traverse.ts";
import { type Action, pushConverse } from "../common/programs.ts";

/** The action that goes the other way. */
export function reverse(action: Action): Action {
  return action.kind === "converse" ? action.body : F.converse(action) as Action;
}

/** Formulas in normal form that have a model just if the query has one on its frame. */
export function normalForm({ formulas, frame, features }: Query, budget: Budget): Formula[] {
  const serial = [...frame.conditions].filter(([, conditions]) => conditions.has("serial"))
    .map(([name]) => F.everywhere(F.diamond(F.relation(name), F.TRUE)));
  const meanings = closures(frame, budget), normaliser = new Normaliser(budget);
  const closed = [...meanings].some(([relation, meaning]) => relation !== meaning);
  let input: Tree[] = [...formulas, ...serial];
  if (closed) {
    input = input.map(fold<Tree>(
      input,
      (tree, done) => meanings.get(tree) ?? rebuild(tree, children(tree).map(done)),
      budget,
    ));
  }
  if (closed || features.has("converse")) input = pushConverse(input, budget);
  return input.map((formula) => normaliser.nnf(formula as Formula));
}

/** For each relation, the program that adds to its edges all that the frame demands. */
function closures(frame: Frame, budget: Budget): Map<Tree, Program> {
  const below = new Map([...frame.conditions.keys()].map((name) => {
    return [F.relation(name), included(F.relation(name), frame, budget)];
  }));
  const extent = (actions: Action[]): number => new Set(actions.map(relationOf)).size;
  const meanings = new Map<Tree, Program>();
  for (const [relation, actions] of [...below].sort((a, b) => extent(a[1]) - extent(b[1]))) {
    // Inclusions in a circle make relations equal, and then they share their conditions.
    const isEqual = (action: Action): boolean =>
      below.get(relationOf(action))!.some((other) => relationOf(other) === relation);
    const parts = actions.map((action): Program => {
      if (isEqual(action)) return action;
      const meaning = meanings.get(relationOf(action))!;
      return action.kind === "converse" ? F.converse(meaning) : meaning;
    });
    const edges = parts.reduce((all, part) => F.choice(all, part));
    meanings.set(relation, closure(edges, actions.filter(isEqual), frame));
  }
  return meanings;
}

/** The actions that the inclusions put inside `relation`, itself first. */
function included(relation: Action, { inclusions }: Frame, budget: Budget): Action[] {
  const found = new Set([relation]);
  for (const action of found) {
    budget.tick(inclusions.length);
    for (const { sub, sup } of inclusions) {
      if (sup !== relationOf(action).name) continue;
      const inner = F.relation(sub.name);
      found.add(sub.converse === (action.kind === "converse") ? inner : reverse(inner));
    }
  }
  return [...found];
}

/** The least relation that contains `edges` and has the conditions of all these actions. */
function closure(edges: Program, equals: readonly Action[], frame: Frame): Program {
  const having = (condition: Condition): Action[] =>
    equals.filter((action) => frame.conditions.get(relationOf(action).name)!.has(condition));
  const stated = (["reflexive", "symmetric", "transitive", "euclidean"] as const)
    .filter((condition) => having(condition).length > 0);
  const directions = new Set(having("euclidean").map((action) => action.kind));
  const needs = consequences(directions.size === 2 ? [...stated, "symmetric"] : stated);

  const back = F.converse(edges), either = F.choice(edges, back);
  let program = edges;
  if (needs.has("symmetric")) program = either;
  else if (needs.has("euclidean")) {
    const [first, last] = directions.has("relation") ? [back, edges] : [edges, back];
    program = F.choice(edges, F.sequence(F.sequence(first, F.star(either)), last));
  }
  if (needs.has("transitive")) {
    return needs.has("reflexive") ? F.star(program) : F.sequence(program, F.star(program));
  }
  return needs.has("reflexive") ? F.choice(F.test(F.TRUE), program) : program;
}

function relationOf(action: Action): F.Of<"relation"> {
  return action.kind === "converse" ? action.body : action;
}
