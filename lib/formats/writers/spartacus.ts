// Spartacus's own format. Spartacus parses D but does not decide it, so D is written with nominals.
import type { Budget } from "../../syntax/budget.ts";
import * as F from "../../syntax/formula.ts";
import type { Formula, Of, Program, Tree } from "../../syntax/formula.ts";
import { freshNames, type Query } from "../../syntax/query.ts";
import { rebuild } from "../../syntax/rewrite.ts";
import { children, fold } from "../../syntax/traverse.ts";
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
  write(query, names, budget): string {
    const { frame } = query, formulas = withoutDifference(query, budget);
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

/**
 * For each `D F`, a new proposition stands for F, and a new nominal names a world with F if there is
 * one. `D F` holds where that world is another, or wherever a second world has F.
 */
function withoutDifference(query: Query, budget?: Budget): readonly Formula[] {
  if (!query.features.has("difference")) return query.formulas;
  const fresh = freshNames(query, "d"), definitions: Formula[] = [];
  const translated = fold<Tree>(query.formulas, (tree, valueOf) => {
    if (tree.kind !== "elsewhere") return rebuild(tree, children(tree).map(valueOf));
    const holds = F.prop(fresh()), witness = F.nominal(fresh()), there = F.at(witness, holds);
    definitions.push(
      F.everywhere(F.iff(holds, valueOf(tree.body) as Formula)),
      F.implies(F.somewhere(holds), there),
    );
    return F.or(F.and(F.not(witness), there), F.somewhere(F.and(F.not(witness), holds)));
  }, budget);
  return [...query.formulas.map((formula) => translated(formula) as Formula), ...definitions];
}
