// The lines that programs read, and the names that problems go by in them.
import { printable } from "../../lib/syntax/errors.ts";
import type { Report } from "./job.ts";

/** Where a problem is: its file, and its name there if the file has several. */
export interface Place {
  readonly path?: string;
  readonly name?: string;
}

/** A place as people read it. */
export function labelOf({ path, name }: Place): string {
  return printable([path === "-" ? undefined : path, name].filter(Boolean).join(":"));
}

/** A message, after the place that it is about. */
export function placed(place: Place, message: string): string {
  return [labelOf(place), message].filter(Boolean).join(": ");
}

/** A report as one JSON object. No character in it means anything to a terminal. */
export function jsonLine({ path, name }: Place, { json, szs, error }: Report): string {
  const parts = [JSON.stringify({ file: path, name, error }), json, JSON.stringify({ szs })];
  const members = parts.map((object) => object?.slice(1, -1)).filter(Boolean).join(",");
  const escaped = (char: string): string =>
    `\\u${char.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `{${members.replace(/[\x7f-\x9f\u2028-\u202e\u2066-\u2069]/g, escaped)}}`;
}

/** The line that TPTP's tools look for. */
export function szsLine({ path }: Place, status: string): string {
  const name = path && path !== "-" ? path.replace(/^.*[/\\]|\.p$/g, "") : "input";
  return `% SZS status ${status} for ${printable(name)}`;
}
