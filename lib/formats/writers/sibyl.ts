// Sibyl's format. It declares only transitivity and inclusions; reflexivity, seriality, symmetry and
// D are written with what it has.
import * as F from "../../syntax/formula.ts";
import type { Of, Program } from "../../syntax/formula.ts";
import { type Role, roleOf } from "../../syntax/frame.ts";
import { plainStem, type Renaming } from "./renaming.ts";
import { fileOf, joined, type Notation, orElse, spell, type Writer } from "./writer.ts";

// Sibyl's guide forbids a keyword anywhere in a name.
const KEYWORD = /begin|end|Transitive|Inclusions|true|false|binder|All|Some/;

/** Writes Sibyl's format. */
export const sibyl: Writer = {
  title: "Sibyl",
  features: [
    ...["nominals", "at", "global", "difference", "converse", "binder", "counting"] as const,
    ...["reflexive", "serial", "transitive", "symmetric", "inclusions"] as const,
  ],
  alphabet: {
    fits: (kind, name) =>
      (kind === "prop" ? /^[A-Z]\w*$/ : kind === "relation" ? /^[A-Za-z]\w*$/ : /^[a-z]\w*$/)
        .test(name) && !KEYWORD.test(name) && !/^(A|E|end|all|some|binder)$/i.test(name),
    stem(kind, name): string {
      const plain = plainStem(name, kind[0]);
      const stem = kind === "prop" ? plain[0].toUpperCase() + plain.slice(1) : plain;
      return !KEYWORD.test(stem) ? stem : kind === "prop" ? "P" : kind[0];
    },
  },
  write({ formulas, frame }, names, budget): string {
    const all = [...formulas], transitive: string[] = [], inclusions = [...frame.inclusions];
    for (const [name, conditions] of frame.conditions) {
      const step = (body: F.Formula): F.Formula => F.diamond(F.relation(name), body);
      if (conditions.has("reflexive")) all.push(F.everywhere(F.down("x", step(F.variable("x")))));
      else if (conditions.has("serial")) all.push(F.everywhere(step(F.TRUE)));
      if (conditions.has("transitive")) transitive.push(names.of("relation", name));
      if (conditions.has("symmetric")) {
        inclusions.push({ sub: { name, converse: true }, sup: name });
      }
    }
    const pairs = inclusions.map(({ sub, sup }) =>
      `(${role(sub, names)},${names.of("relation", sup)})`
    );
    const texts = spell(all, notation(names), names, budget);
    return fileOf([
      // The comment tells the file from InToHyLo, whatever its names are.
      "# For the Sibyl prover",
      ...names.legend().map((line) => `# ${line}`),
      ...transitive.length > 0 ? [`Transitive: ${transitive.join(" ")}.`] : [],
      ...pairs.length > 0 ? [`Inclusions: ${pairs.join(" ")}.`] : [],
      "begin",
      joined(orElse(texts, "true"), ";\n"),
      "end",
    ]);
  },
};

function role({ name, converse }: Role, names: Renaming): string {
  return (converse ? "-" : "") + names.of("relation", name);
}

function notation(names: Renaming): Notation {
  const relation = (program: Program): string => role(roleOf(program)!, names);
  const at = ({ target }: Of<"at">): string => names.of(target.kind, target.name);
  let here: string | undefined;
  return {
    signs: { true: "true", false: "false", implies: "->", iff: "<->" },
    prefixes: {
      not: (_, body) => `-${body}`,
      box: ({ program }, body) => `[${relation(program)}]${body}`,
      diamond: ({ program }, body) => `<${relation(program)}>${body}`,
      at: (tree, body) => `${at(tree)}:${body}`,
      down: ({ variable }, body) => `binder ${names.of("variable", variable)}. ${body}`,
      everywhere: (_, body) => `All ${body}`,
      somewhere: (_, body) => `Some ${body}`,
      elsewhere(_, body): string {
        here ??= names.fresh("variable", "here");
        return `binder ${here}. Some (-${here} & ${body})`;
      },
      atLeast: ({ program, count }, body) =>
        count === 0 ? "true" : `<${relation(program)},${count - 1}>${body}`,
      atMost: ({ program, count }, body) => `[${relation(program)},${count}]-${body}`,
    },
  };
}
