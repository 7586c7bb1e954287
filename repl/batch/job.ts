// One problem of a `sat` or `prove` command, from its text to what is printed for it. Jobs and their
// reports are plain data, so that a worker can do them too.
import { decide, planOf } from "../../lib/api/decide.ts";
import { budgetOf, entriesOf, type Options, problemOf } from "../../lib/api/input.ts";
import { methodNamed, solverOf } from "../../lib/api/methods.ts";
import { loading } from "../../lib/api/parts.ts";
import { Result } from "../../lib/api/result.ts";
import { SATISFIABLE, VALID } from "../../lib/api/wording.ts";
import type { Format } from "../../lib/formats/detect.ts";
import type { Entry } from "../../lib/formats/entry.ts";
import { Exhausted } from "../../lib/syntax/budget.ts";
import { HyLabError } from "../../lib/syntax/errors.ts";
import type { Problem } from "../../lib/syntax/problem.ts";
import { asEntailment } from "../../lib/syntax/query.ts";
import { readBytes } from "../files.ts";
import type { Operand } from "../flags.ts";
import { explain } from "../output.ts";

/** What is the same for every problem of a command. */
export interface Request {
  readonly question: "sat" | "prove";
  readonly options: Options;
  readonly format?: Format;
  /** Whether reports carry the result's JSON. */
  readonly json: boolean;
}

/** The contents of an operand. */
export interface Source {
  readonly path?: string;
  readonly content: string | Uint8Array;
}

/** The problems of a source, and the milliseconds that it took to find them. */
export interface Listing {
  readonly entries: readonly Entry[];
  readonly ms: number;
}

/** What came of a problem: a verdict, or else an error. */
export interface Report {
  readonly error?: string;
  readonly verdict?: string;
  readonly method?: string;
  readonly ms?: number;
  readonly reason?: string;
  readonly szs?: string;
  readonly json?: string;
}

/** Reads an operand. */
export function sourceOf(operand: Operand): Source {
  if ("text" in operand) return { content: operand.text };
  return { path: operand.path, content: readBytes(operand.path) };
}

/** Finds the problems of a source. If the time runs out, there is one, which says so when read. */
export async function list(
  { path, content }: Source,
  { format, options }: Pick<Request, "format" | "options">,
): Promise<Listing> {
  let start = 0;
  const entries = await loading(() => {
    start = performance.now();
    try {
      return entriesOf(content, { format, fileName: path }, budgetOf(options));
    } catch (error) {
      if (!(error instanceof Exhausted)) throw error;
      return [{ problem: rethrower(error) }];
    }
  });
  if (entries.length === 0) throw new HyLabError("There is no problem in it.");
  return { entries, ms: performance.now() - start };
}

/** Decides a problem of a listing. */
export async function solve(
  { entries, ms }: Listing,
  index: number,
  { question, options }: Request,
): Promise<Result> {
  const plan = planOf(options), spent = entries.length === 1 ? ms : 0;
  // A missing part starts its task over, so the likely one comes first, and parsing stands apart.
  await loading(() => solverOf(plan.chosen ?? methodNamed("engine")));
  const start = performance.now(), budget = budgetOf(options);
  budget.backdate(spent);
  let read: () => Problem;
  try {
    const problem = problemOf(entries[index].problem(budget), options);
    read = () => question === "prove" ? asEntailment(problem) : problem;
  } catch (error) {
    read = rethrower(error);
  }
  const reading = spent + performance.now() - start;
  const decision = await loading(() => decide(read, plan, budget));
  const wording = question === "prove" ? VALID : SATISFIABLE;
  return new Result({ ...decision, ms: reading + decision.ms }, wording);
}

/** The report of a result. */
export async function reportOf(result: Result, entry: Entry, request: Request): Promise<Report> {
  const { verdict, method, reason, stats: { ms } } = result;
  const szs = entry.szs ? szsStatus(result, entry) : undefined;
  const json = request.json ? await loading(() => JSON.stringify(result)) : undefined;
  return { verdict, method, ms, reason, szs, json };
}

/** Decides a problem of a listing and reports on it, whatever happens. */
export async function attempt(listing: Listing, index: number, request: Request): Promise<Report> {
  try {
    return await reportOf(await solve(listing, index, request), listing.entries[index], request);
  } catch (error) {
    return { error: explain(error) };
  }
}

/** The verdict in the words of the SZS ontology, which are about the file's own question. */
function szsStatus({ verdict, reason = "" }: Result, { asks }: Entry): string {
  if (verdict === "unknown") {
    return /timeout/.test(reason) ? "Timeout" : /memory/.test(reason) ? "MemoryOut" : "GaveUp";
  }
  if (asks === "prove") {
    return verdict === "valid" || verdict === "unsat" ? "Theorem" : "CounterSatisfiable";
  }
  const statuses = { sat: "Satisfiable", unsat: "Unsatisfiable", valid: "Tautology" };
  // That axioms are not valid says nothing of what the file asks.
  return statuses[verdict as keyof typeof statuses] ?? "Unknown";
}

function rethrower(error: unknown): () => never {
  return () => {
    throw error;
  };
}
