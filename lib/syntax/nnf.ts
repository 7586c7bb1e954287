// Negation normal form. A negation stands only before an atom, with one exception: the dual of `D`
// has no symbol of its own and is written `~D~F`, with F in normal form. `->` and `<->` are gone.
// Subformulas are shared, so that a chain of `<->` stays linear in size.
import type { Budget } from "./budget.ts";
import * as F from "./formula.ts";
import type { Formula, Program } from "./formula.ts";
import { replace } from "./rewrite.ts";
import { type Recursion, run } from "./traverse.ts";

const DUAL = {
  and: "or",
  or: "and",
  diamond: "box",
  box: "diamond",
  everywhere: "somewhere",
  somewhere: "everywhere",
  forall: "exists",
  exists: "forall",
} as const;

/** Puts formulas in negation normal form, remembering each answer for as long as it lives. */
export class Normaliser {
  private readonly positive = new Map<Formula, Formula>();
  private readonly negative = new Map<Formula, Formula>();

  constructor(private readonly budget?: Budget) {}

  /** The normal form of `formula`. */
  nnf(formula: Formula): Formula {
    return this.positive.get(formula) ?? run(this.visit(formula, true), this.budget);
  }

  /** The normal form of `~formula`. */
  negate(formula: Formula): Formula {
    return this.negative.get(formula) ?? run(this.visit(formula, false), this.budget);
  }

  private *visit(f: Formula, sign: boolean): Recursion<Formula> {
    const known = sign ? this.positive : this.negative;
    const result = known.get(f) ?? (yield* this.convert(f, sign));
    known.set(f, result);
    return result;
  }

  private *convert(f: Formula, sign: boolean): Recursion<Formula> {
    switch (f.kind) {
      case "true":
      case "false":
        return (f === F.TRUE) === sign ? F.TRUE : F.FALSE;
      case "not":
        return yield this.visit(f.body, !sign);
      case "and":
      case "or":
        return F[sign ? f.kind : DUAL[f.kind]](
          yield this.visit(f.left, sign),
          yield this.visit(f.right, sign),
        );
      case "implies":
        return yield this.visit(F.or(F.not(f.left), f.right), sign);
      case "iff":
        return yield this.visit(
          F.and(F.implies(f.left, f.right), F.implies(f.right, f.left)),
          sign,
        );
      case "diamond":
      case "box": {
        const program = yield* this.inTests(f.program);
        return F[sign ? f.kind : DUAL[f.kind]](program, yield this.visit(f.body, sign));
      }
      case "everywhere":
      case "somewhere":
        return F[sign ? f.kind : DUAL[f.kind]](yield this.visit(f.body, sign));
      case "forall":
      case "exists":
        return F[sign ? f.kind : DUAL[f.kind]](f.variable, yield this.visit(f.body, sign));
      case "elsewhere": {
        const body = yield this.visit(f.body, sign);
        return sign ? F.elsewhere(body) : F.not(F.elsewhere(F.not(body)));
      }
      case "at":
        return F.at(f.target, yield this.visit(f.body, sign));
      case "down":
        return F.down(f.variable, yield this.visit(f.body, sign));
      case "atLeast":
      case "atMost": {
        const body = yield this.visit(f.body, true);
        if (sign) return F[f.kind](f.program, f.count, body);
        if (f.kind === "atMost") return F.atLeast(f.program, f.count + 1, body);
        return f.count === 0 ? F.FALSE : F.atMost(f.program, f.count - 1, body);
      }
      default:
        return sign ? f : F.not(f);
    }
  }

  private *inTests(program: Program): Generator<Recursion<Formula>, Program, Formula> {
    if (program.kind === "relation") return program;
    const tests: Formula[] = [];
    replace(program, (t) => t.kind === "test" ? (tests.push(t.formula), t) : undefined);
    for (const formula of tests) yield this.visit(formula, true);
    return replace(program, (t) => t.kind === "test" ? F.test(this.nnf(t.formula)) : undefined);
  }
}

/** The negation normal form of one formula. */
export function nnf(formula: Formula, budget?: Budget): Formula {
  return new Normaliser(budget).nnf(formula);
}
