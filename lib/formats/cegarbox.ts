// CEGARBox's files. A bare `true` is an ordinary atom to CEGARBox++ and a constant to the Haskell
// version, so it is read only where the syntax or the user tells which is meant.
import * as F from "../syntax/formula.ts";
import type { Formula } from "../syntax/formula.ts";
import { Problem } from "../syntax/problem.ts";
import { type Reader, readerOfOne } from "./entry.ts";
import { parse } from "./grammars/cegarbox.generated.js";
import { Source } from "./source.ts";

/** Reads a CEGARBox formula. */
export const read: Reader = readerOfOne((text, { explicit, budget }) => {
  const source = new Source("CEGARBox", text, budget);
  const haskell = /->|\b(box|dia)\b\s*([\w(~[$]|<(?!=))/i.test(text);

  function atom(name: string, at: number): Formula {
    const word = name.toLowerCase();
    if (word !== "true" && word !== "false") return F.prop(name);
    if (haskell) return word === "true" ? F.TRUE : F.FALSE;
    if (explicit) return F.prop(name);
    return source.fail(
      `The two versions of CEGARBox disagree on whether ${name} is a constant`,
      at,
      `Write $${word} for the constant, or read it as an atom with --format cegarbox.`,
    );
  }

  return new Problem({ formulas: [source.parse<Formula>(parse, { atom })] });
});
