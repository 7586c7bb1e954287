import type { Block } from "../render/document.ts";
import type { Derivation } from "../tableau/derivation.ts";
import { Part } from "./parts.ts";
import { BLOCKS, Shown } from "./shown.ts";

const stepping = new Part(() => import("../tableau/steps.ts"));

/** One rule application. It displays as the tableau of that moment, with its lines highlighted. */
export class Step extends Shown {
  /** Its place in the tableau's steps. */
  readonly number: number;
  /** The rule's name. */
  readonly rule: string;
  /** The numbers of the lines, or of a graph's nodes, that the rule was applied to. */
  readonly premisses: readonly number[];
  /** The numbers of those that it added. */
  readonly conclusions: readonly number[];
  readonly #derivation: Derivation;

  /** @ignore */
  constructor(derivation: Derivation, number: number) {
    super();
    this.#derivation = derivation;
    this.number = number;
    ({ rule: this.rule, premisses: this.premisses, conclusions: this.conclusions } =
      derivation.steps[number]);
  }

  /** @ignore */
  [BLOCKS](): readonly Block[] {
    const derivation = stepping.get().asOf(this.#derivation, this.number);
    return [{ kind: "derivation", derivation }];
  }
}
