// The command line's front door. Each command is loaded only when it is asked for, since loading
// them all would take longer than deciding a small formula.
import { complain, explain, STATUS, write } from "./output.ts";

/** Runs the command that the process was started with, and ends the process. */
export async function main(): Promise<void> {
  Deno.exit(await dispatch(Deno.args).catch((error) => (complain(explain(error)), STATUS.error)));
}

async function dispatch([command, ...args]: readonly string[]): Promise<number> {
  if (command === "sibyl") return await call("./sibyl/main.ts", "sibyl", args);
  const flags = [command, ...args.slice(0, args.includes("--") ? args.indexOf("--") : undefined)];
  if (command === "help" || flags.includes("--help") || flags.includes("-h")) {
    write((await import("./usage.ts")).USAGE);
    return STATUS.done;
  }
  if (flags.includes("--version") || command === "-V") {
    write(`hylab ${(await import("./usage.ts")).VERSION}`);
    return STATUS.done;
  }
  switch (command) {
    case "sat":
    case "prove":
      return await call("./batch/run.ts", "run", command, args);
    case "convert":
      return await call("./convert.ts", "convert", args);
    case "kernel":
      return await call("../kernels/main.ts", "kernel", args);
    case undefined:
      return await call("./interactive/start.ts", "start");
    default:
      throw (await import("./usage.ts")).noSuchCommand(command);
  }
}

/** Runs a module's function. Deno would read ahead behind a literal import, adding a tenth to start-up. */
async function call(path: string, name: string, ...args: unknown[]): Promise<number> {
  return await (await import(import.meta.resolve(path)))[name](...args);
}
