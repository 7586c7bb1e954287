// The Knuth-Bendix order, with every head of weight 1. A literal about a successor is larger than one
// about the world itself, so ordered resolution works from the deepest worlds back to the root.
import { type Head, isEquation, same, type Term } from "./terms.ts";

/** Whether every ground instance of `a` is larger than that of `b`. */
export function greater(a: Term, b: Term): boolean {
  if (a.isVariable || a.size < b.size || !covers(a, b)) return false;
  if (a.size > b.size) return true;
  if (b.isVariable) return false;
  const f = a.head.denies ?? a.head, g = b.head.denies ?? b.head;
  if (f !== g) return precedes(g, f);
  const i = a.args.findIndex((arg, i) => !same(arg, b.args[i]));
  return i >= 0 && greater(a.args[i], b.args[i]);
}

/** The order on literals: guards, then equations, then the rest. */
export function dominates(a: Term, b: Term): boolean {
  if (levelOf(a) !== levelOf(b)) return levelOf(a) > levelOf(b);
  if (!isEquation(a)) return greater(a, b);
  return a.args.some((side) => greater(side, b.args[0]) && greater(side, b.args[1]));
}

function levelOf(literal: Term): number {
  return literal.head.guard ? 0 : isEquation(literal) ? 1 : 2;
}

function precedes(f: Head, g: Head): boolean {
  return f.arity !== g.arity ? f.arity < g.arity : f.index < g.index;
}

const balance: number[] = [];

/** Whether each variable occurs in `a` at least as often as in `b`. */
function covers(a: Term, b: Term): boolean {
  if (b.ground || a.ground) return b.ground;
  count(a, 1);
  const covered = count(b, -1);
  balance.fill(0);
  return covered;
}

/** Adds `change` for each occurrence of a variable; false once a balance is negative. */
function count(term: Term, change: number): boolean {
  if (term.ground) return true;
  if (term.isVariable) {
    while (balance.length <= term.head.index) balance.push(0);
    return (balance[term.head.index] += change) >= 0;
  }
  for (const arg of term.args) if (!count(arg, change)) return false;
  return true;
}
