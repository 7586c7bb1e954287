// The unknown model of one size: a literal for each edge, fact, nominal, function value and member
// of a domain, with the clauses that make them a model on the query's frame. World 0 is the root.
// Edges and facts get their literals on first use, and those never used are false.
import {
  type FunctionTable,
  type Interpretation,
  type Structure,
  tupleAt,
} from "../../semantics/structure.ts";
import { type Condition, consequences } from "../../syntax/frame.ts";
import type { Query } from "../../syntax/query.ts";
import { type Clauses, FALSE, type Steps, tabulate, TRUE } from "./clauses.ts";

/** The models with from `least` to `worlds` worlds, and exactly so many individuals. */
export interface Size {
  readonly least: number;
  readonly worlds: number;
  /** 0 for a propositional query. */
  readonly individuals: number;
}

/** The literals that describe a model. */
export class Candidate {
  /** By world: that it is part of the model. Those that are come first. */
  readonly present: number[];
  /** By nominal and world: that it is there. */
  readonly nominals = new Map<string, number[]>();
  /** By world and individual: that it exists there. */
  readonly domains: number[][] = [];
  /** By function, cell and individual: that it is the value. A rigid symbol has only world 0. */
  readonly functions = new Map<string, number[][]>();
  /** By relation and `from * worlds + to`: the edge, or 0 if it has no literal yet. */
  private readonly edges = new Map<string, Int32Array>();
  /** By predicate and cell. */
  private readonly facts = new Map<string, Map<number, number>>();
  private readonly props = new Map<string, Map<number, number>>();
  private readonly conditions = new Map<string, ReadonlySet<Condition>>();

  constructor(readonly query: Query, readonly size: Size, private readonly clauses: Clauses) {
    const { least, worlds } = size;
    this.present = tabulate(worlds, (w) => w < least ? TRUE : clauses.newLiteral());
    for (let w = least + 1; w < worlds; w++) clauses.add(this.present[w] ^ 1, this.present[w - 1]);
    for (const [name, own] of query.frame.conditions) {
      this.conditions.set(name, consequences(own));
      this.edges.set(name, new Int32Array(worlds * worlds));
    }
  }

  /** That there is this edge. */
  edge(name: string, from: number, to: number): number {
    const { clauses, size: { worlds, individuals }, domains } = this;
    const table = this.edges.get(name)!;
    if (table[from * worlds + to] !== 0) return table[from * worlds + to];
    const own = this.conditions.get(name)!;
    if (from === to && own.has("reflexive")) return this.present[from];
    const edge = table[from * worlds + to] = clauses.newLiteral();
    clauses.add(edge ^ 1, this.present[Math.max(from, to)]);
    const symmetric = own.has("symmetric");
    if (symmetric) table[to * worlds + from] = edge;
    if (this.query.quantification.domains !== "cumulative") return edge;
    for (let d = 0; d < individuals; d++) {
      clauses.add(edge ^ 1, domains[from][d] ^ 1, domains[to][d]);
      if (symmetric) clauses.add(edge ^ 1, domains[to][d] ^ 1, domains[from][d]);
    }
    return edge;
  }

  /** The edges between two different worlds that have literals so far. */
  edgesBetween(from: number, to: number): number[] {
    const found: number[] = [], at = from * this.size.worlds + to;
    for (const table of this.edges.values()) if (table[at] !== 0) found.push(table[at]);
    return found;
  }

  /** That a proposition (of arity 0) or a predicate holds. A cell is a world, then a tuple. */
  fact(name: string, arity: number, cell: number): number {
    const tables = arity === 0 ? this.props : this.facts;
    let table = tables.get(name);
    if (!table) tables.set(name, table = new Map());
    let literal = table.get(cell);
    if (literal === undefined) table.set(cell, literal = this.clauses.newLiteral());
    return literal;
  }

  /** The literals of edges, and those of facts. */
  atoms(): [edges: number[], facts: number[]] {
    return [
      [...this.edges.values()].flatMap((table) => [...table.filter((edge) => edge !== 0)]),
      [...this.props.values(), ...this.facts.values()].flatMap((table) => [...table.values()]),
    ];
  }

  /** Adds all that holds whatever the formulas are. This comes before any other use. */
  *constrain(): Steps {
    const { clauses, query: { signature, frame }, size: { worlds, individuals } } = this;
    if (individuals > 0) yield* this.interpret();
    for (const name of signature.nominals) {
      const row = clauses.choice(worlds);
      row.forEach((here, w) => clauses.add(here ^ 1, this.present[w]));
      this.nominals.set(name, row);
      yield 10 * worlds;
    }
    for (let u = 0; u < worlds; u++) {
      for (const [name, own] of this.conditions) if (own.size > 0) yield* this.shape(name, own, u);
      for (const { sub, sup } of frame.inclusions) {
        for (let v = 0; v < worlds; v++) {
          const edge = sub.converse ? this.edge(sub.name, v, u) : this.edge(sub.name, u, v);
          clauses.add(edge ^ 1, this.edge(sup, u, v));
        }
        yield 3 * worlds;
      }
    }
  }

  /** The frame conditions on the edges from `u`. Reflexivity and symmetry are built into `edge`. */
  private *shape(name: string, own: ReadonlySet<Condition>, u: number): Steps {
    const { clauses, size: { worlds } } = this;
    const serial = own.has("serial") && !own.has("reflexive"), transitive = own.has("transitive");
    const euclidean = own.has("euclidean") && !own.has("symmetric");
    if (!serial && !transitive && !euclidean) return;
    const out = tabulate(worlds, (v) => this.edge(name, u, v));
    if (serial) clauses.addClause([this.present[u] ^ 1, ...out]);
    for (let v = 0; v < worlds && (transitive || euclidean); v++) {
      for (let w = 0; w < worlds; w++) {
        const onward = this.edge(name, v, w);
        if (transitive) clauses.add(out[v] ^ 1, onward ^ 1, out[w]);
        if (euclidean) clauses.add(out[v] ^ 1, out[w] ^ 1, onward);
      }
      yield 2 * worlds;
    }
  }

  private *interpret(): Steps {
    const { clauses, domains, size: { worlds, individuals } } = this;
    const { signature, quantification } = this.query;
    const constant = quantification.domains === "constant";
    for (let w = 0; w < worlds; w++) {
      domains.push(tabulate(individuals, () => constant ? TRUE : clauses.newLiteral()));
      clauses.addClause(domains[w]);
    }
    for (const [name, arity] of signature.functions) {
      const table: number[][] = [], tuples = individuals ** arity;
      const rigid = !quantification.nonrigid.has(name);
      const local = quantification.terms === "local" && !constant;
      this.functions.set(name, table);
      for (let cell = 0; cell < (rigid && !local ? 1 : worlds) * tuples; cell++) {
        if (!rigid || cell < tuples) table.push(clauses.choice(individuals));
        yield 10 * individuals;
        if (!local) continue;
        const domain = domains[Math.floor(cell / tuples)];
        const outside = tupleAt(cell % tuples, arity, individuals).map((d) => domain[d] ^ 1);
        table[cell % table.length].forEach((value, d) =>
          clauses.addClause([...outside, value ^ 1, domain[d]])
        );
      }
    }
  }

  /** The model that an assignment describes: by literal, a positive number if it is true. */
  read(values: Int8Array): Structure {
    const holds = (literal: number): boolean => values[literal] > 0;
    const size = this.present.filter(holds).length, { worlds, individuals } = this.size;
    const edges = new Map<string, number[]>();
    for (const [name, table] of this.edges) {
      const pairs: number[] = [];
      table.forEach((edge, at) => {
        if (holds(edge || FALSE)) pairs.push(Math.floor(at / worlds), at % worlds);
      });
      // A relation that is reflexive because it is serial has no closure to provide its loops.
      const own = this.conditions.get(name)!, stated = this.query.frame.conditions.get(name)!;
      if (own.has("reflexive") && !stated.has("reflexive")) {
        for (let w = 0; w < size; w++) pairs.push(w, w);
      }
      edges.set(name, pairs);
    }
    const trueCells = (table?: Map<number, number>): number[] =>
      [...table?.keys() ?? []].filter((cell) => holds(table!.get(cell)!)).sort((a, b) => a - b);
    const { signature: { props, predicates }, frame } = this.query;
    const structure: Structure = {
      size,
      root: 0,
      edges,
      valuation: new Map(
        props.map((p) => [p, trueCells(this.props.get(p)).filter((w) => w < size)]),
      ),
      nominals: new Map([...this.nominals].map(([name, row]) => [name, row.findIndex(holds)])),
      frame,
    };
    if (individuals === 0) return structure;

    const extension = (name: string, arity: number): number[][][] => {
      const byWorld = tabulate(worlds, (): number[][] => []), tuples = individuals ** arity;
      for (const cell of trueCells(this.facts.get(name))) {
        byWorld[Math.floor(cell / tuples)].push(tupleAt(cell % tuples, arity, individuals));
      }
      return byWorld.slice(0, size);
    };
    const meaning = (name: string, arity: number): FunctionTable => {
      const table = this.functions.get(name)!, tuples = individuals ** arity;
      const value = (cell: number): number => table[cell % table.length].findIndex(holds);
      return {
        arity,
        values: tabulate(size, (w) => tabulate(tuples, (t) => value(w * tuples + t))),
      };
    };
    const firstOrder: Interpretation = {
      size: individuals,
      domains: tabulate(size, (w) => this.domains[w].flatMap((is, d) => holds(is) ? [d] : [])),
      predicates: new Map([...predicates].map(([name, n]) => [name, extension(name, n)])),
      functions: new Map([...this.query.signature.functions].map(([f, n]) => [f, meaning(f, n)])),
    };
    return { ...structure, firstOrder };
  }
}
