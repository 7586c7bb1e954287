// An answer's evidence in the form that a file's extension names.
import { Model } from "../lib/api/model.ts";
import { loading } from "../lib/api/parts.ts";
import { Result } from "../lib/api/result.ts";
import type { Shown } from "../lib/api/shown.ts";
import { HyLabError, printable } from "../lib/syntax/errors.ts";

/** What can be saved. */
export type Evidence = Pick<Shown, "toText" | "toHTML" | "toLatex" | "toSVG" | "toDOT">;

type Exporter = (evidence: Evidence) => string | Promise<string>;

/** A file is not cut, however large it gets. */
const full = true;

const html: Exporter = (evidence) => evidence.toHTML({ full, standalone: true });
const dot: Exporter = (evidence) => evidence.toDOT({ full });

const EXPORTERS = new Map<string, Exporter>([
  ["tex", (evidence) => evidence.toLatex({ full, standalone: true })],
  ["svg", (evidence) => evidence.toSVG({ full })],
  ["html", html],
  ["htm", html],
  ["dot", dot],
  ["gv", dot],
  ["json", json],
  ["txt", (evidence) => evidence.toText({ full })],
]);

function json(evidence: Evidence): string {
  if (evidence instanceof Result) return JSON.stringify(evidence.model ?? evidence);
  if (evidence instanceof Model) return JSON.stringify(evidence);
  throw new HyLabError("Only a model or a verdict can be saved as JSON.");
}

/** The extension of a file to save to, in lower case. Throws unless it names a form. */
export function formOf(path: string): string {
  const extension = /\.([^./\\]+)$/.exec(path)?.[1].toLowerCase() ?? "";
  if (extension === "hl" || EXPORTERS.has(extension)) return extension;
  throw new HyLabError(
    `The extension says what to save, so "${printable(path)}" should end in ` +
      ".tex, .svg, .html, .dot, .json, .txt or .hl.",
  );
}

/** The contents of a file of any form but `hl`. */
export async function exported(evidence: Evidence, form: string): Promise<string> {
  // Working the evidence out loads what it needs, which the exporters that wait cannot do.
  await loading(() => evidence.toText());
  const text = await loading(() => EXPORTERS.get(form)!(evidence));
  return text.endsWith("\n") ? text : `${text}\n`;
}
