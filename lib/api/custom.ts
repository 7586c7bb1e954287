// A user's calculus as a method.
import { HyLabError } from "../syntax/errors.ts";
import type { Calculus } from "../tableau/calculus.ts";
import { baseOf, type CalculusDefinition, defineCalculus, featuresOf } from "../tableau/define.ts";
import { type Method, methodNamed } from "./methods.ts";
import { Part } from "./parts.ts";

const custom = new Part(() => import("../calculi/custom/mod.ts"));

/** The method of a definition. Throws if it is none. */
export function customMethod(given: CalculusDefinition): Method {
  const definition = defineCalculus(given), base = baseOf(definition);
  const prover = custom.get().proverOf(definition, rulesOf);
  return {
    name: definition.name,
    summary: "your own calculus",
    features: [...base === undefined ? [] : methodNamed(base).features, ...featuresOf(definition)],
    ends: "if its rules do",
    calculus: { get: () => ({ prover }) },
    custom: true,
  };
}

function rulesOf(name: string): Calculus {
  const calculus = methodNamed(name).calculus?.get().calculus;
  if (calculus) return calculus;
  throw new HyLabError(
    `The method ${
      methodNamed(name).name
    } is not a table of rules on a branch, so it cannot be extended.`,
  );
}
