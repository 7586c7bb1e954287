// The moves of the full system ST that ST* forbids. They are sound and often give a shorter proof,
// but each can go on for ever, so they are only ever made by hand.
import { nominal, not } from "../../syntax/formula.ts";
import { unsigned } from "../../syntax/signs.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Inference, Line } from "../../tableau/calculus.ts";
import { create, holds, infer } from "../../tableau/rules.ts";
import { asEdge } from "../common/relational.ts";
import { Blocks } from "./blocks.ts";

type Premiss = Line<"formula">;

/** The unrestricted moves that apply in the current block. */
export function unrestricted(branch: Branch): Inference[] {
  const blocks = branch.use(Blocks), here = blocks.current;
  const lines = branch.lines.all.filter((line): line is Premiss => line.kind === "formula");
  const names = byName(lines.filter((line) => line.world === here));
  return [
    ...lines.flatMap((line) => atAnywhere(line, here, names)),
    ...nom(lines, here, names),
    ...freeGoTo(lines, branch),
    // Without R3: Name gives any block one more name.
    ...here !== branch.root || blocks.named
      ? [create("Name", [], (j) => [holds(here, nominal(j))])]
      : [],
  ];
}

/** Without R5: i and @i F give F, and i and ¬@i F give ¬F, whichever nominal opened the block. */
function atAnywhere(line: Premiss, here: string, names: Map<string, Premiss>): Inference[] {
  const denied = line.formula.kind === "not", f = unsigned(line.formula);
  if (f.kind !== "at" || f.target.name === here) return [];
  const i = names.get(f.target.name), conclusion = holds(here, denied ? not(f.body) : f.body);
  return i ? [infer(denied ? "¬@" : "@", [line, i], [conclusion])] : [];
}

/** Nom: if another block has i and F, and this one has i, it gets F. */
function nom(lines: readonly Premiss[], here: string, names: Map<string, Premiss>): Inference[] {
  return [...Map.groupBy(lines, (line) => line.world)].flatMap(([world, others]) => {
    const shared = world === here ? undefined : [...byName(others)].find(([i]) => names.has(i));
    if (!shared) return [];
    const [i, there] = shared;
    return others.filter((line) => !line.opensBlock || line === others.find((l) => l.opensBlock))
      .map((line) => infer("Nom", [line, there, names.get(i)!], [holds(here, line.formula)]));
  });
}

/** Without R4: GoTo any nominal on the branch, at any time. */
function freeGoTo(lines: readonly Premiss[], branch: Branch): Inference[] {
  const blocks = branch.use(Blocks), mentions = Map.groupBy(lines, mentionedBy);
  return [...new Set([...branch.query.signature.nominals, ...mentions.keys()])].flatMap((i) => {
    if (i === undefined || blocks.isNext(i)) return [];
    return [{ ...blocks.goTo(i), cues: () => mentions.get(i) ?? [] }];
  });
}

/** The first of these lines that is each nominal. */
function byName(lines: readonly Premiss[]): Map<string, Premiss> {
  const names = new Map<string, Premiss>();
  for (const line of lines) {
    const { formula } = line;
    if (formula.kind === "nominal" && !names.has(formula.name)) names.set(formula.name, line);
  }
  return names;
}

/** The j of a line that is j, ◇j or @j F, or the negation of the first or the last. */
function mentionedBy(line: Premiss): string | undefined {
  const f = unsigned(line.formula);
  return f.kind === "nominal" ? f.name : f.kind === "at" ? f.target.name : asEdge(line)?.to;
}
