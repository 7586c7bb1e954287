// Why a formula is true or false at a world, as a tree of sentences. Where one reason is enough only
// one is given, and long lists and deep trees are cut, so the recursion here is shallow.
import type { Outline, Phrase } from "../render/document.ts";
import { type Assignment, Evaluator } from "../semantics/evaluator.ts";
import { range } from "../semantics/minimise.ts";
import { type Path, paths } from "../semantics/paths.ts";
import { individualNames, type Structure, worldNames } from "../semantics/structure.ts";
import { Budget } from "../syntax/budget.ts";
import * as F from "../syntax/formula.ts";
import type { Formula, Of, Program } from "../syntax/formula.ts";
import { roleOf } from "../syntax/frame.ts";
import { children } from "../syntax/traverse.ts";

const MAX_SENTENCES = 60;
const MAX_DEPTH = 14;
/** The most items in one list of worlds, reasons or steps. */
const MAX_LISTED = 5;

/** A formula at a world. */
interface Claim {
  readonly formula: Formula;
  readonly world: number;
  readonly assignment: Assignment;
}

/** What follows the colon of a sentence, and the claims that bear it out. */
interface Reason {
  readonly phrase: Phrase;
  readonly claims: readonly Claim[];
  /** Whether the phrase already says all that there is to say of claims about literals. */
  readonly covers?: boolean;
  /** What opens the sentence of each claim, where they would otherwise read alike. */
  readonly leads?: ReadonlyMap<Claim, Phrase>;
}

/** Explains truth values in one model. */
export class Explainer {
  private readonly budget = new Budget();
  private readonly evaluator: Evaluator;
  private readonly names: readonly string[];
  private sentences = 0;

  constructor(private readonly structure: Structure) {
    this.evaluator = new Evaluator(structure, this.budget);
    this.names = worldNames(structure);
  }

  /** Why `formula` has its truth value at `world`. */
  explain(formula: Formula, world: number): Outline {
    this.sentences = 0;
    return this.outline({ formula, world, assignment: new Map() }, 0);
  }

  private holds({ formula, world, assignment }: Claim): boolean {
    return this.evaluator.holds(formula, world, assignment);
  }

  private outline(claim: Claim, depth: number, lead: Phrase = []): Outline {
    const { formula, world } = claim, holds = this.holds(claim), tone = holds ? "yes" : "no";
    const head: Phrase = [
      ...lead,
      formula,
      " ",
      { text: holds ? "holds" : "fails", tone },
      ` at ${this.names[world]}`,
    ];
    if (++this.sentences > MAX_SENTENCES || depth >= MAX_DEPTH) {
      return {
        phrase: isLiteral(formula)
          ? head
          : [...head, { text: " (ask why about it to go on)", tone: "quiet" }],
        tone,
        children: [],
      };
    }
    const { phrase, claims, covers, leads } = this.reason(claim, holds);
    const rest = claims.filter(({ formula }) => !(covers && isLiteral(formula)));
    const children = rest.slice(0, MAX_LISTED + 1).map((next) =>
      this.outline(next, depth + 1, leads?.get(next))
    );
    if (rest.length > children.length) {
      children.push({
        phrase: [`and ${rest.length - children.length} more`],
        tone: "quiet",
        children: [],
      });
    }
    return { phrase: phrase.length > 0 ? [...head, ": ", ...phrase] : head, tone, children };
  }

  private reason(claim: Claim, holds: boolean): Reason {
    const { formula: f, world, assignment } = claim;
    const here = (formula: Formula): Claim => ({ ...claim, formula });
    const because = (text: string, ...formulas: Formula[]): Reason => ({
      phrase: text ? [text] : [],
      claims: formulas.map(here),
    });
    switch (f.kind) {
      case "not":
        return isLiteral(f)
          ? { ...this.reason(here(f.body), !holds), claims: [] }
          : because("", f.body);
      case "and":
      case "or": {
        const parts = distinctOperands(f);
        if (holds === (f.kind === "and")) {
          return because(holds ? "every part holds" : "every part fails", ...parts);
        }
        const deciding = parts.filter((part) => this.holds(here(part)) === holds);
        return because(
          holds ? "one part is enough" : "one part fails",
          deciding.find(isLiteral) ?? deciding[0],
        );
      }
      case "implies":
        if (!holds) {
          return because("its antecedent holds, but its consequent fails", f.left, f.right);
        }
        return this.holds(here(f.right))
          ? because("its consequent holds", f.right)
          : because("its antecedent fails", f.left);
      case "iff":
        return because(holds ? "its sides agree" : "its sides differ", f.left, f.right);
      case "nominal":
      case "variable":
        return {
          phrase: [f, ` names ${this.names[this.evaluator.world(f, assignment)]}`],
          claims: [],
        };
      case "at": {
        const there = this.evaluator.world(f.target, assignment);
        return this.about([f.target, " names "], f.body, [there], claim);
      }
      case "down": {
        const bound = new Map(assignment).set(F.variable(f.variable), world);
        return {
          phrase: ["let ", F.variable(f.variable), ` name ${this.names[world]}`],
          claims: [{ formula: f.body, world, assignment: bound }],
        };
      }
      case "diamond":
      case "box":
        return this.modal(f, claim, holds);
      case "somewhere":
      case "everywhere":
      case "elsewhere": {
        const worlds = range(this.structure.size).filter((other) =>
          f.kind !== "elsewhere" || other !== world
        );
        if (worlds.length === 0) return because("there is no other world");
        if (holds === (f.kind === "everywhere")) {
          return this.about(
            [f.kind === "elsewhere" ? "besides it there is only " : "the model has only "],
            f.body,
            worlds,
            claim,
          );
        }
        return this.about(["there is "], f.body, [
          worlds.find((other) => this.holds({ ...here(f.body), world: other }) === holds)!,
        ], claim);
      }
      case "atLeast":
      case "atMost": {
        const seen = this.evaluator.relations.successors(roleOf(f.program)!, world);
        const counted = seen.filter((other) => this.holds({ ...here(f.body), world: other }));
        const enough = holds === (f.kind === "atLeast");
        const shown = enough ? counted : seen.filter((other) => !counted.includes(other));
        const which = counted.length > 0 ? ` (${this.list(counted)})` : "";
        const count = ` ${counted.length} ${counted.length === 1 ? "world" : "worlds"}`;
        return {
          phrase: [...sees(f.program), count, " where ", f.body, ` is true${which}`],
          claims: shown.map((other) => ({ ...here(f.body), world: other })),
          covers: true,
        };
      }
      case "forall":
      case "exists":
        return this.quantified(f, claim, holds);
      case "predicate":
      case "equals": {
        const terms = [...new Set(f.kind === "equals" ? [f.left, f.right] : f.args)];
        const names = individualNames(this.structure.firstOrder!);
        const phrase = terms.flatMap((
          term,
          at,
        ) => [
          at > 0 ? ", " : "",
          term,
          ` is ${names[this.evaluator.individual(term, world, assignment)]}`,
        ]);
        return { phrase, claims: [] };
      }
      default:
        return because("");
    }
  }

  /** "… w1 and w2, where p is true", for worlds at which `body` has one truth value. */
  private about(
    lead: Phrase,
    body: Formula,
    worlds: readonly number[],
    { assignment }: Claim,
  ): Reason {
    const claims = worlds.map((world) => ({ formula: body, world, assignment }));
    const phrase = [...lead, `${this.list(worlds)}, where `, body, ` is ${this.holds(claims[0])}`];
    return { phrase, claims, covers: true };
  }

  private modal(
    { kind, program, body }: Of<"diamond" | "box">,
    claim: Claim,
    holds: boolean,
  ): Reason {
    const oneStep = roleOf(program) !== undefined, ends: number[] = [];
    for (const path of paths(this.evaluator, program, claim.world, claim.assignment, this.budget)) {
      ends.push(path.world);
      if (
        holds === (kind === "box") ||
        this.holds({ ...claim, formula: body, world: path.world }) !== holds
      ) continue;
      if (oneStep) return this.about([...sees(program), " "], body, [path.world], claim);
      return this.about(
        path.before
          ? ["the path ", ...this.route(path), " ends at "]
          : ["with no step it stays at "],
        body,
        [path.world],
        claim,
      );
    }
    if (ends.length === 0) {
      return {
        phrase: oneStep ? [...sees(program), " no world"] : [program, " leads nowhere from there"],
        claims: [],
      };
    }
    return this.about(
      oneStep ? [...sees(program), " only "] : [program, " leads only to "],
      body,
      ends,
      claim,
    );
  }

  private route(end: Path): Phrase {
    const steps: Phrase[] = [];
    let path = end;
    for (; path.before; path = path.before.path) {
      steps.push([" –", path.before.by, `→ ${this.names[path.world]}`]);
    }
    steps.reverse();
    if (steps.length > MAX_LISTED * 2) {
      steps.splice(MAX_LISTED, steps.length - MAX_LISTED - 1, [
        ` … (${steps.length} steps in all) …`,
      ]);
    }
    return [this.names[path.world], ...steps.flat()];
  }

  private quantified(
    { kind, variable, body }: Of<"forall" | "exists">,
    { world, assignment }: Claim,
    holds: boolean,
  ): Reason {
    const firstOrder = this.structure.firstOrder!,
      names = individualNames(firstOrder),
      x = F.bound(variable);
    const instance = (individual: number): Claim => ({
      formula: body,
      world,
      assignment: new Map(assignment).set(x, individual),
    });
    const domain = firstOrder.domains[world];
    if (holds === (kind === "forall")) {
      const leads = new Map(
        domain.map((one): [Claim, Phrase] => [instance(one), [`for ${names[one]}, `]]),
      );
      return {
        phrase: [x, ` ranges over ${this.list(domain, names)}`],
        claims: [...leads.keys()],
        leads: domain.length > 1 ? leads : undefined,
      };
    }
    const witness = domain.find((individual) => this.holds(instance(individual)) === holds)!;
    return { phrase: ["take ", x, ` to be ${names[witness]}`], claims: [instance(witness)] };
  }

  private list(items: readonly number[], names = this.names): string {
    const words = items.slice(0, MAX_LISTED).map((item) => names[item]);
    if (items.length > MAX_LISTED) words.push(`${items.length - MAX_LISTED} more`);
    return words.length < 2
      ? words.join("")
      : `${words.slice(0, -1).join(", ")} and ${words.at(-1)}`;
  }
}

function sees(program: Program): Phrase {
  return program === F.R ? ["it sees"] : ["by ", program, " it sees"];
}

function isLiteral(formula: Formula): boolean {
  return children(formula.kind === "not" ? formula.body : formula).length === 0;
}

/** The operands of a chain of one connective, each once. */
function distinctOperands(chain: Of<"and" | "or">): Formula[] {
  const seen = new Set<Formula>(), found: Formula[] = [];
  for (const stack: Formula[] = [chain]; stack.length > 0;) {
    const f = stack.pop()!;
    if (seen.size === seen.add(f).size) continue;
    if (f.kind === chain.kind) stack.push(f.right, f.left);
    else found.push(f);
  }
  return found;
}
