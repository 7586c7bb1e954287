// HTab's format with a signature. It has no programs, but a relation can be declared to be a
// converse, a union or a closure, so each such program gets a relation of its own.
import { HyLabError } from "../../syntax/errors.ts";
import * as F from "../../syntax/formula.ts";
import type { Program, Tree } from "../../syntax/formula.ts";
import { subtrees } from "../../syntax/traverse.ts";
import { hyloNotation } from "./intohylo.ts";
import { plainStem, type Renaming } from "./renaming.ts";
import { fileOf, joined, orElse, spell, type Writer } from "./writer.ts";

const KEYWORD = new RegExp(
  "^(v|true|false|box|dia|down|begin|end|signature|automatic|propositions|nominals|" +
    "relations|theory|query|prover|proverparameters|valid|satisfiable|retrieve|reflexive|" +
    "symmetric|transitive|universal|difference|functional|injective|equals|" +
    "(inverse|subset|tr?closure)of)$",
  "i",
);

/** Writes HTab's format. */
export const htab: Writer = {
  title: "HTab",
  features: [
    ...[
      "nominals",
      "at",
      "global",
      "difference",
      "converse",
      "binder",
      "programs",
      "star",
    ] as const,
    ...["reflexive", "serial", "transitive", "symmetric", "inclusions"] as const,
  ],
  alphabet: {
    fits: (_, name) => /^(?![AEDB]$)[A-Za-z]\w*$/.test(name) && !KEYWORD.test(name),
    stem: (kind, name) => plainStem(name, kind[0]),
  },
  write({ formulas, frame, signature }, names, budget): string {
    const relations = new Relations(names), all = [...formulas];
    for (const [name, conditions] of frame.conditions) {
      const relation = F.relation(name), properties = relations.declare(relation).properties;
      for (const condition of conditions) {
        if (condition === "serial") all.push(F.everywhere(F.diamond(relation, F.TRUE)));
        else properties.push(condition);
      }
    }
    for (const { sub, sup } of frame.inclusions) {
      const smaller = sub.converse ? F.converse(F.relation(sub.name)) : F.relation(sub.name);
      relations.declare(smaller).properties.push(`subsetof ${names.of("relation", sup)}`);
    }
    const trees = subtrees(all, budget);
    for (const tree of trees) relations.note(tree);

    const notation = hyloNotation(names, (program) => relations.declare(program).name);
    const texts = spell(all, notation, names, budget);
    const props = signature.props.map((name) => names.of("prop", name));
    const nominals = new Set([
      ...signature.nominals.map((name) => names.of("nominal", name)),
      ...trees.flatMap((tree) => tree.kind === "down" ? [names.of("variable", tree.variable)] : []),
    ]);
    return fileOf([
      "signature {",
      `  propositions { ${props.join(", ")} }`,
      `  nominals { ${[...nominals].join(", ")} }`,
      `  relations { ${relations.declarations().join(",\n              ")} }`,
      "}",
      "theory {",
      `  ${joined(orElse(texts, "true"), ";\n  ")}`,
      "}",
      ...names.legend().map((line) => `% ${line}`),
    ]);
  },
};

interface Declared {
  readonly name: string;
  readonly properties: string[];
}

/** The relations of the signature. A program's parts are declared before it. */
class Relations {
  private readonly declared = new Map<Program, Declared>();

  constructor(private readonly names: Renaming) {}

  note(tree: Tree): void {
    if (tree.kind === "sequence" || tree.kind === "test") {
      throw new HyLabError(`The HTab format cannot say programs with a ${tree.kind}.`);
    }
    if (tree.kind === "converse" || tree.kind === "star" || tree.kind === "choice") {
      this.declare(tree);
    }
  }

  declare(program: Program): Declared {
    if (!this.declared.has(program)) this.declared.set(program, this.definition(program));
    return this.declared.get(program)!;
  }

  declarations(): string[] {
    return [...this.declared.values()].map(({ name, properties }) =>
      properties.length > 0 ? `${name} : { ${properties.join(", ")} }` : name
    );
  }

  private definition(program: Program): Declared {
    const nameOf = (part: Program): string => this.declare(part).name;
    const defined = (hint: string, property: string): Declared => (
      { name: this.names.fresh("relation", hint), properties: [property] }
    );
    switch (program.kind) {
      case "converse":
        return defined("inverse", `inverseof ${nameOf(program.body)}`);
      case "star":
        return defined("closure", `trclosureof ${nameOf(program.body)}`);
      case "choice": {
        const parts = new Set([nameOf(program.left), nameOf(program.right)]);
        return defined("union", `equals {${[...parts].join(", ")}}`);
      }
      default:
        return {
          name: this.names.of("relation", (program as F.Of<"relation">).name),
          properties: [],
        };
    }
  }
}
