// The statements of a problem that are not formulas, gathered as the grammar finds them.
import { HyLabError } from "./errors.ts";
import { R } from "./formula.ts";
import { type Condition, type Inclusion, type Logic, logicNamed, LOGICS } from "./frame.ts";
import type { Designation, ProblemParts } from "./problem.ts";
import type { Scope } from "./scope.ts";
import type { Source, Word } from "./source.ts";

/** The values of the statements that choose a first-order semantics. */
export const CHOICES = {
  domains: ["constant", "cumulative", "varying"],
  designation: ["rigid", "nonrigid"],
  terms: ["local", "nonlocal"],
} as const;

/** Collects declarations. */
export class Statements {
  private readonly chosen: Record<string, string> = {};
  private readonly names = { nominal: new Set<string>(), prop: new Set<string>() };
  private readonly required = new Map<string, Set<Condition>>();
  private readonly inclusions: Inclusion[] = [];
  private readonly designations = new Map<string, Designation>();
  /** Names that follow a comma in a list of relations, and might have been meant as formulas. */
  private readonly doubtful: Word[] = [];
  /** Names that follow such a list and were read as premisses, though they might have ended it. */
  private readonly premisses: Word[] = [];

  constructor(private readonly source: Source, private readonly scope: Scope) {}

  kinds(kind: "nominal" | "prop", words: readonly Word[]): void {
    for (const word of words) {
      const text = this.source.name(word);
      this.scope.declare(kind, { ...word, text });
      this.names[kind].add(text);
    }
  }

  conditions(conditions: readonly Condition[], words?: readonly Word[]): void {
    for (const name of words?.map((word) => this.source.name(word)) ?? [R.name]) {
      this.required.set(name, new Set([...this.required.get(name) ?? [], ...conditions]));
    }
    for (const word of words?.slice(1) ?? []) this.doubtful.push(word);
  }

  premiss(word: Word): void {
    this.premisses.push(word);
  }

  /** Throws, for a name between a list and `|-`. */
  undecided({ text, offset }: Word): never {
    return this.source.fail(
      `Is ${text} the last name of the list, or a premiss?`,
      offset,
      `End the list with ";".`,
    );
  }

  logic(word: Word, relations: readonly Word[] | null): void {
    let logic: Logic;
    try {
      logic = logicNamed(word.text);
    } catch (error) {
      if (!(error instanceof HyLabError)) throw error;
      this.source.fail("Expected the name of a logic", word.offset, error.message);
    }
    if (relations) this.conditions(LOGICS[logic], relations);
    else this.set("logic", logic, word);
  }

  choose(keyword: keyof typeof CHOICES, word: Word): void {
    const value = word.text.toLowerCase(), values: readonly string[] = CHOICES[keyword];
    if (!values.includes(value)) {
      this.source.fail(
        `Expected ${values.slice(0, -1).join(", ")} or ${values.at(-1)} after "${keyword}"`,
        word.offset,
      );
    }
    this.set(keyword, value, word);
  }

  designate(designation: Designation, words: readonly Word[]): void {
    for (const word of words) {
      const name = this.source.name(word);
      if ((this.designations.get(name) ?? designation) !== designation) {
        this.source.fail(`${name} is declared both rigid and nonrigid`, word.offset);
      }
      this.designations.set(name, designation);
    }
  }

  include(sub: Word, converse: boolean, sup: Word): void {
    this.inclusions.push({
      sub: { name: this.source.name(sub), converse },
      sup: this.source.name(sup),
    });
  }

  /** What was declared. `relations` are those that the formulas use. */
  parts(relations: ReadonlySet<string>): ProblemParts {
    for (const word of this.premisses) if (relations.has(word.text)) this.undecided(word);
    for (const { text, offset } of this.doubtful) {
      if (relations.has(text) || !this.scope.isUsedAsProp(text)) continue;
      this.source.fail(
        `${text} is listed as a relation, but used only as a proposition`,
        offset,
        `If it is a formula of its own, put ";" before it, not a comma.`,
      );
    }
    return {
      ...this.chosen,
      nominals: [...this.names.nominal],
      props: [...this.names.prop],
      conditions: this.required,
      inclusions: this.inclusions,
      designations: this.designations,
    };
  }

  private set(keyword: string, value: string, { offset }: Word): void {
    if ((this.chosen[keyword] ??= value) === value) return;
    this.source.fail(
      `The problem already says "${keyword} ${this.chosen[keyword]}"`,
      offset,
      "Keep one of the two statements.",
    );
  }
}
