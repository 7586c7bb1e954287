// The standard translation, as TPTP first-order logic. The problem's formulas are axioms about the
// world `root`, and its conclusion is the conjecture. Worlds and individuals share one universe, so
// in a problem that has individuals each quantifier is guarded by its sort.
import type { Budget } from "../../syntax/budget.ts";
import * as F from "../../syntax/formula.ts";
import type { Formula, Of, Program, Term } from "../../syntax/formula.ts";
import type { Condition } from "../../syntax/frame.ts";
import { enforce } from "../../syntax/limits.ts";
import { type Feature, FEATURES, type Query } from "../../syntax/query.ts";
import { type Recursion, run } from "../../syntax/traverse.ts";
import { type Kind, plainStem, type Renaming } from "./renaming.ts";
import { bounded, fileOf, joined, type Writer } from "./writer.ts";

const SIGNS = { and: "&", or: "|", implies: "=>", iff: "<=>" } as const;

/** The symbols and variables of the translation itself. */
const OURS = /^(root|world|individual|exists_at|[UVW]|C\d+)$/;

const isVariable = (kind: Kind): boolean => kind === "variable" || kind === "bound";

/** Writes the standard translation. The star is beyond first-order logic. */
export const fof: Writer = {
  title: "TPTP first-order",
  features: (Object.keys(FEATURES) as Feature[]).filter((feature) => feature !== "star"),
  alphabet: {
    fits: (kind, name) =>
      (isVariable(kind) ? /^[A-Z]\w*$/ : /^[a-z]\w*$/).test(name) && !OURS.test(name),
    stem(kind, name): string {
      const stem = plainStem(name, isVariable(kind) ? "x" : kind[0]);
      return isVariable(kind) ? stem.toUpperCase().replace(/^C\d*$/, "X") : stem;
    },
  },
  write(query, names, budget): string {
    const translation = new Translation(query, names, budget), { problem } = query;
    const axioms = (stem: string, texts: string[]): string[] =>
      texts.map((text, i) => `fof(${stem}_${i + 1}, axiom, ${text}).`);
    const lines = [
      ...axioms("frame", translation.frame()),
      ...axioms("sort", translation.sorts()),
      ...axioms("formula", problem.formulas.map((formula) => translation.atRoot(formula))),
      ...problem.conclusion
        ? [`fof(conclusion, conjecture, ${translation.atRoot(problem.conclusion)}).`]
        : [],
    ];
    const legend = names.legend().map((line) => `% ${line}`);
    return fileOf([...legend, ...lines.length > 0 ? lines : axioms("formula", ["$true"])]);
  },
};

class Translation {
  private readonly sorted: boolean;
  private readonly done = new Map<string, Map<Formula | Term, string>>();

  constructor(
    private readonly query: Query,
    private readonly names: Renaming,
    private readonly budget?: Budget,
  ) {
    this.sorted = query.features.has("quantifiers");
  }

  atRoot(formula: Formula): string {
    return run(this.text(formula, "root"), this.budget);
  }

  frame(): string[] {
    const { conditions, inclusions } = this.query.frame;
    return [
      ...[...conditions].flatMap(([name, own]) => [...own].map((c) => this.condition(c, name))),
      ...inclusions.map(({ sub, sup }) => {
        const edge = sub.converse ? this.edge(sub.name, "V", "U") : this.edge(sub.name, "U", "V");
        return `! [U,V] : (${edge} => ${this.edge(sup, "U", "V")})`;
      }),
    ];
  }

  /** What is a world, and which individuals each world has. */
  sorts(): string[] {
    if (!this.sorted) return [];
    const { signature, quantification: { domains, terms } } = this.query;
    const alongEdges = (claim: string): string[] =>
      signature.relations.map((name) => `! [U,V] : (${this.edge(name, "U", "V")} => ${claim})`);
    const closed = [...signature.functions].map(([name, arity]) => {
      const args = Array.from({ length: arity }, (_, i) => `C${i + 1}`);
      const value = this.exists("U", this.applied(name, "U", args));
      if (arity === 0) return this.everyWorld("U", value);
      const given = args.map((arg) => this.exists("U", arg)).join(" & ");
      return this.everyWorld("U", `! [${args.join(",")}] : ((${given}) => ${value})`);
    });
    return [
      "world(root)",
      ...signature.nominals.map((name) => `world(${this.names.of("nominal", name)})`),
      ...alongEdges("(world(U) & world(V))"),
      this.everyWorld("U", `? [W] : ${this.exists("U", "W")}`),
      ...domains === "cumulative" ? alongEdges("! [W] : (exists_at(U,W) => exists_at(V,W))") : [],
      ...domains === "constant" || terms === "local" ? closed : [],
    ];
  }

  private condition(condition: Condition, name: string): string {
    const r = (from: string, to: string): string => this.edge(name, from, to);
    switch (condition) {
      case "reflexive":
        return this.everyWorld("U", r("U", "U"));
      case "serial":
        return this.everyWorld("U", `? [V] : ${r("U", "V")}`);
      case "symmetric":
        return `! [U,V] : (${r("U", "V")} => ${r("V", "U")})`;
      case "transitive":
        return `! [U,V,W] : ((${r("U", "V")} & ${r("V", "W")}) => ${r("U", "W")})`;
      case "euclidean":
        return `! [U,V,W] : ((${r("U", "V")} & ${r("U", "W")}) => ${r("V", "W")})`;
    }
  }

  /** The text of a formula or term at the world that the term `w` names. */
  private *text(tree: Formula | Term, w: string): Recursion<string> {
    if (!this.done.has(w)) this.done.set(w, new Map());
    const done = this.done.get(w)!;
    if (!done.has(tree)) done.set(tree, bounded(yield* this.translate(tree, w)));
    return done.get(tree)!;
  }

  private *translate(tree: Formula | Term, w: string): Recursion<string> {
    // Two variables are enough for the worlds that modalities reach.
    const { names } = this, v = w === "U" ? "V" : "U";
    switch (tree.kind) {
      case "true":
      case "false":
        return `$${tree.kind}`;
      case "prop":
        return `${names.of("prop", tree.name)}(${w})`;
      case "nominal":
      case "variable":
        return `(${w} = ${names.of(tree.kind, tree.name)})`;
      case "not":
        return `~ ${yield this.text(tree.body, w)}`;
      case "and":
      case "or":
      case "implies":
      case "iff": {
        const left = yield this.text(tree.left, w), right = yield this.text(tree.right, w);
        return `(${left} ${SIGNS[tree.kind]} ${right})`;
      }
      case "diamond":
      case "box": {
        const unfolded = unfold(tree);
        if (unfolded) return yield this.text(unfolded, w);
        const step = this.step(tree.program, w, v), body = yield this.text(tree.body, v);
        return tree.kind === "box"
          ? `(! [${v}] : (${step} => ${body}))`
          : `(? [${v}] : (${step} & ${body}))`;
      }
      case "at":
        return yield this.text(tree.body, names.of(tree.target.kind, tree.target.name));
      case "down": {
        const x = names.of("variable", tree.variable), body = yield this.text(tree.body, w);
        return x === w ? body : `(? [${x}] : (${x} = ${w} & ${body}))`;
      }
      case "everywhere":
        return this.everyWorld(v, yield this.text(tree.body, v));
      case "somewhere":
        return this.someWorld(v, yield this.text(tree.body, v));
      case "elsewhere":
        return this.someWorld(v, `(${v} != ${w} & ${yield this.text(tree.body, v)})`);
      case "atLeast":
        return this.several(tree.count, tree.program, w, v, yield this.text(tree.body, v));
      case "atMost":
        return `~ ${
          this.several(tree.count + 1, tree.program, w, v, yield this.text(tree.body, v))
        }`;
      case "forall":
      case "exists": {
        const x = names.of("bound", tree.variable), body = yield this.text(tree.body, w);
        return tree.kind === "forall"
          ? `(! [${x}] : (${this.exists(w, x)} => ${body}))`
          : `(? [${x}] : (${this.exists(w, x)} & ${body}))`;
      }
      case "equals":
        return `(${yield this.text(tree.left, w)} = ${yield this.text(tree.right, w)})`;
      case "bound":
        return names.of("bound", tree.name);
      case "predicate":
      case "apply": {
        const args: string[] = [];
        for (const arg of tree.args) args.push(yield this.text(arg, w));
        if (tree.kind === "apply") return this.applied(tree.name, w, args);
        return `${names.of("predicate", tree.name)}(${joined([w, ...args], ",")})`;
      }
    }
  }

  /** That `count` different successors of `w` satisfy `body`, which speaks of `v`. */
  private several(count: number, program: Program, w: string, v: string, body: string): string {
    if (count === 0) return "$true";
    enforce("printed length", count * count * 8);
    const witnesses = Array.from({ length: count }, (_, i) => `C${i + 1}`);
    const claims = witnesses.map((c, i) => {
      this.budget?.tick(i);
      const distinct = witnesses.slice(0, i).map((earlier) => ` & ${c} != ${earlier}`);
      return this.step(program, w, c) + distinct.join("");
    });
    const among = witnesses.map((c) => `${v} = ${c}`).join(" | ");
    const all = `! [${v}] : ((${among}) => ${body})`;
    return `(? [${witnesses.join(",")}] : (${joined([...claims, all], " & ")}))`;
  }

  /** An edge of a relation or of its converse. */
  private step(role: Program, from: string, to: string): string {
    if (role.kind === "converse") return this.step(role.body, to, from);
    return this.edge((role as Of<"relation">).name, from, to);
  }

  private edge(name: string, from: string, to: string): string {
    return `${this.names.of("relation", name)}(${from},${to})`;
  }

  private applied(name: string, w: string, args: string[]): string {
    const all = this.query.quantification.nonrigid.has(name) ? [w, ...args] : args;
    return this.names.of("apply", name) + (all.length > 0 ? `(${joined(all, ",")})` : "");
  }

  private exists(w: string, x: string): string {
    const constant = this.query.quantification.domains === "constant";
    return constant ? `individual(${x})` : `exists_at(${w},${x})`;
  }

  private everyWorld(v: string, claim: string): string {
    return `(! [${v}] : ${this.sorted ? `(world(${v}) => ${claim})` : claim})`;
  }

  private someWorld(v: string, claim: string): string {
    return `(? [${v}] : ${this.sorted ? `(world(${v}) & ${claim})` : claim})`;
  }
}

/** A modality with its program's outer operator taken apart; nothing if the program is one step. */
function unfold({ kind, program, body }: Of<"diamond" | "box">): Formula | undefined {
  const back = program.kind === "converse", inner = back ? program.body : program;
  const by = (part: Program, rest: Formula): Formula =>
    F[kind](back ? F.converse(part) : part, rest);
  switch (inner.kind) {
    case "converse":
      return F[kind](inner.body, body);
    case "choice":
      return (kind === "box" ? F.and : F.or)(by(inner.left, body), by(inner.right, body));
    case "sequence":
      return back ? by(inner.right, by(inner.left, body)) : by(inner.left, by(inner.right, body));
    case "test":
      return (kind === "box" ? F.implies : F.and)(inner.formula, body);
  }
}
