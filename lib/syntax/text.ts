// Text as people save and paste it, brought to one form before any grammar sees it.
import { HyLabError } from "./errors.ts";
import { enforce } from "./limits.ts";

/** Characters that PDFs and word processors put in place of ours. */
const LOOK_ALIKES: readonly (readonly [RegExp, string])[] = [
  [/\r\n?|[\u0085\u2028\u2029]/g, "\n"],
  [/\u200b|\u200c|\u200d|[\u00ad\u200e\u200f\u2060\ufeff]|[\ufe00-\ufe0f]/g, ""],
  [/[\u00a0\u1680\u2000-\u200a\u202f\u205f\u3000]/g, " "],
  [/[−‐‑–]/g, "-"],
  [/[⟶⇒⟹➝➔]/g, "→"],
  [/[⟷⇔⟺]/g, "↔"],
  [/[♢♦⬦◆⬨]/g, "◇"],
  [/[◽⬜▢▫]/g, "□"],
  [/[\u2329\u3008]/g, "⟨"],
  [/[\u232a\u3009]/g, "⟩"],
  [/[∼˜]/g, "~"],
  [/[′’]/g, "'"],
  [/[“”]/g, '"'],
  [/∗/g, "*"],
  [/∣/g, "|"],
];

/** Subscript digits, ligatures, full-width forms and the letters of mathematical fonts. */
const STYLED = /[₀-₉ϕℎ\ufb00-\ufb06\uff01-\uff5e\u{1d400}-\u{1d7ff}]/gu;

/** One kind of line end, one kind of space, composed accents and no invisible characters. */
export function cleanText(text: string): string {
  enforce("input size", text.length);
  if (!/[^\t\n -~]/.test(text)) return text;
  for (const [pattern, plain] of LOOK_ALIKES) text = text.replace(pattern, plain);
  return text.replace(STYLED, (styled) => styled.normalize("NFKC")).normalize("NFC");
}

/** The text of a file in UTF-8, UTF-16 or, failing those, Windows-1252. */
export function decode(bytes: Uint8Array): string {
  enforce("input size", bytes.length / 2);
  let text: string;
  const encoding = encodingOf(bytes);
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const marked = encoding !== "utf-8" || bytes[0] === 0xef && bytes[1] === 0xbb;
    if (marked) throw new HyLabError(`This starts like ${encoding.toUpperCase()}, but is not.`);
    text = new TextDecoder("windows-1252").decode(bytes);
  }
  if (text.endsWith("\x1a")) text = text.slice(0, -1); // the end-of-file mark of DOS
  // deno-lint-ignore no-control-regex
  if (/[\0-\x08\x0e-\x1a]/.test(text.slice(0, 8192))) {
    throw new HyLabError("This is binary data, not text.");
  }
  return text;
}

function encodingOf(bytes: Uint8Array): "utf-8" | "utf-16le" | "utf-16be" {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  // Without a mark, UTF-16 shows in the zero half of each ASCII character.
  const sample = bytes.subarray(0, 512), zeros = [0, 0];
  sample.forEach((byte, at) => zeros[at % 2] += byte === 0 ? 1 : 0);
  if (zeros[1] > zeros[0] * 4 && zeros[1] * 8 >= sample.length) return "utf-16le";
  if (zeros[0] > zeros[1] * 4 && zeros[0] * 8 >= sample.length) return "utf-16be";
  return "utf-8";
}
