// Writes down a search as it goes, dead ends and all. `prune.ts` then finds what a proof needs of
// it, and `draw.ts` numbers that.
import type { Alternatives, Conclusion, Inference, Line } from "./calculus.ts";

/** Past this many lines the search goes on unrecorded, since the record would not fit in memory. */
const MAX_RECORDED = 400_000;

/** An inference that was made. */
export interface Act {
  readonly rule: string;
  readonly remark?: string;
  /** Acts are numbered as they happen. */
  readonly time: number;
  readonly premisses: readonly Entry[];
  readonly context: readonly Entry[];
  /** The worlds that it made. */
  readonly made: readonly string[];
  /** Whether the user chose it, so that it is shown even if no proof needs it. */
  readonly pinned: boolean;
}

/** A line that was written. */
export interface Entry {
  readonly fact: Conclusion;
  readonly act: Act;
  readonly source: readonly Entry[];
  /** Whether it holds only because its side of a split was taken. */
  readonly assumed: boolean;
}

/** A run of entries that ends in a split, in a clash, or for now. */
export interface Stretch {
  entries: Entry[];
  fork?: Fork;
  clash?: { readonly entries: readonly Entry[]; readonly time: number };
}

/** A split. */
export interface Fork {
  readonly act: Act;
  readonly ways: readonly Stretch[];
}

/** The record of one search. */
export class Recorder {
  readonly root: Stretch = { entries: [] };
  /** The end of the current branch. */
  current: Stretch = this.root;
  /** Whether it has stopped recording. */
  full = false;
  /** The number of acts so far. */
  time = 0;

  private readonly entries = new Map<Line, Entry>();
  /** The entries that a split wrote on the way just entered, before the branch had their lines. */
  private heads?: Map<Conclusion, Entry>;
  private act!: Act;
  private assuming = false;
  private size = 0;

  /** The entry of a line. */
  entryOf(line: Line): Entry | undefined {
    return this.entries.get(line);
  }

  /** Begins an inference. */
  step(by: Inference, context: readonly Line[], pinned: boolean, made: string[] = []): void {
    this.full = this.size > MAX_RECORDED;
    if (this.full) return;
    this.heads = undefined;
    this.assuming = false;
    this.act = {
      rule: by.rule,
      remark: by.remark,
      time: this.time++,
      premisses: this.lookUp(by.premisses),
      context: this.lookUp(context),
      made,
      pinned,
    };
  }

  /** Begins the denial of an alternative that failed. */
  lemma(by: Inference): void {
    this.step(by, [], false);
    this.assuming = true;
  }

  /** Notes a conclusion of the current inference. */
  write(line: Line, fact: Conclusion): void {
    if (this.full) return;
    this.entries.set(line, this.heads?.get(fact) ?? this.add(this.current, fact, this.assuming));
  }

  /** Ends the current branch. */
  close(lines: readonly Line[]): void {
    if (!this.full) this.current.clash = { entries: this.lookUp(lines), time: this.time - 1 };
  }

  /** Splits the current branch. */
  fork(alternatives: Alternatives): Fork | undefined {
    if (this.full) return undefined;
    const ways = alternatives.map((facts) => {
      const way: Stretch = { entries: [] };
      for (const fact of facts) this.add(way, fact, true);
      return way;
    });
    return this.current.fork = { act: this.act, ways };
  }

  /** Ends a way of a split whose conclusion `fact` clashes at once with `lines`. */
  refute(fork: Fork | undefined, place: number, fact: Conclusion, lines: readonly Line[]): void {
    if (!fork) return;
    const way = fork.ways[place], own = way.entries.find((entry) => entry.fact === fact)!;
    way.clash = { entries: [...this.lookUp(lines), own], time: fork.act.time };
  }

  /** Moves to a way of a split. */
  enter(fork: Fork | undefined, place: number): void {
    if (this.full || !fork) return;
    this.current = fork.ways[place];
    this.heads = new Map(this.current.entries.map((entry) => [entry.fact, entry]));
  }

  private add(stretch: Stretch, fact: Conclusion, assumed: boolean): Entry {
    const entry = { fact, act: this.act, source: this.lookUp(fact.source ?? []), assumed };
    stretch.entries.push(entry);
    this.size++;
    return entry;
  }

  private lookUp(lines: readonly Line[]): Entry[] {
    return lines.map((line) => this.entries.get(line)!);
  }
}
