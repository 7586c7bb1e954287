// What each name of a text means. A name's kind can depend on text that comes later, so the reader
// guesses, and reads the text a second time in the rare case that a guess was wrong.
import * as F from "./formula.ts";
import type { Formula, Place, Term } from "./formula.ts";
import { looksNominal } from "./names.ts";
import type { Source, Word } from "./source.ts";

/** What a text may rely on beyond itself. */
export interface Surroundings {
  /** Names that stand for formulas. */
  readonly definitions?: ReadonlyMap<string, Formula>;
  /** Names already known to be nominals, or propositions. */
  readonly nominals?: Iterable<string>;
  readonly props?: Iterable<string>;
  /** Is told of the text's own `let` statements, once all of it has been read. */
  readonly onDefinition?: (name: string, formula: Formula) => void;
  /** Whether a spliced tree has this name, so that no binder may take it. */
  readonly isTaken?: (name: string) => boolean;
}

type Sort = "state" | "individual";

const keyOf = (word: Word): string => word.quoted ? `"${word.text}` : word.text;

/** The kinds of names in one text, and the binders that are open. */
export class Scope {
  /** Whether something was learnt that changes the meaning of text already read. */
  stale = false;
  /** What the text's `let` statements have defined so far. */
  readonly definitions = new Map<string, Formula>();
  private readonly nominals: Set<string>;
  private readonly props: Set<string>;
  private readonly declared = new Set<string>();
  private readonly predicates = new Set<string>();
  private readonly operators = new Set<string>();
  private readonly guesses = new Map<string, Formula>();
  /** Where each name is first used outside any binder for it. */
  private readonly free = new Map<string, number>();
  private readonly binders = new Set<string>();
  private readonly open = {
    state: new Map<string, number>(),
    individual: new Map<string, number>(),
  };

  constructor(private readonly source: Source, private readonly around: Surroundings) {
    this.nominals = new Set(around.nominals);
    this.props = new Set(around.props);
  }

  /** Prepares for the second reading. */
  restart(): void {
    this.stale = false;
    this.guesses.clear();
    this.definitions.clear();
  }

  /** A `let` statement. */
  define({ text, offset }: Word, formula: Formula): void {
    if (this.guesses.has(text)) {
      this.source.fail(
        `${text} is used before it is defined`,
        this.free.get(text) ?? offset,
        "A definition comes before its uses, and cannot use itself.",
      );
    }
    this.definitions.set(text, formula);
  }

  /** Opens a binder and returns its variable's name. */
  enter(sort: Sort, word: Word): string {
    const key = keyOf(word);
    this.binders.add(key);
    this.open[sort].set(key, (this.open[sort].get(key) ?? 0) + 1);
    return this.variableName(word);
  }

  leave(sort: Sort, word: Word): void {
    this.open[sort].set(keyOf(word), this.open[sort].get(keyOf(word))! - 1);
  }

  isBound(sort: Sort, word: Word): boolean {
    return this.binders.size > 0 && !word.braced && (this.open[sort].get(keyOf(word)) ?? 0) > 0;
  }

  /** A name in a formula's place. */
  formula(word: Word): Formula {
    if (word.braced || this.isBound("state", word)) return this.place(word);
    if (this.isBound("individual", word)) {
      this.source.fail(
        `${word.text} stands for an individual here, not a formula`,
        word.offset,
        `Apply a predicate to it, as in P(${word.text}).`,
      );
    }
    if (word.quoted) return F.prop(word.text);
    let meaning = this.definition(word) ?? this.guesses.get(word.text);
    if (meaning) return meaning;
    const { text } = word;
    const nominal = this.nominals.has(text) || looksNominal(text) && !this.props.has(text);
    this.guesses.set(text, meaning = nominal ? F.nominal(text) : F.prop(text));
    this.noteFree(word);
    return meaning;
  }

  /** A name after `@`, before `:` or in braces. */
  place(word: Word): Place {
    if (this.isBound("state", word)) return F.variable(this.variableName(word));
    const given = word.tree ?? (word.quoted || word.braced ? undefined : this.definition(word));
    if (given?.kind === "nominal" || given?.kind === "variable") return given;
    if (given && !word.braced) {
      const fix = given.kind === "prop" ? `Write {${given.name}} in that part too.` : undefined;
      const what = given.kind === "prop" ? `${given.name}, a proposition` : "something else";
      this.source.fail(`Expected a nominal, but this stands for ${what}`, word.offset, fix);
    }
    const text = this.source.name(word);
    if (!word.braced && !word.quoted) this.noteFree(word);
    this.learn("nominal", { ...word, text });
    return F.nominal(text);
  }

  /** A name with no arguments in a term's place. */
  term(word: Word): Term {
    if (this.isBound("individual", word)) return F.bound(this.variableName(word));
    if (this.isBound("state", word)) {
      this.source.fail(
        `${word.text} stands for a world here, not an individual`,
        word.offset,
        "Bind it with forall or exists.",
      );
    }
    if (!word.quoted) this.noteFree(word);
    return F.apply(word.text);
  }

  /** A `nominals` or `props` statement. */
  declare(kind: "nominal" | "prop", word: Word): void {
    this.declared.add(word.text);
    this.learn(kind, word);
  }

  /** Whether `A(`, `E(` or `D(` starts a predicate: it does if it surely does anywhere in the text. */
  isPredicate(letter: string, surely: boolean): boolean {
    if (surely && !this.predicates.has(letter)) {
      this.stale ||= this.operators.has(letter);
      this.predicates.add(letter);
    }
    if (!this.predicates.has(letter)) this.operators.add(letter);
    return this.predicates.has(letter);
  }

  isUsedAsProp(name: string): boolean {
    return this.guesses.get(name)?.kind === "prop";
  }

  /** Throws if a name is bound in one place and stands outside every binder in another. */
  checkBinders(): void {
    for (const name of this.binders) {
      const offset = this.free.get(name);
      if (offset === undefined || this.declared.has(name)) continue;
      this.source.fail(
        `The variable ${name} is used outside its binder's scope`,
        offset,
        `A binder reaches only the formula right after it. Add parentheses: ${name}. (… ${name} …)`,
      );
    }
  }

  private definition({ text }: Word): Formula | undefined {
    return this.definitions.get(text) ?? this.around.definitions?.get(text);
  }

  private learn(kind: "nominal" | "prop", { text, offset }: Word): void {
    const [own, other] = kind === "nominal"
      ? [this.nominals, this.props]
      : [this.props, this.nominals];
    if (other.has(text)) {
      this.source.fail(
        `${text} is a nominal in one place and a proposition in another`,
        offset,
        "Rename one of them, or remove the declaration.",
      );
    }
    own.add(text);
    this.stale ||= (this.guesses.get(text)?.kind ?? kind) !== kind;
  }

  private noteFree({ text, offset }: Word): void {
    if (!this.free.has(text)) this.free.set(text, offset);
  }

  private variableName(word: Word): string {
    let name = this.source.name(word);
    const { isTaken } = this.around;
    if (!isTaken?.(name)) return name;
    while (isTaken(name) || this.source.text.includes(name)) name += "'";
    return name;
  }
}
