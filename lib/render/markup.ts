// What HTML and SVG share: escaping, colours, and the size of text where no browser can measure it.
import type { Ink, Mark, Run } from "./spans.ts";

/** Text that cannot be taken for markup, inside an element or a quoted attribute. */
export function escaped(text: string): string {
  return text.replace(/[&<>"']/g, (char) => ENTITIES[char])
    // Without a mark between them, two right-to-left names would swap sides of their connective.
    .replace(/[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]+/g, "$&\u200e");
}

const ENTITIES: Readonly<Record<string, string>> = {
  "&": "&amp;",
  "<": "&lt;",
  ">": "&gt;",
  '"': "&quot;",
  "'": "&#39;",
};

/** A colour for each ink. */
export interface Palette {
  readonly inks: Readonly<Partial<Record<Exclude<Ink, number>, string>>>;
  readonly relations: readonly string[];
}

/** Mid tones, which have about the same contrast on white as on black. */
export const ANY_THEME: Palette = {
  inks: { yes: "#1f8a4c", no: "#dc4040", unknown: "#ab6d00", world: "#3079d6", quiet: "#787878" },
  relations: ["#3079d6", "#c85a14", "#1f8a4c", "#9560dd", "#d04590", "#0f8591"],
};

/** For text on a light ground of our own. */
export const PAPER: Palette = {
  inks: {
    yes: "#14703a",
    no: "#bb2424",
    unknown: "#8a5700",
    world: "#1c5cb0",
    quiet: "#5c6370",
    struck: "#5c6370",
  },
  relations: ANY_THEME.relations,
};

/** The colour of plain text on `PAPER`. */
export const BLACK = "#1b1f27";

/** Translucent washes for the step in focus. */
export const WASHES: Readonly<Record<Mark, string>> = {
  premiss: "#3c8cff",
  conclusion: "#ffb400",
};

/** The colour of an ink, unless it is that of the surrounding text. */
export function colorOf(ink: Ink | undefined, { inks, relations }: Palette): string | undefined {
  return typeof ink === "number" ? relations[ink % relations.length] : ink && inks[ink];
}

/** Whether an ink is set in bold. */
export function isBold(ink: Ink | undefined): boolean {
  return ink === "strong" || ink === "yes" || ink === "no";
}

/** Two common fonts with much the same widths, which few others exceed. */
export const FONT = "DejaVu Sans,Verdana,sans-serif";

/** The height of letters, in pixels. */
export const FONT_SIZE = 14;

/** The distance between lines, in pixels. */
export const LINE_HEIGHT = 22;

/** Characters by an upper bound on their width, in ems. */
const WIDTHS: readonly [RegExp, number][] = [
  [/[ilj']/, 0.3],
  [/[ .,·]/, 0.34],
  [/[ftrIJ:;!()[\]/\\|⟨⟩⁻-]/, 0.43],
  [/[mMW@%…⋮✓✗★]/, 1],
  [/[a-vx-z0-9_{}*?"$`▹▸─]/, 0.64],
  [/[A-Z]/, 0.78],
  [/[ -~¬×←-⋿■-◿]/, 0.87],
  [/[\u0300-\u036f]/, 0],
  [/[\u00a1-\u052f]/, 0.85],
  [/[\u2e80-\ud7a3]/, 1.05],
];

const known = new Map<string, number>();

/** The width of text in `FONT`, in pixels: a little over rather than under. */
export function pixels(text: string): number {
  let ems = 0;
  for (const char of text) {
    let width = known.get(char);
    if (width === undefined) {
      known.set(char, width = WIDTHS.find(([pattern]) => pattern.test(char))?.[1] ?? 1.3);
    }
    ems += width;
  }
  return ems * FONT_SIZE;
}

/** The width of a run, in whole pixels. */
export function runPixels(run: Run): number {
  return Math.ceil(
    run.reduce((sum, { text, ink }) => sum + pixels(text) * (isBold(ink) ? 1.14 : 1), 0),
  );
}

/** Whether `pixels` can only guess at the width of some character. */
export function isExotic(text: string): boolean {
  return /[^ -~¬×·…←-⋿─-◿⟨⟩⁻✓✗★]/.test(text);
}

/** A coordinate, to a tenth. */
export function rounded(x: number): number {
  return Math.round(x * 10) / 10;
}
