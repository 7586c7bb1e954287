// A ground tableau as the proof tree that pictures are drawn from.
import type { GroundBranch, GroundLine, Rule } from "../../semantics/proof/ground_tableau.ts";
import { relation } from "../../syntax/formula.ts";
import { printable } from "../../syntax/errors.ts";
import { print } from "../../syntax/print.ts";
import { type Recursion, run } from "../../syntax/traverse.ts";
import type { Content, Line, ProofTree, Segment, Step } from "../../tableau/derivation.ts";
import type { Grounded } from "./ground.ts";

const SYMBOLS: Partial<Record<Rule, string>> = {
  nnf: "NNF",
  and: "∧",
  or: "∨",
  box: "□",
  diamond: "◇",
  forall: "∀",
  exists: "∃",
  equality: "=",
};

/** The tree of a tableau. `note` says why its open branch, if it has one, goes no further. */
export function record(tableau: Grounded, note?: string): ProofTree {
  const steps: (Step & { conclusions: number[] })[] = [
    { rule: "input", premisses: [], conclusions: [] },
  ];
  const ids = new Map<GroundLine, number>();
  const idsOf = (lines: readonly GroundLine[]): number[] => lines.map((line) => ids.get(line)!);

  /** `step` is given for a right disjunct, which the step of the left one wrote. */
  function write(line: GroundLine, step = stepOf(line)): Line {
    const id = ids.size + 1;
    ids.set(line, id);
    steps[step].conclusions.push(id);
    return { id, content: contentOf(line), step };
  }

  function stepOf(line: GroundLine): number {
    if (line.rule === "input") return 0;
    const rule = SYMBOLS[line.rule] ?? line.rule, premisses = idsOf(line.premisses);
    const last = steps[steps.length - 1];
    const twofold = line.rule === "and" || line.rule === "diamond";
    if (twofold && last.rule === rule && last.premisses[0] === premisses[0]) {
      return steps.length - 1;
    }
    return steps.push({ rule, premisses, conclusions: [], remark: remarkOn(line) }) - 1;
  }

  function* segment(branch: GroundBranch, opened?: number): Recursion<Segment> {
    const lines = branch.lines.map((line, i) => write(line, i === 0 ? opened : undefined));
    const children: Segment[] = [], step = steps.length - 1;
    for (const child of branch.children) {
      children.push(yield segment(child, children[0]?.lines[0].step));
    }
    if (children.length > 0) return { lines, children };
    if (branch.clash) {
      return { lines, children, end: { kind: "closed", clash: idsOf(branch.clash), step } };
    }
    if (branch !== tableau.open || !note) return { lines, children, end: { kind: "unfinished" } };
    return {
      lines,
      children,
      end: { kind: "open", remarks: [{ kind: "note", text: note }], step },
    };
  }

  const root = run(segment(tableau.trunk));
  const captions = [...tableau.readings].map(([name, { symbol, world }]) =>
    printable(`${name} is what ${symbol} means at ${world}.`)
  );
  return { kind: "tree", root, steps, captions };
}

function contentOf({ claim }: GroundLine): Content {
  if (claim.kind === "formula") return claim;
  return { kind: "edge", from: claim.from, program: relation(claim.relation), to: claim.to };
}

function remarkOn({ rule, premisses: [premiss], term }: GroundLine): string | undefined {
  if (!term || premiss.claim.kind !== "formula" || !("variable" in premiss.claim.formula)) return;
  const value = print(term, "unicode", { limit: 60, display: true });
  return printable(
    `${premiss.claim.formula.variable} := ${value}${rule === "exists" ? ", new" : ""}`,
  );
}
