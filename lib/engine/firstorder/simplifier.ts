// What makes clauses redundant: rewriting by unit equations, subsumption, and subsumption resolution,
// which cuts ¬A from C ∨ ¬A when D ∨ A is known and D subsumes C.
import type { Budget } from "../../syntax/budget.ts";
import { Clause, type Instance, tidy } from "./clause.ts";
import { across } from "./inferences.ts";
import { greater } from "./order.ts";
import { TermIndex } from "./term_index.ts";
import { flip, isEquation, isPositive, mapArgs, substitute, type Term, walk } from "./terms.ts";
import { Matcher } from "./unify.ts";

/** Subsumption is NP-complete, so one test gives up after this many matches. */
const PATIENCE = 300;

/** A set of clauses that simplify others and are simplified by them. */
export class Simplifier {
  private readonly matcher = new Matcher();
  private readonly units: TermIndex;
  /** Each longer clause, under its largest literal. */
  private readonly keys: TermIndex;
  private readonly literals: TermIndex;
  private readonly rules: TermIndex;
  private readonly subterms: TermIndex;
  private hasRules = false;
  private tries = 0;
  /** The literal that the last successful `subsumes` met with the opposite sign, if any. */
  private cut: Term | undefined;

  constructor(private readonly equality: boolean, private readonly budget: Budget) {
    this.units = new TermIndex(budget);
    this.keys = new TermIndex(budget);
    this.literals = new TermIndex(budget);
    this.rules = new TermIndex(budget);
    this.subterms = new TermIndex(budget);
  }

  /** Adds a clause, and retires those that it simplifies. Returns those that are still needed. */
  add(clause: Clause): Clause[] {
    const key = clause.literals.reduce((a, b) => b.size > a.size ? b : a);
    const unit = clause.literals.length === 1, displaced: Clause[] = [];
    for (const view of isEquation(key) ? [key, flip(key)] : [key]) {
      (unit ? this.units : this.keys).add(view, key, clause);
      for (const head of [view.head, view.head.opposite]) {
        for (const { clause: other } of this.literals.find("instance", view, head)) {
          if (other.retired || !this.subsumes(clause, other)) continue;
          other.retired = true;
          if (this.cut) displaced.push(other);
        }
      }
    }
    if (unit && isEquation(key) && isPositive(key)) this.addRules(clause, key, displaced);
    for (const literal of clause.literals) {
      this.literals.add(literal, literal, clause);
      if (!this.equality) continue;
      for (const term of subtermsOf(literal)) this.subterms.add(term, literal, clause);
    }
    return displaced;
  }

  /** The clause simplified, or nothing if it is redundant. Unless `fully`, only units are used. */
  simplify(given: Clause, fully: boolean): Clause | undefined {
    let clause = this.hasRules ? this.rewrite(given) : given;
    while (clause) {
      const by = this.subsumer(this.units, clause) ??
        (fully ? this.subsumer(this.keys, clause) : undefined);
      if (!by) return clause;
      if (!this.cut) return undefined;
      const premisses = [{ clause, images: [] }, this.matched(by)];
      clause = new Clause(
        clause.literals.filter((l) => l !== this.cut),
        premisses,
        clause.goal || by.goal,
      );
    }
  }

  private addRules(clause: Clause, equation: Term, displaced: Clause[]): void {
    for (const side of equation.args) {
      if (side.isVariable || greater(across(equation, side), side)) continue;
      this.hasRules = true;
      this.rules.add(side, equation, clause);
      for (const { term, clause: other } of this.subterms.find("instance", side)) {
        if (other.retired || !this.reduct(term, side, equation, clause)) continue;
        other.retired = true;
        displaced.push(other);
      }
    }
  }

  /** What one side of an equation rewrites `term` to, if that is smaller. */
  private reduct(term: Term, side: Term, equation: Term, rule: Clause): Term | undefined {
    const { matcher } = this;
    matcher.undo();
    if (!matcher.match(side, term)) return undefined;
    if (!rule.variables.every((_, index) => matcher.images[index])) return undefined;
    const result = substitute(across(equation, side), matcher.images as Term[]);
    this.budget.tick(term.size);
    return greater(term, result) ? result : undefined;
  }

  private rewrite(clause: Clause): Clause | undefined {
    const premisses: Instance[] = [{ clause, images: [] }];
    const normal = (given: Term): Term => {
      for (let term = given;;) {
        if (term.isVariable) return term;
        term = mapArgs(term, normal);
        const next = this.rewriteTop(term, premisses);
        if (!next) return term;
        term = next;
      }
    };
    const rewritten = clause.literals.map((literal) => mapArgs(literal, normal));
    if (premisses.length === 1) return clause;
    const literals = tidy(rewritten);
    return literals && new Clause(literals, premisses, clause.goal);
  }

  private rewriteTop(term: Term, used: Instance[]): Term | undefined {
    for (const { term: side, literal, clause } of this.rules.find("general", term)) {
      const result = this.reduct(term, side, literal, clause);
      if (result) return used.push(this.matched(clause)), result;
    }
  }

  private matched(clause: Clause): Instance {
    return { clause, images: this.matcher.copy(clause.variables.length) };
  }

  private subsumer(index: TermIndex, clause: Clause): Clause | undefined {
    for (const literal of clause.literals) {
      for (const entry of index.find("general", literal)) {
        if (this.subsumes(entry.clause, clause)) return entry.clause;
      }
      for (const entry of index.find("general", literal, literal.head.opposite)) {
        if (this.subsumes(entry.clause, clause)) return entry.clause;
      }
    }
  }

  /** Whether an instance of `general` is part of `special`, with at most one sign changed. */
  private subsumes(general: Clause, special: Clause): boolean {
    if (general.mask & ~special.mask || general.size > special.size) return false;
    if (general.literals.length > special.literals.length) return false;
    this.matcher.undo();
    this.cut = undefined;
    this.tries = 0;
    const found = this.embed(general.literals, 0, special.literals, []);
    this.budget.tick(1 + this.tries);
    return found;
  }

  private embed(from: readonly Term[], i: number, into: readonly Term[], used: Term[]): boolean {
    if (i === from.length) return true;
    const { matcher, cut } = this, mark = matcher.mark(), pattern = from[i];
    for (const target of into) {
      const opposite = target.head === pattern.head.opposite;
      if ((opposite ? cut : target.head !== pattern.head) || used.includes(target)) continue;
      for (let turn = isEquation(pattern) ? 2 : 1; turn > 0; turn--) {
        if (++this.tries > PATIENCE + from.length) return false;
        if (matcher.matchArgs(turn === 1 ? pattern : flip(pattern), target)) {
          this.cut = opposite ? target : cut;
          used.push(target);
          if (this.embed(from, i + 1, into, used)) return true;
          used.pop();
        }
        matcher.undo(mark);
      }
    }
    return false;
  }
}

/** The distinct terms inside a literal, other than variables and labels. */
export function subtermsOf(literal: Term): Term[] {
  const found = new Map<number, Term>();
  walk(literal, (term) => {
    if (term !== literal && !term.isVariable && term.head.sort !== "label") {
      found.set(term.hash, term);
    }
  });
  return [...found.values()];
}
