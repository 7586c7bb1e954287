// Modal problems as description logic, for FaCT++ and Konclude: is the concept `goal` satisfiable?
import { conjunction } from "../../lib/syntax/formula.ts";
import { fold } from "../../lib/syntax/traverse.ts";

/** The whole query as one concept, in the syntax that `words` gives. Names become numbers. */
function conceptOf({ formulas, signature }, words) {
  const { not, and, or, some, all, universal } = words, goal = conjunction(formulas);
  const numbers = new Map(
    [signature.props, signature.nominals].flatMap((names) => names.map((name, i) => [name, i])),
  );
  return fold([goal], (tree, of) => {
    const body = of(tree.body), left = of(tree.left), right = of(tree.right);
    // deno-fmt-ignore
    switch (tree.kind) {
      case "true": return words.top;
      case "false": return not(words.top);
      case "prop": return words.name(`p${numbers.get(tree.name)}`);
      case "nominal": return words.nominal(`n${numbers.get(tree.name)}`);
      case "relation": return words.name(`r${signature.relations.indexOf(tree.name)}`);
      case "not": return not(body);
      case "and": return and(left, right);
      case "or": return or(left, right);
      case "implies": return or(not(left), right);
      case "iff": return and(or(not(left), right), or(left, not(right)));
      case "diamond": return some(of(tree.program), body);
      case "box": return all(of(tree.program), body);
      case "somewhere": return some(universal, body);
      case "everywhere": return all(universal, body);
      case "at": return some(universal, and(of(tree.target), body));
    }
    throw new Error(`There is no concept for ${tree.kind}.`);
  })(goal);
}

/** Calls `say(role, condition)` for each frame condition. */
function roleAxioms({ frame, signature }, say) {
  return signature.relations.flatMap((name, i) =>
    [...frame.conditions.get(name)].map((condition) => say(`r${i}`, condition))
  );
}

/** The IRI of the concept to ask Konclude about. */
export const GOAL = "urn:hylab#goal";

/** OWL 2 in functional syntax. */
export function owl(query) {
  const concept = conceptOf(query, {
    top: "owl:Thing",
    universal: "owl:topObjectProperty",
    name: (name) => `:${name}`,
    nominal: (name) => `ObjectOneOf(:${name})`,
    not: (c) => `ObjectComplementOf(${c})`,
    and: (c, d) => `ObjectIntersectionOf(${c} ${d})`,
    or: (c, d) => `ObjectUnionOf(${c} ${d})`,
    some: (r, c) => `ObjectSomeValuesFrom(${r} ${c})`,
    all: (r, c) => `ObjectAllValuesFrom(${r} ${c})`,
  });
  const axiom = { reflexive: "ReflexiveObjectProperty", transitive: "TransitiveObjectProperty" };
  return [
    "Prefix(:=<urn:hylab#>)",
    "Prefix(owl:=<http://www.w3.org/2002/07/owl#>)",
    "Ontology(",
    ...roleAxioms(query, (role, condition) => `${axiom[condition]}(:${role})`),
    `SubClassOf(:goal ${concept})`,
    ")\n",
  ].join("\n");
}

/** A terminology in FaCT++'s Lisp syntax. */
export function lisp(query) {
  const concept = conceptOf(query, {
    top: "*TOP*",
    name: (name) => name,
    not: (c) => `(not ${c})`,
    and: (c, d) => `(and ${c} ${d})`,
    or: (c, d) => `(or ${c} ${d})`,
    some: (r, c) => `(some ${r} ${c})`,
    all: (r, c) => `(all ${r} ${c})`,
  });
  return [
    ...query.signature.relations.map((_, i) => `(defprimrole r${i})`),
    ...roleAxioms(query, (role, condition) => `(${condition} ${role})`),
    `(defprimconcept goal ${concept})\n`,
  ].join("\n");
}
