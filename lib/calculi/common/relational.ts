// In an internalised calculus an edge is a formula, @a ◇b. One that a diamond rule wrote is an edge
// of the branch. The same formula from anywhere else stays the line `a: ◇b`, and boxes cross both.
import { roleOf } from "../../syntax/frame.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Fact, Line } from "../../tableau/calculus.ts";
import { type Feed, Feeds } from "../../tableau/feed.ts";

type Edge = Extract<Fact, { kind: "edge" }>;

/** What a relational line says, if it is one: an edge, or `a: ◇b` for a nominal b. */
export function asEdge(line: Line): Edge | undefined {
  if (line.kind === "edge") return line;
  if (line.kind !== "formula" || line.formula.kind !== "diamond") return undefined;
  const { program, body } = line.formula;
  if (body.kind !== "nominal") return undefined;
  const { name, converse } = roleOf(program)!;
  return converse ? undefined : { kind: "edge", from: line.world, relation: name, to: body.name };
}

/** What all the relational lines of a branch say. */
export function edgesOf(branch: Branch): Edge[] {
  return branch.lines.now().flatMap((line) => asEdge(line) ?? []);
}

/** The relational lines by their ends, for `branch.use`. */
export class Relational {
  private readonly leaving: Feeds<Line>;
  private readonly reaching: Feeds<Line>;

  constructor({ lines, trail }: Branch) {
    this.leaving = new Feeds(trail);
    this.reaching = new Feeds(trail);
    lines.watch((line) => {
      const link = asEdge(line);
      if (!link) return;
      this.leaving.at(link.from).push(line);
      this.reaching.at(link.to).push(line);
    });
  }

  /** Those that leave `world`, or for a converse those that reach it. */
  at(world: string, converse = false): Feed<Line> {
    return (converse ? this.reaching : this.leaving).at(world);
  }
}
