// The benchmark files of the Logics Workbench: a title, then numbered formulas between `begin` and
// `end`, each to be proved. A colon occurs only after a number, which finds them without parsing.
import type { Logic } from "../syntax/frame.ts";
import { Problem } from "../syntax/problem.ts";
import type { Formula } from "../syntax/tree.ts";
import type { Entry, Reader } from "./entry.ts";
import { parse } from "./grammars/lwb.generated.js";
import { Source } from "./source.ts";

interface Label {
  readonly name: string;
  readonly start: number;
  readonly end: number;
}

/** Reads an LWB file. */
export const read: Reader = (text, context) => {
  const file: Source = new Source("LWB", text);
  const begin = /(?<=^[ \t]*)begin\b\s*/im.exec(text);
  if (!begin) file.fail(`Expected a line "begin" in this LWB file`, 0);
  const first = begin.index + begin[0].length, last = text.trimEnd().length - "end".length;
  if (!/^\send/i.test(text.slice(last - 1))) {
    file.fail(`Expected a last line "end" in this LWB file`, last + "end".length);
  }
  const labels = labelsIn(text, first, file);
  if (labels[0]?.start !== first) file.fail(`Expected a numbered formula, as in "1: p0"`, first);

  const logic = logicIn(text.slice(0, begin.index)) ?? logicIn(context.fileName ?? "");
  return labels.map(({ name, end }, i): Entry => ({
    name,
    asks: "prove",
    problem(budget = context.budget): Problem {
      const source = new Source("LWB", text, budget, end, labels[i + 1]?.start ?? last);
      return new Problem({ formulas: [source.parse<Formula>(parse)], logic });
    },
  }));
};

function labelsIn(text: string, from: number, file: Source): Label[] {
  const labels: Label[] = [];
  for (let colon = text.indexOf(":", from); colon >= 0; colon = text.indexOf(":", colon + 1)) {
    const label = /(?<=\s)(\d+)[ \t]*$/.exec(text.slice(Math.max(0, colon - 40), colon));
    if (!label) file.fail(`Expected a formula's number before ":"`, colon);
    labels.push({ name: label[1], start: colon - label[0].length, end: colon + 1 });
  }
  return labels;
}

/** The logic that a name such as `s4_grz_p.txt` starts with. */
function logicIn(title: string): Logic | undefined {
  const prefix = /(?:^|[\s/\\])(k|kt|s4)_[^\s/\\]*\s*$/i.exec(title.slice(-300))?.[1].toUpperCase();
  return prefix === "KT" ? "T" : prefix as Logic | undefined;
}
