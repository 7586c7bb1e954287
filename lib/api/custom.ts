// A user's calculus as a method.
import { HyLabError } from "../syntax/errors.ts";
import type { CalculusDefinition } from "../tableau/define.ts";
import type { Method } from "./methods.ts";

/** The method of a definition. */
export function customMethod(_definition: CalculusDefinition): Method {
  throw new HyLabError("Expected the name of a method.");
}
