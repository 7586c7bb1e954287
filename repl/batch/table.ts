// The rows of a run over many problems, with a line of progress below them on a terminal.
import type { Operand } from "../flags.ts";
import { columns } from "../host.ts";
import { complain, inColour, paint, send, STATUS, write } from "../output.ts";
import type { Report } from "./job.ts";
import { jsonLine, labelOf, type Place, placed, szsLine } from "./lines.ts";

const TONES = { sat: "yes", valid: "yes", unknown: "unknown" } as const;

/** Prints reports in the order of their rows, whatever order they come in. */
export class Table {
  private readonly early = new Map<number, [Place, Report]>();
  private readonly running = new Set<Place>();
  private readonly counts = new Map<string, number>();
  private readonly start = performance.now();
  private readonly showsProgress = Deno.stderr.isTerminal();
  private printed = 0;
  /** As far as is known: a file that has not been opened counts as one problem. */
  private total: number;
  private width = 0;

  constructor(operands: readonly Operand[], private readonly form: "rows" | "json" | "quiet") {
    this.total = operands.length;
    for (const operand of operands) if ("path" in operand) this.fit(operand);
  }

  /** Learns the problems of a file. */
  expect(places: readonly Place[]): void {
    this.total += places.length - 1;
    for (const place of places) this.fit(place);
  }

  begin(place: Place): void {
    this.running.add(place);
    this.progress();
  }

  add(row: number, place: Place, report: Report): void {
    this.running.delete(place);
    this.early.set(row, [place, report]);
    if (this.showsProgress) send(Deno.stderr, "\r\x1b[K");
    for (let next; (next = this.early.get(this.printed)); this.early.delete(this.printed++)) {
      this.print(...next);
    }
    this.progress();
  }

  /** Sums up, on a terminal, and returns the exit status. */
  finish(): number {
    if (this.form === "rows" && Deno.stdout.isTerminal()) {
      const counts = [...this.counts].map(([verdict, count]) => `${count} ${verdict}`).join(", ");
      write(paint(`${counts} in ${duration(performance.now() - this.start)}`, "quiet", inColour()));
    }
    if (this.counts.has("error")) return STATUS.error;
    return this.counts.has("unknown") ? STATUS.unknown : STATUS.done;
  }

  private fit(place: Place): void {
    this.width = Math.max(this.width, labelOf(place).length);
  }

  private print(place: Place, report: Report): void {
    const { verdict = "error", error, szs } = report;
    this.counts.set(verdict, (this.counts.get(verdict) ?? 0) + 1);
    if (this.form === "json") write(jsonLine(place, report));
    else write(this.form === "quiet" ? verdict : this.row(place, report));
    if (szs && this.form === "rows") write(szsLine(place, szs));
    if (error) complain(placed(place, error));
  }

  private row(place: Place, { verdict = "error", method, ms, reason }: Report): string {
    const color = inColour(), tone = TONES[verdict as keyof typeof TONES] ?? "no";
    const cells = [labelOf(place).padEnd(this.width), paint(verdict.padEnd(7), tone, color)];
    if (method) cells.push(duration(ms!).padStart(8), paint(method, "quiet", color));
    if (reason) cells.push(paint(`(${reason})`, "quiet", color));
    return cells.join("  ").trimEnd();
  }

  private progress(): void {
    if (!this.showsProgress || this.running.size === 0) return;
    const done = this.printed + this.early.size, names = [...this.running].map(labelOf).join(", ");
    const line = `[${done}/${this.total}] ${names}`.slice(0, (columns() ?? 80) - 1);
    send(Deno.stderr, `\r${paint(line, "quiet", inColour(Deno.stderr))}\x1b[K`);
  }
}

function duration(ms: number): string {
  return ms < 1000 ? `${ms.toFixed(1)} ms` : `${(ms / 1000).toFixed(2)} s`;
}
