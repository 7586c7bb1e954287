// The clauses that say "the candidate is a model of the circuit". A gate has an instance for each
// world and each value of its free variables, and an instance is a literal that implies its
// meaning. Only the instances that the root leads to are made.
import { tupleIndex } from "../../semantics/structure.ts";
import type { Budget } from "../../syntax/budget.ts";
import { Candidate, type Size } from "./candidate.ts";
import type { Circuit, Gate, Range } from "./circuit.ts";
import { Clauses, FALSE, type Steps, tabulate, TRUE } from "./clauses.ts";
import { instanceCount } from "./cost.ts";
import { forbidBrokenPromises, type Promises } from "./eventualities.ts";
import { type Name, orderIndividuals, orderWorlds } from "./symmetry.ts";

/** The question whether a circuit has a model of one size. */
export class Grounding {
  readonly clauses = new Clauses();
  readonly model: Candidate;
  /** The witnesses of the gates that have a single instance, if they are to be put in order. */
  private readonly witnesses = { worlds: [] as Name[], individuals: [] as Name[] };
  private readonly promises: Promises = new Map();
  /** By gate: where its instances begin in `instances`. */
  private readonly offsets: number[] = [];
  /** The literal of each instance, or 0. A term has one for each individual: this is the first. */
  private readonly instances: Int32Array;
  /** Instances that have a literal but no clauses yet, as pairs of gate and number. */
  private readonly waiting: number[] = [];
  /** By slot: the variable's value, and how many it can have. */
  private readonly values: number[];
  private readonly radices: number[];
  private steps?: Steps;

  constructor(private readonly circuit: Circuit, size: Size, private readonly ordered = true) {
    this.model = new Candidate(circuit.query, size, this.clauses);
    this.values = circuit.sorts.map(() => 0);
    this.radices = circuit.sorts.map((sort) => sort === "bound" ? size.individuals : size.worlds);
    let total = 0;
    for (const gate of circuit.gates) {
      this.offsets.push(total);
      total += instanceCount(gate, circuit, size);
    }
    this.instances = new Int32Array(total);
  }

  /**
   * Whether there is a model, which `clauses` then holds. Resumes if the budget ended last time.
   */
  solve(assumptions: readonly number[], budget: Budget): boolean {
    const steps = this.steps ??= this.encode();
    for (let step = steps.next(); !step.done; step = steps.next()) budget.tick(step.value);
    while (this.clauses.solve(assumptions, budget)) {
      if (this.promises.size === 0) return true;
      budget.tick(2 * this.promises.size);
      if (!forbidBrokenPromises(this.promises, this.clauses)) return true;
    }
    return false;
  }

  /**
   * After `solve` found a model, takes from it the worlds, then the edges, then the facts that it
   * can do without. `keep` gets each better assignment, so the budget may end this at any time.
   */
  thin(keep: (values: Int8Array) => void, budget: Budget): void {
    const settled: number[] = [];
    let values = this.clauses.model();
    for (const group of [this.model.present.toReversed(), ...this.model.atoms()]) {
      const wanted = group.filter((atom) => atom !== TRUE && values[atom] > 0);
      for (const atom of group) if (values[atom] < 0) settled.push(atom ^ 1);
      for (const atom of wanted) {
        settled.push(atom ^ 1);
        budget.tick(10 + (values.length >> 7));
        if (values[atom] < 0) continue;
        if (this.solve(settled, budget)) keep(values = this.clauses.model());
        else settled[settled.length - 1] = atom;
      }
    }
  }

  protected *encode(): Steps {
    const { circuit, clauses, model, waiting } = this, { worlds, individuals } = model.size;
    yield 200 + circuit.gates.length;
    yield* model.constrain();
    clauses.add(this.literal(circuit.root, 0));
    for (let next = 0; next < waiting.length; next += 2) {
      const gate = circuit.gates[waiting[next]], before = clauses.variables;
      const rest = this.define(gate, waiting[next + 1]);
      const span = "count" in gate.operation ? worlds + individuals : gate.parts.length;
      yield 6 + 4 * (clauses.variables - before) + 2 * span;
      if (rest) yield* rest;
    }
    waiting.length = 0;
    yield* this.order();
  }

  /** Breaks symmetries. Only E and D can need a world that no edge leads to. */
  protected *order(): Steps {
    if (!this.ordered) return;
    const { circuit, clauses, model, witnesses } = this;
    const connected = !circuit.gates.some(({ operation: op }) =>
      op.kind === "some" && (op.range.over === "worlds" || op.range.over === "others")
    );
    yield* orderWorlds(model, witnesses.worlds, connected, clauses);
    yield* orderIndividuals(model, witnesses.individuals, clauses);
  }

  /** A literal that implies the gate at a world, under the current values of the variables. */
  private literal(gate: Gate, world: number): number {
    const { operation: op, parts } = gate;
    if (op.kind === "here") return this.inRange(op.range, world, world) ^ +!op.positive;
    if (op.kind === "fact" && parts.every(isVariable)) {
      return this.model.fact(op.name, parts.length, this.cell(world, parts)) ^ +!op.positive;
    }
    if (parts.length === 0) return op.kind === "and" ? TRUE : FALSE;
    return this.instance(gate, world, 1);
  }

  /** By individual: a literal that holds if it is the term's value. */
  private term(gate: Gate, world: number): readonly number[] {
    const { operation: op, parts } = gate, { individuals } = this.model.size;
    if (op.kind === "bound") {
      return tabulate(individuals, (d) => d === this.values[op.slot] ? TRUE : FALSE);
    }
    if (op.kind === "apply" && parts.every(isVariable)) {
      return this.functionValue(op.name, this.cell(world, parts));
    }
    const first = this.instance(gate, world, individuals);
    return tabulate(individuals, (d) => first + 2 * d);
  }

  private functionValue(name: string, cell: number): readonly number[] {
    const table = this.model.functions.get(name)!;
    return table[cell % table.length];
  }

  private cell(world: number, variables: readonly Gate[]): number {
    const { individuals } = this.model.size;
    return variables.reduce((cell, { free }) => cell * individuals + this.values[free[0]], world);
  }

  /** The number of the gate's instance at a world, under the current values of the variables. */
  private indexOf(gate: Gate, world: number): number {
    let index = gate.rigid ? 0 : world;
    for (const slot of gate.free) index = index * this.radices[slot] + this.values[slot];
    return index;
  }

  private instance(gate: Gate, world: number, width: number): number {
    const index = this.indexOf(gate, world), at = this.offsets[gate.id] + index;
    if (this.instances[at] === 0) {
      this.instances[at] = this.clauses.newLiteral();
      for (let d = 1; d < width; d++) this.clauses.newLiteral();
      this.waiting.push(gate.id, index);
      if (gate.opposite) this.oppose(this.instances[at], gate.opposite, world);
    }
    return this.instances[at];
  }

  /**
   * A formula and its negation exclude each other anyway, but the solver may take long to see it.
   */
  private oppose(literal: number, gate: Gate, world: number): void {
    if (world > 0 && !gate.roams) return;
    const other = this.instances[this.offsets[gate.id] + this.indexOf(gate, world)];
    if (other !== 0) this.clauses.add(literal ^ 1, other ^ 1);
  }

  /** That `target` is in the range as seen from `world`. */
  private inRange(range: Range, world: number, target: number): number {
    const { model } = this;
    switch (range.over) {
      case "successors": {
        const { name, converse } = range.role;
        return converse ? model.edge(name, target, world) : model.edge(name, world, target);
      }
      case "worlds":
        return model.present[target];
      case "others":
        return target === world ? FALSE : model.present[target];
      case "nominal":
        return model.nominals.get(range.name)![target];
      case "state":
        return this.values[range.slot] === target ? TRUE : FALSE;
      case "domain":
        return model.domains[world][target];
    }
  }

  /** Adds the clauses of an instance. Where they can be many, it returns the steps that do. */
  private define(gate: Gate, index: number): Steps | void {
    const { clauses, values, radices, model } = this, { operation: op, parts, free } = gate;
    const self = this.instances[this.offsets[gate.id] + index];
    let world = index;
    for (let i = free.length - 1; i >= 0; i--) {
      values[free[i]] = world % radices[free[i]];
      world = Math.floor(world / radices[free[i]]);
    }
    const cell = (tuple: number[]): number => tupleIndex([world, ...tuple], model.size.individuals);
    switch (op.kind) {
      case "down":
        values[op.slot] = world;
        return clauses.add(self ^ 1, this.literal(parts[0], world));
      case "and":
      case "or": {
        const literals = parts.map((part) => this.literal(part, world));
        if (op.kind === "or") clauses.addClause([self ^ 1, ...literals]);
        else for (const literal of literals) clauses.add(self ^ 1, literal);
        if (!gate.eventual) return;
        const onward = op.kind === "or" ? literals : literals.slice(1);
        return void this.promises.set(self, onward.map((next) => ({ taken: next, next })));
      }
      case "some":
      case "all":
        return this.quantify(self, gate, op.range, op.count, world);
      case "fact":
        return this.cases(parts, world, (tuple, unless) => {
          const fact = model.fact(op.name, parts.length, cell(tuple)) ^ +!op.positive;
          clauses.addClause([...unless, self ^ 1, fact]);
        });
      case "apply":
        return this.cases(parts, world, (tuple, unless) => {
          this.functionValue(op.name, cell(tuple)).forEach((value, d) =>
            clauses.addClause([...unless, value ^ 1, self + 2 * d])
          );
        });
      case "equals":
        return this.cases(parts, world, ([left, right], unless) => {
          if ((left === right) !== op.positive) clauses.add(self ^ 1, unless[0], unless[1]);
        });
    }
  }

  private quantify(
    self: number,
    gate: Gate,
    range: Range,
    count: number,
    world: number,
  ): Steps | void {
    const { clauses, model: { size } } = this, some = gate.operation.kind === "some";
    const domain = range.over === "domain", members: number[] = [], bodies: number[] = [];
    for (let target = 0; target < (domain ? size.individuals : size.worlds); target++) {
      if (domain) this.values[range.slot] = target;
      const member = this.inRange(range, world, target);
      members.push(member);
      bodies.push(member === FALSE ? FALSE : this.literal(gate.parts[0], domain ? world : target));
    }
    if (!some && count === 0) {
      members.forEach((member, i) => clauses.add(self ^ 1, member ^ 1, bodies[i]));
    } else if (!some) {
      const passes = members.map((member, i) => clauses.either(member ^ 1, bodies[i]));
      return clauses.atLeast(self, passes.length - count, passes);
    } else {
      let witnesses = members.map((member, i) => clauses.both(member, bodies[i]));
      if (gate.eventual) {
        this.promises.set(self, witnesses.map((taken, i) => ({ taken, next: bodies[i] })));
      } else if (count === 1 && gate.free.length === 0 && (gate.rigid || !gate.roams)) {
        witnesses = witnesses.map((witness) => this.picked(witness));
        this.witnesses[domain ? "individuals" : "worlds"].push(witnesses);
      }
      return clauses.atLeast(self, count, witnesses);
    }
  }

  /** A literal that implies `witness`, and that can be made false without changing the model. */
  private picked(witness: number): number {
    const literal = this.clauses.newLiteral();
    this.clauses.add(literal ^ 1, witness);
    return literal;
  }

  /** Visits each tuple that the terms can denote, with literals that are all false if they do. */
  private *cases(
    terms: readonly Gate[],
    world: number,
    visit: (tuple: number[], unless: number[]) => void,
  ): Steps {
    const rows = terms.map((term) => this.term(term, world));
    const options = rows.map((row) => [...row.keys()].filter((d) => row[d] !== FALSE));
    const picks = rows.map(() => 0);
    for (let i = 0; i >= 0;) {
      const tuple = picks.map((pick, k) => options[k][pick]);
      visit(tuple, tuple.map((d, k) => rows[k][d] ^ 1));
      for (i = picks.length - 1; i >= 0 && ++picks[i] === options[i].length; i--) picks[i] = 0;
      yield 6 + rows.length + this.model.size.individuals;
    }
  }
}

function isVariable({ operation }: Gate): boolean {
  return operation.kind === "bound";
}
