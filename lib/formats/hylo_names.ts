// What names mean in the HyLo formats. HTab takes `P1` and `p1` for one proposition and `[]` for
// `[r1]`; Spartacus keeps both pairs apart. A file that neither has claimed may not rely on either.
import * as F from "../syntax/formula.ts";
import type { Formula, Of, Place } from "../syntax/formula.ts";
import { Scope } from "./scope.ts";
import type { Source } from "./source.ts";

/** Whose reading holds where the readers of InToHyLo differ; `agreed` refuses such a text. */
export type Reading = "htab" | "spartacus" | "agreed";

type Named = Of<"prop" | "nominal" | "relation">;

const KINDS = { prop: "proposition", nominal: "nominal", relation: "relation" } as const;

/** The names of one file. */
export class Names {
  /** Whether a signature lists the names. Otherwise their first letters tell their kinds. */
  declared = false;
  private readonly bySpelling = new Map<string, Named>();
  private readonly byNumber = new Map<string, Named>();
  private readonly scope = new Scope();
  private readonly boundWithDot = new Set<string>();
  private readonly variables = new Set<string>();
  private readonly usedFree = new Set<string>();

  constructor(private readonly source: Source, private readonly reading: Reading) {}

  has(name: string): boolean {
    return this.bySpelling.has(name);
  }

  declare(kind: Named["kind"], name: string, at: number): void {
    if (this.has(name)) this.source.fail(`${name} is declared twice`, at);
    this.source.budget?.tick();
    this.bySpelling.set(name, F[kind](name));
  }

  /** The nominals, but for those that only ever served as a binder's variable. */
  nominals(): string[] {
    const names = new Set(this.bySpelling.values().filter(({ kind }) => kind === "nominal"));
    return [...names].map(({ name }) => name)
      .filter((name) => this.usedFree.has(name) || !this.variables.has(name));
  }

  /** The relation called `spelling`, which is empty in a bare `[]` or `<>`. */
  relation(spelling: string, at: number): Named {
    return this.ofKind("relation", spelling, at);
  }

  atom(spelling: string, at: number): Formula {
    const named = this.lookUp(spelling, at);
    return named.kind === "prop" ? named : this.place(spelling, at);
  }

  place(spelling: string, at: number): Place {
    const nominal = this.ofKind("nominal", spelling, at), { name } = nominal;
    if (this.scope.has(name)) return F.variable(name);
    if (this.boundWithDot.has(name) || (!this.declared && /^x/i.test(name))) {
      this.source.fail(
        `The variable ${spelling} is outside the scope of any binder`,
        at,
        `Write down (${spelling} F), with all of its scope in F.`,
      );
    }
    this.usedFree.add(name);
    return nominal;
  }

  /** The prefix operator for a binder. How far `down x . F` reaches is not documented. */
  bind(spelling: string, at: number, withDot: boolean): (body: Formula) => Formula {
    const { name } = this.ofKind("nominal", spelling, at);
    this.variables.add(name);
    if (withDot) this.boundWithDot.add(name);
    return this.scope.enter(name, F.down);
  }

  endFormula(): void {
    if (this.boundWithDot.size > 0) this.boundWithDot.clear();
  }

  /** Refuses a text on which the two readers differ. */
  disagree(question: string, at: number, fix: string): never {
    this.source.fail(
      `HTab and Spartacus disagree on ${question}`,
      at,
      `${fix}, or choose with --format hylores (as HTab) or --format intohylo (as Spartacus).`,
    );
  }

  private ofKind<K extends Named["kind"]>(kind: K, spelling: string, at: number): Of<K> {
    const named = this.lookUp(spelling, at);
    if (named.kind !== kind) {
      this.source.fail(`${spelling} is a ${KINDS[named.kind]}, not a ${KINDS[kind]}`, at);
    }
    return named as Of<K>;
  }

  private lookUp(spelling: string, at: number): Named {
    let named = this.bySpelling.get(spelling);
    if (named === undefined) {
      named = this.declared ? this.undeclared(spelling, at) : this.numbered(spelling, at);
      this.bySpelling.set(spelling, named);
    }
    return named;
  }

  private undeclared(spelling: string, at: number): Named {
    if (spelling !== "") this.source.fail(`${spelling} is not in the signature`, at);
    const relations = [...this.bySpelling.values()].filter(({ kind }) => kind === "relation");
    if (relations.length > 1) this.source.fail("This modality must name its relation", at);
    return relations[0] ?? F.R;
  }

  private numbered(spelling: string, at: number): Named {
    const key = spelling.toLowerCase().replace(/(?<=^.)0+(?=\d)/, "") || "r1";
    const same = this.reading === "spartacus" ? undefined : this.byNumber.get(key);
    if (same && this.reading === "agreed") {
      const [one, other] = [same.name, spelling || F.R.name]
        .map((name) => same.kind !== "relation" ? name : name === F.R.name ? "[]" : `[${name}]`);
      this.disagree(`whether ${one} and ${other} are the same`, at, "Use one spelling");
    }
    const kind = key[0] === "r" ? "relation" : "nx".includes(key[0]) ? "nominal" : "prop";
    const named = same ?? F[kind](spelling || (this.reading === "htab" ? key : F.R.name));
    this.byNumber.set(key, named);
    return named;
  }
}
