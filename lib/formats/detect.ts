// Tells a text's format without loading any grammar. The native notation is the default, and another
// format must show something that native text does not have. The few signs that the native parser
// would also let through (`begin` … `end`, `$true`, `tt` beside `^*`, nothing but pdl-exp's own
// vocabulary) are nothing that its users write, and a `.hl` file overrules them.
import { HyLabError, printable } from "../syntax/errors.ts";

/** The formats that can be read. */
export const FORMATS: readonly Format[] = [
  "native",
  "lwb",
  "intohylo",
  "hylores",
  "htab",
  "ksp",
  "cegarbox",
  "spartacus",
  "krss",
  "sibyl",
  "qmf",
  "nx0",
  "fof",
  "pdl",
  "mlsolver",
];

/** The name of a file format. */
export type Format =
  | "native"
  | "lwb"
  | "intohylo"
  | "hylores"
  | "htab"
  | "ksp"
  | "cegarbox"
  | "spartacus"
  | "krss"
  | "sibyl"
  | "qmf"
  | "nx0"
  | "fof"
  | "pdl"
  | "mlsolver";

const ALIASES = new Map<string, Format>([["tptp", "fof"], ["pdl-exp", "pdl"], ["qmltp", "qmf"]]);

/** The format called `name`, in any letter case. */
export function formatNamed(name: string): Format {
  const lower = String(name).trim().toLowerCase();
  const format = ALIASES.get(lower) ?? FORMATS.find((format) => format === lower);
  if (format) return format;
  throw new HyLabError(
    `There is no format "${printable(String(name))}". The formats are ${FORMATS.join(", ")}.`,
  );
}

/** The format of a text that has been through `cleanText`. */
export function detectFormat(text: string, fileName = ""): Format {
  if (/\.hl$/i.test(fileName)) return "native";
  const start = afterComments(text), head = text.slice(start, start + 2000);
  return byOpening(head, text) ?? byList(head, text, fileName) ?? byVocabulary(text) ?? "native";
}

/** Where the first thing stands that is not a comment in some format. */
function afterComments(text: string): number {
  // `{mary}` is a native nominal, so a word in braces is a comment only before `begin`.
  const skip = /\s+|(?:%|#|\/\/|;;)[^\n]*|\/\*[^]*?\*\/|\{[^}]*\}(?=\s*(?:[{%]|begin\b))/iy;
  let at = 0;
  while (skip.test(text)) at = skip.lastIndex;
  return at;
}

/** The formats that open with words of their own. */
function byOpening(head: string, text: string): Format | undefined {
  if (/^signature\s*\{\s*(%|automatic|propositions|nominals|relations)/i.test(head)) return "htab";
  if (/^(set|sos|usable)\s*\([^()]*\)\s*\./i.test(head)) return "ksp";
  if (/^(transitive|inclusions)\s*:/i.test(head) && /\bbegin\b/i.test(text)) return "sibyl";
  if (/^\{\s*(reflexive|transitive|serial)\s*:/i.test(head)) return "spartacus";
  if (/^benchmark[ \t]+formulas\b/i.test(head) || isUntitledLwb(head)) return "lwb";
  if (isKrss(head)) return "krss";
  const tptp = /^(qmf|tpi|tff|fof|cnf|thf|include)\s*\(/i.exec(head)?.[1].toLowerCase();
  // `fof(x)` is a native predicate, until a full stop follows it outside a native comment.
  if (tptp && /\)\s*\./.test(text.replace(/((?<![(<[])#(?!\s*(box|dia)\s*[:(])|\/\/).*/gi, ""))) {
    return tptp === "tff" ? "nx0" : tptp === "qmf" || tptp === "tpi" ? "qmf" : "fof";
  }
}

/** In Sibyl's files `1:` is a nominal, but they have none of LWB's words or `~`. */
function isUntitledLwb(head: string): boolean {
  return /^(.*\n\s*)?begin\s+\d+[ \t]*:/i.test(head) && !/[;,[|]|<\w/.test(head) &&
    /:([~( \t]|[Bb]ox|[Dd]ia|BOX|DIA)*(p\d|true|false)/.test(head);
}

function isKrss(head: string): boolean {
  const [opening, word = ""] = /^(?:\(\s*){1,2}([\w-]+)\s+/.exec(head) ?? [];
  const definition = /^def(ine-[a-z-]+|(prim)?(concept|role)|individual)$/i;
  const axiom = /^(implies(_[cr])?|equal_c|transitive|reflexive|serial|symmetric)$/i;
  // `(serial v p)` and `(implies (x, y))` are native.
  const argument = /^(?!(v|or|and)\s)[\p{L}*]|^\(\s*[\w-]+\s+[\p{L}(*]/iu;
  return (definition.test(word) || axiom.test(word)) && argument.test(head.slice(opening!.length));
}

/** The formats that list formulas between `begin` and `end`. */
function byList(head: string, text: string, fileName: string): Format | undefined {
  const opened = /^begin(?=[\s(~![<@{%#-])\s*(?![\s&|,;:=]|<[-=]+>|<=|-+>|(v|and|or)\s)\S/i;
  if (!opened.test(head)) return undefined;
  const hylo = /\.frm$/i.test(fileName) ? "hylores" : "intohylo";
  const surely = /\.(frm|intohylo)$/i.test(fileName) || /^begin[ \t]+[\w~@[]/i.test(head);
  if (surely || isClosed(text)) return isSibyl(text) ? "sibyl" : hylo;
  // A file that was cut short must not pass for native text, in which n1 is a proposition.
  return /\b[pnv]\d/i.test(head) && !isSibyl(text) && !/\bend\b/i.test(text) ? hylo : undefined;
}

/** Whether `end` is the last line, or follows a whole formula with at most a comment after it. */
function isClosed(text: string): boolean {
  if (/\n[ \t]*end\s*$/i.test(text.slice(-100))) return true;
  return text.matchAll(/\bend\s*([;.]\s*)?($|[%{#]|\/\*)/gi).some(({ index }) => {
    const before = text.slice(Math.max(0, index - 1000), index);
    return !/(#|\/\/).*$/.test(before) &&
      /([\p{L}\p{N}_);,}]|\*\/|[%#].*)$/u.test(before.trimEnd());
  });
}

/** Sibyl and InToHyLo are told apart by the first sign that only one has, or else by their names. */
function isSibyl(text: string): boolean {
  const sign = /([#,]|\/\*)|[~!^@{%]|<>|\[\]|-->/.exec(text);
  if (sign) return sign[1] !== undefined;
  const foreign =
    /\b(?!(?:begin|end)\b|(?:[AEDB]|v|box|dia|down|true|false|[pnrxv]\d+){1,9}\b)\w+/i;
  const letterAsName = /\b[AEDB]\s*([&|);>\]]|->|<->|end\b)/;
  return foreign.test(text) || letterAsName.test(text) || /\b[aedb]+\b/.test(text);
}

/** The formats that are one bare formula, or one on each line. */
function byVocabulary(text: string): Format | undefined {
  const uses = (sign: RegExp): boolean => sign.test(text);
  if (uses(/[^\w\s()[\]<>~!&|=^*?+;:@$-]|\$(?!true\b|false\b)/i)) return undefined;
  if (uses(/\$|[[<]-\d+[\]>]/)) return uses(/[!^*?+:@]|;\s*\S/) ? undefined : "cegarbox";
  // Only in CEGARBox is there a reason to write both `[1]` and `[]`: they are the same there.
  if (uses(/[[<]1[\]>]/) && uses(/<>|\[\]/) && !uses(/[!^*?+:@;]|[[<][a-z]|\S\s*\n\s*\S/i)) {
    return "cegarbox";
  }
  if (uses(/==>|\^\*/) && uses(/\b(tt|ff)\b/i) && !uses(/[:@]/)) return "mlsolver";
  const beyondPdlExp = /\b(?!([pa]\d+|true|false)\b)\w|[^\w\s()[\]<>~&|*]/i;
  if (uses(/[[<]a\d+\*[\]>]/) && uses(/T(rue|RUE)|F(alse|ALSE)/) && !uses(beyondPdlExp)) {
    return "pdl";
  }
  if (uses(/[BCF-Z_^*?+]|;\s*\S|[[<][\s(]*\d/)) return undefined;
  const nominal = /(^|[&(~>\]:-]|\|\s|@\w+\s)\s{0,80}=\s?[a-z]/;
  return (uses(/=\s?[a-z]/) && uses(nominal)) || uses(/\b[01]\b|\(~D\)\s*[a-z=(<[]/)
    ? "spartacus"
    : undefined;
}
