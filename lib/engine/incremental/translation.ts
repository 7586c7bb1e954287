// A prefixed tableau as clauses. Each prefixed formula is a literal, and each instance of a rule is
// the clause "not all premisses, or some conclusion". All branches live in the one set of clauses.
import type { Frame } from "../../syntax/frame.ts";
import type { Gate } from "../finite/circuit.ts";
import { Clauses } from "../finite/clauses.ts";

/** A formula at a prefix. */
export interface Entry {
  readonly gate: Gate;
  readonly literal: number;
  /** Whether the clauses that have it as a premiss are there. */
  processed: boolean;
  /** The prefix made for a processed diamond. */
  successor?: Prefix;
  /** The last round in which it was on the branch. */
  round: number;
}

/** A world of the tableau. */
export class Prefix {
  readonly entries = new Map<Gate, Entry>();
  /** Those that are processed. */
  readonly boxes: Entry[] = [];
  readonly diamonds: Entry[] = [];
}

/** The relation of a box or diamond. */
export function relationOf({ operation: op }: Gate): string | undefined {
  return "range" in op && op.range.over === "successors" ? op.range.role.name : undefined;
}

/** The clauses of the rule instances applied so far. */
export class Translation {
  readonly clauses = new Clauses();
  /** How many entries and prefixes there are. */
  entries = 0;
  prefixes = 1;

  constructor(private readonly frame: Frame) {}

  /** The entry of `prefix: gate`. A formula and its negation have opposite literals. */
  entry(prefix: Prefix, gate: Gate): Entry {
    let entry = prefix.entries.get(gate);
    if (entry) return entry;
    const opposite = gate.opposite && prefix.entries.get(gate.opposite);
    const literal = opposite ? opposite.literal ^ 1 : this.clauses.newLiteral();
    const processed = gate.operation.kind === "fact";
    prefix.entries.set(gate, entry = { gate, literal, processed, successor: undefined, round: 0 });
    this.entries++;
    return entry;
  }

  /** Whether the relation of a box or diamond has this property. */
  is(condition: "reflexive" | "transitive", gate: Gate): boolean {
    return this.frame.conditions.get(relationOf(gate)!)!.has(condition);
  }

  /** What a box asks of a successor. */
  demands(box: Gate): readonly Gate[] {
    return this.is("transitive", box) ? [box.parts[0], box] : box.parts;
  }

  /** Adds the clauses that have a pending formula as a premiss. */
  process(prefix: Prefix, entry: Entry): void {
    const { clauses } = this, { gate } = entry, unless = entry.literal ^ 1;
    const literal = (part: Gate, at = prefix): number => this.entry(at, part).literal;
    entry.processed = true;
    switch (gate.operation.kind) {
      case "and":
        for (const part of gate.parts) clauses.add(unless, literal(part));
        break;
      case "or":
        clauses.addClause([unless, ...gate.parts.map((part) => literal(part))]);
        break;
      case "some":
        this.prefixes++;
        clauses.add(unless, literal(gate.parts[0], entry.successor = new Prefix()));
        for (const box of prefix.boxes) this.propagate(box, entry);
        prefix.diamonds.push(entry);
        break;
      case "all":
        if (this.is("reflexive", gate)) clauses.add(unless, literal(gate.parts[0]));
        for (const diamond of prefix.diamonds) this.propagate(entry, diamond);
        prefix.boxes.push(entry);
    }
  }

  /** The box rule. The diamond is a premiss too, since without it there is no successor. */
  private propagate(box: Entry, diamond: Entry): void {
    if (relationOf(box.gate) !== relationOf(diamond.gate)) return;
    for (const demand of this.demands(box.gate)) {
      const { literal } = this.entry(diamond.successor!, demand);
      this.clauses.add(box.literal ^ 1, diamond.literal ^ 1, literal);
    }
  }
}
