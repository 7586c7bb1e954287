// What lib cannot ask for itself, since it also runs in browsers: memory in use, and the width of
// the terminal. None of this needs a permission.
import { setTerminalWidth } from "../lib/api/shown.ts";
import { setWatchdog } from "../lib/syntax/budget.ts";

/** A search is stopped at this many bytes, which keeps the whole process under 2 GB. */
const MEMORY = 1.6e9;
/** An input of millions of subformulas gets more, up to this, which is short of V8's heap limit. */
const MOST_MEMORY = 3.6e9;
/** The room that a search has in a process that was already that large when it began. */
const HEADROOM = 0.3e9;

interface Host {
  Deno?: {
    memoryUsage(): { heapUsed: number; external: number };
    consoleSize(): { columns: number };
  };
  process?: {
    memoryUsage(): { heapUsed: number; external: number };
    stdout?: { columns?: number };
    exitCode?: number;
  };
}

const host = globalThis as Host;
let baseline = Infinity;

function memoryAlarm(inputBytes: number): string | undefined {
  const usage = (host.Deno ?? host.process)?.memoryUsage?.();
  if (!usage) return undefined;
  const used = usage.heapUsed + usage.external;
  baseline = Math.min(baseline, used);
  const limit = Math.min(Math.max(MEMORY, HEADROOM + inputBytes), MOST_MEMORY);
  if (used < Math.max(limit, baseline + HEADROOM)) return undefined;
  // What this search leaves behind may not be collected before the next one starts.
  baseline = used;
  return `it ran out of memory (the limit is ${(limit / 1e9).toFixed(1)} GB)`;
}

/** The width of the terminal, if there is one. */
export function columns(): number | undefined {
  try {
    return (host.Deno ? host.Deno.consoleSize().columns : host.process?.stdout?.columns) ||
      undefined;
  } catch {
    return undefined;
  }
}

/** Connects lib to the host. `interrupted` may give a further reason to stop a search. */
export function connectHost(interrupted?: () => string | undefined): void {
  setWatchdog((inputBytes) => interrupted?.() ?? memoryAlarm(inputBytes));
  setTerminalWidth(columns);
}

/** Loads the command line and runs it. A computed specifier keeps it out of what importers fetch. */
export async function runCommandLine(): Promise<void> {
  let main;
  try {
    ({ main } = await import(import.meta.resolve("./main.ts")));
  } catch (error) {
    const [cause] = (error as Error).message.split("\n");
    console.error(`error: The command line is run with deno run -A, and did not load: ${cause}`);
    return void (host.process!.exitCode = 2);
  }
  await main();
}
