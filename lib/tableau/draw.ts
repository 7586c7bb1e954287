// Turns the record of a search into the tree that pictures read. Lines and steps are numbered in
// the order in which they were made, so that a tableau made by hand keeps its numbers as it grows.
import { relation } from "../syntax/formula.ts";
import type { Fact, Line } from "./calculus.ts";
import type { Content, End, ProofTree, Remark, Segment, Step } from "./derivation.ts";
import { prune } from "./prune.ts";
import type { Entry, Recorder, Stretch } from "./recorder.ts";
import { closeGaps } from "./renaming.ts";
import type { Search } from "./search.ts";

/** A tableau, and the number that it gives to a line of the search. */
export interface Drawing {
  readonly tree: ProofTree;
  numberOf(line: Line | undefined): number | undefined;
}

/** What a fact looks like in a tableau. */
export function contentOf(fact: Fact, prefixes = true): Content {
  switch (fact.kind) {
    case "formula":
      return prefixes
        ? { kind: "formula", world: fact.world, formula: fact.formula }
        : { kind: "formula", formula: fact.formula };
    case "edge":
      return { kind: "edge", from: fact.from, program: relation(fact.relation), to: fact.to };
    case "text":
      return { kind: "text", text: fact.text };
    default:
      return { kind: fact.kind, left: fact.left, right: fact.right };
  }
}

/** Draws a search as it stands, or only its first `most` inferences. */
export function draw(search: Search, recorder: Recorder, most = Infinity): Drawing {
  const stretches = allStretches(prune(recorder.root, most));
  const entries = stretches.flatMap((stretch) => stretch.entries)
    .sort((a, b) => a.act.time - b.act.time);
  const numbers = new Map(entries.map((entry, i) => [entry, i + 1]));
  const numbered = (list: readonly Entry[]): number[] => [
    ...new Set(list.map((entry) => numbers.get(entry)!)),
  ];
  const numberOf = (line?: Line): number | undefined =>
    line && numbers.get(recorder.entryOf(line)!);
  const { steps, stepOf } = stepsOf(entries, numbered);
  const renamed = search.status === "closed" ? closeGaps(stretches, search.branch) : undefined;
  const openEnd = search.status === "open" && !recorder.full
    ? recorder.current.entries.at(-1) ?? null
    : undefined;

  function endOf({ entries, clash }: Stretch): End {
    if (clash) {
      const step = entries.length > 0 ? stepOf.get(entries.at(-1)!)! : 0;
      return { kind: "closed", clash: numbered(clash.entries).sort((a, b) => a - b), step };
    }
    if ((entries.at(-1) ?? null) !== openEnd) return { kind: "unfinished" };
    return { kind: "open", remarks: remarksOn(search, numberOf), step: steps.length - 1 };
  }

  const segments = new Map<Stretch, Segment>();
  for (const stretch of stretches.toReversed()) {
    const lines = stretch.entries.map((entry) => ({
      id: numbers.get(entry)!,
      content: contentOf(renamed?.get(entry) ?? entry.fact, search.calculus.prefixes),
      step: stepOf.get(entry)!,
      ...entry.fact.opensBlock && { opensBlock: true },
    }));
    for (const entry of stretch.entries.filter(({ fact }) => fact.retires)) {
      // A line above the last split may live on in other branches.
      const retires = entry.fact.retires!.map(({ kind, line }) => ({ kind, line: numberOf(line)! }))
        .filter(({ line }) => line >= lines[0].id);
      steps[stepOf.get(entry)!] = { ...steps[stepOf.get(entry)!], retires };
    }
    const children = stretch.fork?.ways.map((way) => segments.get(way)!);
    segments.set(
      stretch,
      children ? { lines, children } : { lines, children: [], end: endOf(stretch) },
    );
  }
  const root = segments.get(stretches[0])!;
  const captions = recorder.full || recorder.time > most + 1
    ? [
      `This is only the beginning of a search of ${
        search.stats.steps.toLocaleString("en-US")
      } steps.`,
    ]
    : [];
  return { tree: { kind: "tree", root, steps, ...captions.length > 0 && { captions } }, numberOf };
}

/** Parents before children, and children from left to right. */
function allStretches(root: Stretch): Stretch[] {
  const all = [root];
  for (const stretch of all) for (const way of stretch.fork?.ways ?? []) all.push(way);
  return all;
}

/** One step for each act, except that a conclusion with premisses of its own has its own. */
function stepsOf(
  entries: readonly Entry[],
  numbered: (entries: readonly Entry[]) => number[],
): { steps: Step[]; stepOf: Map<Entry, number> } {
  const steps: (Step & { conclusions: number[] })[] = [];
  const stepOf = new Map<Entry, number>();
  if (entries[0]?.act.time !== 0) steps.push({ rule: "input", premisses: [], conclusions: [] });
  entries.forEach((entry, i) => {
    const { act, source } = entry, before = entries[i - 1];
    if (act !== before?.act || source.length > 0 || before.source.length > 0) {
      const premisses = numbered([...source, ...act.premisses]);
      steps.push({
        rule: act.rule,
        premisses,
        conclusions: [],
        ...act.remark && { remark: act.remark },
      });
    }
    steps.at(-1)!.conclusions.push(i + 1);
    stepOf.set(entry, steps.length - 1);
  });
  return { steps, stepOf };
}

function remarksOn(search: Search, numberOf: Drawing["numberOf"]): Remark[] {
  const { agenda, branch, calculus } = search;
  const obstacles = agenda.obstacles().map(([{ premisses }, why]) => ({
    kind: why.kind,
    text: why.text,
    line: premisses[0],
  }));
  const remarks = new Map<string, Remark>();
  for (const { kind, text, line: about } of [...obstacles, ...calculus.remarks?.(branch) ?? []]) {
    const line = numberOf(about);
    if (kind) remarks.set(`${line} ${text}`, { kind, text, ...line && { line } });
  }
  return [...remarks.values()];
}
