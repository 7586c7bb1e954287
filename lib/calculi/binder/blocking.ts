// Blocking, section 4.2 of the paper. Two nominals are compatible if they label the same
// propositions and the same boxes. A blockable node is blocked by an older one, itself neither
// blocked nor a phantom, whose label becomes its own when non-top nominals are renamed one to one
// by compatible ones. The descendants of a blocked node are phantoms. All of this can change with
// every line.
import type { Formula } from "../../syntax/formula.ts";
import { freshNames } from "../../syntax/query.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Line } from "../../tableau/calculus.ts";
import { replacing } from "../common/nominals.ts";
import { Memo, Occurrences } from "./occurrences.ts";
import { type Node, Offspring } from "./offspring.ts";
import { Preprocessing } from "./preprocessing.ts";

/** With up to this many blockable nodes, a branch is surveyed afresh whenever it has changed. */
const FEW = 32;

/** What is blocked, as of some length of the branch. */
class Survey {
  /** How many of the blockable nodes it covers. */
  covered = 0;
  /** Whether a compatibility or a label has changed since. */
  stale = false;
  /** The unblocked node for each pattern. */
  readonly blockers = new Map<string, Node>();
  /** The nodes whose children are phantoms, each with its blocker, or else as a phantom itself. */
  readonly barren = new Map<Node, Node | "phantom">();

  constructor(readonly lines: number) {}
}

/** The blocked nodes and the phantoms of a branch, for `branch.use`. */
export class Blocking {
  private readonly now = { survey: new Survey(0) };
  private readonly top: ReadonlyMap<string, unknown>;
  private readonly offspring: Offspring;
  private readonly types = new Map<string, number | undefined>();
  private readonly shapes = new Memo<readonly [shape: number, nominals: string[]]>();
  private readonly numbers = new Map<Formula | string, number>();
  private readonly blanks: string[] = [];
  private readonly nextBlank: () => string;

  constructor(private readonly branch: Branch) {
    this.top = branch.use(Preprocessing).top;
    this.offspring = branch.use(Offspring);
    this.nextBlank = freshNames(branch.query, "_");
    branch.lines.watch((line) => {
      const retypes = isCompared(line) && this.types.get(line.world) !== undefined;
      if (retypes) branch.trail.set(this.types, line.world, undefined);
      const { survey } = this.now;
      if ((retypes || line.source) && !survey.stale) branch.trail.assign(survey, "stale", true);
    });
  }

  /** Whether a node has an ancestor that is blocked. */
  isPhantom({ parent }: Node): boolean {
    return parent !== undefined && this.survey().barren.has(parent);
  }

  /** The node that directly blocks `node`, if one does. */
  blockerOf(node: Node): Node | undefined {
    const blocker = this.survey().barren.get(node);
    return blocker === "phantom" ? undefined : blocker;
  }

  /** A number that compatible non-top nominals share, and no others. */
  typeOf(nominal: string): number {
    if (this.top.has(nominal)) return this.number(`top ${nominal}`);
    let type = this.types.get(nominal);
    if (type !== undefined) return type;
    const lines = this.branch.formulasAt(nominal).now();
    this.branch.budget.tick(5 + lines.length);
    const formulas = new Set(lines.filter(isCompared).map(({ formula }) => this.number(formula)));
    type = this.number([...formulas].sort((a, b) => a - b).join());
    this.branch.trail.set(this.types, nominal, type);
    return type;
  }

  /**
   * On a long branch the survey may lag until the branch has grown by an eighth or is quiet. That
   * only lets a node be expanded that could have waited, or wait a little longer.
   */
  private survey(): Survey {
    const { branch, offspring: { blockables } } = this, lines = branch.lines.all.length;
    const mayLag = !branch.quiet && blockables.length > FEW &&
      lines < 1.125 * this.now.survey.lines;
    const isNew = this.now.survey.stale && !mayLag;
    if (isNew) branch.trail.assign(this.now, "survey", new Survey(lines));
    const { survey } = this.now, { blockers, barren, covered } = survey;
    if (covered === blockables.length) return survey;

    const set = <K, V>(map: Map<K, V>, key: K, value: V): unknown =>
      isNew ? map.set(key, value) : branch.trail.set(map, key, value);
    for (const node of blockables.slice(covered)) {
      branch.budget.tick(2);
      if (node.parent && barren.has(node.parent)) set(barren, node, "phantom");
      else {
        const pattern = this.patternOf(node.line as Line<"formula">),
          blocker = blockers.get(pattern);
        if (blocker) set(barren, node, blocker);
        else set(blockers, pattern, node);
      }
    }
    branch.trail.assign(survey, "covered", blockables.length);
    return survey;
  }

  /** The same for two labels exactly if one can be mapped to the other. */
  private patternOf(line: Line<"formula">): string {
    const [shape, nominals] = this.shapes.get(line.world, line.formula, () => this.shapeOf(line));
    this.branch.budget.tick(4 + nominals.length);
    return `${shape} ${nominals.map((nominal) => this.typeOf(nominal))}`;
  }

  /** A formula with numbered blanks for its non-top nominals; those, after the outermost nominal. */
  private shapeOf(line: Line<"formula">): [shape: number, nominals: string[]] {
    const occurrences = this.branch.use(Occurrences);
    const nominals = occurrences.nominalsOf(line).filter((a, i) => i === 0 || !this.top.has(a));
    while (this.blanks.length < nominals.length) this.blanks.push(this.nextBlank());
    const names = new Map(nominals.map((nominal, i) => [nominal, this.blanks[i]]));
    const isFixed = occurrences.nominalsIn(line.formula).every((a) => this.top.has(a));
    if (this.top.has(line.world)) names.delete(line.world);
    const shape = isFixed ? line.formula : replacing(names, this.branch)(line.formula);
    return [this.number(shape), nominals];
  }

  private number(key: Formula | string): number {
    if (!this.numbers.has(key)) this.numbers.set(key, this.numbers.size);
    return this.numbers.get(key)!;
  }
}

/** Whether compatible nominals must agree on a line's formula. */
function isCompared(line: Line): line is Line<"formula"> {
  return line.kind === "formula" && (line.formula.kind === "prop" || line.formula.kind === "box");
}
