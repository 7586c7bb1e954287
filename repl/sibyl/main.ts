// The command `sibyl`: the method `binder` behind the command line of the prover Sibyl.
import { auto } from "../../lib/api/auto.ts";
import { certify, reasonFor } from "../../lib/api/decide.ts";
import { loading } from "../../lib/api/parts.ts";
import { outsideFragment } from "../../lib/calculi/binder/fragment.ts";
import { calculus } from "../../lib/calculi/binder/mod.ts";
import { read } from "../../lib/formats/sibyl.ts";
import type { Outcome } from "../../lib/semantics/outcome.ts";
import { Budget } from "../../lib/syntax/budget.ts";
import { HyLabError, printable } from "../../lib/syntax/errors.ts";
import { print } from "../../lib/syntax/print.ts";
import { type Query, toQuery } from "../../lib/syntax/query.ts";
import { cleanText, decode } from "../../lib/syntax/text.ts";
import type { Calculus } from "../../lib/tableau/calculus.ts";
import { Search, SEARCH_SWITCHES } from "../../lib/tableau/search.ts";
import { placed } from "../batch/lines.ts";
import { readBytes, writeWhole } from "../files.ts";
import { connectHost } from "../host.ts";
import { complain, explain, send, STATUS, write } from "../output.ts";
import { Journal } from "./journal.ts";
import { misuse, type Options, optionsOf, prioritiesFor, USAGE } from "./options.ts";
import { Report } from "./report.ts";

/** Outside the fragment the tableau may never end, so after this much work `auto` takes over. */
const TICKS_OUTSIDE = 1_000_000;

const WORDS = {
  sat: "satisfiable",
  open: "satisfiable",
  unsat: "unsatisfiable",
  unknown: "unknown",
};

/** Runs the command and returns its exit status. */
export async function sibyl(args: string[]): Promise<number> {
  try {
    const options = optionsOf(args);
    if (!options.help) return await new Run(options).finish();
    write(USAGE);
    return STATUS.done;
  } catch (error) {
    complain(explain(error));
    return STATUS.error;
  }
}

/** One problem, from its file to what is printed and written for it. */
class Run {
  private readonly path: string;
  private readonly texPath?: string;
  private readonly priorities?: ReadonlyMap<string, number>;
  private readonly report: Report;
  private search?: Search;

  constructor(private readonly options: Options) {
    this.path = options.path ?? misuse("sibyl needs a file.");
    this.texPath = options.tex && texPathFor(this.path);
    this.priorities = this.path === "-" ? undefined : prioritiesFor(this.path);
    this.report = new Report(options);
  }

  async finish(): Promise<number> {
    connectHost();
    const start = performance.now(), outcome = await this.decide(), word = WORDS[outcome.status];
    write(outcome.status === "unknown" ? `${word}: ${outcome.reason}` : word);
    if (this.options.verbosity >= 1 && this.search) {
      const { stats, status } = this.search;
      write(`Expanded branches: ${stats.clashes + (status === "closed" ? 0 : 1)}`);
      write(`Rule applications: ${stats.steps}`);
    }
    write(`Elapsed time: ${((performance.now() - start) / 1000).toFixed(3)} s`);
    if (this.texPath) {
      const { toLatex } = await import("../../lib/render/rich.ts");
      writeWhole(
        this.texPath,
        await toLatex(this.report.blocks(word), { standalone: true, full: true }),
      );
    }
    return outcome.status === "unknown" ? STATUS.unknown : STATUS.done;
  }

  private async decide(): Promise<Outcome> {
    try {
      const text = cleanText(decode(readBytes(this.path))),
        budget = new Budget(this.options.seconds);
      const query = toQuery(read(text, { explicit: true })[0].problem(budget), budget);
      const isInside = checkFragment(query, budget);
      const own = budget.attempt(
        isInside ? Infinity : TICKS_OUTSIDE,
        (share) => this.tableau(query, share),
      );
      if (own && own.status !== "unknown") return own;
      const { method, outcome } = await loading(() => auto(query, budget));
      if (this.options.verbosity >= 1 && outcome.status !== "unknown") {
        write(`The tableau gave no answer; this one is from the method ${method}.`);
      }
      return await loading(() => certify(query, outcome, budget));
    } catch (error) {
      if (error instanceof HyLabError) {
        throw new HyLabError(placed({ path: this.path }, error.message));
      }
      const reason = reasonFor(error).replace("the timeout option", "-t");
      return { status: "unknown", reason };
    }
  }

  private tableau(query: Query, budget: Budget): Outcome {
    const { options: { backjumping, semanticBranching, verbosity, tex }, priorities, report } =
      this;
    const journal = verbosity >= 2 || tex ? new Journal(report) : undefined;
    const rules: Calculus = {
      ...calculus,
      start(branch) {
        const input = calculus.start(branch);
        journal?.follow(branch);
        return input;
      },
      // Preprocessing is in no file of priorities, and comes first.
      ...priorities && { priority: ({ rule }) => priorities.get(rule) ?? 0 },
    };
    const own = { backjumping, semanticBranching, noGoods: false, eagerPropagation: !priorities };
    const search = this.search = new Search(
      rules,
      query,
      budget,
      { ...SEARCH_SWITCHES, ...own },
      journal,
    );
    search.start();
    const outcome = search.run();
    if (journal && search.status === "open") {
      report.open(journal.openBranch(false), journal.openBranch(true));
    }
    return outcome;
  }
}

/** Whether the problem is in the decidable fragment. Warns if it is not. */
function checkFragment(query: Query, budget: Budget): boolean {
  const outside = outsideFragment(query, budget);
  if (!outside) return true;
  const culprit = printable(print(outside.subformula, "unicode", { limit: 80 }));
  send(
    Deno.stderr,
    `warning: the problem is outside the decidable fragment, so the search may not terminate. ` +
      `${culprit}: ${outside.reason}.\n`,
  );
  return false;
}

/** The input's name with the extension `.tex`, or with a second one if it has that already. */
function texPathFor(path: string): string {
  if (path === "-") misuse("-tex and -texn write beside a file, so they need one.");
  return `${/\.tex$/i.test(path) ? path : path.replace(/(?<=[^/\\])\.[^./\\]*$/, "")}.tex`;
}
