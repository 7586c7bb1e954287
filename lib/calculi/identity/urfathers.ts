// Id copies one way only, so equal names need not have the same formulas. But on a complete branch
// each class of them has some that have everything: those on the right of an equality. The oldest of
// these is the urfather, and it is the class's world in the model.
import type { Branch } from "../../tableau/branch.ts";
import type { Note } from "../../tableau/calculus.ts";
import { sayName, sayNames } from "../../tableau/wording.ts";
import { parentOf } from "../common/ancestry.ts";

/** The urfathers of a complete branch. */
export class Urfathers {
  /** For each name, the oldest nominal that is true there. */
  private readonly oldest = new Map<string, string>();

  constructor(private readonly branch: Branch) {
    for (const line of branch.lines.all) {
      if (line.kind !== "formula" || line.formula.kind !== "nominal") continue;
      const known = this.oldest.get(line.world), { name } = line.formula;
      if (known === undefined || branch.age(name) < branch.age(known)) {
        this.oldest.set(line.world, name);
      }
    }
  }

  /** The urfather of a name. */
  of(name: string): string {
    const right = this.oldest.get(name);
    return right === undefined ? name : this.oldest.get(right)!;
  }

  /** Which names are one world, and which worlds were expanded for nothing. */
  remarks(): Note[] {
    const { branch } = this, copied = branch.worlds.all.filter((name) => this.of(name) !== name);
    const texts = [...Map.groupBy(copied, (name) => this.of(name))]
      .map(([urfather, names]) => `${sayName(urfather)} stands for ${sayNames(names)}`);
    const below = new Set(copied), idle: string[] = [];
    for (const name of branch.worlds.all) {
      if (below.has(name) || !below.has(parentOf(name, branch)!)) continue;
      below.add(name);
      idle.push(name);
    }
    if (idle.length > 0) {
      texts.push(`${sayNames(idle)} ${idle.length === 1 ? "is" : "are"} kept, but of no use`);
    }
    return texts.map((text) => ({ kind: "note", text }));
  }
}
