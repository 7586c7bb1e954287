import { HyLabError, printable } from "../lib/syntax/errors.ts";

/** The release. A test holds it to deno.json's. */
export const VERSION = "0.1.0";

/** What `--help` prints. */
export const USAGE = `HyLab ${VERSION}, a workbench for hybrid and modal logic

Usage (hylab stands for deno run -A mod.ts):
  hylab                                  the REPL; it reads piped input too
  hylab sat   [options] INPUT…           can the formulas be true together?
  hylab prove [options] INPUT…           is the formula or entailment valid?
  hylab convert --to FORMAT INPUT        write a problem in another format
  hylab sibyl [Sibyl's flags] FILE       behave as the prover Sibyl does
  hylab kernel install [--prefix DIR]    register the Jupyter kernel "hylab"
  hylab --help | --version

An INPUT is a FILE, -e TEXT, or - for the standard input.

The problem:
  --logic L            K D T KB DB B K4 D4 S4 K5 D5 K45 D45 KB4 S5
  --domains D          constant, cumulative or varying
  --designation D      rigid or nonrigid
  --terms T            local or nonlocal
  --format F           by default it is detected: native lwb intohylo hylores
                       htab ksp cegarbox spartacus krss sibyl qmf nx0 fof pdl
                       mlsolver
  --problem N          for convert: which problem of a file that has several

The search:
  --timeout S          seconds for each problem: 60 by default, 0 for none
  --method M           auto by default; :method in the REPL lists the others
  --switch NAME=VALUE  set one of the method's optimisations
  --jobs N             decide N problems at a time

The answer:
  --quiet              the verdict word alone
  --json               a JSON object, one line for each problem
  --save FILE          the evidence, as .tex .svg .html .dot .json or .txt,
                       or the problem as .hl
  --full               draw everything, however large

Exit status: 0 decided, 2 bad input or usage, 3 unknown.

Examples:
  hylab sat -e '@i <>j & [r]p'
  hylab prove --logic S4 --save proof.tex -e '[]p -> [][]p'`;

/** The error for a first argument that is not a command. */
export function noSuchCommand(word: string): HyLabError {
  const hint = word.startsWith("-")
    ? "Options come after the command."
    : /[^a-z]/i.test(word)
    ? "To decide a file, put sat or prove before it; for a formula, sat -e or prove -e."
    : "See --help.";
  return new HyLabError(
    `There is no command "${printable(word)}", only sat, prove, convert, sibyl and kernel. ${hint}`,
  );
}
