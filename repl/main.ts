// The command line's front door. Each command is loaded only when it is asked for, since loading
// them all would take longer than deciding a small formula.
import { complain, explain, STATUS, write } from "./output.ts";

/** Runs the command that the process was started with, and ends the process. */
export async function main(): Promise<void> {
  Deno.exit(await dispatch(Deno.args).catch((error) => (complain(explain(error)), STATUS.error)));
}

async function dispatch([command, ...args]: readonly string[]): Promise<number> {
  if (command === "sibyl") return await (await import("./sibyl/main.ts")).sibyl(args);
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
      return await (await import("./batch/run.ts")).run(command, args);
    case "convert":
      return await (await import("./convert.ts")).convert(args);
    case "kernel":
      return await (await import("../kernels/main.ts")).kernel(args);
    case undefined:
      return await (await import("./interactive/start.ts")).start();
    default:
      throw (await import("./usage.ts")).noSuchCommand(command);
  }
}
