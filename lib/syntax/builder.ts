// Folds the row of steps that native.peggy finds into trees, by precedence and on explicit stacks.
import type { Budget } from "./budget.ts";
import { type Bracket, complain, type Expectation } from "./complaints.ts";
import * as F from "./formula.ts";
import type { Formula, Program, Term, Tree } from "./formula.ts";
import { roleOf } from "./frame.ts";
import { excess } from "./limits.ts";
import { greekLetter, isKeyword } from "./names.ts";
import { Problem } from "./problem.ts";
import type { Scope } from "./scope.ts";
import type { Source, Word } from "./source.ts";
import { Statements } from "./statements.ts";
import { sortOf } from "./traverse.ts";

const PRECEDENCE = { iff: 1, implies: 2, or: 3, and: 4, choice: 1, sequence: 2 } as const;

type Infix = keyof typeof PRECEDENCE;
type Sign = "=" | "!=";
type Count = { kind: "atLeast" | "atMost"; digits: string } | null;

/** Something that was begun and waits for its last operand or its closing bracket. */
type Pending =
  | { kind: "prefix"; wrap: (body: Formula) => Formula }
  | { kind: "infix"; operator: Infix; left: Tree }
  | { kind: "equation"; sign: Sign; left: Term }
  | { kind: "bracket"; bracket: Bracket; offset: number }
  | { kind: "arguments"; bracket: "("; offset: number; name: string; args: Term[]; atom: boolean };

/** The grammar's actions. */
export class Builder {
  expects: Expectation = "statement";
  readonly statements: Statements;
  /** Set by `finish`. */
  problem?: Problem;
  private readonly pending: Pending[] = [];
  /** The operand that has just ended. */
  private value!: Tree;
  private brackets = 0;
  private readonly formulas: Formula[] = [];
  private readonly relations = new Set<string>();
  private turnstile = false;
  private conclusion?: Formula;
  /** The name that the formula being read is for. */
  private defining?: Word;
  private tests?: Set<number>;

  constructor(
    readonly source: Source,
    private readonly scope: Scope,
    private readonly budget?: Budget,
  ) {
    this.statements = new Statements(source, scope);
  }

  // Words and questions, which the grammar may also ask while it looks ahead.

  word(text: string, offset: number): Word {
    this.budget?.tick(10);
    return this.source.word(text, offset);
  }

  greek(command: string): string | undefined {
    return greekLetter(command);
  }

  isReserved(text: string): boolean {
    return isKeyword(text);
  }

  isKeyword(word: Word): boolean {
    return isKeyword(word.text) && this.source.text.startsWith(word.text, word.offset);
  }

  get atTopLevel(): boolean {
    return this.brackets === 0;
  }

  get inPredicate(): boolean {
    const top = this.pending.at(-1);
    return top?.kind === "arguments" && top.atom;
  }

  /** `A(x)` with x a quantified variable, and `A(a, b)`, can only be predicates. `offset` ends A. */
  isPredicate(letter: string, offset: number): boolean {
    if (!this.source.text.startsWith(`${letter}(`, offset - 1)) return false;
    const [, text, next] =
      /^\s*([^\s(),]+)\s*([,)])/.exec(this.source.text.slice(offset + 1, offset + 200)) ?? [];
    return this.scope.isPredicate(
      letter,
      next === "," || next === ")" && this.scope.isBound("individual", { text, offset }),
    );
  }

  /** Whether the bracket at `offset` is closed by `)?`. */
  opensTest(offset: number): boolean {
    if (this.source.text[offset] !== "(") return false;
    return (this.tests ??= bracketsOfTests(this.source.text)).has(offset);
  }

  // Formulas

  truth(value: boolean): void {
    this.endFormula(value ? F.TRUE : F.FALSE);
  }

  atom(word: Word): void {
    this.endFormula(
      word.tree && !word.braced
        ? this.splice(word, "formula") as Formula
        : this.scope.formula(word),
    );
  }

  /** A name, and the sign after it that tells what it names. */
  named(word: Word, next: "(" | ":" | Sign | null, offset: number): void {
    if (next === null) this.atom(word);
    else if (next === ":") this.at(word);
    else if (next === "(") this.openArguments(word, true);
    else this.push({ kind: "equation", sign: next, left: this.simpleTerm(word) }, "term", offset);
  }

  prefix(kind: "not" | "everywhere" | "somewhere" | "elsewhere", offset: number): void {
    this.wrap(F[kind], offset);
  }

  at(word: Word): void {
    const place = this.scope.place(word);
    this.wrap((body) => F.at(place, body), word.offset);
  }

  bind(
    kind: "down" | "forall" | "exists",
    words: readonly Word[],
    offset: number,
    dotless = false,
  ): void {
    const sort = kind === "down" ? "state" : "individual";
    for (const word of words) {
      if (dotless && /^\p{Ll}\p{Lu}/u.test(word.text)) {
        this.source.fail(
          `Is ${word.text} one variable, or a variable and a predicate?`,
          word.offset,
          "Put a dot after the variable.",
        );
      }
      const name = this.scope.enter(sort, word);
      this.wrap((body) => (this.scope.leave(sort, word), F[kind](name, body)), offset);
    }
  }

  modality(kind: "diamond" | "box", index: Word | null, count: Count, offset: number): void {
    if (!index) this.relations.add(F.R.name);
    this.modal(kind, index ? this.program(index) : F.R, count, offset);
  }

  infix(operator: Infix, offset: number): void {
    this.reduce(PRECEDENCE[operator] + (operator === "implies" ? 1 : 0));
    const expects = this.expects === "connective" ? "formula" : "program";
    this.push({ kind: "infix", operator, left: this.value }, expects, offset);
  }

  open(bracket: Bracket, offset: number): void {
    this.brackets++;
    const expects = bracket === "(" || bracket === "?" ? "formula" : "program";
    this.push({ kind: "bracket", bracket, offset }, expects, offset);
  }

  close(bracket: Bracket, offset: number, count: Count = null): void {
    this.reduce(0);
    const top = this.pending.at(-1);
    if (top?.kind !== "bracket" || top.bracket !== bracket) this.stuck(offset);
    this.pending.pop();
    this.brackets--;
    if (bracket === "(") this.endFormula(this.value as Formula);
    else if (bracket === "?") this.endProgram(F.test(this.value as Formula));
    else if (bracket !== "program(") {
      this.modal(bracket === "<" ? "diamond" : "box", this.value as Program, count, offset);
    }
  }

  // Programs

  relation(word: Word): void {
    this.endProgram(this.program(word));
  }

  postfix(kind: "star" | "converse"): void {
    this.endProgram(F[kind](this.value as Program));
  }

  // Terms

  term(word: Word, applied: boolean): void {
    if (applied) this.openArguments(word, false);
    else this.endTerm(this.simpleTerm(word));
  }

  nextArgument(): void {
    this.expects = "term";
  }

  endArguments(sign: Sign | null, offset: number): void {
    const { name, args, atom } = this.pending.pop() as Extract<Pending, { kind: "arguments" }>;
    this.brackets--;
    if (sign) this.push({ kind: "equation", sign, left: F.apply(name, args) }, "term", offset);
    else if (atom) this.endFormula(F.predicate(name, args));
    else this.endTerm(F.apply(name, args));
  }

  // Statements

  define(word: Word): void {
    if (word.quoted || this.isKeyword(word)) {
      this.source.fail("Expected a plain name to define, and not a keyword", word.offset);
    }
    this.defining = { ...word, text: this.source.name(word) };
    this.expects = "formula";
  }

  entails(offset: number): void {
    if (!this.atTopLevel || this.defining) this.stuck(offset);
    if (this.turnstile) this.source.fail("A problem has only one entailment", offset);
    this.endStatement();
    this.turnstile = true;
    this.expects = "formula";
  }

  endStatement(): void {
    if (this.expects === "statement") return;
    this.reduce(0);
    if (this.defining) this.scope.define(this.defining, this.value as Formula);
    else if (this.turnstile) this.conclusion = this.value as Formula;
    else this.formulas.push(this.value as Formula);
    this.defining = undefined;
    this.expects = this.turnstile ? "end" : "statement";
  }

  finish(): void {
    const complete = ["statement", "connective", "end"].includes(this.expects) && this.atTopLevel;
    if (!complete) this.stuck(this.source.text.length);
    if (this.expects === "connective") this.endStatement();
    this.scope.checkBinders();
    const { formulas, conclusion } = this;
    this.problem = new Problem({ ...this.statements.parts(this.relations), formulas, conclusion });
  }

  stuck(offset: number): never {
    const open = this.pending.findLast((pending) => "bracket" in pending);
    return complain(this.source, offset, this.expects, open);
  }

  private push(pending: Pending, expects: Expectation, offset: number): void {
    this.budget?.tick(10);
    const tooDeep = excess("nesting depth", this.pending.push(pending));
    if (tooDeep) this.source.fail(tooDeep, offset);
    this.expects = expects;
  }

  private wrap(wrap: (body: Formula) => Formula, offset: number): void {
    this.push({ kind: "prefix", wrap }, "formula", offset);
  }

  private modal(kind: "diamond" | "box", program: Program, count: Count, offset: number): void {
    if (!count) return this.wrap((body) => F[kind](program, body), offset);
    const role = roleOf(program) ??
      this.source.fail("Only a relation or its converse can be counted", offset);
    const complaint = /^\d+$/.test(count.digits)
      ? excess("count", Number(count.digits))
      : "A count is a whole number";
    if (complaint) this.source.fail(complaint, offset);
    const counted = role.converse ? F.converse(F.relation(role.name)) : F.relation(role.name);
    this.wrap((body) => F[count.kind](counted, Number(count.digits), body), offset);
  }

  /** Applies the pending infix operators that bind at least as tightly as `level`. */
  private reduce(level: number): void {
    for (let top = this.pending.at(-1); top?.kind === "infix"; top = this.pop()) {
      if (PRECEDENCE[top.operator] < level) return;
      this.value = (F[top.operator] as (left: Tree, right: Tree) => Tree)(top.left, this.value);
    }
  }

  /** Drops the last pending thing, and returns the one before it. */
  private pop(): Pending | undefined {
    this.budget?.tick(3);
    this.pending.pop();
    return this.pending.at(-1);
  }

  private endFormula(formula: Formula): void {
    for (let top = this.pending.at(-1); top?.kind === "prefix"; top = this.pop()) {
      formula = top.wrap(formula);
    }
    this.value = formula;
    this.expects = "connective";
  }

  private endProgram(program: Program): void {
    this.budget?.tick(10);
    this.value = program;
    this.expects = "programEnd";
  }

  private endTerm(term: Term): void {
    const top = this.pending.at(-1);
    if (top?.kind === "arguments") {
      top.args.push(term);
      this.expects = "termEnd";
    } else if (top?.kind === "equation") {
      this.pending.pop();
      const equation = F.equals(top.left, term);
      this.endFormula(top.sign === "=" ? equation : F.not(equation));
    }
  }

  private openArguments(word: Word, atom: boolean): void {
    this.brackets++;
    const offset = this.source.text.indexOf("(", word.offset);
    this.push(
      { kind: "arguments", bracket: "(", offset, name: this.source.name(word), args: [], atom },
      "term",
      offset,
    );
  }

  private simpleTerm(word: Word): Term {
    return word.tree ? this.splice(word, "term") as Term : this.scope.term(word);
  }

  private program(word: Word): Program {
    this.relations.add(word.text);
    return word.tree ? this.splice(word, "program") as Program : F.relation(word.text);
  }

  private splice({ tree, offset }: Word, wanted: "formula" | "program" | "term"): Tree {
    if (sortOf(tree!) === wanted) return tree!;
    return this.source.fail(
      `Expected a ${wanted}, but a ${sortOf(tree!)} is spliced here`,
      offset,
      `To splice a name, use a string.`,
    );
  }
}

/** The offsets of the opening brackets whose partners are followed by a question mark. */
function bracketsOfTests(text: string): Set<number> {
  const tests = new Set<number>(), open: number[] = [];
  const marks = /\\[()]|"(?:[^"\\\n]|\\.)*"|(?:#|\/\/).*|\/\*[^]*?\*\/|\(|\)(\s*\?)?/g;
  for (const { 0: mark, 1: question, index } of text.matchAll(marks)) {
    if (mark === "(") open.push(index);
    else if (mark[0] === ")") {
      const partner = open.pop();
      if (question && partner !== undefined) tests.add(partner);
    }
  }
  return tests;
}
