// The given-clause loop. A waiting clause is simplified by the active ones, joins them, and meets
// each of them once; what comes of that waits in its turn.
import type { Budget } from "../../syntax/budget.ts";
import type { Clause } from "./clause.ts";
import { across, Inferences } from "./inferences.ts";
import { greater } from "./order.ts";
import { Passive } from "./passive.ts";
import { Simplifier, subtermsOf } from "./simplifier.ts";
import { type Strategy, weigh } from "./strategies.ts";
import { TermIndex } from "./term_index.ts";
import { type Head, isEquation, isPositive, type Term, walk } from "./terms.ts";

/** One search for the empty clause, which advances a step at a time. */
export class Saturation {
  /** The empty clause, once it is found. */
  refutation?: Clause;
  /** Clauses that go before the queue: the input, and then those that a new one simplified. */
  private readonly urgent: Clause[];
  private readonly passive: Passive;
  private readonly simplifier: Simplifier;
  private readonly inferences: Inferences;
  private readonly goalHeads = new Set<Head>();
  private readonly equality: boolean;
  // The selected literals of the active clauses: their atoms, their equations' sides, their terms.
  private readonly atoms: TermIndex;
  private readonly sides: TermIndex;
  private readonly subterms: TermIndex;

  constructor(
    clauses: readonly Clause[],
    private readonly strategy: Strategy,
    private readonly budget: Budget,
  ) {
    this.equality = clauses.some(({ literals }) => literals.some(isEquation));
    this.passive = new Passive(strategy.oldestEvery);
    this.simplifier = new Simplifier(this.equality, budget);
    this.inferences = new Inferences((clause) => this.receive(clause), budget);
    this.atoms = new TermIndex(budget);
    this.sides = new TermIndex(budget);
    this.subterms = new TermIndex(budget);
    for (const clause of clauses) {
      budget.tick(clause.size);
      for (const literal of clause.goal ? clause.literals : []) {
        walk(literal, ({ head }) => this.goalHeads.add(head).add(head.opposite));
      }
    }
    const copies = clauses.map((clause) => clause.copy(strategy.support?.(clause)));
    this.urgent = copies.sort((a, b) => Number(b.goal) - Number(a.goal) || b.size - a.size);
  }

  /** Takes one clause. False when the search is over, with or without a refutation. */
  step(): boolean {
    const next = this.urgent.pop() ?? this.passive.take();
    const clause = next && this.simplifier.simplify(next, true);
    if (clause?.literals.length === 0) this.refutation = clause;
    else if (clause) this.activate(clause);
    return next !== undefined && !this.refutation;
  }

  /** Whether it has left out no inference, so that if it ends, no other search need go on. */
  get exhaustive(): boolean {
    return !this.strategy.support && !this.inferences.curbed && this.passive.heaviest === Infinity;
  }

  private receive(conclusion: Clause): void {
    const clause = this.simplifier.simplify(conclusion, false);
    if (!clause) return;
    if (clause.literals.length === 0) this.refutation ??= clause;
    else this.passive.add(clause, weigh(clause, this.strategy, this.goalHeads));
  }

  private activate(clause: Clause): void {
    this.budget.tick(20 + clause.size * clause.literals.length);
    for (const displaced of this.simplifier.add(clause)) this.urgent.push(displaced.copy());
    const idle = this.strategy.support !== undefined && !clause.goal;
    for (const literal of this.strategy.select(clause)) {
      if (this.equality) this.useTerms(clause, literal, idle);
      if (!isEquation(literal)) this.useAtom(clause, literal, idle);
      else if (isPositive(literal)) this.useEquation(clause, literal, idle);
      else this.inferences.reflect(clause, literal);
    }
  }

  private useAtom(clause: Clause, literal: Term, idle: boolean): void {
    this.atoms.add(literal, literal, clause);
    for (const partner of this.atoms.find("unifiable", literal, literal.head.opposite)) {
      if (idle && !partner.clause.goal) continue;
      this.inferences.resolve(clause, literal, partner.clause, partner.literal);
    }
    if (!isPositive(literal) && !this.strategy.support) return;
    for (const other of clause.literals) {
      if (other !== literal && other.head === literal.head) {
        this.inferences.factor(clause, literal, other);
      }
    }
  }

  private useEquation(clause: Clause, literal: Term, idle: boolean): void {
    for (const term of literal.args) {
      if (greater(across(literal, term), term)) continue;
      const from = { term, literal, clause };
      this.sides.add(term, literal, clause);
      for (const into of this.subterms.find("unifiable", term)) {
        if (!idle || into.clause.goal) this.inferences.superpose(from, into);
      }
      for (const other of clause.literals) {
        if (other === literal || other.head !== literal.head) continue;
        for (const side of other.args) this.inferences.factorEquations(from, other, side);
      }
    }
  }

  private useTerms(clause: Clause, literal: Term, idle: boolean): void {
    for (const term of subtermsOf(literal)) {
      this.subterms.add(term, literal, clause);
      for (const from of this.sides.find("unifiable", term)) {
        if (!idle || from.clause.goal) this.inferences.superpose(from, { term, literal, clause });
      }
    }
  }
}
