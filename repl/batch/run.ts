// The commands `sat` and `prove`. One problem is shown with its evidence; several get a row each.
import { loading } from "../../lib/api/parts.ts";
import type { Result } from "../../lib/api/result.ts";
import { HyLabError, printable } from "../../lib/syntax/errors.ts";
import { keepAllTrees } from "../../lib/syntax/intern.ts";
import { writeWhole } from "../files.ts";
import { Flags, misuse, READING } from "../flags.ts";
import { complain, drawing, explain, STATUS, write } from "../output.ts";
import { list, type Listing, reportOf, type Request, solve, sourceOf } from "./job.ts";
import { jsonLine, placed, szsLine } from "./lines.ts";

/** Runs the command and returns its exit status. */
export async function run(question: "sat" | "prove", args: readonly string[]): Promise<number> {
  const valued = [...READING, "method", "switch", "jobs", "save"];
  const flags = new Flags(args, valued, ["json", "quiet", "full"]), { operands } = flags;
  const request = {
    question,
    options: flags.options,
    format: flags.format,
    json: flags.has("json"),
  };
  const jobs = flags.get("jobs") ?? "1";
  if (!/^0*[1-9]\d*$/.test(jobs)) misuse(`--jobs is a number from 1 up, not "${printable(jobs)}".`);
  if (request.json && flags.has("quiet")) misuse("Choose one of --json and --quiet.");
  if (operands.length === 0) misuse(`${question} needs a file, -e TEXT, or - to read its input.`);
  if (flags.has("save")) (await import("../export.ts")).formOf(flags.get("save")!);

  const path = "path" in operands[0] ? operands[0].path : undefined;
  let first;
  if (operands.length === 1) {
    try {
      const source = sourceOf(operands[0]), listing = await list(source, request);
      if (listing.entries.length === 1) return await single(listing, path, request, flags);
      first = { source, listing };
    } catch (error) {
      complain(placed({ path }, explain(error)));
      return STATUS.error;
    }
  }
  if (flags.has("save")) throw new HyLabError("--save takes one problem, and here are several.");
  const { several } = await import("./several.ts");
  return await several(operands, request, { jobs: Number(jobs), quiet: flags.has("quiet"), first });
}

async function single(
  listing: Listing,
  path: string | undefined,
  request: Request,
  flags: Flags,
): Promise<number> {
  keepAllTrees();
  const result = await solve(listing, 0, request), full = flags.has("full");
  const report = await reportOf(result, listing.entries[0], request);
  if (request.json) write(jsonLine({}, report));
  else if (flags.has("quiet")) write(result.verdict);
  else {
    write(await loading(() => result.toText({ ...drawing(), full })));
    if (report.szs) write(szsLine({ path }, report.szs));
  }
  if (flags.has("save") && !await save(result, flags.get("save")!)) return STATUS.error;
  return result.verdict === "unknown" ? STATUS.unknown : STATUS.done;
}

async function save(result: Result, path: string): Promise<boolean> {
  const { exported, formOf } = await import("../export.ts"), form = formOf(path);
  try {
    writeWhole(path, form === "hl" ? `${result.problem}\n` : await exported(result, form));
    return true;
  } catch (error) {
    complain(explain(error));
    return false;
  }
}
