// Spartacus's own format.
import type { Of, Program } from "../../syntax/tree.ts";
import { detectFormat } from "../detect.ts";
import { plainStem } from "./renaming.ts";
import { fileOf, joined, orElse, spell, type Writer } from "./writer.ts";

const CONDITIONS = ["reflexive", "transitive", "serial"] as const;

/** Writes Spartacus's format, which has no comments to list new spellings in. */
export const spartacus: Writer = {
  title: "Spartacus",
  features: ["nominals", "at", "global", "difference", ...CONDITIONS],
  alphabet: {
    fits: (_, name) => /^[a-z][a-z0-9]*$/.test(name),
    stem: (kind, name) => plainStem(name, kind[0]),
  },
  write({ formulas, frame }, names, budget): string {
    const relation = (program: Program): string =>
      names.of("relation", (program as Of<"relation">).name);
    const texts = spell(
      formulas,
      {
        signs: { true: "1", false: "0", implies: "->", iff: "<->" },
        nominalSign: "=",
        prefixes: {
          not: (_, body) => `~${body}`,
          box: ({ program }, body) => `[${relation(program)}]${body}`,
          diamond: ({ program }, body) => `<${relation(program)}>${body}`,
          at: ({ target }, body) => `@${names.of("nominal", target.name)} ${body}`,
          everywhere: (_, body) => `A ${body}`,
          somewhere: (_, body) => `E ${body}`,
          elsewhere: (_, body) => `D ${body}`,
        },
      },
      names,
      budget,
    );
    const header = CONDITIONS.flatMap((condition) => {
      const relations = [...frame.conditions].filter(([, own]) => own.has(condition));
      const list = relations.map(([name]) => names.of("relation", name)).join(",");
      return list ? [`{${condition}: ${list}}`] : [];
    });
    const file = fileOf([...header, joined(orElse(texts, "1"), " &\n")]);
    // A text that could pass for native notation gets a conjunct that cannot.
    return detectFormat(file) === "spartacus" ? file : `1 &\n${file}`;
  },
};
