// The command `convert`: one problem, written in another format.
import { budgetOf, problemOf } from "../lib/api/input.ts";
import { formatNamed } from "../lib/formats/detect.ts";
import { write as written } from "../lib/formats/write.ts";
import { Exhausted } from "../lib/syntax/budget.ts";
import { HyLabError } from "../lib/syntax/errors.ts";
import { keepAllTrees } from "../lib/syntax/intern.ts";
import { asEntailment } from "../lib/syntax/query.ts";
import { chosenEntry } from "./entries.ts";
import { list, sourceOf } from "./batch/job.ts";
import { placed } from "./batch/lines.ts";
import { Flags, misuse, READING } from "./flags.ts";
import { complain, explain, STATUS, write } from "./output.ts";

/** Runs the command and returns its exit status. */
export async function convert(args: readonly string[]): Promise<number> {
  const flags = new Flags(args, ["to", "problem", ...READING]),
    { operands, options, format } = flags;
  const target = formatNamed(flags.get("to") ?? misuse("convert needs --to FORMAT."));
  if (operands.length !== 1) misuse("convert needs one file, -e TEXT, or - to read its input.");
  keepAllTrees();
  const budget = budgetOf(options), [operand] = operands;
  try {
    const { entries } = await list(sourceOf(operand), { format, options });
    const entry = chosenEntry(entries, flags.get("problem"), "--problem");
    const problem = problemOf(entry.problem(budget), options);
    write(written(entry.asks === "prove" ? asEntailment(problem) : problem, target, budget));
    return STATUS.done;
  } catch (error) {
    const late = error instanceof Exhausted;
    const fault = late ? new HyLabError(`It was not converted: ${error.message}.`) : error;
    complain(placed("path" in operand ? operand : {}, explain(fault)));
    return late ? STATUS.unknown : STATUS.error;
  }
}
