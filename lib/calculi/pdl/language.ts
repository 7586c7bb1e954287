// What a formula asks of a single state. Every formula is a literal, or holds when all or any of
// some simpler formulas do. Clauses and Hintikka sets are both sets of these literals, and a set
// supports a formula when the table below derives the formula from it.
import { match, P } from "../../deps.ts";
import type { Budget } from "../../syntax/budget.ts";
import * as F from "../../syntax/formula.ts";
import type { Formula } from "../../syntax/formula.ts";
import { Normaliser } from "../../syntax/nnf.ts";
import { freshNames, type Query } from "../../syntax/query.ts";
import { operandsOf } from "../common/connectives.ts";
import { ARROW, BEYOND } from "../common/kinds.ts";
import { isModalLiteral, type Modal, type ModalLiteral, type Way } from "../common/programs.ts";
import { normalForm } from "./normal_form.ts";
import type { Unfolding } from "./unfolding.ts";

/** How a formula comes apart. A literal has no parts. */
export interface Shape {
  readonly kind: "literal" | "all" | "any";
  readonly parts: readonly Formula[];
}

/** A way to make a diamond's body true in a successor. */
export interface Option extends Way {
  /** What that does to the diamond's promise, if it is an eventuality. */
  readonly effect?: "fulfils" | "delegates";
}

const LITERAL: Shape = { kind: "literal", parts: [] };
const all = (parts: readonly Formula[]): Shape => ({ kind: "all", parts });
const any = (parts: readonly Formula[]): Shape => ({ kind: "any", parts });

/** The formulas of one query, and all that come of taking them apart. */
export class Language {
  /** The query's formulas in normal form. */
  readonly input: readonly Formula[];
  private readonly shapes = new Map<Formula, Shape>();
  private readonly normaliser: Normaliser;
  private readonly freshName: () => string;

  constructor(
    query: Query,
    private readonly unfolding: Unfolding,
    private readonly budget: Budget,
  ) {
    this.input = normalForm(query, budget);
    this.normaliser = new Normaliser(budget);
    this.freshName = freshNames(query, "n");
  }

  /** How `formula` comes apart. */
  shape(formula: Formula): Shape {
    if (!this.shapes.has(formula)) this.shapes.set(formula, this.decompose(formula));
    return this.shapes.get(formula)!;
  }

  /** The normal form of `~formula`. */
  negate(formula: Formula): Formula {
    return this.normaliser.negate(formula);
  }

  /** The ways to realise a diamond literal, those that fulfil it first. */
  options(diamond: ModalLiteral): Option[] {
    const { unfolding } = this, { body } = diamond;
    if (!unfolding.isEventuality(body)) return [{ guards: [], rest: body }];
    const options = unfolding.ways(body as Modal).map((way): Option => (
      { ...way, effect: unfolding.delegates(way, body as Modal) ? "delegates" : "fulfils" }
    ));
    const having = (effect: string): Option[] => options.filter((way) => way.effect === effect);
    return having("fulfils").concat(having("delegates"));
  }

  /** Every formula that a state may be asked to support. */
  *closure(): Generator<Formula> {
    const found = new Set(this.input);
    for (const formula of found) {
      this.budget.tick(5);
      yield formula;
      const { kind, parts } = this.shape(formula);
      for (const part of parts) found.add(part);
      if (kind === "literal" && "body" in formula) found.add(formula.body);
      if (formula.kind === "at") found.add(formula.target);
    }
  }

  /** The formulas `A s` that the input asserts outright, so that nobody need guess them. */
  givenGlobals(): Set<Formula> {
    const input = F.conjunction(this.input);
    const conjuncts = input.kind === "and" ? operandsOf(input, this.budget) : [input];
    return new Set(conjuncts.filter(({ kind }) => kind === "everywhere"));
  }

  private decompose(formula: Formula): Shape {
    this.budget.tick(30);
    return match(formula)
      .with({ kind: "true" }, () => all([]))
      .with({ kind: "false" }, () => any([]))
      .with({ kind: "and" }, ({ left, right }) => all([left, right]))
      .with({ kind: "or" }, (or) => any(operandsOf(or, this.budget)))
      .when(isModalLiteral, () => LITERAL)
      .with({ kind: "diamond" }, (diamond) =>
        any(
          this.unfolding.ways(diamond).map(({ guards, rest }) => F.conjunction([...guards, rest])),
        ))
      .with({ kind: "box" }, (box) =>
        all(
          this.unfolding.ways(box).map(({ guards, rest }) =>
            F.disjunction([...guards.map((test) => this.negate(test)), rest])
          ),
        ))
      // D s has a nominal n of its own, for a state with s if there is one.
      .with({ kind: "elsewhere" }, ({ body: s }) => {
        const n = F.nominal(this.freshName());
        return any([F.and(F.not(n), F.at(n, s)), F.and(n, F.somewhere(F.and(F.not(n), s)))]);
      })
      // Its dual has one for the state without s, if there is just one.
      .with({ kind: "not", body: { kind: "elsewhere", body: { body: P.select() } } }, (s) => {
        const n = F.nominal(this.freshName());
        return any([F.everywhere(s), F.and(n, F.everywhere(F.or(s, n)))]);
      })
      .with({ kind: P.union("prop", "nominal", "not") }, () => LITERAL)
      .with({ kind: P.union("at", "everywhere", "somewhere") }, () => LITERAL)
      .with(
        { kind: ARROW },
        { kind: BEYOND },
        ({ kind }) => {
          throw new Error(`Hybrid PDL in normal form has no "${kind}".`);
        },
      )
      .exhaustive();
  }
}
