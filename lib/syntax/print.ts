// The printers. They use the fewest brackets, and what they write parses back to the same tree.
import { enforce } from "./limits.ts";
import { isPlain, looksNominal, printName, quoteName, type Style } from "./names.ts";
import { subtrees } from "./traverse.ts";
import type { Of, Program, Tree } from "./tree.ts";

export { printName, type Style };

/** How to print. */
export interface PrintOptions {
  /** Stop with an ellipsis after about this many characters. */
  readonly limit?: number;
  /** For a reader, not the parser: leave out the quotes and braces that tell a name's kind. */
  readonly display?: boolean;
  /** The names to guard against, when the tree is part of a larger text. */
  readonly context?: Context;
}

/** The names that a plain word would be taken for. */
export interface Context {
  readonly bound: ReadonlySet<string>;
  readonly nominals: ReadonlySet<string>;
}

/** The context of a text that consists of `trees`. */
export function contextOf(trees: readonly Tree[]): Context {
  const bound = new Set<string>(), nominals = new Set<string>();
  for (const tree of subtrees(trees)) {
    if ("variable" in tree) bound.add(tree.variable);
    else if (tree.kind === "nominal") nominals.add(tree.name);
  }
  return { bound, nominals };
}

const NO_CONTEXT: Context = { bound: new Set(), nominals: new Set() };
const COLUMN = { ascii: 0, unicode: 1, latex: 2 } as const;

// deno-fmt-ignore
const SYMBOLS = {
  true:       ["true",    "⊤",    "\\top"],
  false:      ["false",   "⊥",    "\\bot"],
  not:        ["~",       "¬",    "\\neg "],
  and:        [" & ",     " ∧ ",  " \\land "],
  or:         [" | ",     " ∨ ",  " \\lor "],
  implies:    [" -> ",    " → ",  " \\to "],
  iff:        [" <-> ",   " ↔ ",  " \\leftrightarrow "],
  diamond:    ["<>",      "◇",    "\\Diamond "],
  box:        ["[]",      "□",    "\\Box "],
  langle:     ["<",       "⟨",    "\\langle "],
  rangle:     [">",       "⟩",    "\\rangle "],
  at:         ["@",       "@",    "@_{"],
  atEnd:      [" ",       " ",    "} "],
  down:       ["down ",   "↓",    "{\\downarrow}"],
  forall:     ["forall ", "∀",    "\\forall "],
  exists:     ["exists ", "∃",    "\\exists "],
  dot:        [". ",      ".",    ".\\, "],
  everywhere: ["A ",      "A ",   "\\mathsf{A}\\, "],
  somewhere:  ["E ",      "E ",   "\\mathsf{E}\\, "],
  elsewhere:  ["D ",      "D ",   "\\mathsf{D}\\, "],
  atLeast:    ["{>=",     "{≥",   "_{\\geq "],
  atMost:     ["{<=",     "{≤",   "_{\\leq "],
  lbrace:     ["{",       "{",    "\\{"],
  rbrace:     ["}",       "}",    "\\}"],
  equals:     [" = ",     " = ",  " = "],
  differs:    [" != ",    " ≠ ",  " \\neq "],
  choice:     [" + ",     " ∪ ",  " \\cup "],
  sequence:   [";",       ";",    ";"],
  star:       ["*",       "*",    "^{*}"],
  converse:   ["^-",      "⁻",    "^{-}"],
  ellipsis:   ["…",       "…",    " \\ldots"],
} as const;

/** How tightly each infix operator binds; everything else binds tighter. */
const PRECEDENCE: Partial<Record<Tree["kind"], number>> = {
  iff: 1,
  implies: 2,
  or: 3,
  and: 4,
  choice: 1,
  sequence: 2,
};
const TIGHT = 5;
const TEST_WITHOUT_BRACKETS = ["true", "false", "prop", "nominal", "variable"];

type Piece = string | Tree;

/** Prints a formula, a program or a term. */
export function print(tree: Tree, style: Style, options: PrintOptions = {}): string {
  const { limit = Infinity, display = false } = options;
  const context = options.context ?? (display || limit < Infinity ? NO_CONTEXT : contextOf([tree]));
  const printer = new Printer(style, display, context);
  const stack: Piece[] = [tree], chunks: string[] = [];
  let pieces: string[] = [], length = 0;
  while (stack.length > 0) {
    const next = stack.pop()!;
    if (typeof next !== "string") {
      const parts = printer.parts(next);
      for (let i = parts.length - 1; i >= 0; i--) stack.push(parts[i]);
      // A cut comes only before a tree, so that no LaTeX group is left open.
      if (length < limit) continue;
      pieces.push(printer.symbol("ellipsis"));
      break;
    }
    length += next.length;
    if (pieces.push(next) < 10_000) continue;
    enforce("printed length", length);
    chunks.push(pieces.join(""));
    pieces = [];
  }
  return chunks.join("") + pieces.join("");
}

class Printer {
  private readonly atoms = new Map<Tree, Piece[]>();

  constructor(
    private readonly style: Style,
    private readonly display: boolean,
    private readonly context: Context,
  ) {}

  symbol(name: keyof typeof SYMBOLS): string {
    return SYMBOLS[name][COLUMN[this.style]];
  }

  /** The text of `tree`, one level deep. */
  parts(tree: Tree): Piece[] {
    switch (tree.kind) {
      case "true":
      case "false":
        return [this.symbol(tree.kind)];
      case "prop":
      case "nominal":
      case "variable":
      case "bound":
      case "relation":
        if (!this.atoms.has(tree)) this.atoms.set(tree, [this.atom(tree)]);
        return this.atoms.get(tree)!;
      case "and":
      case "or":
      case "iff":
      case "implies":
      case "choice":
      case "sequence": {
        const level = PRECEDENCE[tree.kind]!, toRight = tree.kind === "implies" ? 1 : 0;
        const [left, right] = [
          operand(tree.left, level + toRight),
          operand(tree.right, level + 1 - toRight),
        ];
        return [...left, this.symbol(tree.kind), ...right];
      }
      case "not":
        if (tree.body.kind === "equals") {
          return [tree.body.left, this.symbol("differs"), tree.body.right];
        }
        return [this.symbol("not"), ...operand(tree.body)];
      case "everywhere":
      case "somewhere":
      case "elsewhere":
        return [this.symbol(tree.kind), ...operand(tree.body)];
      case "diamond":
      case "box":
        return [...this.modality(tree.kind, tree.program), ...operand(tree.body)];
      case "atLeast":
      case "atMost": {
        const count = `${this.symbol(tree.kind)}${tree.count}} `;
        return [...this.modality("diamond", tree.program), count, ...operand(tree.body)];
      }
      case "at":
        return [
          this.symbol("at") + this.target(tree.target) + this.symbol("atEnd"),
          ...operand(tree.body),
        ];
      case "down":
      case "forall":
      case "exists":
        return [
          this.symbol(tree.kind) + this.name(tree.variable) + this.symbol("dot"),
          ...operand(tree.body),
        ];
      case "predicate":
      case "apply": {
        const misread = /^[AEDvV]$/.test(tree.name) && tree.args.length > 0;
        const name = this.name(tree.name, misread || this.context.bound.has(tree.name));
        if (tree.args.length === 0) return [name];
        return [name, ...tree.args.flatMap((arg, i) => [i === 0 ? "(" : ", ", arg]), ")"];
      }
      case "equals":
        return [tree.left, this.symbol("equals"), tree.right];
      case "star":
      case "converse": {
        const stacked = this.style === "latex" && ["star", "converse"].includes(tree.body.kind);
        return [...operand(tree.body), (stacked ? "{}" : "") + this.symbol(tree.kind)];
      }
      case "test":
        return TEST_WITHOUT_BRACKETS.includes(tree.formula.kind)
          ? [tree.formula, "?"]
          : ["(", tree.formula, ")?"];
    }
  }

  private modality(kind: "diamond" | "box", program: Program): Piece[] {
    if (program.kind === "relation" && program.name === "r") return [this.symbol(kind)];
    return kind === "box"
      ? ["[", program, "]"]
      : [this.symbol("langle"), program, this.symbol("rangle")];
  }

  private atom({ kind, name }: Of<"prop" | "nominal" | "variable" | "bound" | "relation">): string {
    const { bound, nominals } = this.context;
    if (kind === "prop") {
      return this.name(name, looksNominal(name) || bound.has(name) || nominals.has(name));
    }
    if (kind !== "nominal" || this.display || looksNominal(name) && !bound.has(name)) {
      return this.name(name);
    }
    return this.symbol("lbrace") + this.name(name) + this.symbol("rbrace");
  }

  private target(place: Of<"nominal" | "variable">): string {
    return this.context.bound.has(place.name) ? this.atom(place) : this.name(place.name);
  }

  private name(name: string, misread = false): string {
    const bare = this.display ? name !== "" : !misread && isPlain(name);
    return bare ? printName(name, this.style) : quoteName(name, this.style);
  }
}

function operand(tree: Tree, level = TIGHT): Piece[] {
  return (PRECEDENCE[tree.kind] ?? TIGHT) < level ? ["(", tree, ")"] : [tree];
}
