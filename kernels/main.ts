// The command `kernel`. Users run `kernel install`, and Jupyter runs `kernel start`.
import { Flags, misuse } from "../repl/flags.ts";
import { STATUS, write } from "../repl/output.ts";
import { install } from "./install.ts";
import { launch } from "./launch.ts";

/** Runs the command and returns its exit status. */
export async function kernel([action, ...args]: readonly string[]): Promise<number> {
  if (action === "start" && args.length === 1) return await launch(args[0]);
  const flags = action === "install" ? new Flags(args, ["prefix"]) : undefined;
  if (!flags || flags.operands.length > 0) misuse("Expected kernel install [--prefix DIR].");
  const folder = install(flags.get("prefix"));
  write(`Installed the kernel hylab in ${folder}.\nIn Jupyter, choose the kernel "HyLab".`);
  return STATUS.done;
}
