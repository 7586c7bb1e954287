// Caching of unsatisfiable sets. When a clash rests on no choice at or below a world, the formulas
// that this world was given are unsatisfiable, and a diamond that would give them again can close
// its branch at once. That is true only if worlds hear from their parents alone, so there is no
// cache with nominals, global modalities or converse. It also needs a world's splits to come before
// its children, or a failure elsewhere could pass for a local one: at the first that does not,
// nothing more is learnt.
import type { Formula } from "../../syntax/formula.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Inference, Line } from "../../tableau/calculus.ts";
import { Hierarchy, type Role } from "../common/roles.ts";
import { Boxes } from "./boxes.ts";

/** The cache stops growing when it holds this many formulas. */
const CAPACITY = 2_000_000;

/** The sets of formulas known to be unsatisfiable, for `branch.use`. */
export class Cache {
  /** Each set is filed under the body of the diamond that it came from. */
  private readonly sets = new Map<Formula, Formula[][]>();
  private size = 0;
  private learning: boolean;

  constructor(private readonly branch: Branch) {
    const { switches, query: { features } } = branch;
    this.learning = !!switches.caching && !!switches.backjumping && !branch.recorded &&
      branch.use(Hierarchy).forwardOnly &&
      !features.has("nominals") && !features.has("global") && !features.has("difference");
    if (!this.learning) return;
    branch.lines.watch((line) => {
      const { conclusions } = line.inference;
      const isSplit = typeof conclusions !== "function" && conclusions.length > 1;
      if (isSplit && line.kind === "formula" && branch.edgesFrom(line.world).all.length > 0) {
        this.learning = false;
      }
    });
  }

  /** Learns from a clash at `line` that rests on no choice later than `split`. */
  learn(line: Line, split: Inference): void {
    const [chosen] = split.premisses;
    if (!this.learning || line.kind !== "formula" || chosen.kind !== "formula") return;
    for (let world = line.world; world !== chosen.world && this.size < CAPACITY;) {
      const origin = this.branch.origin(world);
      if (origin?.kind !== "edge") return;
      const lines = this.branch.formulasAt(world).all;
      const given = lines.filter(({ inference: { premisses } }) =>
        premisses[0].kind === "formula" && premisses[0].world !== world
      ).map(({ formula }) => formula);
      this.branch.budget.tick(lines.length);
      this.size += given.length;
      if (!this.sets.get(given[0])?.push(given)) this.sets.set(given[0], [given]);
      world = origin.from;
    }
  }

  /** The rule for a diamond, made to close the branch if the new world is known to fail. */
  consult(inference: Inference, line: Line<"formula">, role: Role, body: Formula): Inference {
    const { conclusions } = inference;
    if (typeof conclusions !== "function" || (!this.learning && this.size === 0)) return inference;
    let culprits: Line[] | undefined;
    return {
      ...inference,
      conclusions: (fresh) => {
        culprits = this.culprits(line.world, role, body);
        return culprits ? [] : conclusions(fresh);
      },
      context: () => culprits ?? [],
    };
  }

  /** The boxes that, with `body`, would give a new world a set that is known to fail. */
  private culprits(world: string, role: Role, body: Formula): Line[] | undefined {
    const sets = this.sets.get(body);
    if (!sets) return undefined;
    const boxes = this.branch.use(Boxes), senders = new Map<Formula, Line>();
    for (const box of boxes.at(world).all) {
      for (const [, formula] of boxes.along(box.formula, role)) {
        if (!senders.has(formula)) senders.set(formula, box);
      }
    }
    this.branch.budget.tick(2 * senders.size + sets.length);
    const known = sets.find((set) => set.every((f) => f === body || senders.has(f)));
    return known?.filter((f) => f !== body).map((f) => senders.get(f)!);
  }
}
