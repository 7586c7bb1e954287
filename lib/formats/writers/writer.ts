// What the writers share. Their targets disagree on precedence, so a formula is written with
// parentheses around every connective except within a chain of `&` or of `|`.
import type { Budget } from "../../syntax/budget.ts";
import type { Formula, Of, Program, Tree } from "../../syntax/formula.ts";
import { enforce } from "../../syntax/limits.ts";
import type { Feature, Query } from "../../syntax/query.ts";
import { fold } from "../../syntax/traverse.ts";
import type { Alphabet, Renaming } from "./renaming.ts";

/** Writes a query in one format. */
export interface Writer {
  /** The format, as messages name it. */
  readonly title: string;
  /** What the format can say. */
  readonly features: readonly Feature[];
  readonly alphabet: Alphabet;
  write(query: Query, names: Renaming, budget?: Budget): string;
}

type Prefixed = Exclude<Extract<Formula, { body: Formula }>, Of<"forall" | "exists">>;

/** How a format writes the parts of a formula. It lacks those that its features rule out. */
export interface Notation {
  readonly signs: Readonly<Record<"true" | "false" | "implies" | "iff", string>>;
  /** What stands before a nominal in a formula's place. */
  readonly nominalSign?: string;
  /** Each prefix operator around the text of its body, which needs no further parentheses. */
  readonly prefixes: { readonly [K in Prefixed["kind"]]?: (tree: Of<K>, body: string) => string };
}

/** The text of each formula, fit to be an operand. */
export function spell(
  formulas: readonly Formula[],
  { signs, nominalSign = "", prefixes }: Notation,
  names: Renaming,
  budget?: Budget,
): string[] {
  const operand = (tree: Tree, text: string): string => "left" in tree ? `(${text})` : text;

  function step(tree: Tree, textOf: (tree: Tree) => string): string {
    switch (tree.kind) {
      case "true":
      case "false":
        return signs[tree.kind];
      case "nominal":
        return nominalSign + names.of(tree.kind, tree.name);
      case "prop":
      case "variable":
        return names.of(tree.kind, tree.name);
      case "and":
      case "or": {
        const link = (part: Tree): string =>
          part.kind === tree.kind ? textOf(part) : operand(part, textOf(part));
        return `${link(tree.left)} ${tree.kind === "and" ? "&" : "|"} ${link(tree.right)}`;
      }
      case "implies":
      case "iff": {
        const { left, right } = tree;
        return `${operand(left, textOf(left))} ${signs[tree.kind]} ${
          operand(right, textOf(right))
        }`;
      }
    }
    if (isProgram(tree)) return ""; // the modality around it writes it
    const { kind, body } = tree as Prefixed;
    const prefix = prefixes[kind] as (tree: Tree, body: string) => string;
    return prefix(tree, operand(body, textOf(body)));
  }

  const textOf = fold<string>(formulas, (tree, textOf) => bounded(step(tree, textOf)), budget);
  return formulas.map((formula) => operand(formula, textOf(formula)));
}

function isProgram(tree: Tree): tree is Program {
  return ["relation", "converse", "star", "choice", "sequence", "test"].includes(tree.kind);
}

/** Refuses a text that shared subformulas have made too long. Joining strings copies nothing yet. */
export function bounded(text: string): string {
  enforce("printed length", text.length);
  return text;
}

/** `parts.join(separator)`, within the limit on length. */
export function joined(parts: readonly string[], separator: string): string {
  return parts.length === 0 ? "" : parts.reduce((all, next) => bounded(all + separator + next));
}

/** A file of these lines. */
export function fileOf(lines: readonly string[]): string {
  return `${joined(lines, "\n")}\n`;
}

/** The items, or `otherwise` alone if there are none: no target takes an empty list of formulas. */
export function orElse(items: readonly string[], otherwise: string): readonly string[] {
  return items.length > 0 ? items : [otherwise];
}
