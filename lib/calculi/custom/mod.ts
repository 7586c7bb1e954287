// Makes a user's definition into a calculus like any other: the user's rules, vetted, beside those
// of the calculus that it extends.
import type { Switches } from "../../semantics/outcome.ts";
import { HyLabError, printable } from "../../syntax/errors.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Calculus, Inference, Inferences } from "../../tableau/calculus.ts";
import type { BranchView, CalculusDefinition, RuleKit } from "../../tableau/define.ts";
import type { Prover } from "../../tableau/prover.ts";
import { proverFor } from "../../tableau/prover_for.ts";
import { close, create, distinct, edge, holds, infer, same, split } from "../../tableau/rules.ts";
import { isCalled } from "../../tableau/wording.ts";
import { input } from "../common/input.ts";
import { readModel } from "../common/model.ts";
import { last } from "../common/nominals.ts";
import { guarded, Vetting } from "./vetting.ts";

const KIT = { holds, edge, same, distinct, infer, split, create, close } as unknown as RuleKit;

/** The prover of a definition. `builtIn` gives a built-in calculus by its name. */
export function proverOf(
  definition: CalculusDefinition,
  builtIn: (name: string) => Calculus,
): Prover {
  return proverFor(calculusOf(definition, builtIn));
}

function calculusOf(definition: CalculusDefinition, builtIn: (name: string) => Calculus): Calculus {
  const { name, extends: parent, without = [], rules } = definition;
  const base = typeof parent === "object"
    ? calculusOf(parent, builtIn)
    : parent === undefined
    ? bare(definition)
    : builtIn(parent);
  const isKept = ({ rule }: Inference): boolean => !without.some((name) => isCalled(rule, name));
  const { idle, byHand } = base;
  // New rules may need lines that the shortcuts of the old ones leave unwritten, and may never end.
  const cautious: Switches = { ...base.extended, order: "splits-first" };
  return {
    ...base,
    rules: (line, branch) => [
      without.length > 0 ? filtered(base.rules(line, branch), isKept) : base.rules(line, branch),
      new Vetting(name, line, branch).inferences(() => rules(line, branch as BranchView, KIT)),
    ],
    idle: idle && ((branch) => idle(branch).filter(isKept)),
    byHand: byHand && ((branch) => byHand(branch).filter(isKept)),
    switches: { ...base.switches, ...cautious },
    textbook: { ...base.textbook, ...cautious },
  };
}

/** The calculus with no rules. Its models take each world as it is, save for equations. */
function bare({ name, worldOf }: CalculusDefinition): Calculus {
  const subject = (): string => `The worldOf of the calculus "${name}"`;
  const standIn = (world: string, branch: Branch): string | undefined => {
    const other = worldOf ? guarded(() => worldOf(world, branch as BranchView), subject) : world;
    if (other === undefined ? world !== branch.root : other === world || branch.age(other) >= 0) {
      return other;
    }
    throw new HyLabError(printable(`${subject()} gave no world of the branch for ${world}.`));
  };
  return {
    start: input,
    rules: () => undefined,
    open(branch) {
      const representative = classesOf(branch);
      const worldOf = (world: string): string | undefined => {
        const other = standIn(world, branch);
        return other === undefined ? undefined : representative(other);
      };
      return { status: "sat", structure: readModel(branch, { worldOf }) };
    },
  };
}

/** One name for each class of worlds that equations and nominals say are the same. */
function classesOf(branch: Branch): (world: string) => string {
  const links = new Map<string, string>();
  const find = (world: string): string => last(links, world, branch);
  const join = (one: string, other: string): void => {
    if (find(one) !== find(other)) links.set(find(one), find(other));
  };
  for (const line of branch.lines.now()) {
    if (line.kind === "same") join(line.left, line.right);
    else if (line.kind === "formula" && line.formula.kind === "nominal") {
      join(line.world, line.formula.name);
    }
  }
  return find;
}

function filtered(inferences: Inferences, keeps: (inference: Inference) => boolean): Inferences {
  if (inferences === undefined) return undefined;
  if ("rule" in inferences) return keeps(inferences) ? inferences : undefined;
  if ("feed" in inferences) {
    return inferences.feed.each((item) => filtered(inferences.infer(item as never), keeps));
  }
  return inferences.map((part) => filtered(part, keeps));
}
