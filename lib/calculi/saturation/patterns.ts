// The side conditions of saturation. The pattern of a diamond is that diamond with the boxes beside
// it. If a diamond that has been expanded has the same pattern or a larger one, its witness will do
// for both. There are only so many patterns, so the procedure ends.
import type { Formula, Of } from "../../syntax/formula.ts";
import { roleOf } from "../../syntax/frame.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Line, Obstacle, Provisos } from "../../tableau/calculus.ts";
import { Feeds } from "../../tableau/feed.ts";
import { edge, holds } from "../../tableau/rules.ts";
import { sayFact, sayName, Unsaid } from "../../tableau/wording.ts";
import { Equalities } from "../common/equalities.ts";
import { normalForm } from "../common/input.ts";
import { PatternStore } from "../common/pattern_store.ts";

/** A diamond at a representative that borrows the witness of the same diamond elsewhere. */
export interface Blocked {
  readonly world: string;
  readonly diamond: Of<"diamond">;
  readonly witness: string;
}

/** The name of the relation of a diamond or a box. */
export function relationOf({ program }: Of<"diamond" | "box">): string {
  return roleOf(program)!.name;
}

const MERGED: Obstacle = { text: "that name is not the representative of its class" };

/** The patterns of a clause, for `branch.use`. */
export class Patterns {
  private readonly boxes: Feeds<Of<"box">>;
  private readonly equalities: Equalities;
  private readonly store: PatternStore;

  constructor(private readonly branch: Branch) {
    this.boxes = new Feeds(branch.trail);
    this.equalities = branch.use(Equalities);
    this.store = branch.use(PatternStore);
    branch.lines.watch((line) => {
      if (line.kind !== "formula" || line.formula.kind !== "box" || !this.isNormal(line)) return;
      this.boxes.at(line.world).push(line.formula);
    });
  }

  /** ◇F at u applies if ρu = u and no expanded diamond has its pattern. */
  forDiamond(u: string, diamond: Of<"diamond">): Provisos {
    return {
      unless: () => this.absence(u) ?? this.blocking(u, diamond),
      retryOn: this.boxes.at(u),
    };
  }

  /** E F applies if F is at no name yet. */
  forWitness(body: Formula): Provisos {
    return {
      unless: () => {
        const [line] = this.store.linesWith(body);
        return line && { text: `${sayName(line.world)} is a witness already` };
      },
    };
  }

  /** The obstacle to rules that apply only where ρu = u. */
  absence(u: string): Obstacle | undefined {
    return this.equalities.isMerged(u) ? MERGED : undefined;
  }

  /** The obstacle to a diamond at u, if it or one with its pattern has been expanded. */
  private blocking(u: string, diamond: Of<"diamond">): Obstacle | undefined {
    const lender = this.lender(u, diamond);
    if (lender === undefined) return undefined;
    if (lender === u) return { text: "it has a witness already" };
    const text = (): string =>
      `${sayFact(holds(u, diamond))} is blocked by the one at ${sayName(lender)}`;
    return new Unsaid(text, "blocked");
  }

  /** The diamonds of a saturated clause that are blocked. */
  blocked(): Blocked[] {
    return this.branch.lines.all.flatMap((line) => {
      if (line.kind !== "formula" || line.formula.kind !== "diamond") return [];
      const { world: u, formula: diamond } = line;
      const lender = this.absence(u) || !this.isNormal(line) ? u : this.lender(u, diamond) ?? u;
      return lender === u ? [] : { world: u, diamond, witness: this.witness(lender, diamond)! };
    });
  }

  /** A name at which the diamond is expanded, and which has all the boxes of its relation at u. */
  private lender(u: string, diamond: Of<"diamond">): string | undefined {
    if (this.witness(u, diamond) !== undefined) return u;
    if (this.store.linesWith(diamond.body).length === 0) return undefined;
    const boxes = this.boxes.at(u).all.filter(({ program }) => program === diamond.program);
    return this.store.find([diamond, ...boxes], (v) => this.witness(v, diamond) !== undefined);
  }

  /** The diamond is expanded at v if v sees a name with its body. */
  private witness(v: string, diamond: Of<"diamond">): string | undefined {
    const { branch } = this, relation = relationOf(diamond);
    const edges = branch.edgesFrom(v).all, lines = this.store.linesWith(diamond.body);
    branch.budget.tick(1 + Math.min(edges.length, lines.length));
    return edges.length < lines.length
      ? edges.find((link) => link.relation === relation && branch.lineAt(link.to, diamond.body))?.to
      : lines.find(({ world }) => branch.find(edge(v, relation, world)))?.world;
  }

  /** An input line that is not in normal form is no part of the clause; its normal form is. */
  private isNormal(line: Line<"formula">): boolean {
    return !normalForm(line, this.branch);
  }
}
