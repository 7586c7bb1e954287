// Problems and switches that users put together themselves. A misspelt part would otherwise be
// passed over, and the verdict would answer another question than the one that was asked.
import type { Switches } from "../semantics/outcome.ts";
import { HyLabError, printable } from "../syntax/errors.ts";
import { CONDITIONS, logicNamed } from "../syntax/frame.ts";
import type { Problem } from "../syntax/problem.ts";
import { CHOICES } from "../syntax/statements.ts";
import { describe, requireFormula } from "./input.ts";
import { type Method, methodNamed, switchesOf } from "./methods.ts";

const isName = (value: unknown): boolean => typeof value === "string" && value !== "";

const isAmong = (allowed: readonly unknown[]) => (value: unknown): boolean =>
  allowed.includes(value);

const isListOf = (fits: (item: never) => boolean) => (value: unknown): boolean =>
  (Array.isArray(value) || value instanceof Set) && [...value].every((item) => fits(item as never));

const isMapTo = (fits: (item: unknown) => boolean) => (value: unknown): boolean =>
  value instanceof Map && [...value].every(([name, item]) => isName(name) && fits(item));

/** `problem`, with its logic under its usual name. Throws if a part is not what it should be. */
export function requireProblem(problem: Problem): Problem {
  const expect = (part: keyof Problem, what: string, fits: (value: unknown) => boolean): void => {
    if (problem[part] === undefined || fits(problem[part])) return;
    throw new HyLabError(`Expected ${what} as the problem's ${part}.`);
  };
  problem.formulas.forEach(requireFormula);
  if (problem.conclusion !== undefined) requireFormula(problem.conclusion);
  expect("nominals", "a list of names", isListOf(isName));
  expect("props", "a list of names", isListOf(isName));
  expect(
    "conditions",
    `a Map from relations to Sets of ${CONDITIONS.join(", ")}`,
    isMapTo((own) => own instanceof Set && isListOf(isAmong(CONDITIONS))(own)),
  );
  expect(
    "inclusions",
    "a list of { sub: { name, converse }, sup }",
    isListOf((one: Problem["inclusions"][number]) => isName(one?.sub?.name) && isName(one.sup)),
  );
  expect("designations", "a Map to rigid or nonrigid", isMapTo(isAmong(CHOICES.designation)));
  for (const part of ["domains", "designation", "terms"] as const) {
    expect(part, CHOICES[part].join(" or "), isAmong(CHOICES[part]));
  }
  const logic = problem.logic === undefined ? undefined : logicNamed(problem.logic);
  return logic === problem.logic ? problem : problem.with({ logic });
}

/** Throws unless the method, or with none `auto`, has each switch and takes such a value for it. */
export function requireSwitches(method: Method | undefined, switches: Switches = {}): void {
  if (typeof switches !== "object" || switches === null || Array.isArray(switches)) {
    throw new HyLabError(
      `Expected switches such as { backjumping: false }, but found ${describe(switches)}.`,
    );
  }
  for (const [name, value] of Object.entries(switches)) {
    // The calculi are loaded only to ask them about a switch that the engine lacks.
    let known = switchesOf(method ?? methodNamed("engine"));
    if (!Object.hasOwn(known, name)) known = switchesOf(method);
    if (!Object.hasOwn(known, name)) {
      throw new HyLabError(
        `The method ${printable(method?.name ?? "auto")} has no switch "${
          printable(name)
        }". It has: ${Object.keys(known).join(", ") || "none"}.`,
      );
    }
    const type = typeof known[name];
    if (value === undefined || typeof value === type) continue;
    const wanted = type === "boolean" ? "on or off (true or false)" : `a ${type}`;
    throw new HyLabError(`The switch ${name} is ${wanted}, not ${describe(value)}.`);
  }
}
