// What the verbosity levels print, and what -tex writes.
import type { Block, Phrase } from "../../lib/render/document.ts";
import { printable } from "../../lib/syntax/errors.ts";
import { nominal } from "../../lib/syntax/formula.ts";
import { print } from "../../lib/syntax/print.ts";
import { sayName } from "../../lib/tableau/wording.ts";
import { write } from "../output.ts";
import type { Explored, Listener, Row } from "./journal.ts";
import type { Options } from "./options.ts";

const FORMULA_LENGTH = 2000;
/** A LaTeX file takes no further closed branch once it has this many rows. */
const TEX_ROWS = 10_000;

/** Prints a search as it goes, and gathers its branches. */
export class Report implements Listener {
  private readonly branches: Explored[] = [];
  private closedCount = 0;
  private rows = 0;

  constructor(private readonly options: Options) {}

  added(row: Row): void {
    if (this.options.verbosity >= 3) write(this.say(row));
  }

  closed(clash: readonly number[], rows: () => Row[]): void {
    this.closedCount++;
    if (this.options.verbosity >= 3) {
      write(`Branch ${this.closedCount} is closed by ${clash.join(" and ")}.`);
    }
    if (!this.options.tex || this.rows > TEX_ROWS) return;
    this.branches.push({ rows: rows(), clash });
    this.rows += this.branches.at(-1)!.rows.length;
  }

  /** Tells of the complete open branch: its nodes, and the same with their earlier labels. */
  open(nodes: readonly Row[], history: readonly Row[]): void {
    const { verbosity } = this.options;
    this.branches.push({ rows: history });
    if (verbosity < 2) return;
    write(verbosity === 2 ? "From the complete open branch:" : "The complete open branch:");
    for (const row of nodes) if (verbosity > 2 || describesModel(row)) write(this.say(row));
  }

  /** The document of the branches. */
  blocks(verdict: string): Block[] {
    const { path, tex } = this.options;
    const missing = this.closedCount - this.branches.filter(({ clash }) => clash).length;
    const blocks: Block[] = [
      { kind: "headline", word: verdict, tone: "strong", about: [path!.replace(/^.*[/\\]/s, "")] },
      ...this.branches.flatMap((branch, i) =>
        blocksOf(branch, branch.clash ? i + 1 : this.closedCount + 1, tex === "-tex")
      ),
    ];
    if (missing === 0) return blocks;
    return [...blocks, {
      kind: "paragraph",
      phrase: [`${missing} more closed branches are left out.`],
    }];
  }

  private say(row: Row): string {
    const { number, label, rule, premisses, parent } = row;
    if (typeof label === "string") return `By ${number}, ${printable(label)}:`;
    const formula = print(label.formula, "unicode", { limit: FORMULA_LENGTH, display: true });
    const origin = `(${[rule, premisses.join(", ")].join(" ").trim()}${
      parent === undefined ? "" : `; child of ${parent}`
    })`;
    const status = statusOf(row, (n) => n);
    return [
      `${String(number).padStart(5)}) ${sayName(label.world)}: ${printable(formula)}`,
      this.options.verbosity >= 4 && origin,
      status && `[${status}]`,
    ].filter(Boolean).join("  ");
  }
}

/** Whether a node is blockable, relational, or a proposition or its negation. */
function describesModel({ label }: Row): boolean {
  if (typeof label === "string") return false;
  const { formula } = label, atom = formula.kind === "not" ? formula.body : formula;
  return atom.kind === "prop" || formula.kind === "diamond" || formula.kind === "somewhere";
}

function statusOf({ blocker }: Row, numberOf: (number: number) => number): string {
  if (blocker === undefined) return "";
  return blocker === "phantom" ? blocker : `blocked by ${numberOf(blocker)}`;
}

/** A branch's heading, its nodes, and its offspring relation. */
function blocksOf({ rows, clash }: Explored, place: number, renumber: boolean): Block[] {
  const numbers = new Map([...new Set(rows.map(({ number }) => number))].map((n, i) => [n, i]));
  const numberOf = (number: number): number => renumber ? numbers.get(number)! : number;
  const list = (some: readonly number[]): string => [...new Set(some)].map(numberOf).join(", ");
  const cells = (row: Row): Phrase[] => {
    const { number, label, rule, premisses } = row;
    const origin = [premisses.length > 0 ? `(${rule}) ${list(premisses)}` : rule];
    if (typeof label === "string") return [[], [{ text: label, tone: "strong" }], origin, []];
    const statement = [nominal(label.world), ": ", label.formula];
    return [[`${numberOf(number)})`], statement, origin, [statusOf(row, numberOf)]];
  };
  const families = Map.groupBy(
    rows.filter(({ parent }) => parent !== undefined),
    (row) => row.parent!,
  );
  const offspring = [...families].map(([parent, children]) =>
    `${numberOf(parent)} is the parent of ${list(children.map(({ number }) => number))}. `
  );
  const end = clash ? `closed by ${list(clash)}` : "complete and open";
  return [
    { kind: "paragraph", phrase: [`Branch ${place}: ${end}`], tone: "strong" },
    { kind: "table", head: ["node", "label", "rule", ""], rows: rows.map(cells) },
    {
      kind: "paragraph",
      phrase: [
        "Offspring: ",
        ...offspring,
        `All ${families.size > 0 ? "other " : ""}nodes are roots.`,
      ],
    },
  ];
}
