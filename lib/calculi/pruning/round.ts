// One round of pruning: what the surviving Hintikka sets support, which of them may follow which,
// and so which have a diamond that the others cannot realise.
import { match } from "../../deps.ts";
import type { Formula, Of } from "../../syntax/formula.ts";
import { type Recursion, run } from "../../syntax/traverse.ts";
import { type Action, isModalLiteral, type ModalLiteral } from "../common/programs.ts";
import type { Language, Option } from "../pdl/language.ts";
import { reverse } from "../pdl/normal_form.ts";
import { type HintikkaSets, minus, type System } from "./hintikka.ts";

/** The sets that are left, and what has been guessed of the formulas `A s`. */
export interface Candidate {
  readonly alive: System;
  readonly guessed: ReadonlyMap<Formula, boolean>;
}

/** Sets that have to go, all for the same reason. */
export interface Removal {
  readonly sets: System;
  readonly formula: Formula;
  readonly fault: "unsupported" | "unrealised" | "unfulfilled";
}

/** A box as a condition on transitions: one that starts in `from` must end in `to`. */
interface Constraint {
  readonly from: System;
  readonly to: System;
}

/** Each of `sources` realises a diamond by a step to one of `targets`. */
interface Layer {
  readonly sources: System;
  readonly targets: System;
}

/** The state of affairs in one candidate. */
export class Round {
  private readonly supporters = new Map<Formula, System>();
  private readonly constraints = new Map<Action, Constraint[]>();
  /** For each diamond, ever larger layers. A layer's targets rely on earlier layers only. */
  private readonly layers = new Map<ModalLiteral, Layer[]>();

  constructor(
    private readonly sets: HintikkaSets,
    private readonly language: Language,
    readonly candidate: Candidate,
  ) {}

  /** The surviving sets that support `formula`. */
  supporting(formula: Formula): System {
    return this.supporters.get(formula) ?? run(this.support(formula));
  }

  /** The surviving sets that support all of `formulas`. */
  supportingAll(formulas: readonly Formula[]): System {
    this.sets.charge(formulas.length);
    return formulas.reduce(
      (sets, formula) => sets & this.supporting(formula),
      this.candidate.alive,
    );
  }

  /** The pruning rules. No set is listed twice. */
  removals(): Removal[] {
    const removals: Removal[] = [];
    let { alive } = this.candidate;
    const remove = (doomed: System, formula: Formula, fault: Removal["fault"]): void => {
      if (doomed & alive) removals.push({ sets: doomed & alive, formula, fault });
      alive = minus(alive, doomed);
    };
    for (const [formula, holds] of this.candidate.guessed) {
      const { body } = formula as Of<"everywhere">;
      if (holds) remove(minus(alive, this.supporting(body)), formula, "unsupported");
    }
    if (removals.length > 0) return removals;
    for (const [diamond, layers] of this.realiseDiamonds()) {
      const failing = minus(this.supporting(diamond), layers.at(-1)!.sources);
      const stepping = this.predecessors(diamond.program, failing, this.supporting(diamond.body));
      remove(minus(failing, stepping), diamond, "unrealised");
      remove(stepping, diamond, "unfulfilled");
    }
    return removals;
  }

  /** The successors of a set that bring its diamond closer to the goal, once nothing is removed. */
  witnesses(set: System, diamond: ModalLiteral): System {
    const { targets } = this.layers.get(diamond)!.find(({ sources }) => sources & set)!;
    return this.constraintsOn(diamond.program)
      .reduce((allowed, { from, to }) => from & set ? allowed & to : allowed, targets);
  }

  /** The sets in which an option can be taken. */
  taking({ guards, rest }: Option): System {
    return this.supportingAll([...guards, rest]);
  }

  /** Support. A formula about the whole model counts as true for as long as it still may be. */
  private *support(formula: Formula): Recursion<System> {
    const { alive, guessed } = this.candidate, { kind, parts } = this.language.shape(formula);
    const global = formula.kind === "at" || formula.kind === "somewhere" ||
      formula.kind === "everywhere";
    const values: System[] = [];
    for (const part of global ? [formula.body] : parts) {
      values.push(this.supporters.get(part) ?? (yield this.support(part)));
    }
    this.sets.charge(values.length + 10);
    const everywhereIf = (possible: System | boolean): System => possible ? alive : 0n;
    const [body] = values;
    const sets = match({ kind, formula })
      .with({ kind: "all" }, () => values.reduce((a, b) => a & b, alive))
      .with({ kind: "any" }, () => values.reduce((a, b) => a | b, 0n))
      .with({ formula: { kind: "somewhere" } }, () => everywhereIf(body))
      .with({ formula: { kind: "everywhere" } }, () => everywhereIf(guessed.get(formula) ?? body))
      .with(
        { formula: { kind: "at" } },
        ({ formula: { target } }) => everywhereIf(body & this.supporting(target)),
      )
      .with({ kind: "literal" }, () => alive & this.sets.containing.get(formula)!)
      .exhaustive();
    this.supporters.set(formula, sets);
    return sets;
  }

  /** Works backwards from the goals, so that delegating in a circle realises nothing. */
  private realiseDiamonds(): Map<ModalLiteral, Layer[]> {
    const { layers } = this;
    for (const diamond of this.modalLiterals("diamond")) {
      layers.set(diamond, [{ sources: 0n, targets: 0n }]);
    }
    const successful = (option: Option): System =>
      option.effect === "delegates"
        ? this.taking(option) & layers.get(option.rest as ModalLiteral)!.at(-1)!.sources
        : this.taking(option);
    for (let growing = true; growing;) {
      growing = false;
      for (const [diamond, own] of layers) {
        const last = own.at(-1)!;
        const targets = this.language.options(diamond).reduce((t, way) => t | successful(way), 0n);
        const waiting = minus(this.supporting(diamond), last.sources);
        const found = this.predecessors(diamond.program, waiting, minus(targets, last.targets));
        if (targets !== last.targets) own.push({ sources: last.sources | found, targets });
        growing ||= found !== 0n;
      }
    }
    return layers;
  }

  /** Those of `sources` with a transition to one of `targets`, by cases on one box after another. */
  private predecessors(action: Action, sources: System, targets: System, at = 0): System {
    if (!sources || !targets) return 0n;
    const constraint = this.constraintsOn(action)[at];
    if (!constraint) return sources;
    this.sets.charge(5);
    const bound = sources & constraint.from, allowed = targets & constraint.to;
    if (allowed === targets) return this.predecessors(action, sources, targets, at + 1);
    return this.predecessors(action, bound, allowed, at + 1) |
      this.predecessors(action, sources ^ bound, targets, at + 1);
  }

  /** A transition must respect the boxes of its source, and the converse boxes of its target. */
  private constraintsOn(action: Action): Constraint[] {
    if (!this.constraints.has(action)) {
      const { alive } = this.candidate;
      const constraints = this.modalLiterals("box").flatMap((box): Constraint[] => {
        const having = this.supporting(box), body = this.supporting(box.body);
        if (box.program === action) return [{ from: having, to: body }];
        return box.program === reverse(action) ? [{ from: alive ^ body, to: alive ^ having }] : [];
      });
      this.constraints.set(action, constraints);
    }
    return this.constraints.get(action)!;
  }

  private modalLiterals(kind: "diamond" | "box"): ModalLiteral[] {
    return [...this.sets.containing.keys()].filter(isModalLiteral).filter((f) => f.kind === kind);
  }
}
