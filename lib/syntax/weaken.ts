// A weaker problem without the binder and counting. Every model of the original is one of it, once
// the new names get their meaning, so if it is unsatisfiable then so is the original. Many problems
// with large counts fail for a reason that has nothing to do with counting.
import type { Budget } from "./budget.ts";
import * as F from "./formula.ts";
import type { Formula, Place } from "./formula.ts";
import { Normaliser } from "./nnf.ts";
import { freshNames, type Query, toQuery } from "./query.ts";
import { type Recursion, run, subtrees } from "./traverse.ts";
import { freeVariables } from "./variables.ts";

/** The largest count whose successors get names. Telling more apart is a hard pigeonhole problem. */
const MOST_NAMED = 6;

/** The weaker query. The original has neither programs nor quantifiers. */
export function weaken(query: Query, budget: Budget): Query {
  const normaliser = new Normaliser(budget), fresh = freshNames(query, "n");
  const normal = query.formulas.map((f) => normaliser.nnf(f));
  const thresholds = thresholdsOf(normal, fresh, budget);
  /** The nominal for each variable in scope; none if it may stand for many worlds. */
  const nominals = new Map<string, Place | undefined>();
  const place = (name: Place): Place | undefined =>
    name.kind === "variable" ? nominals.get(name.name) : name;
  /** New nominals for the successors that a count at one world speaks of. */
  const witnesses = (count: number): Formula[] =>
    Array.from({ length: count }, () => F.nominal(fresh()));

  /** `once`: whether `f` need hold at one world only, so that a nominal can name that world. */
  function* visit(f: Formula, once: boolean): Recursion<Formula> {
    switch (f.kind) {
      case "variable":
        return place(f) ?? F.TRUE;
      case "not":
        if (f.body.kind === "variable") return F.not(place(f.body) ?? F.FALSE);
        if (f.body.kind !== "elsewhere" || f.body.body.kind !== "not") return f;
        return F.not(F.elsewhere(F.not(yield visit(f.body.body.body, false))));
      case "and":
      case "or":
        return F[f.kind](yield visit(f.left, once), yield visit(f.right, once));
      case "diamond":
      case "box":
        return F[f.kind](f.program, yield visit(f.body, once && f.kind === "diamond"));
      case "somewhere":
      case "elsewhere":
      case "everywhere":
        return F[f.kind](yield visit(f.body, once && f.kind !== "everywhere"));
      case "at": {
        const target = place(f.target), body = yield visit(f.body, once);
        return target ? F.at(target, body) : F.somewhere(body);
      }
      case "atLeast": {
        if (f.count === 0) return F.TRUE;
        const one = F.diamond(f.program, yield visit(f.body, once));
        const reached = thresholds.get(F.diamond(f.program, f.body))?.get(f.count) ?? F.TRUE;
        if (!once || f.count === 1 || f.count > MOST_NAMED) return F.and(one, reached);
        const body = yield visit(f.body, false), names = witnesses(f.count);
        const each = names.map((name, at) =>
          F.diamond(f.program, F.conjunction([name, ...names.slice(0, at).map(F.not), body]))
        );
        return F.conjunction([one, reached, ...each]);
      }
      case "atMost": {
        if (f.count === 0) return F.box(f.program, yield visit(normaliser.negate(f.body), false));
        const known = [...thresholds.get(F.diamond(f.program, f.body)) ?? []];
        budget.tick(known.length);
        const fewer = known.filter(([n]) => n > f.count).map(([, reached]) => F.not(reached));
        if (!once || f.count > MOST_NAMED) return F.conjunction(fewer);
        const ways = [yield visit(normaliser.negate(f.body), false), ...witnesses(f.count)];
        return F.conjunction([...fewer, F.box(f.program, F.disjunction(ways))]);
      }
      case "down": {
        const outer = nominals.get(f.variable), here = once ? F.nominal(fresh()) : undefined;
        nominals.set(f.variable, here);
        const body = yield visit(f.body, once);
        nominals.set(f.variable, outer);
        return here ? F.and(here, body) : body;
      }
      default:
        return f;
    }
  }

  const formulas = normal.map((f) => run(visit(f, true), budget));
  return toQuery(query.problem.with({ formulas, conclusion: undefined }), budget);
}

/**
 * A new proposition for each closed `<r>{>=n} F`, filed under `<r>F` and n. The weaker problem cannot
 * count, but with these it still knows that "at least 10" and "at most 9" clash.
 */
function thresholdsOf(
  formulas: readonly Formula[],
  fresh: () => string,
  budget: Budget,
): Map<Formula, Map<number, Formula>> {
  const thresholds = new Map<Formula, Map<number, Formula>>();
  const counts = subtrees(formulas, budget).filter((tree) => tree.kind === "atLeast");
  const freeIn = freeVariables(counts, budget);
  for (const { program, count, body } of counts) {
    if (freeIn(body).length > 0) continue;
    const key = F.diamond(program, body), own = thresholds.get(key) ?? new Map();
    thresholds.set(key, own.set(count, F.prop(fresh())));
  }
  return thresholds;
}
