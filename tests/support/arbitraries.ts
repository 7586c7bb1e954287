// fast-check generators of syntax, with the names that are the most awkward to print.
import * as F from "../../lib/syntax/formula.ts";
import { replace } from "../../lib/syntax/rewrite.ts";
import { freeVariables } from "../../lib/syntax/variables.ts";
import { fc } from "./testing.ts";

export const AWKWARD_NAMES = [
  ..."p q r i j1 k_2' x A E D v V true Not down logic serial p1 p_1 p_a q' mary é φ φ1 雨".split(
    " ",
  ),
  ...'constructor __proto__ a-b 3 </svg> \\input{x} $ % \x1b[31m e\u0301 \u200b (U+0041) a"b'.split(
    " ",
  ),
  "p & q",
  "two\nlines",
  "\ue000",
];

const name = fc.constantFrom(...AWKWARD_NAMES);
const variable = fc.constantFrom("x", "y", "i", "v", "A");
const build = (make, ...parts) => fc.tuple(...parts).map((args) => make(...args));
const either = (...kinds) => fc.constantFrom(...kinds.map((kind) => F[kind]));
const call = (make, ...args) => make(...args);

const trees = fc.letrec((tie) => {
  const nested = (...options) => fc.oneof({ depthIdentifier: "tree", maxDepth: 5 }, ...options);
  const [formula, program, term] = [tie("formula"), tie("program"), tie("term")];
  const relation = name.map(F.relation), terms = fc.array(term, { minLength: 1, maxLength: 2 });
  const place = fc.oneof(name.map(F.nominal), variable.map(F.variable));
  return {
    formula: nested(
      fc.oneof(name.map(F.prop), place, fc.constantFrom(F.TRUE, F.FALSE)),
      build(call, either("not", "everywhere", "somewhere", "elsewhere"), formula),
      build(call, either("and", "or", "implies", "iff"), formula, formula),
      build(call, either("and", "or", "implies", "iff"), formula, formula),
      build(call, either("diamond", "box"), program, formula),
      build(F.at, place, formula),
      build(call, either("down", "forall", "exists"), variable, formula),
      build(
        call,
        either("atLeast", "atMost"),
        fc.oneof(relation, relation.map(F.converse)),
        fc.nat(3),
        formula,
      ),
      fc.oneof(build(F.predicate, name, terms), build(F.equals, term, term)),
    ),
    program: nested(
      relation,
      build(call, either("star", "converse"), program),
      build(call, either("choice", "sequence"), program, program),
      formula.map(F.test),
    ),
    term: nested(
      fc.oneof(name.map((n) => F.apply(n)), variable.map(F.bound)),
      build(F.apply, name, terms),
    ),
  };
});

/** Closed formulas of the whole language, in which no name is a nominal and a proposition. */
export const anyFormula = trees.formula.map((formula) => {
  const nominal = (name) => AWKWARD_NAMES.indexOf(name) % 2 === 0;
  const sorted = replace(formula, (t) => {
    if (t.kind === "prop" && nominal(t.name)) return F.prop(`${t.name}9`);
    if (t.kind === "nominal" && !nominal(t.name)) return F.nominal(`${t.name}8`);
  });
  return freeVariables([sorted])(sorted)
    .reduce((body, { kind, name }) => (kind === "bound" ? F.forall : F.down)(name, body), sorted);
});
