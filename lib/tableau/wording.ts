// The words of a proof by hand: what a move would add, and why another cannot be made.
import { printable } from "../syntax/errors.ts";
import { print, printName } from "../syntax/print.ts";
import type { Task } from "./agenda.ts";
import type { Alternatives, Fact, Obstacle } from "./calculus.ts";
import type { Drawing } from "./draw.ts";
import type { Move } from "./prover.ts";
import type { Search } from "./search.ts";

const FORMULA_LENGTH = 80;
const MOST_LISTED = 8;

/** The name of a world or a relation, fit to be shown. */
export function sayName(name: string): string {
  return printable(printName(name, "unicode"));
}

/** A list of names, cut in the middle if it is long. */
export function sayNames(names: readonly string[]): string {
  const said = names.length > 4
    ? [sayName(names[0]), sayName(names[1]), "…", sayName(names.at(-1)!)]
    : names.map(sayName);
  return said.join(", ");
}

/** A fact in one line of text. */
export function sayFact(fact: Fact, prefixes = true): string {
  switch (fact.kind) {
    case "formula": {
      const formula = print(fact.formula, "unicode", { limit: FORMULA_LENGTH, display: true });
      return (prefixes ? `${sayName(fact.world)}: ` : "") + printable(formula);
    }
    case "edge":
      return `${sayName(fact.from)} ─${sayName(fact.relation)}→ ${sayName(fact.to)}`;
    case "text":
      return printable(fact.text);
    default:
      return `${sayName(fact.left)} ${fact.kind === "same" ? "=" : "≠"} ${sayName(fact.right)}`;
  }
}

/** An obstacle that is put into words only if somebody asks. */
export class Unsaid implements Obstacle {
  constructor(private readonly say: () => string, readonly kind?: Obstacle["kind"]) {}

  get text(): string {
    return this.say();
  }
}

/** What a move adds. */
export function describe(alternatives: Alternatives, prefixes?: boolean): string {
  if (alternatives.length === 0) return "closes the branch";
  const say = (facts: readonly Fact[]): string =>
    listed(facts, (fact) => sayFact(fact, prefixes), ", ");
  return listed(alternatives, say, "  |  ");
}

function listed<T>(items: readonly T[], say: (item: T) => string, separator: string): string {
  const more = items.length > MOST_LISTED ? ["…"] : [];
  return [...items.slice(0, MOST_LISTED).map(say), ...more].join(separator);
}

/** How the symbols in rules' names can be typed. Longer spellings come before their parts. */
const SPELLINGS: readonly (readonly [RegExp, string])[] = [
  [/<->|<=>|iff/g, "↔"],
  [/->|=>|implies/g, "→"],
  [/<>|◊|diamond|dia/g, "◇"],
  [/\[\]|box/g, "□"],
  [/~|!|not/g, "¬"],
  [/&|and/g, "∧"],
  [/\||or/g, "∨"],
  [/down/g, "↓"],
  [/\^?-$/g, "⁻"],
  [/\s/g, ""],
];

/** Whether `typed` is the name of a rule, in symbols, ASCII or words. */
export function isCalled(rule: string, typed: string): boolean {
  const plain = (name: string): string =>
    SPELLINGS.reduce((text, [from, to]) => text.replace(from, to), String(name).toLowerCase());
  return plain(rule) === plain(typed);
}

/** Why no move applies `rule`, or any rule, to the line with this number. */
export function whyNot(
  number: number,
  rule: string | undefined,
  moves: readonly Move[],
  tasks: readonly Task[],
  { branch, calculus }: Search,
  { tree, numberOf }: Drawing,
): string {
  const last = tree.steps.at(-1)!.conclusions.at(-1) ?? 0;
  if (!Number.isInteger(number) || number < 1 || number > last) {
    return `There is no line ${printable(String(number))}: the lines are 1 to ${last}.`;
  }
  const line = branch.lines.all.find((line) => numberOf(line) === number);
  if (!line) {
    return `Line ${number} is not on the current branch, which is the leftmost unfinished one.`;
  }
  const subject = `line ${number} (${sayFact(line, calculus.prefixes)})`;
  if (line.removed) return `No rule applies to ${subject} any more: it was replaced or deleted.`;

  const own = tasks.filter(({ inference }) =>
    inference.premisses.includes(line) && (rule === undefined || isCalled(inference.rule, rule))
  );
  const others = [...new Set(moves.filter((m) => m.premisses.includes(number)).map((m) => m.rule))];
  if (own.length === 0 && others.length > 0) {
    return `The rule ${printable(String(rule))} does not apply to ${subject}. ` +
      `Try ${printable(others.join(" or "))}.`;
  }
  for (const { inference, state } of own) {
    const obstacle = state === "done" ? undefined : inference.unless?.();
    if (!obstacle) continue;
    return printable(
      `The rule ${inference.rule} may not be applied to ${subject}: ${obstacle.text}.`,
    );
  }
  const main = own.find((task) => task.inference.premisses[0] === line) ?? own[0];
  if (main) {
    const name = printable(main.inference.rule);
    return main.state === "done"
      ? `The rule ${name} has already been applied to ${subject} on this branch.`
      : `The rule ${name} would add nothing: the branch already has what it gives for ${subject}.`;
  }
  const waits = [calculus.rules(line, branch)].flat(Infinity as 1).some((x) => x && "feed" in x);
  return waits
    ? `No rule applies to ${subject} yet: it needs a second premiss, such as an edge.`
    : `No rule applies to ${subject}.`;
}
