// Text and formulas for pdflatex, in ASCII and with the default fonts. Nothing that a user wrote can
// become a command, and a character that TeX lacks is spelt as its code point.
import { unescapeName } from "../syntax/names.ts";
import { print, printName } from "../syntax/print.ts";
import { isBold, runPixels } from "./markup.ts";
import { type Ink, plain, type Run, type Span } from "./spans.ts";

// deno-fmt-ignore
const TEXT: Readonly<Record<string, string>> = {
  "#": "\\#", "$": "\\$", "%": "\\%", "&": "\\&", "_": "\\_", "{": "\\{", "}": "\\}",
  "[": "{[}", "]": "{]}", "-": "-{}", "`": "\\`{}", '"': '\\texttt{"}', "~": "\\~{}", "^": "\\^{}",
  "…": "\\dots{}", "–": "--", "—": "---", "‘": "`{}", "’": "'", "“": "``", "”": "''", "\u00a0": "~",
  "ß": "\\ss{}", "æ": "\\ae{}", "Æ": "\\AE{}", "ø": "\\o{}", "Ø": "\\O{}", "œ": "\\oe{}",
  "Œ": "\\OE{}", "ł": "\\l{}", "Ł": "\\L{}", "ı": "\\i{}", "§": "\\S{}", "─": "--", "┄": "--",
};

// deno-fmt-ignore
const MATH: Readonly<Record<string, string>> = {
  "<": "<", ">": ">", "|": "|", "*": "*", "\\": "\\backslash", "¬": "\\neg", "∧": "\\land",
  "∨": "\\lor", "→": "\\to", "←": "\\leftarrow", "↔": "\\leftrightarrow", "⇒": "\\Rightarrow",
  "↦": "\\mapsto", "◇": "\\Diamond", "◊": "\\Diamond", "□": "\\Box", "⟨": "\\langle",
  "⟩": "\\rangle", "↓": "\\downarrow", "∀": "\\forall", "∃": "\\exists", "⊤": "\\top",
  "⊥": "\\bot", "≥": "\\geq", "≤": "\\leq", "≠": "\\neq", "≡": "\\equiv", "≈": "\\approx",
  "∪": "\\cup", "∩": "\\cap", "∈": "\\in", "∉": "\\notin", "⊆": "\\subseteq", "⊑": "\\sqsubseteq",
  "∅": "\\emptyset", "⊢": "\\vdash", "⊬": "\\nvdash", "⊨": "\\vDash", "⊭": "\\nvDash",
  "⊗": "\\otimes", "×": "\\times", "·": "\\cdot", "−": "-", "⁻": "{}^{-}", "⁺": "{}^{+}",
  "′": "{}'", "⋮": "\\smash{\\vdots}", "○": "\\circ", "●": "\\bullet", "▹": "\\triangleright",
  "▸": "\\blacktriangleright", "✓": "\\checkmark", "✗": "\\times", "★": "\\bigstar",
};

// deno-fmt-ignore
const ACCENTS: Readonly<Record<string, string>> = {
  "\u0300": "`", "\u0301": "'", "\u0302": "^", "\u0303": "~", "\u0304": "=", "\u0306": "u",
  "\u0307": ".", "\u0308": '"', "\u030a": "r", "\u030b": "H", "\u030c": "v", "\u0327": "c",
};

function spelling(char: string): string | undefined {
  if (Object.hasOwn(TEXT, char)) return TEXT[char];
  if (Object.hasOwn(MATH, char)) return `\\ensuremath{{${MATH[char]}}}`;
  if (/[ -~]/.test(char)) return char;
  if (/[₀-₉]/.test(char)) return `\\ensuremath{{}_${char.normalize("NFKD")}}`;
  const greek = printName(char, "latex");
  if (greek.startsWith("{\\")) return `\\ensuremath${greek}`;
  const [letter, accent, more] = char.normalize("NFD");
  if (!/[A-Za-z]/.test(letter) || !Object.hasOwn(ACCENTS, accent) || more) return undefined;
  return `\\${ACCENTS[accent]}{${letter}}`;
}

/** Text for text mode. */
export function texText(text: string): string {
  return text.normalize("NFC").replace(/[^A-Za-z0-9 .,:;()]/gu, (char) => {
    const code = char.codePointAt(0)!.toString(16).toUpperCase().padStart(4, "0");
    return spelling(char) ?? `(U+${code})`;
  });
}

/** The width of a run as TeX sets it, in the pixels of a layout. */
export function texPixels(run: Run): number {
  const spelt = [...plain(run)].filter((char) => spelling(char) === undefined);
  return runPixels(run) + 66 * spelt.length;
}

/** The printer writes for MathJax too, which takes letters that pdflatex does not. */
function mathFor(latex: string): string {
  return latex.replaceAll("{}_{", "_{").replace(
    /\\text\{([^}]*)\}/g,
    (_, name) => `\\text{${texText(unescapeName(name, true))}}`,
  );
}

function spanTex({ text, math }: Span): string {
  if (!math) return texText(text);
  if (math === "name") return `$${mathFor(printName(text, "latex"))}$`;
  // The limit counts characters, and commands are some three times as long as their symbols.
  const limit = text.endsWith("…") ? 3 * math.limit : Infinity;
  const formula = mathFor(print(math.tree, "latex", { display: true, limit }));
  if (math.arrow) return `$\\xrightarrow{${formula}}$`;
  // A long row of prefixes must be allowed to break, and a line of input must not fill TeX's buffer.
  return `$${
    text.length > 44
      ? formula.replace(/\\(Diamond|Box|neg|rangle|land|lor|to) |\]/g, "$&\\allowbreak\n")
      : formula
  }$`;
}

const COLORS: Readonly<Record<string, string>> = {
  yes: "green!45!black",
  no: "red!75!black",
  unknown: "orange!70!black",
  quiet: "black!60",
  struck: "black!45",
  world: "blue!65!black",
};

const RELATION_COLORS = [
  "blue!65!black",
  "orange!80!black",
  "green!45!black",
  "violet",
  "purple",
  "teal",
];

/** The colour of an ink, in xcolor's notation. */
export function texColor(ink: Ink | undefined): string | undefined {
  return typeof ink === "number"
    ? RELATION_COLORS[ink % RELATION_COLORS.length]
    : ink && COLORS[ink];
}

/** A run for text mode. */
export function texRun(run: Run): string {
  return run.map((span) => {
    if (span.text === "") return "";
    const color = texColor(span.ink), body = spanTex(span);
    const weighted = !isBold(span.ink)
      ? body
      : span.math
      ? `{\\boldmath${body}}`
      : `\\textbf{${body}}`;
    return color ? `\\textcolor{${color}}{${weighted}}` : weighted;
  }).join("");
}
