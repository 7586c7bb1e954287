// A query as a graph of few kinds of gate, made once and then grounded at each size. Negation is
// pushed to the atoms and programs are unfolded, a star into a cycle. Diamonds, counting, E, D and
// `exists` all become one gate, "at least k of a range"; their duals and @ become another, "all but
// k of a range".
import type { Budget } from "../../syntax/budget.ts";
import { type Role, roleOf } from "../../syntax/frame.ts";
import type { Query } from "../../syntax/query.ts";
import { type Recursion, run } from "../../syntax/traverse.ts";
import type { Formula, Of, Place, Program, Term, Tree } from "../../syntax/tree.ts";
import { freeVariables, type Variable } from "../../syntax/variables.ts";

/** The worlds or individuals that a gate looks at. Variables are numbered, and go by `slot`. */
export type Range =
  | { readonly over: "successors"; readonly role: Role }
  | { readonly over: "worlds" | "others" }
  | { readonly over: "nominal"; readonly name: string }
  | { readonly over: "state"; readonly slot: number }
  | { readonly over: "domain"; readonly slot: number };

/** What a gate computes from its parts. The last two kinds are terms. */
export type Operation =
  | { readonly kind: "and" | "or" }
  | { readonly kind: "some" | "all"; readonly range: Range; readonly count: number }
  | { readonly kind: "down"; readonly slot: number }
  | { readonly kind: "here"; readonly range: Range; readonly positive: boolean }
  | { readonly kind: "fact"; readonly name: string; readonly positive: boolean }
  | { readonly kind: "equals"; readonly positive: boolean }
  | { readonly kind: "bound"; readonly slot: number }
  | { readonly kind: "apply"; readonly name: string };

/** A formula or term of the circuit. */
export interface Gate {
  readonly id: number;
  readonly operation: Operation;
  readonly parts: Gate[];
  /** The slots of its free variables. */
  free: readonly number[];
  /** It has the same value at every world. */
  rigid: boolean;
  /** It is needed at other worlds than the root. */
  roams: boolean;
  /** It is on the cycle of a starred diamond, which must not be followed for ever. */
  eventual: boolean;
  /** No model of it has fewer worlds. */
  fewest: number;
  /** Its negation, if that is needed too. */
  opposite?: Gate;
}

const AND: Operation = { kind: "and" }, OR: Operation = { kind: "or" };
const CLOSED: readonly number[] = [];

/** The gates of a query. */
export class Circuit {
  readonly gates: Gate[] = [];
  readonly root: Gate;
  /** By slot: whether the variable stands for an individual or for a world. */
  readonly sorts: Variable["kind"][] = [];
  private readonly slots = new Map<string, number>();
  private readonly positive = new Map<Tree, Gate>();
  private readonly negative = new Map<Tree, Gate>();
  private freeIn?: (tree: Tree) => readonly Variable[];
  /** Whether the gates being made are inside the star of a diamond. */
  private looping = false;

  constructor(readonly query: Query, private readonly budget: Budget) {
    this.root = this.gate(AND, query.formulas.map((f) => run(this.formula(f, true), budget)));
    const roaming = new Set(this.gates.filter(changesWorld).flatMap(({ parts }) => parts));
    for (const gate of roaming) {
      gate.roams = true;
      for (const part of gate.parts) roaming.add(part);
    }
  }

  private *formula(f: Formula, sign: boolean): Recursion<Gate> {
    const known = sign ? this.positive : this.negative;
    const gate = known.get(f) ?? (yield* this.translate(f, sign));
    known.set(f, gate);
    const opposite = (sign ? this.negative : this.positive).get(f);
    if (opposite) gate.opposite = opposite, opposite.opposite = gate;
    return gate;
  }

  private *translate(f: Formula, sign: boolean): Recursion<Gate> {
    switch (f.kind) {
      case "true":
      case "false":
        return this.gate((f.kind === "true") === sign ? AND : OR, []);
      case "prop":
        return this.gate({ kind: "fact", name: f.name, positive: sign }, []);
      case "predicate":
        return this.gate({ kind: "fact", name: f.name, positive: sign }, yield* this.terms(f.args));
      case "equals":
        return this.gate({ kind: "equals", positive: sign }, yield* this.terms([f.left, f.right]));
      case "nominal":
      case "variable":
        return this.gate({ kind: "here", range: this.place(f), positive: sign }, []);
      case "not":
        return yield this.formula(f.body, !sign);
      case "and":
      case "or":
      case "implies":
        return yield* this.junction(f, sign);
      case "iff":
        return this.gate(AND, [
          this.gate(OR, [yield this.formula(f.left, false), yield this.formula(f.right, sign)]),
          this.gate(OR, [yield this.formula(f.left, true), yield this.formula(f.right, !sign)]),
        ]);
      case "atLeast":
      case "atMost": {
        const range: Range = { over: "successors", role: roleOf(f.program)! };
        const some = (f.kind === "atLeast") === sign, count = f.count + +(f.kind === "atMost");
        if (count === 0) return this.gate(some ? AND : OR, []);
        return this.quantify(some, range, yield this.formula(f.body, some), count);
      }
    }
    const body = yield this.formula(f.body, sign);
    switch (f.kind) {
      case "diamond":
      case "box": {
        const looping = this.looping;
        this.looping = false;
        const gate = yield this.program(f.program, (f.kind === "diamond") === sign, false, body);
        this.looping = looping;
        return gate;
      }
      case "at":
        return this.quantify(false, this.place(f.target), body);
      case "down":
        return this.gate({ kind: "down", slot: this.slot("variable", f.variable) }, [body]);
      case "everywhere":
      case "somewhere":
        return this.quantify((f.kind === "somewhere") === sign, { over: "worlds" }, body);
      case "elsewhere":
        return this.quantify(sign, { over: "others" }, body);
      default: {
        const slot = this.slot("bound", f.variable);
        return this.quantify((f.kind === "exists") === sign, { over: "domain", slot }, body);
      }
    }
  }

  /** One gate for a whole chain of connectives that come to the same under their signs. */
  private *junction(top: Of<"and" | "or" | "implies">, sign: boolean): Recursion<Gate> {
    const conjunctive = (top.kind === "and") === sign;
    const parts = new Set<Gate>(), opened = [new Set<Formula>(), new Set<Formula>()];
    const stack: [Formula, boolean][] = [[top, sign]];
    while (stack.length > 0) {
      const [f, positive] = stack.pop()!;
      this.budget.tick();
      if (f.kind === "not") stack.push([f.body, !positive]);
      else if (!isJunction(f) || ((f.kind === "and") === positive) !== conjunctive) {
        parts.add(yield this.formula(f, positive));
      } else if (!opened[+positive].has(f)) {
        opened[+positive].add(f);
        stack.push([f.right, positive], [f.left, positive !== (f.kind === "implies")]);
      }
    }
    return this.gate(conjunctive ? AND : OR, [...parts]);
  }

  /** `<p>next` if `some`, else `[p]next`; of the converse of `p` if `back`. */
  private *program(p: Program, some: boolean, back: boolean, next: Gate): Recursion<Gate> {
    const step = (gate: Gate): Gate => (gate.eventual = this.looping, gate);
    switch (p.kind) {
      case "relation": {
        const role = { name: p.name, converse: back };
        return step(this.quantify(some, { over: "successors", role }, next));
      }
      case "converse":
        return yield this.program(p.body, some, !back, next);
      case "test":
        return step(this.gate(some ? AND : OR, [yield this.formula(p.formula, some), next]));
      case "choice":
        return step(this.gate(some ? OR : AND, [
          yield this.program(p.left, some, back, next),
          yield this.program(p.right, some, back, next),
        ]));
      case "sequence": {
        const rest = yield this.program(back ? p.left : p.right, some, back, next);
        return yield this.program(back ? p.right : p.left, some, back, rest);
      }
      case "star": {
        const loop = this.gate(some ? OR : AND, [next]), looping = this.looping;
        loop.free = union(loop.free, this.slotsIn(p));
        loop.rigid = false;
        loop.eventual = this.looping = some;
        loop.parts.push(yield this.program(p.body, some, back, loop));
        this.looping = looping;
        return loop;
      }
    }
  }

  private *terms(terms: readonly Term[]): Generator<Recursion<Gate>, Gate[], Gate> {
    const gates: Gate[] = [];
    for (const term of terms) gates.push(this.positive.get(term) ?? (yield this.term(term)));
    return gates;
  }

  private *term(term: Term): Recursion<Gate> {
    const gate = term.kind === "bound"
      ? this.gate({ kind: "bound", slot: this.slot("bound", term.name) }, [])
      : this.gate({ kind: "apply", name: term.name }, yield* this.terms(term.args));
    this.positive.set(term, gate);
    return gate;
  }

  /** That `count` of the range satisfy `body` if `some`; else that fewer than `count` fail it. */
  private quantify(some: boolean, range: Range, body: Gate, count = 1): Gate {
    return this.gate({ kind: some ? "some" : "all", range, count: some ? count : count - 1 }, [
      body,
    ]);
  }

  private place({ kind, name }: Place): Range {
    if (kind === "nominal") return { over: "nominal", name };
    return { over: "state", slot: this.slot(kind, name) };
  }

  private slot(sort: Variable["kind"], name: string): number {
    const key = `${sort} ${name}`;
    if (!this.slots.has(key)) this.slots.set(key, this.sorts.push(sort) - 1);
    return this.slots.get(key)!;
  }

  private slotsIn(program: Program): readonly number[] {
    const { features, formulas } = this.query;
    if (!features.has("binder") && !features.has("quantifiers")) return CLOSED;
    this.freeIn ??= freeVariables(formulas, this.budget);
    return this.freeIn(program).map(({ kind, name }) => this.slot(kind, name));
  }

  private gate(operation: Operation, parts: Gate[]): Gate {
    const gate: Gate = {
      id: this.gates.length,
      operation,
      parts,
      free: freeSlots(operation, parts),
      rigid: isRigid(operation, parts, this.query),
      roams: false,
      eventual: false,
      fewest: fewestWorlds(operation, parts),
      opposite: undefined,
    };
    this.budget.tick(10 + parts.length + gate.free.length);
    this.gates.push(gate);
    return gate;
  }
}

/** Whether the gate's part is evaluated at other worlds than the gate. */
export function changesWorld({ operation }: Gate): boolean {
  return "count" in operation && operation.range.over !== "domain";
}

function isJunction(f: Formula): f is Of<"and" | "or" | "implies"> {
  return f.kind === "and" || f.kind === "or" || f.kind === "implies";
}

function union(a: readonly number[], b: readonly number[]): readonly number[] {
  return a.length === 0 ? b : b.length === 0 ? a : [...new Set([...a, ...b])];
}

function freeSlots(operation: Operation, parts: readonly Gate[]): readonly number[] {
  const free = parts.reduce((slots, part) => union(slots, part.free), CLOSED);
  const owner = "range" in operation ? operation.range : operation;
  if (!("slot" in owner)) return free;
  const binds = "over" in owner ? owner.over === "domain" : owner.kind === "down";
  return binds ? free.filter((slot) => slot !== owner.slot) : union(free, [owner.slot]);
}

function isRigid(operation: Operation, parts: readonly Gate[], query: Query): boolean {
  const { kind } = operation, { domains, nonrigid } = query.quantification;
  if (kind === "fact" || kind === "here" || kind === "down") return false;
  if (kind === "apply" && nonrigid.has(operation.name)) return false;
  if (kind === "some" || kind === "all") {
    const { over } = operation.range;
    if (over !== "domain") return over !== "successors" && over !== "others";
    if (domains !== "constant") return false;
  }
  return parts.every((part) => part.rigid);
}

function fewestWorlds(operation: Operation, parts: readonly Gate[]): number {
  const most = parts.reduce((most, part) => Math.max(most, part.fewest), 1);
  switch (operation.kind) {
    case "or":
      return parts.reduce((least, part) => Math.min(least, part.fewest), most);
    case "some":
      return Math.max(most, operation.range.over === "others" ? 2 : operation.count);
    case "all":
      return operation.range.over === "successors" || operation.range.over === "others" ? 1 : most;
    default:
      return most;
  }
}
