// How names are spelt. Any string can be a name; one that the notation would misread is quoted.
import { printable } from "./errors.ts";
import { cleanText } from "./text.ts";

/** A notation to print in. */
export type Style = "ascii" | "unicode" | "latex";

const KEYWORDS = new Set(
  ("true false not and or down forall exists nominals nominal props logic reflexive serial " +
    "transitive symmetric euclidean domains designation rigid nonrigid terms").split(" "),
);

/** Whether `word` has a meaning of its own in the notation, in any letter case. */
export function isKeyword(word: string): boolean {
  return /^[a-z]{2,}$/i.test(word) && KEYWORDS.has(word.toLowerCase());
}

/** Whether `name` is a nominal unless declared otherwise: i, j or k, perhaps with an index. */
export function looksNominal(name: string): boolean {
  return /^[ijk](_?\d+)?'*$/.test(name);
}

/** Whether `name` can be written without quotes. */
export function isPlain(name: string): boolean {
  if (/^[A-Za-z][\w']*$/.test(name)) return !isKeyword(name);
  return /^\p{L}[\p{L}\p{M}\p{Nd}_']*$/u.test(name) && cleanText(name) === name;
}

const GREEK_LETTERS = "αβγδεζηθικλμνξπρστυφχψωΓΔΘΛΞΠΣΦΨΩ";
const GREEK_COMMANDS =
  ("alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi pi rho sigma tau " +
    "upsilon varphi chi psi omega Gamma Delta Theta Lambda Xi Pi Sigma Phi Psi Omega").split(" ");

/** The Greek letter that a LaTeX command such as `varphi` stands for. */
export function greekLetter(command: string): string | undefined {
  return GREEK_LETTERS[GREEK_COMMANDS.findIndex((c) => c === command || c === `var${command}`)];
}

/** A name as it is shown to a reader: safe for a terminal, or for LaTeX's math mode. */
export function printName(name: string, style: Style): string {
  if (style !== "latex") return printable(name);
  const [, stem, bar, digits, primes] = /^([A-Za-z]+|[Α-ω])(?:(_?)(\d+))?('*)$/.exec(name) ?? [];
  const greek = GREEK_COMMANDS[GREEK_LETTERS.indexOf(stem)];
  if (greek || stem?.charCodeAt(0) < 128) {
    const base = greek ? `\\${greek}` : stem.length > 1 ? `\\mathit{${stem}}` : stem;
    // `p_1` and `p1` are different names; the empty group keeps them apart when read back.
    return base + (digits ? `${bar ? "" : "{}"}_{${digits}}` : "") + primes;
  }
  if (/^[\w']+$/.test(name)) return `\\mathit{${name.replaceAll("_", "\\_")}}`;
  return `\\text{${latexText(name)}}`;
}

/** A name in quotes, which the parser takes letter for letter. */
export function quoteName(name: string, style: Style): string {
  if (style === "latex") return `\\text{"${latexText(name, true)}"}`;
  const escape = (char: string): string => {
    if (char === '"' || char === "\\") return `\\${char}`;
    return /[ -~]/.test(char) || survives(char) ? char : `\\u{${hex(char)}}`;
  };
  return `"${[...name].map(escape).join("")}"`;
}

/** Whether a letter comes through `cleanText` whatever stands beside it. */
function survives(char: string): boolean {
  return /[\p{L}\p{Nd}]/u.test(char) && !/[\u1100-\u11ff]/.test(char) && cleanText(char) === char;
}

/** Spells out whatever TeX or MathJax might obey; they agree on no escape inside `\text`. */
function latexText(name: string, quoted = false): string {
  const safe = (char: string): boolean =>
    /[ .'-]/.test(char) || survives(char) || !quoted && /\p{M}/u.test(char);
  return [...name].map((char) => safe(char) ? char : `(U+${hex(char)})`).join("");
}

function hex(char: string): string {
  return char.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
}

/** Undoes the escapes of `quoteName` and `printName`. */
export function unescapeName(text: string, latex: boolean): string {
  const pattern = latex ? /\(U\+([0-9A-F]{4,6})\)|\\(_)/g : /\\u\{([0-9A-Fa-f]{1,6})\}|\\(.)/g;
  return text.replace(pattern, (all, code, char) => {
    return char ??
      (parseInt(code, 16) <= 0x10ffff ? String.fromCodePoint(parseInt(code, 16)) : all);
  });
}
