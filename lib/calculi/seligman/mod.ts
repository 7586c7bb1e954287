// Seligman-style tableaux for hybrid logic with @: the system ST* of Blackburn, Bolander, Braüner
// and Jørgensen, "Completeness and Termination for a Seligman-style Tableau System". No formula has
// a prefix. A branch is cut into blocks, each about the world that its opening nominal names, and
// here `holds(i, F)` reads "F is in an i-block". The search ends with no loop check, given that
//
//   R1  no formula is added to an i-block if an i-block has it already (the shared search),
//   R2  each occurrence of a diamond is expanded once (the shared search),
//   R3  Name is only ever the first step (`blocks.ts`),
//   R4  GoTo never follows GoTo (`blocks.ts`),
//   R5  the rules for @i apply only in i-blocks (`inBlock`, below),
//
// and that Nom* stands in for Nom. The moves that these rule out are in `unrestricted.ts`.
import { match, P } from "../../deps.ts";
import type { Outcome } from "../../semantics/outcome.ts";
import * as F from "../../syntax/formula.ts";
import { roleOf } from "../../syntax/frame.ts";
import type { Branch } from "../../tableau/branch.ts";
import type { Calculus, Inferences, Line } from "../../tableau/calculus.ts";
import type { Prover } from "../../tableau/prover.ts";
import { proverFor } from "../../tableau/prover_for.ts";
import { create, holds, infer } from "../../tableau/rules.ts";
import { connective, denial } from "../common/connectives.ts";
import { startWith } from "../common/input.ts";
import { ATOM, BEYOND, BOOLEAN } from "../common/kinds.ts";
import { at, eachSuccessor } from "../common/modalities.ts";
import { readModel } from "../common/model.ts";
import { edgesOf, Relational } from "../common/relational.ts";
import { Blocks } from "./blocks.ts";
import { Names } from "./names.ts";
import { unrestricted } from "./unrestricted.ts";

type Premiss = Line<"formula">;
type Modal = F.Of<"diamond" | "box">;

/** What @j F and ¬@j F have in common: they put F, or ¬F, at j. */
type Satisfaction = (j: F.Place, body: F.Formula) => F.Formula;
const AT: Satisfaction = F.at;
const NOT_AT: Satisfaction = (j, body) => F.not(F.at(j, body));

/** How a proof by hand can get stuck. */
const DEAD_END = "this is a dead end, not a model: the first block needed Name before it was left";

function rules(line: Premiss, branch: Branch): Inferences {
  const blocks = branch.use(Blocks);
  const boolean = (): Inferences => blocks.within(line.world, connective(line, branch));
  return match(line.formula)
    .with({ kind: "nominal" }, ({ name }) => nomStar(line, name, branch))
    .with({ kind: "diamond", body: { kind: "nominal" } }, () => undefined)
    .with({ kind: "diamond" }, (f) => diamond("◇", line, f, AT, blocks))
    .with({ kind: "box" }, (f) => box("□", line, f, AT, branch))
    .with({ kind: "at" }, (f) => inBlock("@", line, f.target.name, f.body, blocks))
    .with({ kind: "not" }, ({ body }) =>
      match(body)
        .with({ kind: "box" }, (f) => diamond("¬□", line, f, NOT_AT, blocks))
        .with({ kind: "diamond" }, (f) => box("¬◇", line, f, NOT_AT, branch))
        .with({ kind: "at" }, (f) => inBlock("¬@", line, f.target.name, F.not(f.body), blocks))
        .otherwise(boolean))
    .with({ kind: BOOLEAN }, boolean)
    .with({ kind: ATOM }, () => undefined)
    .with(
      { kind: P.union("everywhere", "somewhere", "elsewhere") },
      { kind: BEYOND },
      () => undefined,
    )
    .exhaustive();
}

/** ◇F gives ◇j and @j F, and ¬□F gives ◇j and ¬@j F, for a new j. */
function diamond(
  rule: string,
  line: Premiss,
  { program, body }: Modal,
  there: Satisfaction,
  blocks: Blocks,
): Inferences {
  const i = line.world;
  const conclusions = (j: F.Place): F.Formula[] => [F.diamond(program, j), there(j, body)];
  return blocks.within(
    i,
    create(rule, [line], (j) => conclusions(F.nominal(j)).map((formula) => holds(i, formula))),
  );
}

/** □F and ◇j give @j F, and ¬◇F and ◇j give ¬@j F. */
function box(
  rule: string,
  line: Premiss,
  { program, body }: Modal,
  there: Satisfaction,
  branch: Branch,
): Inferences {
  const i = line.world, blocks = branch.use(Blocks), links = branch.use(Relational).at(i);
  return eachSuccessor(
    roleOf(program)!,
    links,
    (j, link) => blocks.within(i, infer(rule, [line, link], [holds(i, there(F.nominal(j), body))])),
  );
}

/** @i F gives F, and ¬@i F gives ¬F, in an i-block. The premiss may stand in any block. */
function inBlock(
  rule: string,
  line: Premiss,
  i: string,
  body: F.Formula,
  blocks: Blocks,
): Inferences {
  return blocks.within(i, at(rule, line, i, body), { citesOpening: true });
}

/** If j and F are in i-blocks and F comes from the root formula, a j-block gets F. */
function nomStar(line: Premiss, j: string, branch: Branch): Inferences {
  const blocks = branch.use(Blocks), names = branch.use(Names), i = line.world;
  if (j === i || !names.isRootNominal(j)) return undefined;
  const copy = (other: Premiss): Inferences =>
    blocks.within(j, infer("Nom*", [other, line], [holds(j, other.formula)]), { from: i });
  return [
    names.isRootNominal(i) ? copy(blocks.openingAbove(line)) : undefined,
    names.copiesAlong(line)
      ? branch.formulasAt(i).each((other) => names.isCopied(other) ? copy(other) : undefined)
      : undefined,
  ];
}

/** One world for each class of equal nominals, as the blocks of the oldest of them describe it. */
function open(branch: Branch): Outcome {
  if (branch.use(Blocks).lacksName()) return { status: "unknown", reason: DEAD_END };
  const names = branch.use(Names), worldOf = (i: string): string => names.oldest(i);
  const unwritten = edgesOf(branch).filter(({ from }) => worldOf(from) === from);
  return { status: "sat", structure: readModel(branch, { worldOf, unwritten }) };
}

/** The calculus `seligman`. */
export const calculus: Calculus = {
  start: startWith(Blocks, Names, Relational),
  rules: (line, branch) =>
    line.kind === "formula" ? [branch.use(Blocks).moves(line), rules(line, branch)] : undefined,
  open,
  clash: (fact, branch) => branch.use(Blocks).against(fact) ?? branch.against(fact),
  deny: denial,
  priority: (inference, branch) => branch.use(Blocks).priority(inference),
  byHand: unrestricted,
  remarks: (branch) =>
    branch.use(Blocks).lacksName() ? [{ kind: "note", text: "but incomplete" }] : [],
  switches: { oneWayCopying: true, rootNominalsFirst: true },
  textbook: { oneWayCopying: false, rootNominalsFirst: false },
  stem: "n",
  prefixes: false,
};

/** The method `seligman`. */
export const prover: Prover = proverFor(calculus);
