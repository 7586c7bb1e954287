// Sibyl knows transitivity and inclusion. The other frame conditions are said in those terms, or by
// formulas of its fragment:
//
//   symmetric r    r⁻ ⊑ r
//   reflexive r    A ↓x.◇x
//   serial r       A ◇⊤
//   Euclidean r    every box is made to speak of the Euclidean closure of r
//
// That closure is r ∪ r⁻;t;r, and t;r if r is also transitive, where t links all worlds that r
// connects. So t is a new transitive relation that includes r and r⁻.
import type { Budget } from "../../syntax/budget.ts";
import * as F from "../../syntax/formula.ts";
import type { Formula } from "../../syntax/formula.ts";
import { type Condition, consequences, type Frame, roleOf } from "../../syntax/frame.ts";
import { freshNames, type Query } from "../../syntax/query.ts";
import { sayName } from "../../tableau/wording.ts";
import { rewriteUp } from "./programs.ts";

/** Each Euclidean relation that is not symmetric, with its t; none if another includes it. */
function euclideans(query: Query): Map<string, string | undefined> {
  const { conditions, inclusions } = query.frame, fresh = freshNames(query, "t");
  const above = Map.groupBy(inclusions, ({ sub }) => sub.name);
  const found = new Map<string, string | undefined>();
  for (const [r, stated] of conditions) {
    if (!stated.has("euclidean") || consequences(stated).has("symmetric")) continue;
    const own = above.get(r) ?? [];
    if (own.some(({ sub, sup }) => sub.converse && sup === r)) continue;
    found.set(r, own.every(({ sup }) => sup === r) ? fresh() : undefined);
  }
  return found;
}

/** The query's frame, with the t of each Euclidean relation. */
export function assertionsOf(query: Query): Frame {
  const conditions = new Map(query.frame.conditions), inclusions = [...query.frame.inclusions];
  for (const [name, t] of euclideans(query)) {
    if (t === undefined) continue;
    conditions.set(t, new Set<Condition>(["transitive"]));
    for (const converse of [false, true]) inclusions.push({ sub: { name, converse }, sup: t });
  }
  return { conditions, inclusions };
}

/** What each t is, in words. */
export function sayLinks(query: Query): string[] {
  return [...euclideans(query)].flatMap(([r, t]) =>
    t === undefined ? [] : `${t} is the symmetric and transitive closure of ${sayName(r)}`
  );
}

/** The formulas that stand for frame conditions, each with the condition's name. */
export function axiomsOf(query: Query, variable: string): [Condition, Formula][] {
  const axioms: [Condition, Formula][] = [], x = F.variable(variable);
  for (const [name, stated] of query.frame.conditions) {
    const r = F.relation(name);
    if (stated.has("reflexive")) {
      axioms.push(["reflexive", F.everywhere(F.down(variable, F.diamond(r, x)))]);
    } else if (stated.has("serial")) axioms.push(["serial", F.everywhere(F.diamond(r, F.TRUE))]);
  }
  for (const axiom of euclideanAxioms(query, variable)) axioms.push(["euclidean", axiom]);
  return axioms;
}

/** Closing a relation would add to those that include it, so these take an axiom with □↓□. */
export function euclideanAxioms(query: Query, x = "x"): Formula[] {
  return [...euclideans(query)].filter(([, t]) => t === undefined).map(([name]) => {
    const r = F.relation(name), back = F.converse(r);
    return F.everywhere(F.down(x, F.box(back, F.box(r, F.diamond(back, F.variable(x))))));
  });
}

/** Returns how to make the boxes of a normal form speak of Euclidean closures. */
export function overClosures(query: Query, budget: Budget): (formula: Formula) => Formula {
  const links = euclideans(query);
  return (formula) =>
    links.size === 0 ? formula : rewriteUp(formula, (tree) => {
      if (tree.kind !== "box") return tree;
      const { name, converse } = roleOf(tree.program)!, link = links.get(name);
      if (link === undefined) return tree;
      const r = F.relation(name), back = F.converse(r), t = F.relation(link);
      if (!query.frame.conditions.get(name)!.has("transitive")) {
        return F.and(tree, F.box(back, F.box(t, F.box(r, tree.body))));
      }
      return converse ? F.box(back, F.box(t, tree.body)) : F.box(t, tree);
    }, budget);
}
