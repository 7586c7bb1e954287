// Every reader at once, for scripts and tests. The command line loads only the one that it needs.
import type { Budget } from "../syntax/budget.ts";
import { detectFormat, type Format, formatNamed } from "./detect.ts";
import type { Entry, Reader } from "./entry.ts";
import { read as cegarbox } from "./cegarbox.ts";
import { read as htab } from "./htab.ts";
import { read as hylores } from "./hylores.ts";
import { read as intohylo } from "./intohylo.ts";
import { read as krss } from "./krss.ts";
import { read as ksp } from "./ksp.ts";
import { read as lwb } from "./lwb.ts";
import { read as mlsolver } from "./mlsolver.ts";
import { read as native } from "./native.ts";
import { read as pdl } from "./pdl.ts";
import { read as sibyl } from "./sibyl.ts";
import { read as spartacus } from "./spartacus.ts";
import { read as tptp } from "./tptp.ts";

const READERS: Readonly<Record<Format, Reader>> = {
  native,
  lwb,
  intohylo,
  hylores,
  htab,
  ksp,
  cegarbox,
  spartacus,
  krss,
  sibyl,
  qmf: tptp,
  nx0: tptp,
  fof: tptp,
  pdl,
  mlsolver,
};

/** The problems of a text that has been through `cleanText`, in the given or detected format. */
export function readEntries(
  text: string,
  { format, fileName, budget }: { format?: string; fileName?: string; budget?: Budget } = {},
): Entry[] {
  const explicit = format !== undefined;
  const read = READERS[explicit ? formatNamed(format) : detectFormat(text, fileName)];
  return read(text, { fileName, explicit, budget });
}
