// What a user has told the REPL: definitions, assumptions and settings. It is immutable, so a command
// that fails halfway has changed nothing.
import type { Options } from "../../lib/api/input.ts";
import type { Budget } from "../../lib/syntax/budget.ts";
import { combine } from "../../lib/syntax/combine.ts";
import type { Formula } from "../../lib/syntax/formula.ts";
import { parseNative } from "../../lib/syntax/parse.ts";
import { contextOf } from "../../lib/syntax/print.ts";
import { Problem } from "../../lib/syntax/problem.ts";
import { toQuery } from "../../lib/syntax/query.ts";

/** How to search. */
export type Settings = Pick<Options, "timeout" | "switches"> & { readonly method?: string };

type Kinds = Pick<Problem, "nominals" | "props">;

/** A text as the workspace reads it: its problem, and what its `let` statements define. */
export interface Reading {
  readonly problem: Problem;
  readonly definitions: ReadonlyMap<string, Formula>;
}

/** Definitions, assumptions and settings. */
export class Workspace {
  /** The nominals of the assumptions and definitions, once they have been gathered. */
  private nominalsInUse?: ReadonlySet<string>;

  constructor(
    readonly definitions: ReadonlyMap<string, Formula> = new Map(),
    /** The assumptions, with the declarations that hold for every question. */
    readonly background: Problem = new Problem({}),
    readonly settings: Settings = {},
  ) {}

  /** Reads a text in which defined names stand for their formulas, and names keep their kinds. */
  read(text: string, budget?: Budget, kinds: Kinds = this.kinds()): Reading {
    const definitions = new Map<string, Formula>();
    const problem = parseNative(text, budget, {
      ...kinds,
      definitions: this.definitions,
      onDefinition: (name, formula) => definitions.set(name, formula),
    });
    return { problem, definitions };
  }

  /** The kinds of names that are declared, or that follow from their use so far. */
  kinds(): Kinds {
    const { formulas, nominals, props } = this.background;
    const used = this.nominalsInUse ??=
      contextOf([...formulas, ...this.definitions.values()]).nominals;
    return { nominals: [...nominals, ...[...used].filter((name) => !props.includes(name))], props };
  }

  /** `problem` under the assumptions and declarations. Its own choices overrule theirs. */
  around(problem: Problem): Problem {
    const { logic, domains, designation, terms } = problem, { background } = this;
    const yielding = background.with({
      logic: logic ?? background.logic,
      domains: domains ?? background.domains,
      designation: designation ?? background.designation,
      terms: terms ?? background.terms,
    });
    const both = combine(yielding, problem);
    return both.with({
      formulas: [...new Set(both.formulas)],
      inclusions: [...new Map(both.inclusions.map((one) => [JSON.stringify(one), one])).values()],
    });
  }

  /** The same workspace without its assumptions. */
  get unassuming(): Workspace {
    return this.withBackground(this.background.with({ formulas: [] }));
  }

  /** Takes in what was read, its formulas as assumptions. Throws if a name would have two kinds. */
  taking({ problem, definitions }: Reading): Workspace {
    const background = this.around(problem.with({ conclusion: undefined }));
    toQuery(background);
    const all = new Map(this.definitions);
    for (const [name, formula] of definitions) all.set(name, formula);
    const next = new Workspace(all, background, this.settings);
    // Unless a definition is replaced, only what is new has to be looked through.
    if (this.nominalsInUse && all.size === this.definitions.size + definitions.size) {
      const { nominals } = contextOf([...problem.formulas, ...definitions.values()]);
      next.nominalsInUse = new Set([...this.nominalsInUse, ...nominals]);
    }
    return next;
  }

  withDefinitions(definitions: Iterable<readonly [string, Formula]>): Workspace {
    return new Workspace(new Map(definitions), this.background, this.settings);
  }

  withBackground(background: Problem): Workspace {
    return new Workspace(this.definitions, background, this.settings);
  }

  withSettings(settings: Settings): Workspace {
    return new Workspace(this.definitions, this.background, { ...this.settings, ...settings });
  }
}
