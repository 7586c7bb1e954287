import { HyLabError } from "./errors.ts";

/** The sizes past which input is refused at once. docs/limits.md explains them. */
export const LIMITS = {
  /** Characters in one text or file. */
  "input size": 128_000_000,
  /** Brackets and operators open at one time. */
  "nesting depth": 2_000_000,
  /** Distinct subformulas of one problem. */
  "formula size": 12_000_000,
  /** The n of `{>=n}` and `{<=n}`. */
  "count": 100_000,
  /** Characters in a printed formula, which sharing can make exponentially longer than its tree. */
  "printed length": 256_000_000,
  /** Pairs in a relation that is written out in full. */
  "written edges": 20_000_000,
} as const;

/** The complaint about a value above a limit, or nothing if it is within it. */
export function excess(limit: keyof typeof LIMITS, value: number): string | undefined {
  if (value <= LIMITS[limit]) return undefined;
  return `This is past the "${limit}" limit of ${LIMITS[limit].toLocaleString("en-US")}`;
}

/** Throws if `value` is above the limit. */
export function enforce(limit: keyof typeof LIMITS, value: number): void {
  const complaint = excess(limit, value);
  if (complaint) throw new HyLabError(`${complaint}.`);
}
