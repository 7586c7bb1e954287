import type { Budget } from "./budget.ts";
import { Builder } from "./builder.ts";
import { parse as runGrammar } from "./native.generated.js";
import type { Problem } from "./problem.ts";
import { Scope, type Surroundings } from "./scope.ts";
import { Source } from "./source.ts";
import { cleanText } from "./text.ts";

/** Reads a problem in the native notation. */
export function parseNative(text: string, budget?: Budget, around: Surroundings = {}): Problem {
  return parseSource(new Source(cleanText(text)), around, budget);
}

/** Reads a clean text that may have splices. */
export function parseSource(source: Source, around: Surroundings, budget?: Budget): Problem {
  const scope = new Scope(source, around);
  for (;;) {
    const builder = new Builder(source, scope, budget);
    runGrammar(source.text, { builder });
    if (!scope.stale) {
      for (const [name, formula] of scope.definitions) around.onDefinition?.(name, formula);
      return builder.problem!;
    }
    scope.restart();
  }
}
