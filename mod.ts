/**
 * HyLab, a workbench for hybrid and modal logic. Import it for the library, or run it for the REPL
 * and the command line.
 *
 * ```ts
 * import { hl, prove } from "./mod.ts";
 * console.log(prove(hl`[]p -> [][]p`, { logic: "T" }));
 * ```
 *
 * @module
 */
import { loadAll } from "./lib/api/parts.ts";
import { connectHost, runCommandLine } from "./repl/host.ts";

export * from "./lib/mod.ts";

connectHost();
if (import.meta.main) await runCommandLine();
else await loadAll();
