// A finished tableau knows which step wrote each part of it, so any earlier state can be read off.
import type { Derivation, End, ProofGraph, ProofTree, Segment } from "./derivation.ts";

const UNFINISHED: End = { kind: "unfinished" };

/** The tableau as it stood after a step, with that step in focus. Step 0 writes the input. */
export function asOf(derivation: Derivation, step: number): Derivation {
  const focus = Math.max(0, Math.min(step, derivation.steps.length - 1));
  // Captions speak of the finished tableau.
  const captions = focus === derivation.steps.length - 1 ? derivation.captions : undefined;
  const then = { steps: derivation.steps.slice(0, focus + 1), focus, captions };
  return derivation.kind === "tree"
    ? { ...derivation, ...then, root: treeAsOf(derivation, focus) }
    : { ...derivation, ...then, ...graphAsOf(derivation, focus) };
}

function treeAsOf({ root }: ProofTree, step: number): Segment {
  const top: Segment[] = [];
  const work: [Segment, Segment[]][] = [[root, top]];
  for (const [{ lines: all, children: below, end }, siblings] of work) {
    const lines = all.filter((line) => line.step <= step), children: Segment[] = [];
    if (below.some((child) => (child.lines[0]?.step ?? Infinity) <= step)) {
      siblings.push({ lines, children });
      for (const child of below) work.push([child, children]);
    } else {
      const reached = end && end.kind !== "unfinished" && end.step <= step;
      siblings.push({ lines, children, end: reached ? end : UNFINISHED });
    }
  }
  return top[0];
}

function graphAsOf(
  { nodes, links }: ProofGraph,
  step: number,
): Pick<ProofGraph, "nodes" | "links"> {
  const happened = (when: number | undefined): boolean => when !== undefined && when <= step;
  return {
    nodes: nodes.filter((node) => happened(node.step)).map(({ removed, ...node }) => ({
      ...node,
      formulas: node.formulas.filter((formula) => happened(formula.step ?? node.step)),
      ...happened(removed?.step) && { removed },
    })),
    links: links.filter((link) => happened(link.step)).map(({ bad, withdrawn, ...link }) => ({
      ...link,
      ...happened(bad) && { bad },
      ...happened(withdrawn) && { withdrawn },
    })),
  };
}
