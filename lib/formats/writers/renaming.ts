// Most formats can spell only some names, and keep one name space for all kinds. A name that the
// target can spell is kept; any other gets a spelling that no name of the problem has.
import { printable } from "../../syntax/errors.ts";
import type { Tree } from "../../syntax/tree.ts";

/** The kinds of tree that have a name. */
export type Kind = Extract<Tree, { name: string }>["kind"];

/** How a format spells names. */
export interface Alphabet {
  /** Whether the format reads `name` as a name of this kind. */
  fits(kind: Kind, name: string): boolean;
  /** What a new spelling starts with. A number follows if it does not fit or is taken. */
  stem(kind: Kind, name: string): string;
}

/** The spellings of one problem's names. */
export class Renaming {
  private readonly spellings = new Map<string, string>();
  private readonly taken = new Set<string>();
  private readonly counts = new Map<string, number>();
  private readonly changes: string[] = [];

  constructor(private readonly alphabet: Alphabet, names: Iterable<readonly [Kind, string]>) {
    for (const [kind, name] of names) {
      if (alphabet.fits(kind, name) && !this.taken.has(name)) {
        this.taken.add(name);
        this.spellings.set(`${kind} ${name}`, name);
      }
    }
  }

  of(kind: Kind, name: string): string {
    let spelling = this.spellings.get(`${kind} ${name}`);
    if (spelling === undefined) {
      this.spellings.set(`${kind} ${name}`, spelling = this.fresh(kind, name));
      const dull = kind === "variable" || kind === "bound" || (kind === "relation" && name === "r");
      if (!dull) this.changes.push(`${spelling} stands for ${printable(name)}`);
    }
    return spelling;
  }

  /** A spelling that nothing else has or will have, like `hint` if the format allows. */
  fresh(kind: Kind, hint: string): string {
    const stem = this.alphabet.stem(kind, hint);
    let spelling = stem, count = this.counts.get(stem) ?? 0;
    while (this.taken.has(spelling) || !this.alphabet.fits(kind, spelling)) {
      spelling = `${stem}${++count}`;
    }
    this.counts.set(stem, count);
    this.taken.add(spelling);
    return spelling;
  }

  /** A line for each name that has been respelt so far, to be put in a comment. */
  legend(): string[] {
    return this.changes;
  }
}

/** The ASCII letters and digits of a name, in lower case and starting with a letter. */
export function plainStem(name: string, otherwise: string): string {
  const plain = name.normalize("NFD").replace(/[^A-Za-z0-9]/g, "").toLowerCase();
  return /^[a-z]/.test(plain) ? plain : otherwise + plain;
}
