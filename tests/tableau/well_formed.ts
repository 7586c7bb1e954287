// What any drawn tableau must satisfy, whichever calculus made it.
import { assert, assertEquals } from "../support/testing.ts";

/** Every segment of a tree, each with the lines of its branch by their numbers. */
export function segmentsOf({ root }) {
  const found = [{ segment: root, above: new Map() }];
  for (const item of found) {
    item.branch = new Map([...item.above, ...item.segment.lines.map((line) => [line.id, line])]);
    for (const segment of item.segment.children) found.push({ segment, above: item.branch });
  }
  return found;
}

export const linesOf = (tree) =>
  segmentsOf(tree).flatMap(({ segment }) => segment.lines).sort((a, b) => a.id - b.id);

export const endsOf = (tree) => segmentsOf(tree).flatMap(({ segment }) => segment.end ?? []);

/** A line as "w0: p", "w0 r w1" or "w1 same i". */
export function say({ content: c }) {
  if (c.kind === "formula") return `${c.world}: ${c.formula}`;
  return c.kind === "edge" ? `${c.from} ${c.program} ${c.to}` : `${c.left} ${c.kind} ${c.right}`;
}

/** Lines count from 1, premisses stand above their conclusions, and a clash is on its branch. */
export function assertWellFormed(tree) {
  const lines = linesOf(tree);
  assertEquals(lines.map((line) => line.id), lines.map((_, i) => i + 1));
  for (const { segment, branch } of segmentsOf(tree)) {
    assertEquals(segment.end === undefined, segment.children.length > 0);
    for (const { id, step } of segment.lines) {
      const { premisses, conclusions } = tree.steps[step];
      assert(conclusions.includes(id), `line ${id} is not among its step's conclusions`);
      assert(
        premisses.every((p) => p < id && branch.has(p)),
        `line ${id} cites a line off its branch`,
      );
    }
    assert((segment.end?.clash ?? []).every((id) => branch.has(id)), "a clash is off its branch");
  }
}
