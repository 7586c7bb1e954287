// KSP's files. Whether a formula is in `sos` or `usable` guides KSP's search and not its meaning;
// of the options, only `global` and the axioms of a modality change the problem.
import * as F from "../syntax/formula.ts";
import type { Formula, Of } from "../syntax/formula.ts";
import type { Condition } from "../syntax/frame.ts";
import { Problem } from "../syntax/problem.ts";
import { subtrees } from "../syntax/traverse.ts";
import { conditionsOf } from "./conditions.ts";
import { type Reader, readerOfOne } from "./entry.ts";
import { parse } from "./grammars/ksp.generated.js";
import { Source } from "./source.ts";

interface Word {
  name: string;
  at: number;
}

interface Item {
  formula: Formula;
  at: number;
}

interface File {
  settings: (Word | { relation: string; axioms: Word[] })[];
  lists: { kind: "formulas" | "clauses"; items: Item[] }[];
}

const AXIOMS: Readonly<Record<Condition, RegExp>> = {
  reflexive: /^(ref|t)$/,
  serial: /^ser$/,
  symmetric: /^sym$/,
  transitive: /^(trans|four[12]?)$/,
  euclidean: /^(euc[12]?|five)$/,
};

/** Reads a KSP file. */
export const read: Reader = readerOfOne((text, { budget }) => {
  const source = new Source("KSP", text, budget);
  const { settings, lists } = source.parse<File>(parse, { relation });
  if (lists.length === 0) source.fail(`Expected a list, such as "sos(formulas)."`, text.length);

  const modes = settings.flatMap((setting) => "name" in setting ? [setting.name] : []);
  const global = modes.lastIndexOf("global") > modes.lastIndexOf("local");
  const held = (formula: Formula): Formula => global ? F.everywhere(formula) : formula;
  const formulas = lists.flatMap(({ kind, items }) =>
    items.map((item) => kind === "clauses" ? clause(item, held, source) : held(item.formula))
  );
  const stated = settings.flatMap((setting) => {
    if ("name" in setting) return [];
    return setting.axioms.map((axiom) => [setting.relation, condition(axiom, source)] as const);
  });
  return new Problem({ formulas, conditions: conditionsOf(stated) });
});

/** Index 1, which is that of a bare `[]`, is `r`; index 2 is `r2`. */
function relation(index: string | null): Of<"relation"> {
  const name = (index ?? "1").replace(/^0+(?=\d)/, "");
  if (/^\d/.test(name)) return name === "1" ? F.R : F.relation(`r${name}`);
  return F.relation(/^r\d*$/.test(name) ? `${name}'` : name);
}

function condition({ name, at }: Word, source: Source): Condition {
  return (Object.keys(AXIOMS) as Condition[]).find((key) => AXIOMS[key].test(name)) ??
    source.fail(`The axiom ${name} is not supported`, at, "Use ref, ser, sym, trans or euc1.");
}

/** The clause `start => …` holds at the first world only, in global mode too. */
function clause({ formula, at }: Item, held: (f: Formula) => Formula, source: Source): Formula {
  const start = F.prop("start");
  const initial = formula.kind === "implies" && formula.left === start;
  const meaning = initial ? formula.right : held(formula);
  if (subtrees([meaning], source.budget).includes(start)) {
    source.fail(`"start" can only open a clause, as in "start => p"`, at);
  }
  return meaning;
}
