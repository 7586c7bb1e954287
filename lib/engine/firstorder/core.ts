// Formulas in few connectives, ready for translation: ¬, ∧, ∀, □, A, @, ↓ and D. A diamond and the
// box that denies it become one tree, so that they get one name. Boxes that say nothing are dropped.
import type { Budget } from "../../syntax/budget.ts";
import * as F from "../../syntax/formula.ts";
import type { Formula, Program, Tree } from "../../syntax/formula.ts";
import { type Condition, consequences, roleOf } from "../../syntax/frame.ts";
import type { Domains } from "../../syntax/problem.ts";
import type { Query } from "../../syntax/query.ts";
import { rebuild } from "../../syntax/rewrite.ts";
import { opposite as not } from "../../syntax/signs.ts";
import { children, fold } from "../../syntax/traverse.ts";

/** A query's formulas in the core language, and what is known of them. */
export class Core {
  readonly formulas: readonly Formula[];
  readonly domains: Domains;
  /** Whether we may assume that the root sees every world, by the only relation. */
  readonly rooted: boolean;
  /** Whether we may even assume that every world does. */
  private readonly universal: boolean;
  /** Whether all worlds then have the same domain. */
  readonly oneDomain: boolean;
  private readonly stable = new Map<Tree, boolean>();

  constructor(private readonly query: Query, private readonly budget: Budget) {
    const { features, signature: { relations, nominals }, quantification: { domains, terms } } =
      query;
    // Only these can tell a model from its part that can be reached from the root.
    const far = nominals.length > 0 || features.has("global") || features.has("difference");
    const only = !far && relations.length === 1 ? F.relation(relations[0]) : undefined;
    const preorder = only !== undefined && this.isPreorder(only);
    this.universal = preorder && this.has(only, "symmetric");
    this.rooted = preorder && !features.has("converse");
    this.oneDomain = this.universal && domains === "cumulative";
    // One domain is not yet a constant one: a non-local term may denote something outside it.
    const alike = this.oneDomain && terms === "local" || !features.has("quantifiers");
    this.domains = alike ? "constant" : domains;
    const reduced = fold<Tree>(
      query.formulas,
      (tree, done) => this.reduce(rebuild(tree, children(tree).map(done))),
      budget,
    );
    this.formulas = query.formulas.map((formula) => reduced(formula) as Formula);
  }

  /** Whether a term or core formula means the same at every world. */
  isStable(tree: Tree): boolean {
    // Trees are asked about as they are built, so their children are mostly known already.
    for (const stack = [tree]; stack.length > 0;) {
      this.budget.tick();
      const next = stack[stack.length - 1];
      const own = this.stable.get(next) ?? this.stableByItself(next);
      const unknown = own === undefined && children(next).find((child) => !this.stable.has(child));
      if (unknown) stack.push(unknown);
      else this.stable.set(stack.pop()!, own ?? children(next).every((c) => this.stable.get(c)));
    }
    return this.stable.get(tree)!;
  }

  /** Whether a relation or its converse is known to meet a condition. */
  has(program: Program, condition: Condition): boolean {
    const { name, converse } = roleOf(program)!;
    const all = consequences(this.query.frame.conditions.get(name)!);
    const oneWay = condition === "euclidean" || condition === "serial" && !all.has("reflexive");
    return all.has(condition) && !(converse && oneWay && !all.has("symmetric"));
  }

  /** Whether a relation is reflexive and transitive. */
  isPreorder(program: Program): boolean {
    return this.has(program, "reflexive") && this.has(program, "transitive");
  }

  /** Nothing, if it depends on the children. */
  private stableByItself(tree: Tree): boolean | undefined {
    switch (tree.kind) {
      case "true":
      case "bound":
      case "everywhere":
      case "at":
        return true;
      case "not":
      case "and":
      case "equals":
        return undefined;
      case "apply":
        return this.query.quantification.nonrigid.has(tree.name) ? false : undefined;
      case "forall":
        return this.domains === "constant" ? undefined : false;
      default:
        return false;
    }
  }

  private reduce(tree: Tree): Tree {
    switch (tree.kind) {
      case "false":
        return not(F.TRUE);
      case "not":
        return not(tree.body);
      case "and":
        return and(tree.left, tree.right);
      case "or":
        return implies(not(tree.left), tree.right);
      case "implies":
        return implies(tree.left, tree.right);
      case "iff":
        return and(implies(tree.left, tree.right), implies(tree.right, tree.left));
      case "exists":
        return not(F.forall(tree.variable, not(tree.body)));
      case "everywhere":
        return this.everywhere(tree.body);
      case "somewhere":
        return not(this.everywhere(not(tree.body)));
      case "box":
        return this.box(tree.program, tree.body);
      case "diamond":
        return not(this.box(tree.program, not(tree.body)));
      default:
        return tree;
    }
  }

  private everywhere(body: Formula): Formula {
    return this.isStable(body) ? body : F.everywhere(body);
  }

  private box(program: Program, body: Formula): Formula {
    if (this.universal) return this.everywhere(body);
    if (body === F.TRUE || this.has(program, "serial") && this.isStable(body)) return body;
    if (!this.isPreorder(program)) return F.box(program, body);
    // In a preorder □□F is □F. So is □∀x □F the same as □∀x F, unless individuals can vanish.
    const lasting = this.domains === "constant" ||
      this.domains === "cumulative" && !roleOf(program)!.converse;
    const variables: string[] = [];
    let inner = body;
    for (; lasting && inner.kind === "forall"; inner = inner.body) variables.push(inner.variable);
    this.budget.tick(variables.length);
    if (inner.kind !== "box" || inner.program !== program) return F.box(program, body);
    if (inner === body) return body;
    if (isAtom(inner.body)) return F.box(program, body);
    return F.box(program, variables.reduceRight((f, x) => F.forall(x, f), inner.body));
  }
}

/** Whether a formula is a proposition or a predication. */
export function isAtom(tree: Tree): tree is F.Of<"prop" | "predicate"> {
  return tree.kind === "prop" || tree.kind === "predicate";
}

function and(left: Formula, right: Formula): Formula {
  if (left === F.TRUE || right === not(F.TRUE)) return right;
  return right === F.TRUE || left === not(F.TRUE) ? left : F.and(left, right);
}

function implies(left: Formula, right: Formula): Formula {
  return not(and(left, not(right)));
}
