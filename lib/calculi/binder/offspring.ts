// Nodes and the offspring relation, Table 3 of the paper. What ◇ or E concludes is a child of the
// premiss. Any other conclusion is a sibling of the last premiss, which for □, Trans, Link and A is
// the minor one. A substitution gives a node a new label and changes nothing else about it.
import type { Formula } from "../../syntax/formula.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Fact, Line } from "../../tableau/calculus.ts";
import { Feed } from "../../tableau/feed.ts";
import { Occurrences } from "./occurrences.ts";
import { Preprocessing } from "./preprocessing.ts";

/** A node of the branch. */
export interface Node {
  /** Its label as it now stands. */
  line: Line;
  /** A root node has none. */
  readonly parent?: Node;
  /** Whether ◇ or E has been applied to it. */
  expanded: boolean;
}

/** The first of some siblings in which a nominal occurs: a minor premiss for the rule A. */
export interface Sighting {
  readonly nominal: string;
  readonly line: Line;
}

/** Whether a fact is an `a: E F`, or an `a: ◇F` in which F is no nominal. */
function isBlockable(fact: Fact): boolean {
  if (fact.kind !== "formula") return false;
  const { formula } = fact;
  return formula.kind === "somewhere" ||
    (formula.kind === "diamond" && formula.body.kind !== "nominal");
}

/** The nodes of a branch, for `branch.use`. Lines that await preprocessing are none. */
export class Offspring {
  /** The blockable nodes, oldest first. */
  readonly blockables: Node[] = [];
  readonly sightings: Feed<Sighting>;

  private readonly nodes = new Map<Line, Node>();
  private readonly labels = new Map<string, Map<Formula | string, Line[]>>();
  private readonly sighted = new Map<Node | undefined, Map<string, Line>>();
  private readonly globals = new Map<Formula, Line>();

  constructor(private readonly branch: Branch) {
    const preprocessing = branch.use(Preprocessing);
    this.sightings = new Feed(branch.trail);
    branch.lines.watch((line) => {
      if (line.kind !== "text" && !preprocessing.isRaw(line)) this.add(line);
    });
  }

  /** The node that a line is or was the label of. */
  nodeOf(line: Line): Node | undefined {
    return this.nodes.get(line);
  }

  /** Whether a node labelled by `fact` passes a test. */
  some(fact: Fact, test: (node: Node) => boolean): boolean {
    return this.linesFor(fact).some((line) => !line.removed && test(this.nodes.get(line)!));
  }

  /** Whether no older line has this `A F`, which says the same wherever it stands. */
  isFirstGlobal(line: Line<"formula">): boolean {
    return this.globals.get(line.formula) === line;
  }

  private add(line: Line): void {
    const { trail } = this.branch;
    const relabelled = line.source && this.nodes.get(line.source[0]);
    const node = relabelled ?? { line, parent: this.parentFor(line), expanded: false };
    if (relabelled) trail.assign(node, "line", line);
    else if (isBlockable(line)) trail.push(this.blockables, node);
    trail.set(this.nodes, line, node);
    trail.push(this.linesFor(line, true), line);
    if (line.kind === "formula" && line.formula.kind === "everywhere") {
      this.keepFirst(this.globals, line.formula, line);
    }

    if (!this.sighted.has(node.parent)) trail.set(this.sighted, node.parent, new Map());
    for (const nominal of this.branch.use(Occurrences).nominalsOf(line)) {
      if (this.keepFirst(this.sighted.get(node.parent)!, nominal, line)) {
        this.sightings.push({ nominal, line });
      }
    }
  }

  private parentFor({ inference: { rule, premisses } }: Line): Node | undefined {
    const node = this.nodes.get(premisses.at(-1)!);
    if (!node || (rule !== "◇" && rule !== "E") || !isBlockable(node.line)) return node?.parent;
    this.branch.trail.assign(node, "expanded", true);
    return node;
  }

  /** Files a line under a key that has none on the branch. Returns whether it did. */
  private keepFirst<K>(firsts: Map<K, Line>, key: K, line: Line): boolean {
    if (firsts.get(key)?.removed === false) return false;
    this.branch.trail.set(firsts, key, line);
    return true;
  }

  private linesFor(fact: Fact, file = false): Line[] {
    if (fact.kind !== "formula" && fact.kind !== "edge") return [];
    const [world, key] = fact.kind === "formula"
      ? [fact.world, fact.formula]
      : [fact.from, `${fact.to.length} ${fact.to}${fact.relation}`];
    if (!this.labels.has(world)) this.labels.set(world, new Map());
    const atWorld = this.labels.get(world)!;
    if (file && !atWorld.has(key)) this.branch.trail.set(atWorld, key, []);
    return atWorld.get(key) ?? [];
  }
}
