// From the user's formulas to the graph, without the call stack. A chain of one connective becomes
// one node. `D` and seriality leave no trace of their own: they become axioms under `A`.
import type { Budget } from "../syntax/budget.ts";
import { HyLabError } from "../syntax/errors.ts";
import type { Query } from "../syntax/query.ts";
import type { Formula } from "../syntax/tree.ts";
import { FALSE, NOMINAL, PROP, TRUE } from "./graph.ts";
import { testsOf, Unfolder } from "./programs.ts";
import type { Simplifier } from "./simplify.ts";

/** A query in the engine's terms. */
export interface Translation {
  /** One for each formula of the query. */
  readonly formulas: readonly number[];
  readonly axioms: readonly number[];
  /** The names of the propositions, by label. */
  readonly props: readonly string[];
  /** The number of nominals. Those of the signature come first. */
  readonly nominals: number;
}

/** Stands for a formula that has been merged into a chain, and so has no literal. */
const MERGED = -1;

interface Task {
  readonly formula: Formula;
  readonly operands: Formula[];
  /** For each operand 1 if it is negated, and once it is translated its literal. */
  readonly literals: number[];
  done: number;
}

export function translate(query: Query, make: Simplifier, budget: Budget): Translation {
  const translator = new Translator(query, make, budget);
  const formulas = query.formulas.map((formula) => translator.literal(formula));
  const { axioms, props, nominals } = translator;
  return { formulas, axioms: axioms.concat(make.roles.axioms()), props, nominals };
}

class Translator {
  readonly axioms: number[] = [];
  readonly props: string[] = [];
  nominals = 0;
  private readonly known = new Map<Formula, number>();
  private readonly labels = new Map<string, number>();
  private unfolder?: Unfolder;

  constructor(query: Query, private readonly make: Simplifier, private readonly budget: Budget) {
    for (const name of query.signature.nominals) this.labels.set(name, ++this.nominals);
  }

  literal(root: Formula): number {
    const { known } = this, outermost = { formula: root, operands: [root], literals: [0], done: 0 };
    const stack: Task[] = [outermost];
    while (outermost.done === 0) {
      const task = stack[stack.length - 1];
      this.budget.tick(2);
      if (task.done === task.operands.length) {
        const literal = this.build(task), parent = stack[stack.length - 2];
        known.set(stack.pop()!.formula, literal);
        parent.literals[parent.done++] ^= literal;
      } else {
        const operand = task.operands[task.done], literal = known.get(operand) ?? MERGED;
        if (literal === MERGED) stack.push(this.open(operand));
        else task.literals[task.done++] ^= literal;
      }
    }
    return outermost.literals[0];
  }

  private open(formula: Formula): Task {
    let operands: Formula[];
    switch (formula.kind) {
      case "and":
      case "or":
      case "implies":
        return this.openChain(formula);
      case "iff":
        operands = [formula.left, formula.right];
        break;
      case "box":
      case "diamond":
        operands = [formula.body];
        if (formula.program.kind !== "relation") {
          operands = operands.concat(testsOf(formula.program));
        }
        break;
      default:
        operands = "body" in formula ? [formula.body] : [];
    }
    return { formula, operands, literals: operands.map(() => 0), done: 0 };
  }

  /** Finds the conjuncts of the formula, or of its negation. No formula is merged twice. */
  private openChain(formula: Formula): Task {
    const operands: Formula[] = [], literals: number[] = [];
    const stack = [formula], signs = [formula.kind === "and" ? 0 : 1];
    while (stack.length > 0) {
      const next = stack.pop()!, sign = signs.pop()!;
      this.budget.tick();
      if (next.kind === "not" && next.body.kind !== "not") {
        stack.push(next.body);
        signs.push(sign ^ 1);
      } else if (
        (next.kind === "and" || next.kind === "or" || next.kind === "implies") &&
        (next.kind === "and") === (sign === 0) && (next === formula || !this.known.has(next))
      ) {
        this.known.set(next, MERGED);
        stack.push(next.right, next.left);
        signs.push(sign, next.kind === "implies" ? 0 : sign);
      } else {
        operands.push(next);
        literals.push(sign);
      }
    }
    return { formula, operands, literals, done: 0 };
  }

  private build({ formula, literals }: Task): number {
    const { make } = this, body = literals.length > 0 ? literals[0] : TRUE;
    switch (formula.kind) {
      case "true":
        return TRUE;
      case "false":
        return FALSE;
      case "prop":
        return make.graph.node(PROP, this.props.push(formula.name) - 1, []);
      case "nominal":
        return make.graph.node(NOMINAL, this.labels.get(formula.name)!, []);
      case "not":
        return body ^ 1;
      case "and":
        return make.and(literals);
      case "or":
      case "implies":
        return make.and(literals) ^ 1;
      case "iff":
        return make.iff(body, literals[1]);
      case "diamond":
      case "box": {
        const { program } = formula, sign = formula.kind === "box" ? 1 : 0;
        if (program.kind === "relation") {
          return make.diamond(make.roles.id(program.name), body ^ sign) ^ sign;
        }
        this.unfolder ??= new Unfolder(make, (test) => this.known.get(test)!, this.budget);
        return this.unfolder.diamond(program, body ^ sign) ^ sign;
      }
      case "at":
        return make.at(this.labels.get(formula.target.name)!, body);
      case "everywhere":
        return make.everywhere(body);
      case "somewhere":
        return make.everywhere(body ^ 1) ^ 1;
      case "elsewhere":
        return this.elsewhere(body);
      default:
        throw new HyLabError("The engine takes no binder, counting, quantifier or predicate.");
    }
  }

  /** A new nominal names a world where `body` holds, if there is one. */
  private elsewhere(body: number): number {
    const { make } = this, label = ++this.nominals;
    const here = make.graph.node(NOMINAL, label, []), there = make.at(label, body);
    this.axioms.push(make.everywhere(make.or([body ^ 1, there])));
    const another = make.everywhere(make.or([body ^ 1, here])) ^ 1;
    return make.or([make.and([here ^ 1, there]), another]);
  }
}
