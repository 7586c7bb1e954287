// KSP and CEGARBox, which tell their modalities apart by number.
import type { Condition } from "../../syntax/frame.ts";
import { roleOf } from "../../syntax/frame.ts";
import type { Query } from "../../syntax/query.ts";
import type { Program } from "../../syntax/tree.ts";
import { detectFormat } from "../detect.ts";
import { plainStem } from "./renaming.ts";
import { fileOf, joined, type Notation, orElse, spell, type Writer } from "./writer.ts";

const KSP_KEYWORD = new RegExp(
  "^(set|sos|usable|clauses|formulas|end_of_list|start|true|false|and|or|v|not|neg|iff|then|" +
    "(if)?onlyif|imp|imply|implies|l|box|nec|necessary|m|dia|diamond|pos|possible)$",
);

const KSP_AXIOMS: Readonly<Record<Condition, string>> = {
  reflexive: "ref",
  serial: "ser",
  transitive: "trans",
  symmetric: "sym",
  euclidean: "euc1,euc2",
};

/** Writes KSP's format. */
export const ksp: Writer = {
  title: "KSP",
  features: ["reflexive", "serial", "transitive", "symmetric", "euclidean"],
  alphabet: {
    fits: (_, name) => /^[a-z][a-z0-9_]*$/.test(name) && !KSP_KEYWORD.test(name),
    stem: (_, name) => plainStem(name, "p"),
  },
  write(query, names, budget): string {
    const signs = { true: "true", false: "false", implies: "->", iff: "<->" };
    const texts = spell(query.formulas, notation(query, signs), names, budget);
    const axioms = query.signature.relations.flatMap((name, i) => {
      const list = [...query.frame.conditions.get(name)!].map((condition) => KSP_AXIOMS[condition]);
      return list.length > 0 ? [`set(box ${i + 1},${list.join(",")}).`] : [];
    });
    return fileOf([
      ...names.legend().map((line) => `% ${line}`),
      // KSP applies the axioms to a local question only with this option.
      ...axioms.length > 0 ? ["set(global2local).", ...axioms] : [],
      "sos(formulas).",
      `${joined(orElse(texts, "true"), ".\n")}.`,
      "end_of_list.",
    ]);
  },
};

/** Writes CEGARBox's format: one line, with no comments and no frame conditions. */
export const cegarbox: Writer = {
  title: "CEGARBox",
  features: ["converse"],
  alphabet: {
    fits: (_, name) => /^\w+$/.test(name) && !/^(true|false|box|dia)$/i.test(name),
    stem: (_, name) => plainStem(name, "p"),
  },
  write(query, names, budget): string {
    const signs = { true: "$true", false: "$false", implies: "=>", iff: "<=>" };
    const texts = spell(query.formulas, notation(query, signs), names, budget);
    const file = fileOf([joined(orElse(texts, "$true"), " & ")]);
    // A text that could pass for native notation gets a conjunct that tells it apart.
    return detectFormat(file) === "cegarbox" ? file : `$true & ${file}`;
  },
};

function notation({ signature }: Query, signs: Notation["signs"]): Notation {
  const numbers = new Map(signature.relations.map((name, i) => [name, i + 1]));
  function index(program: Program): string {
    const { name, converse } = roleOf(program)!;
    return `${converse ? "-" : ""}${numbers.get(name)}`;
  }
  return {
    signs,
    prefixes: {
      not: (_, body) => `~${body}`,
      box: ({ program }, body) => `[${index(program)}]${body}`,
      diamond: ({ program }, body) => `<${index(program)}>${body}`,
    },
  };
}
