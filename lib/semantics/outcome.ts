// What a method is given and what it gives back. An outcome is a claim: `lib/api` has the evaluator
// check its structure before it becomes a verdict.
import type { Budget } from "../syntax/budget.ts";
import type { Query } from "../syntax/query.ts";
import type { Structure } from "./structure.ts";

/** A method's answer to a query. */
export type Outcome =
  & { readonly stats?: Readonly<Record<string, number>> }
  & (
    | { readonly status: "sat"; readonly structure: Structure }
    /** A complete open branch in a decidable fragment, from which no finite model was read. */
    | { readonly status: "open"; readonly note: string }
    /** `core`, if known, has the indices of some of the query's formulas that suffice. */
    | { readonly status: "unsat"; readonly core?: readonly number[] }
    | { readonly status: "unknown"; readonly reason: string }
  );

/** Optimisations and strategies by name. None may change a verdict. */
export type Switches = Readonly<Record<string, boolean | number | string>>;

/** A decision procedure. It lets `Exhausted` pass when the budget ends. */
export type Solver = (query: Query, budget: Budget, switches?: Switches) => Outcome;
