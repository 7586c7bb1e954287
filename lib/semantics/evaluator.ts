// The meaning of formulas: the code that every `sat` rests on. It knows the syntax and nothing of
// any prover. It works from the top down and stops at the first witness, so that its cost is that
// of the reasons that matter, not worlds times subformulas.
//
// A star, or a path through a closure's junctions, can lead a question back to itself. Such cycles
// are all disjunctive, so the least solution is wanted: an open question counts as false for now.
// As in Tarjan's algorithm, questions that leaned on it stay open, and share its final answer.
import { Budget } from "../syntax/budget.ts";
import type { Formula, Place, Term } from "../syntax/formula.ts";
import { freeVariables, type Variable } from "../syntax/variables.ts";
import { Atoms } from "./atoms.ts";
import { Circuit, type Gate, Op, type Wire } from "./circuit.ts";
import { Relations } from "./closure.ts";
import { FALSE, Memo, OPEN, OpenQuestions, TRUE, UNKNOWN } from "./memo.ts";
import type { Structure } from "./structure.ts";

/** Values for free variables: a world for a state variable, an individual for any other. */
export type Assignment = ReadonlyMap<Variable, number>;

/** In place of 0 or 1: the answer will come from a question that was just put on the stack. */
const LATER = -1;
const NOT_KEPT = -1;

/** A question that is being worked on: does `gate` hold at `node`? */
class Question {
  gate!: Gate;
  /** A world, or a junction of the gate's relation. */
  node = 0;
  negated = 0;
  cyclic = false;
  /** The key of the free variables' values, or `NOT_KEPT` if the answer is not to be kept. */
  assignment = 0;
  /** How many inputs, successors or individuals have been tried, and how many of them held. */
  tried = 0;
  held = 0;
  /** The worlds or individuals to try. */
  range?: readonly number[] = undefined;
  /** The value that a bound variable had outside its binder. */
  outer?: number = undefined;
  /** The number of open questions when it began, and the earliest that it has leaned on. */
  height = 0;
  low = 0;
}

/** Says which formulas hold where in one structure. Not to be used again after it has thrown. */
export class Evaluator {
  readonly relations: Relations;
  private readonly atoms: Atoms;
  private readonly circuit = new Circuit();
  private readonly memo = new Memo();
  private readonly stack: Question[] = [];
  private depth = 0;
  private readonly open = new OpenQuestions(this.memo);
  private readonly assignments = new Map<string, number>();

  constructor(readonly structure: Structure, private readonly budget: Budget = new Budget()) {
    this.relations = new Relations(structure, budget);
    this.atoms = new Atoms(structure);
  }

  /** Whether `formula` is true at `world`. */
  holds(formula: Formula, world: number, assignment?: Assignment): boolean {
    this.assign(assignment);
    const freeIn = assignment?.size ? freeVariables([formula], this.budget) : undefined;
    let answer = this.ask(this.circuit.wire(formula, freeIn), world);
    while (this.depth > 0) {
      this.budget.tick();
      const question = this.stack[this.depth - 1];
      answer = this.resume(question, answer);
      if (answer !== LATER) answer = this.conclude(question, answer);
    }
    return answer === 1;
  }

  /** The world that a nominal or state variable names. */
  world(place: Place, assignment?: Assignment): number {
    this.assign(assignment);
    return this.atoms.world(place);
  }

  /** The individual that a term denotes at a world. */
  individual(term: Term, world: number, assignment?: Assignment): number {
    this.assign(assignment);
    return this.atoms.individual(term, world);
  }

  private assign(assignment?: Assignment): void {
    if (this.atoms.assignment.size > 0) this.atoms.assignment.clear();
    assignment?.forEach((value, variable) => this.atoms.assignment.set(variable, value));
  }

  /** Answers 0 or 1 if it can, or else stacks the question. */
  private ask(wire: Wire, node: number): number {
    const gate = this.circuit.gates[wire >> 1], negated = wire & 1;
    if (gate.op === Op.Atom) {
      return ((gate.holds ??= this.atoms.test(gate.formula))(node) ? 1 : 0) ^ negated;
    }
    if (gate.op === Op.Unexpanded) {
      this.circuit.expand(gate);
      this.budget.tick(5 * gate.inputs.length);
    }
    // What counts all the worlds has the same answer at each.
    if (gate.op === Op.Count && gate.role === undefined) node = 0;

    const cyclic = gate.cyclic || node >= this.structure.size;
    let assignment = NOT_KEPT;
    if (gate.shared || cyclic) {
      assignment = gate.free.length === 0 ? 0 : this.keyOf(gate.free);
      if (gate.slot < 0) gate.slot = this.memo.newSlot();
      const entry = this.memo.get(gate.slot, node, assignment);
      if (entry === OPEN) {
        const asker = this.stack[this.depth - 1];
        asker.low = Math.min(asker.low, this.open.placeOf(gate.slot, node, assignment));
      }
      if (entry !== UNKNOWN) return (entry === TRUE ? 1 : 0) ^ negated;
    }

    const question = this.stack[this.depth++] ??= new Question();
    question.gate = gate;
    question.node = node;
    question.negated = negated;
    question.assignment = assignment;
    question.tried = question.held = 0;
    question.height = question.low = this.open.height;
    question.cyclic = cyclic;
    if (cyclic) this.open.push(gate.slot, node, assignment);
    return LATER;
  }

  /** Goes on with a question, given the answer to the last thing it asked, or `LATER` at first. */
  private resume(q: Question, answer: number): number {
    const { gate, node } = q, { inputs } = gate;
    switch (gate.op) {
      case Op.Any:
        if (answer === 1) return 1;
        this.budget.tick(answer === LATER ? inputs.length >> 3 : 0);
        while (q.tried < inputs.length) {
          if ((answer = this.ask(inputs[q.tried++], node)) !== 0) return answer;
        }
        return 0;
      case Op.Step: {
        if (answer === 1) return 1;
        const { starts, targets } = gate.graph ??= this.relations.graph(gate.role!);
        const first = starts[node], count = starts[node + 1] - first, { size } = this.structure;
        this.budget.tick(answer === LATER ? count >> 3 : 0);
        while (q.tried < count) {
          const target = targets[first + q.tried++];
          if ((answer = this.ask(target < size ? inputs[0] : gate.id * 2, target)) !== 0) {
            return answer;
          }
        }
        return 0;
      }
      case Op.Same:
      case Op.Guard:
        if (q.tried === 0 && (q.tried++, answer = this.ask(inputs[0], node)) === LATER) {
          return LATER;
        }
        if (q.tried === 1) {
          if ((q.held = answer) === 0 && gate.op === Op.Guard) return 0;
          if ((q.tried++, answer = this.ask(inputs[1], node)) === LATER) return LATER;
        }
        return answer === q.held ? 1 : 0;
      case Op.At:
        return answer === LATER
          ? this.ask(inputs[0], this.atoms.world(gate.formula as Place))
          : answer;
      default:
        return this.search(q, answer);
    }
  }

  /** `Count` and `Bind`: tries the input on each world or value until it has held often enough. */
  private search(q: Question, answer: number): number {
    const { gate: { variable, role, count, inputs }, node } = q, { assignment } = this.atoms;
    if (answer !== LATER) q.held += answer;
    else if (variable) {
      q.range = variable.kind === "variable" ? [node] : this.atoms.firstOrder.domains[node];
      q.outer = assignment.get(variable);
    } else q.range = role && this.relations.successors(role, node);

    const { range } = q, total = range?.length ?? this.structure.size;
    while (q.held < count && q.tried < total) {
      this.budget.tick();
      const next = range ? range[q.tried++] : q.tried++;
      if (variable) assignment.set(variable, next);
      if ((answer = this.ask(inputs[0], variable ? node : next)) === LATER) return LATER;
      q.held += answer;
    }
    if (variable && q.outer !== undefined) assignment.set(variable, q.outer);
    return q.held >= count ? 1 : 0;
  }

  /** Takes an answered question off the stack, and returns the answer as its asker wants it. */
  private conclude(q: Question, answer: number): number {
    const { open, memo } = this;
    this.depth--;
    if (answer === 0 && q.low < q.height) {
      const asker = this.stack[this.depth - 1];
      asker.low = Math.min(asker.low, q.low);
      return q.negated;
    }
    const entry = answer === 1 ? TRUE : FALSE;
    if (q.assignment !== NOT_KEPT && !q.cyclic) memo.set(q.gate.slot, q.node, q.assignment, entry);
    if (open.height > q.height) open.settle(q.height, entry);
    return answer ^ q.negated;
  }

  private keyOf(variables: readonly Variable[]): number {
    const { assignment } = this.atoms;
    if (variables.length === 1) return 1 + (assignment.get(variables[0]) ?? -1);
    this.budget.tick(variables.length);
    const text = variables.map((variable) => assignment.get(variable)).join();
    if (!this.assignments.has(text)) this.assignments.set(text, this.assignments.size + 1);
    return this.assignments.get(text)!;
  }
}
