// What a tableau says, in words that every medium shares: rows, the ends of branches and captions.
import type { Content, End, Line, ProofTree, Remark, Step } from "../tableau/derivation.ts";
import { count, grouped } from "./allowance.ts";
import { excerpt, type Gap, type Piece } from "./excerpt.ts";
import { type Ink, joined, type Mark, quiet, type Run, type Scribe } from "./spans.ts";

/** A line of a tableau, in four columns. */
export interface Row {
  readonly number: Run;
  readonly world: Run;
  readonly body: Run;
  /** The rule and its premisses. */
  readonly note: Run;
  readonly mark?: Mark;
  readonly opensBlock?: boolean;
}

/** A run of rows with no branching. */
export interface Branch {
  /** The index of the branch above, or -1. */
  readonly parent: number;
  readonly children: number[];
  readonly rows: readonly Row[];
  /** What stands below the rows: the clash, or that the branch is open and why. */
  readonly footer: readonly Run[];
  /** Whether the step in focus is the one that ended the branch. */
  readonly justEnded: boolean;
}

/** A tableau, ready to lay out. Its branches go from the top down and from left to right. */
export interface Tableau {
  readonly branches: readonly Branch[];
  readonly captions: readonly Run[];
}

/** How the two marks look where there is no colour. */
export const SIGNS: Readonly<Record<Mark, string>> = { premiss: "▹", conclusion: "▸" };

const INKS: Readonly<Partial<Record<Remark["kind"], Ink>>> = {
  deleted: "struck",
  replaced: "quiet",
  phantom: "quiet",
};

/** Words a proof tree, cut to the scribe's allowance. */
export function tableauOf(tree: ProofTree, scribe: Scribe): Tableau {
  const pieces = excerpt(tree, scribe.allowance);
  const rowOf = rowWriter(tree, pieces, scribe);
  const branches: Branch[] = [];
  let shown = 0, missing = 0;
  for (const piece of pieces) {
    const { parent, entries, segment } = piece, end = segment?.end;
    branches[parent]?.children.push(branches.length);
    branches.push({
      parent,
      children: [],
      rows: segment ? entries.map(rowOf) : [],
      footer: segment ? footerOf(end, scribe) : gapFooter(piece),
      justEnded: !!end && "step" in end && end.step === tree.focus,
    });
    for (const entry of entries) "missing" in entry ? missing += entry.missing : shown++;
  }
  const captions = scribe.captions([...focusCaption(tree), ...tree.captions ?? []], [
    missing > 0 && `${grouped(missing)} of the ${count(shown + missing, "line")}`,
    missing === 0 && pieces.some((piece) => !piece.segment) && "some branches",
  ]);
  return { branches, captions };
}

/** Says which step is in focus and how it is marked. */
export function focusCaption(
  { steps, focus }: { readonly steps: readonly Step[]; readonly focus?: number },
): string[] {
  if (focus === undefined || !steps[focus]) return [];
  const { rule, remark, premisses, conclusions } = steps[focus];
  const key = [
    premisses.length > 0 && `${SIGNS.premiss} marks what it uses`,
    conclusions.length > 0 && `${SIGNS.conclusion} marks what it adds`,
  ].filter(Boolean).join("; ");
  const what = remark ? `: ${remark.replace(/\.$/, "")}` : "";
  return [`Step ${focus}${rule && ` (${rule})`}${what}.${key && ` ${key}.`}`];
}

/** The marks of the step in focus, by the id of a line or node. */
export function marksOf(step: Step | undefined): Map<number, Mark> {
  const marks = new Map<number, Mark>();
  for (const id of step?.premisses ?? []) marks.set(id, "premiss");
  for (const id of step?.conclusions ?? []) marks.set(id, "conclusion");
  return marks;
}

function rowWriter(
  { steps, focus }: ProofTree,
  pieces: readonly Piece[],
  scribe: Scribe,
): (entry: Line | Gap) => Row {
  const marks = marksOf(steps[focus ?? -1]), states = statesOf(pieces, steps);
  return (entry) => {
    if ("missing" in entry) {
      const body = [quiet(count(entry.missing, "line"))];
      return { number: [quiet("⋮")], world: [], body, note: [] };
    }
    const { id, content, step, opensBlock } = entry;
    const state = states.get(id), mark = marks.get(id);
    const ink = state && INKS[state];
    const note = [justification(steps[step], scribe)];
    if (state) note.push([{ text: `[${state}]`, ink: "unknown" }]);
    return {
      number: [quiet(`${mark ? `${SIGNS[mark]} ` : ""}${id}.`)],
      ...columnsOf(content, ink, scribe),
      note: joined(note.filter((run) => run.length > 0), " "),
      mark,
      opensBlock,
    };
  };
}

/** The lines that steps or open branches say are blocked, phantoms, replaced or deleted. */
function statesOf(pieces: readonly Piece[], steps: readonly Step[]): Map<number, Remark["kind"]> {
  const states = new Map<number, Remark["kind"]>();
  for (const step of steps) for (const { kind, line } of step.retires ?? []) states.set(line, kind);
  for (const { segment } of pieces) {
    if (segment?.end?.kind !== "open") continue;
    for (const { kind, line } of segment.end.remarks) {
      if (line !== undefined && kind !== "note") states.set(line, kind);
    }
  }
  return states;
}

function columnsOf(
  content: Content,
  ink: Ink | undefined,
  scribe: Scribe,
): Pick<Row, "world" | "body"> {
  const world = (name?: string): Run => name ? [scribe.name(name, ink ?? "world")] : [];
  switch (content.kind) {
    case "formula": {
      const prefix = world(content.world).flatMap((name) => [name, { text: ":", ink: name.ink }]);
      return { world: prefix, body: [scribe.tree(content.formula, ink)] };
    }
    case "edge": {
      const arrow = { ...scribe.arrow(content.program), ink };
      return { world: world(content.from), body: [arrow, { text: " " }, ...world(content.to)] };
    }
    case "same":
    case "distinct": {
      const sign = { text: content.kind === "same" ? "= " : "≠ ", ink };
      return { world: world(content.left), body: [sign, ...world(content.right)] };
    }
    case "text":
      return { world: [], body: [scribe.words(content.text, ink, scribe.allowance.formula)] };
  }
}

function justification(step: Step | undefined, scribe: Scribe): Run {
  if (!step?.rule) return [];
  const rule = scribe.words(step.rule, "quiet", Math.max(12, scribe.allowance.name)).text;
  return [quiet(step.premisses.length ? `(${rule}) ${numbers(step.premisses, scribe)}` : rule)];
}

function numbers(ids: readonly number[], scribe: Scribe): string {
  return scribe.some(ids, (id) => [quiet(String(id))]).map((run) => run[0].text).join(", ");
}

function footerOf(end: End | undefined, scribe: Scribe): Run[] {
  if (!end) return [];
  if (end.kind === "unfinished") return [[quiet("⋮ unfinished")]];
  if (end.kind === "closed") {
    return [[{ text: `× ${numbers(end.clash, scribe)}`.trimEnd(), ink: "no" }]];
  }
  const remarks = [...new Set(end.remarks.map((remark) => remark.text))];
  return [
    [{ text: "○ open", ink: "yes" }],
    ...scribe.some(remarks, (text) => [scribe.words(text, "quiet", scribe.allowance.formula)]),
  ];
}

function gapFooter({ entries, closed }: Piece): Run[] {
  const lines = [quiet(`⋮ ${count((entries[0] as Gap).missing, "line")}`)];
  return closed ? [lines, [{ text: "all closed", ink: "no" }]] : [lines];
}
