// The `hl` tag. A splice never becomes text: it leaves a mark that the grammar reads as a tree or as
// a piece of a name.
import { HyLabError, printable } from "./errors.ts";
import { conjunction, type Formula, type Tree } from "./formula.ts";
import { isTree } from "./intern.ts";
import { parseSource } from "./parse.ts";
import { declarations } from "./print_problem.ts";
import type { Problem } from "./problem.ts";
import { mixedKinds } from "./query.ts";
import { NAME_MARK, Source, TREE_MARK } from "./source.ts";
import { cleanText } from "./text.ts";
import { children } from "./traverse.ts";

/** What a template may have in `${…}`: a tree, or (part of) a name. */
export type Splice = Tree | string | number | bigint;

/**
 * A formula in the native notation. The template is read raw, so LaTeX needs no escapes. A spliced
 * formula stays one subformula, and a spliced string or number is (part of) a name.
 *
 * ```ts
 * import { hl } from "../../mod.ts";
 * const f = hl`@i <>j & [r]p`;
 * console.assert(hl`${f} \to \Box p${3}` === hl`(@i <>j & []p) -> []p3`);
 * ```
 */
export function hl(template: TemplateStringsArray, ...splices: readonly Splice[]): Formula {
  const { source, names, trees } = assemble(template, splices);
  const problem = parseSource(source, { isTaken: (name) => names.has(name) });
  if (problem.conclusion || declarations(problem.with({ nominals: [], props: [] })).length > 0) {
    source.fail(
      "hl makes one formula, but this is a whole problem",
      0,
      "Write problem`…` instead.",
    );
  }
  if (problem.formulas.length === 0) source.fail("Expected a formula, but the text is empty", 0);
  const formula = conjunction(problem.formulas);
  if (trees.size > 0) remembered.set(formula, collect([formula], names, trees));
  return formula;
}

/**
 * A whole problem in the native notation, with splices as in `hl`.
 *
 * ```ts
 * import { hl, problem, prove } from "../../mod.ts";
 * console.assert(prove(problem`transitive r; []p |- [][]${hl`p | q`}`).verdict === "valid");
 * ```
 */
export function problem(template: TemplateStringsArray, ...splices: readonly Splice[]): Problem {
  const { source, names } = assemble(template, splices);
  return parseSource(source, { isTaken: (name) => names.has(name) });
}

/** The names in a tree, each with the bits of the kinds that it has there. */
type Names = Map<string, number>;
const BITS: Partial<Record<Tree["kind"], number>> = { prop: 1, nominal: 2, apply: 4 };

/**
 * The names of formulas that `hl` made. A formula hands its table on to the one that it is spliced
 * into, so that growing a formula in a loop takes linear time.
 */
const remembered = new WeakMap<Tree, Names>();

/** The text of a template, with a mark for each splice. */
export function sourceOf(template: TemplateStringsArray, splices: readonly unknown[]): Source {
  if (!Array.isArray(template?.raw)) {
    throw new HyLabError(
      "This is a template tag: write hl`p & q`, or use parse(text) for a string.",
    );
  }
  const marked = new Map<number, Tree | string>();
  let text = cleanText(template.raw[0]);
  splices.forEach((splice, i) => {
    const isName = typeof splice === "string" || typeof splice === "bigint" ||
      Number.isFinite(splice);
    if (!isName && !isTree(splice)) {
      const found = Array.isArray(splice)
        ? "an array"
        : typeof splice === "object" && splice
        ? "another object"
        : printable(String(splice));
      new Source(`${text}$`).fail(
        `Expected a formula, a string or a number in the splice, but found ${found}`,
        text.length,
      );
    }
    marked.set(text.length, isTree(splice) ? splice : String(splice).normalize("NFC"));
    text += (isName ? NAME_MARK : TREE_MARK) + cleanText(template.raw[i + 1]);
  });
  return new Source(text, marked);
}

function assemble(
  template: TemplateStringsArray,
  splices: readonly Splice[],
): { source: Source; names: Names; trees: Set<Tree> } {
  const source = sourceOf(template, splices);
  const trees = new Set(splices.filter(isTree));
  const size = (tree?: Tree): number => tree && remembered.get(tree)?.size || 0;
  const donor = [...trees].reduce<Tree | undefined>((a, b) => size(b) > size(a) ? b : a, undefined);
  const inherited = donor && remembered.get(donor);
  if (donor) remembered.delete(donor);
  return {
    source,
    trees,
    names: collect([...trees], inherited ?? new Map(), new Set(donor && [donor])),
  };
}

/** Adds the names of `roots` to `names`, passing over the trees that are `done`. */
function collect(roots: Tree[], names: Names, done: Set<Tree>): Names {
  for (let tree; (tree = roots.pop());) {
    if (done.has(tree)) continue;
    done.add(tree);
    for (const child of children(tree)) roots.push(child);
    const bit = BITS[tree.kind];
    if (!bit || !("name" in tree)) continue;
    const kinds = (names.get(tree.name) ?? 0) | bit;
    if ((kinds & 3) === 3) throw mixedKinds(tree.name);
    names.set(tree.name, kinds);
  }
  return names;
}
