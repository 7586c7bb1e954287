// A recursive grammar overflows the stack at a few thousand brackets. So each grammar here is flat:
// it reports operands, operators and brackets in the order of the text, and the folder builds the
// tree by precedence, on a stack of its own. An infix operator that has its left operand is just a
// prefix operator with an argument, so one stack serves both.
import type { Budget } from "../syntax/budget.ts";
import { LIMITS } from "../syntax/limits.ts";
import type { Source } from "./source.ts";

/** Makes a tree from an operator's argument, if it has one, and the operand after it. */
type Build = (first: unknown, second?: unknown) => unknown;

const BRACKET = 0;
/** The level of prefix operators. Infix levels start at 1, and a higher one binds tighter. */
const PREFIX = 100;

const CLOSER: Readonly<Record<string, string>> = { "(": ")", "[": "]", "<": ">", "{": "}" };

/** Folds a row of operands and operators into a tree. */
export class Folder {
  /** The number of brackets that are open. */
  brackets = 0;
  /** The operand that was read or built last. */
  private value: unknown;
  /** Where the latest operand or bracket stands. */
  private at = 0;
  private height = 0;
  private readonly levels: number[] = [];
  /** For a bracket, the character that closes it. */
  private readonly builds: (Build | string)[] = [];
  /** For a bracket, where it stands. */
  private readonly args: unknown[] = [];
  private readonly budget?: Budget;

  constructor(private readonly source: Source) {
    this.budget = source.budget;
  }

  operand(value: unknown, at: number): void {
    this.value = value;
    this.at = at;
  }

  /** An operator that makes `build(arg, operand)`, or `build(operand)` if it has no `arg`. */
  prefix(build: Build, arg?: unknown, level = PREFIX): void {
    this.push(level, build, arg);
  }

  /** An operator that follows its operand, and binds less tightly than the prefix ones. */
  postfix(build: Build): void {
    this.budget?.tick();
    this.reduce(PREFIX);
    this.value = build(this.value);
  }

  /** An infix operator that groups to the left. */
  left(level: number, build: Build): void {
    this.reduce(level);
    this.push(level, build, this.value);
  }

  /** An infix operator that groups to the right. */
  right(level: number, build: Build): void {
    this.reduce(level + 1);
    this.push(level, build, this.value);
  }

  /** The operator that an infix one of this level would follow with no bracket between them. */
  rival(level: number): unknown {
    this.reduce(level + 1);
    const top = this.height - 1;
    return top >= 0 && this.levels[top] === level ? this.builds[top] : undefined;
  }

  open(bracket: string, at: number): void {
    this.at = at;
    this.brackets++;
    this.push(BRACKET, bracket === "(" ? ")" : CLOSER[bracket], at);
  }

  /** Returns what stood between the brackets, which is also the latest operand. */
  close(bracket: string, at: number): unknown {
    this.reduce(BRACKET + 1);
    if (this.brackets-- === 0) this.source.fail(`This "${bracket}" closes nothing`, at);
    const wanted = this.builds[--this.height];
    if (wanted !== bracket) this.source.fail(`Expected "${wanted}" but found "${bracket}"`, at);
    return this.value;
  }

  /** Returns the whole tree, and is then ready for another. */
  finish(): unknown {
    this.reduce(BRACKET + 1);
    if (this.brackets > 0) {
      const top = this.height - 1, fix = `Add the missing "${this.builds[top]}".`;
      this.source.fail("This bracket is never closed", this.args[top] as number, fix);
    }
    this.budget?.tick();
    return this.value;
  }

  /** Refuses the text at the latest operand. */
  fail(complaint: string, fix?: string): never {
    this.source.fail(complaint, this.at, fix);
  }

  private push(level: number, build: Build | string, arg: unknown): void {
    const top = this.height++;
    if (top >= LIMITS["nesting depth"]) this.source.limit("nesting depth", top + 1, this.at);
    this.budget?.tick();
    this.levels[top] = level;
    this.builds[top] = build;
    this.args[top] = arg;
  }

  /** Applies the waiting operators of this level or a tighter one. */
  private reduce(level: number): void {
    while (this.height > 0 && this.levels[this.height - 1] >= level) {
      const build = this.builds[--this.height] as Build, arg = this.args[this.height];
      this.value = arg === undefined ? build(this.value) : build(arg, this.value);
      this.budget?.tick();
    }
  }
}
