// The evaluator's view of a formula: a few kinds of gate, joined by wires that may negate. Every
// universal operator is a negated existential one, and programs unfold into `any`, `step` and
// `guard`, with a star as a cycle. A gate is expanded only when evaluation first reaches it.
import * as F from "../syntax/formula.ts";
import type { Formula, Program, Tree } from "../syntax/formula.ts";
import { type Role, roleOf } from "../syntax/frame.ts";
import { freeVariables, type Variable } from "../syntax/variables.ts";
import type { Graph } from "./closure.ts";

/** What a gate computes at a world, from its `inputs`. */
export const Op = {
  /** Not expanded yet. */
  Unexpanded: 0,
  /** `formula` has no subformulas: the model says whether it holds. */
  Atom: 1,
  /** Some input holds here. */
  Any: 2,
  /** Both inputs hold here, or neither does. */
  Same: 3,
  /** The first input holds here, and then the second. */
  Guard: 4,
  /** The input holds at some successor by `role`. */
  Step: 5,
  /** The input holds at `count` successors by `role`, or with no role at `count` worlds. */
  Count: 6,
  /** The input holds at the world that `formula` names. */
  At: 7,
  /** The input holds here, with `variable` naming this world or some individual of it. */
  Bind: 8,
} as const;

/** A gate's number times two, plus one if its value is negated. */
export type Wire = number;

type FreeIn = (tree: Tree) => readonly Variable[];

const NOTHING: readonly never[] = [];
/** Marks a conjunction or disjunction that was merged into a wider gate and has none of its own. */
const MERGED = -1;

/** A node of the circuit. */
export class Gate {
  op: number = Op.Unexpanded;
  inputs: readonly Wire[] = NOTHING;
  role?: Role = undefined;
  count = 1;
  variable?: Variable = undefined;
  /** Whether it can be asked twice about one world, so that answers are worth keeping. */
  shared = false;
  /** Whether it lies under a star, so that its value may depend on itself. */
  cyclic = false;
  /** The variables that its value may depend on. */
  free: readonly Variable[] = NOTHING;
  freeIn?: FreeIn = undefined;
  /** For the gate of `<program>next`. */
  rest?: { program: Program; converse: boolean; next: Wire } = undefined;
  /** The evaluator's caches. */
  slot = -1;
  graph?: Graph = undefined;
  holds?: (world: number) => boolean = undefined;

  constructor(readonly id: number, public formula: Formula) {}
}

/** The gates of all the formulas that one evaluator has met. */
export class Circuit {
  readonly gates: Gate[] = [];
  private readonly wires = new Map<Formula, Wire>();

  /** The wire of a formula. `freeIn` must know it, unless it is closed. */
  wire(formula: Formula, freeIn?: FreeIn): Wire {
    let negated = 0;
    for (; formula.kind === "not"; formula = formula.body) negated ^= 1;
    let wire = this.wires.get(formula) ?? MERGED;
    if (wire === MERGED) {
      const gate = this.gate(formula);
      if (freeIn) [gate.freeIn, gate.free] = [freeIn, freeIn(formula)];
      if (ATOMS.has(formula.kind)) gate.op = Op.Atom;
      this.wires.set(formula, wire = gate.id * 2 + (NEGATED.has(formula.kind) ? 1 : 0));
    } else this.gates[wire >> 1].shared = true;
    return wire ^ negated;
  }

  /** Gives a gate its operation and inputs. */
  expand(gate: Gate): void {
    if (gate.rest) return this.unfold(gate, gate.rest.program, gate.rest.converse, gate.rest.next);
    const f = gate.formula;
    if ("variable" in f && !gate.freeIn) gate.freeIn = freeVariables([f]);
    const wire = (formula: Formula): Wire => this.wire(formula, gate.freeIn);
    const elsewhere = (formula: Formula): Wire => this.share(wire(formula));
    switch (f.kind) {
      case "and":
      case "or":
        return set(gate, Op.Any, this.flatten(gate, f.kind));
      case "implies":
        return set(gate, Op.Any, [wire(f.left) ^ 1, wire(f.right)]);
      case "iff":
        return set(gate, Op.Same, [wire(f.left), wire(f.right)]);
      case "diamond":
      case "box":
        return this.unfold(gate, f.program, false, elsewhere(f.body) ^ (f.kind === "box" ? 1 : 0));
      case "atLeast":
      case "atMost":
        gate.role = roleOf(f.program);
        gate.count = f.count + (f.kind === "atMost" ? 1 : 0);
        return set(gate, Op.Count, [elsewhere(f.body)]);
      case "somewhere":
      case "everywhere":
        gate.shared = true;
        return set(gate, Op.Count, [wire(f.body) ^ (f.kind === "everywhere" ? 1 : 0)]);
      case "elsewhere": {
        // It holds at two worlds, or at one that is not this one.
        const body = elsewhere(f.body);
        const [once, twice, notHere] = [this.helper(gate), this.helper(gate), this.helper(gate)];
        twice.count = 2;
        set(once, Op.Count, [body]);
        set(twice, Op.Count, [body]);
        set(notHere, Op.Guard, [body ^ 1, once.id * 2]);
        return set(gate, Op.Any, [twice.id * 2, notHere.id * 2]);
      }
      case "at":
        gate.formula = f.target;
        return set(gate, Op.At, [elsewhere(f.body)]);
      case "down":
      case "exists":
      case "forall":
        gate.variable = f.kind === "down" ? F.variable(f.variable) : F.bound(f.variable);
        return set(gate, Op.Bind, [this.share(wire(f.body)) ^ (f.kind === "forall" ? 1 : 0)]);
    }
  }

  /** The inputs of a chain of one connective, atoms first since they cost the least. */
  private flatten({ formula, freeIn }: Gate, kind: "and" | "or"): Wire[] {
    const atoms: Wire[] = [], others: Wire[] = [];
    for (const stack = [formula]; stack.length > 0;) {
      const f = stack.pop()!;
      if (f.kind === kind && (f === formula || !this.wires.has(f))) {
        if (f !== formula) this.wires.set(f, MERGED);
        stack.push(f.right, f.left);
      } else {
        const wire = this.wire(f, freeIn) ^ (kind === "and" ? 1 : 0);
        (this.gates[wire >> 1].op === Op.Atom ? atoms : others).push(wire);
      }
    }
    return atoms.concat(others);
  }

  /** Makes `gate` compute `<program>next`. */
  private unfold(gate: Gate, program: Program, converse: boolean, next: Wire): void {
    for (; program.kind === "converse"; program = program.body) converse = !converse;
    const then = (program: Program, next: Wire): Wire => {
      const helper = this.helper(gate);
      helper.rest = { program, converse, next };
      return helper.id * 2;
    };
    switch (program.kind) {
      case "relation":
        gate.role = { name: program.name, converse };
        return set(gate, Op.Step, [next]);
      case "test":
        return set(gate, Op.Guard, [this.share(this.wire(program.formula, gate.freeIn)), next]);
      case "choice":
        return set(gate, Op.Any, [then(program.left, next), then(program.right, next)]);
      case "sequence": {
        const [first, second] = converse
          ? [program.right, program.left]
          : [program.left, program.right];
        return set(gate, Op.Any, [then(first, then(second, next))]);
      }
      case "star":
        gate.cyclic = gate.shared = true;
        return set(gate, Op.Any, [next, then(program.body, gate.id * 2)]);
    }
  }

  private gate(formula: Formula): Gate {
    const gate = new Gate(this.gates.length, formula);
    this.gates.push(gate);
    return gate;
  }

  /** A gate for a part of `parent`'s work that no subformula stands for. */
  private helper(parent: Gate): Gate {
    const { formula, free, freeIn, cyclic } = parent;
    return Object.assign(this.gate(formula), { free, freeIn, cyclic, shared: true });
  }

  private share(wire: Wire): Wire {
    this.gates[wire >> 1].shared = true;
    return wire;
  }
}

const ATOMS = new Set(["true", "false", "prop", "nominal", "variable", "predicate", "equals"]);
/** The kinds whose gate computes their negation. */
const NEGATED = new Set(["and", "box", "everywhere", "forall", "atMost"]);

function set(gate: Gate, op: number, inputs: readonly Wire[]): void {
  gate.op = op;
  gate.inputs = inputs;
}
