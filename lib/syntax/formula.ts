// The constructors. They simplify nothing: a tree is exactly what its author wrote.
import { HyLabError } from "./errors.ts";
import { intern, shape } from "./intern.ts";
import { enforce } from "./limits.ts";
import type { Formula, Of, Place, Program, Term } from "./tree.ts";

export type { Formula, Of, Place, Program, Term, Tree } from "./tree.ts";

const PROP = shape("prop", "name");
const NOMINAL = shape("nominal", "name");
const VARIABLE = shape("variable", "name");
const NOT = shape("not", "body");
const AND = shape("and", "left", "right");
const OR = shape("or", "left", "right");
const IMPLIES = shape("implies", "left", "right");
const IFF = shape("iff", "left", "right");
const DIAMOND = shape("diamond", "program", "body");
const BOX = shape("box", "program", "body");
const AT = shape("at", "target", "body");
const DOWN = shape("down", "variable", "body");
const EVERYWHERE = shape("everywhere", "body");
const SOMEWHERE = shape("somewhere", "body");
const ELSEWHERE = shape("elsewhere", "body");
const AT_LEAST = shape("atLeast", "program", "count", "body");
const AT_MOST = shape("atMost", "program", "count", "body");
const FORALL = shape("forall", "variable", "body");
const EXISTS = shape("exists", "variable", "body");
const PREDICATE = shape("predicate", "name", "args");
const EQUALS = shape("equals", "left", "right");
const RELATION = shape("relation", "name");
const CONVERSE = shape("converse", "body");
const STAR = shape("star", "body");
const CHOICE = shape("choice", "left", "right");
const SEQUENCE = shape("sequence", "left", "right");
const TEST = shape("test", "formula");
const BOUND = shape("bound", "name");
const APPLY = shape("apply", "name", "args");

/** `true` */
export const TRUE: Of<"true"> = intern(shape("true"));
/** `false` */
export const FALSE: Of<"false"> = intern(shape("false"));

/** A proposition. */
export function prop(name: string): Of<"prop"> {
  return intern(PROP, name);
}

/** A nominal: true at exactly one world. */
export function nominal(name: string): Of<"nominal"> {
  return intern(NOMINAL, name);
}

/** A state variable, which a `down` around it must bind. */
export function variable(name: string): Of<"variable"> {
  return intern(VARIABLE, name);
}

/** `~body` */
export function not(body: Formula): Of<"not"> {
  return intern(NOT, body);
}

/** `left & right` */
export function and(left: Formula, right: Formula): Of<"and"> {
  return intern(AND, left, right);
}

/** `left | right` */
export function or(left: Formula, right: Formula): Of<"or"> {
  return intern(OR, left, right);
}

/** `left -> right` */
export function implies(left: Formula, right: Formula): Of<"implies"> {
  return intern(IMPLIES, left, right);
}

/** `left <-> right` */
export function iff(left: Formula, right: Formula): Of<"iff"> {
  return intern(IFF, left, right);
}

/** `<program>body` */
export function diamond(program: Program, body: Formula): Of<"diamond"> {
  return intern(DIAMOND, program, body);
}

/** `[program]body` */
export function box(program: Program, body: Formula): Of<"box"> {
  return intern(BOX, program, body);
}

/** `@target body` */
export function at(target: Place, body: Formula): Of<"at"> {
  return intern(AT, target, body);
}

/** `down variable. body` */
export function down(variable: string, body: Formula): Of<"down"> {
  return intern(DOWN, variable, body);
}

/** `A body` */
export function everywhere(body: Formula): Of<"everywhere"> {
  return intern(EVERYWHERE, body);
}

/** `E body` */
export function somewhere(body: Formula): Of<"somewhere"> {
  return intern(SOMEWHERE, body);
}

/** `D body` */
export function elsewhere(body: Formula): Of<"elsewhere"> {
  return intern(ELSEWHERE, body);
}

/** `<program>{>=count} body`, where the program is a relation or its converse. */
export function atLeast(program: Program, count: number, body: Formula): Of<"atLeast"> {
  checkCounting(program, count);
  return intern(AT_LEAST, program, count, body);
}

/** `<program>{<=count} body`, where the program is a relation or its converse. */
export function atMost(program: Program, count: number, body: Formula): Of<"atMost"> {
  checkCounting(program, count);
  return intern(AT_MOST, program, count, body);
}

/** `forall variable. body` */
export function forall(variable: string, body: Formula): Of<"forall"> {
  return intern(FORALL, variable, body);
}

/** `exists variable. body` */
export function exists(variable: string, body: Formula): Of<"exists"> {
  return intern(EXISTS, variable, body);
}

/** `name(args)`, with at least one argument. */
export function predicate(name: string, args: readonly Term[]): Of<"predicate"> {
  if (args.length === 0) throw new HyLabError(`A predicate needs arguments: use a proposition.`);
  return intern(PREDICATE, name, args);
}

/** `left = right` */
export function equals(left: Term, right: Term): Of<"equals"> {
  return intern(EQUALS, left, right);
}

/** An accessibility relation. */
export function relation(name: string): Of<"relation"> {
  return intern(RELATION, name);
}

/** `body^-` */
export function converse(body: Program): Of<"converse"> {
  return intern(CONVERSE, body);
}

/** `body*` */
export function star(body: Program): Of<"star"> {
  return intern(STAR, body);
}

/** `left + right` */
export function choice(left: Program, right: Program): Of<"choice"> {
  return intern(CHOICE, left, right);
}

/** `left ; right` */
export function sequence(left: Program, right: Program): Of<"sequence"> {
  return intern(SEQUENCE, left, right);
}

/** `formula?` */
export function test(formula: Formula): Of<"test"> {
  return intern(TEST, formula);
}

/** A first-order variable, which a quantifier around it must bind. */
export function bound(name: string): Of<"bound"> {
  return intern(BOUND, name);
}

/** A function applied to arguments, or a constant. */
export function apply(name: string, args: readonly Term[] = []): Of<"apply"> {
  return intern(APPLY, name, args);
}

/** The relation of a bare `<>` or `[]`. */
export const R: Of<"relation"> = relation("r");

/** All of `formulas`; `true` if there are none. */
export function conjunction(formulas: readonly Formula[]): Formula {
  return formulas.length === 0 ? TRUE : formulas.reduce((all, next) => and(all, next));
}

/** One of `formulas`; `false` if there are none. */
export function disjunction(formulas: readonly Formula[]): Formula {
  return formulas.length === 0 ? FALSE : formulas.reduce((any, next) => or(any, next));
}

function checkCounting(program: Program, count: number): void {
  if ((program.kind === "converse" ? program.body : program).kind !== "relation") {
    throw new HyLabError("Only the successors by a relation or its converse can be counted.");
  }
  if (!Number.isInteger(count) || count < 0) {
    throw new HyLabError(`A count is a whole number from 0, not ${count}.`);
  }
  enforce("count", count);
}
