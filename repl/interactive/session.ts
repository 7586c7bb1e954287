// What the REPL's commands work on: the workspace, and what the last answers left to follow up.
import type { HandTableau } from "../../lib/api/hand.ts";
import { budgetOf, type Options } from "../../lib/api/input.ts";
import type { Model } from "../../lib/api/model.ts";
import type { Result, Tableau } from "../../lib/api/result.ts";
import { Page } from "../../lib/api/shown.ts";
import type { Block, DrawOptions, Phrase } from "../../lib/render/document.ts";
import type { Budget } from "../../lib/syntax/budget.ts";
import { HyLabError } from "../../lib/syntax/errors.ts";
import type { Problem } from "../../lib/syntax/problem.ts";
import type { Evidence } from "../export.ts";
import { Workspace } from "./workspace.ts";

/** What was last asked about. Commands that are given no formula take it up again. */
export interface Subject {
  /** As it was stated, so that it can be asked again in another logic. */
  readonly stated: Problem;
  readonly asked: "sat" | "prove";
  /** Set for a problem from a file, to which the assumptions do not apply. */
  readonly apart?: boolean;
}

/** What can be followed up. */
export interface Focus {
  subject?: Subject;
  result?: Result;
  /** The model that `:holds` and its like speak of. */
  model?: Model;
  /** Gives the next model of the last question. */
  nextModel?: () => Model | undefined;
  stepping?: { readonly tableau: Tableau; at: number };
  /** What `:save` writes. */
  evidence?: Evidence;
}

/** The state of one run of the REPL, and its voice. */
export class Session {
  workspace: Workspace = new Workspace();
  focus: Focus = {};
  /** The model that the user wrote, and the tableau that they are building. Both outlast questions. */
  ownModel?: Model;
  hand?: HandTableau;
  drawing: DrawOptions = {};
  ended = false;
  private readonly tips = new Set<string>();

  constructor(readonly print: (text: string) => void) {}

  /** The library's options for the current settings. */
  get options(): Options {
    return this.workspace.settings as Options;
  }

  /** The time that a command has, from now. */
  budget(): Budget {
    return budgetOf(this.options);
  }

  /** Shows an answer, and keeps it for `:save`. */
  show(evidence: Evidence): void {
    this.focus.evidence = evidence;
    this.print(evidence.toText(this.drawing));
  }

  /** Shows a result as the answer to a new question. */
  answer(subject: Subject, result: Result, shown: Evidence = result): void {
    this.focus = { subject, result, model: result.model ?? this.ownModel };
    this.show(shown);
    if (result.model) {
      this.tip("Try :why for the reasons, :next for another model, or :save model.svg.");
    } else if (result.verdict !== "unknown") {
      this.tip("Try :step to walk through it, :hand to do it yourself, or :save proof.tex.");
    }
  }

  /** Shows something that is not an answer. */
  tell(...blocks: Block[]): void {
    this.print(new Page(blocks).toText(this.drawing));
  }

  say(...phrase: Phrase): void {
    this.tell({ kind: "paragraph", phrase });
  }

  /** Says how to go on, the first time only, and only to someone at a window. */
  tip(text: string): void {
    if (this.tips.has(text) || this.drawing.width === undefined) return;
    this.tips.add(text);
    this.tell({ kind: "paragraph", phrase: [text], tone: "quiet" });
  }
}

/** Ends a command with a message. */
export function refuse(message: string): never {
  throw new HyLabError(message);
}
