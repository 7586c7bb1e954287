// Many problems: each file is read when its turn comes, and the rows appear in the order of the input
// however many workers there are.
import type { Operand } from "../flags.ts";
import { explain } from "../output.ts";
import {
  attempt,
  list,
  type Listing,
  type Report,
  type Request,
  type Source,
  sourceOf,
} from "./job.ts";
import type { Place } from "./lines.ts";
import { Table } from "./table.ts";
import { Lane } from "./lane.ts";

interface Opened {
  readonly source: Source;
  readonly listing: Listing;
}

/** A problem that waits for its turn, or a file that could not be read. */
type Task =
  & { readonly row: number; readonly place: Place }
  & (Opened & { readonly index: number } | { readonly error: string });

/** How to go about it. `first` is the first operand, if it has been read already. */
interface Manner {
  readonly jobs: number;
  readonly quiet: boolean;
  readonly first?: Opened;
}

/** After this long a problem may have left much garbage, which is collected only between tasks. */
const LONG_MS = 20;

/** Decides every problem of the operands and returns the exit status. */
export async function several(
  operands: readonly Operand[],
  request: Request,
  { jobs, quiet, first }: Manner,
): Promise<number> {
  const table = new Table(operands, request.json ? "json" : quiet ? "quiet" : "rows");
  const queue = tasks(operands, request, table, first);
  const work = async (lane?: Lane): Promise<void> => {
    for await (const task of queue) {
      table.begin(task.place);
      const report: Report = "error" in task
        ? task
        : await (lane?.attempt(task.source, task.index, request) ??
          attempt(task.listing, task.index, request));
      table.add(task.row, task.place, report);
      if (!lane && report.ms! > LONG_MS) await new Promise((resume) => setTimeout(resume));
    }
    lane?.dismiss();
  };
  const lanes = Math.min(jobs, MOST_JOBS);
  await Promise.all(Array.from({ length: lanes }, () => work(jobs > 1 ? new Lane() : undefined)));
  return table.finish();
}

const MOST_JOBS = 256;

async function* tasks(
  operands: readonly Operand[],
  request: Request,
  table: Table,
  first?: Opened,
): AsyncGenerator<Task> {
  let row = 0;
  for (const [at, operand] of operands.entries()) {
    const path = "path" in operand ? operand.path : undefined;
    const unnamed = path === undefined && operands.length > 1 ? `-e ${at + 1}` : undefined;
    let opened: Opened;
    try {
      opened = first ?? await open(operand, request);
    } catch (error) {
      yield { row: row++, place: { path, name: unnamed }, error: explain(error) };
      continue;
    }
    const places = opened.listing.entries.map(({ name }) => ({ path, name: name ?? unnamed }));
    table.expect(places);
    for (const [index, place] of places.entries()) yield { ...opened, row: row++, place, index };
  }
}

async function open(operand: Operand, request: Request): Promise<Opened> {
  const source = sourceOf(operand);
  return { source, listing: await list(source, request) };
}
