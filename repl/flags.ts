// Reads a command's flags. `node:util` has a parser for them, but loading it would take a third of
// the time that the whole command may.
import { budgetOf, type Options, problemOf } from "../lib/api/input.ts";
import { methodNamed } from "../lib/api/methods.ts";
import { type Format, formatNamed } from "../lib/formats/detect.ts";
import { HyLabError, printable } from "../lib/syntax/errors.ts";

/** A place where problems are: a file, `-` for the standard input, or the text after `-e`. */
export type Operand = { readonly path: string } | { readonly text: string };

/** The flags that say how to read a problem and what it means. */
export const READING = ["format", "logic", "domains", "designation", "terms", "timeout"] as const;

/** A command's arguments. A flag may be written `--name value` or `--name=value`. */
export class Flags {
  readonly operands: Operand[] = [];
  private readonly given = new Map<string, string[]>();

  constructor(args: readonly string[], valued: readonly string[], bare: readonly string[] = []) {
    const rest = args.values();
    const valueOf = (flag: string): string => rest.next().value ?? misuse(`${flag} needs a value.`);
    for (const arg of rest) {
      const [, name, value] = /^--([^=]+)(?:=(.*))?$/s.exec(arg) ?? [];
      if (arg === "--") { for (const path of rest) this.operands.push({ path }); }
      else if (arg === "-e") this.operands.push({ text: valueOf(arg) });
      else if (arg === "-" || !arg.startsWith("-")) this.operands.push({ path: arg });
      else if (valued.includes(name)) this.add(name, value ?? valueOf(arg));
      else if (!bare.includes(name)) {
        const known = [...bare, ...valued].map((name) => `--${name}`).join(" ");
        misuse(`There is no option ${printable(arg)} here. There are: ${known}.`);
      } else if (value === undefined) this.add(name, "");
      else misuse(`--${name} takes no value.`);
    }
  }

  has(name: string): boolean {
    return this.given.has(name);
  }

  /** The last value given. */
  get(name: string): string | undefined {
    return this.all(name).at(-1);
  }

  all(name: string): readonly string[] {
    return this.given.get(name) ?? [];
  }

  /** The format named by `--format`. */
  get format(): Format | undefined {
    return this.has("format") ? formatNamed(this.get("format")!) : undefined;
  }

  /** The library's options that the flags stand for. Throws now if one of them is wrong. */
  get options(): Options {
    const [method, timeout] = [this.get("method"), this.get("timeout")];
    if (method !== undefined && method.toLowerCase() !== "auto") methodNamed(method);
    const options = {
      method,
      logic: this.get("logic"),
      domains: this.get("domains"),
      designation: this.get("designation"),
      terms: this.get("terms"),
      timeout: timeout === undefined ? undefined : seconds(timeout),
      switches: this.has("switch")
        ? Object.fromEntries(this.all("switch").map(setting))
        : undefined,
    } as Options;
    problemOf([], options, budgetOf(options));
    return options;
  }

  private add(name: string, value: string): void {
    this.given.set(name, [...this.all(name), value]);
  }
}

/** Throws for arguments that make no sense. */
export function misuse(message: string): never {
  throw new HyLabError(`${message} See --help.`);
}

/** The timeout that a text gives. */
export function seconds(text: string): number {
  const number = /^(\d+\.?\d*|\.\d+)(e[-+]?\d+)?(?=\s*s?$)/i.exec(text.trim());
  if (number) return Number(number[0]);
  throw new HyLabError(
    `The timeout is a number of seconds, or 0 for none, not "${printable(text)}".`,
  );
}

/** A switch and its value, from `NAME=VALUE`. */
export function setting(text: string): [string, boolean | number | string] {
  const [, name, value] = /^([\w-]+)=([!-~]+)$/.exec(text) ?? [];
  if (name === undefined) {
    throw new HyLabError(
      `A switch is set by NAME=VALUE, as in backjumping=off, not "${printable(text)}".`,
    );
  }
  if (/^(true|on|false|off)$/i.test(value)) return [name, /^(true|on)$/i.test(value)];
  return [name, /^\d+(\.\d+)?$/.test(value) ? Number(value) : value];
}
