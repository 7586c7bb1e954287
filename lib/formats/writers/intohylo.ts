// InToHyLo, in the part of it on which HTab, Spartacus and InKreSAT agree.
import type { Of, Program } from "../../syntax/tree.ts";
import type { Kind, Renaming } from "./renaming.ts";
import { fileOf, joined, type Notation, orElse, spell, type Writer } from "./writer.ts";

const letterOf = (kind: Kind): string => kind === "variable" ? "x" : kind[0];

/** The formulas of the HyLo family, given how to name the relation of a modality. */
export function hyloNotation(names: Renaming, relation: (program: Program) => string): Notation {
  return {
    signs: { true: "true", false: "false", implies: "->", iff: "<->" },
    prefixes: {
      not: (_, body) => `~${body}`,
      box: ({ program }, body) => `[${relation(program)}]${body}`,
      diamond: ({ program }, body) => `<${relation(program)}>${body}`,
      // HTab binds `n:` tighter than the other prefix operators.
      at: ({ target, body: inner }, body) =>
        `${names.of(target.kind, target.name)}:${"body" in inner ? `(${body})` : body}`,
      down: ({ variable }, body) => `down (${names.of("variable", variable)} ${body})`,
      everywhere: (_, body) => `A ${body}`,
      somewhere: (_, body) => `E ${body}`,
      elsewhere: (_, body) => `D ${body}`,
    },
  };
}

/** Writes InToHyLo. */
export const intohylo: Writer = {
  title: "InToHyLo",
  features: ["nominals", "at", "global", "difference"],
  alphabet: {
    fits: (kind, name) => name[0] === letterOf(kind) && /^.(0|[1-9]\d{0,8})$/.test(name),
    stem: letterOf,
  },
  write({ formulas }, names, budget): string {
    const relation = (program: Program): string =>
      names.of("relation", (program as Of<"relation">).name);
    const texts = spell(formulas, hyloNotation(names, relation), names, budget);
    const legend = names.legend().map((line) => `{ ${line.replace(/[{}]/g, "?")} }`);
    return fileOf(["begin", joined(orElse(texts, "true"), ";\n"), "end", ...legend]);
  },
};
