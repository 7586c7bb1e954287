// Random problems of the fragment in which worlds never stop asking for successors, so that only
// blocking ends the search. Few of the general generator's problems get that far.
import { Random } from "../../fuzz/random.ts";

const FRAMES = [
  ...["", "", "", "transitive r", "transitive r; r <= s", "r^- <= s", "transitive s; r^- <= s"],
  ...["symmetric r", "reflexive s", "euclidean r", "logic K45", "euclidean r; s <= r; serial s"],
];

/** The text of the problem with this seed. */
export function tangle(seed) {
  const random = new Random(seed);
  const role = () => random.pick(["r", "r", "r", "s", "r^-"]);
  const literal = (variables) =>
    random.pick(["", "~", "~"]) +
    random.pick(["p", "p", "q", "q", "i", ...variables, ...variables]);

  function formula(depth, variables) {
    if (depth <= 0) return literal(variables);
    const part = (names = variables) => formula(depth - 1 - random.below(2), names);
    const x = `x${variables.length}`;
    const existential = [
      () => `<${role()}>${part()}`,
      () => `<${role()}>(${part()} & ${part()})`,
      () => `(${part()} & ${part()})`,
      () => `(${part()} | ${part()})`,
      () => `down ${x}. <${role()}>${part([...variables, x])}`,
      () => `@${random.pick(["i", ...variables, ...variables])} ${part()}`,
      () =>
        random.pick([`E ${part()}`, `<${role()}>{>=2} ${formula(depth - 2, [...variables, "i"])}`]),
    ];
    const box = () => `[${role()}]${part()}`;
    return random.pick(variables.length > 0 ? existential : [...existential, box, box, box])();
  }

  const statements = [
    random.pick(FRAMES),
    `A down x0. <${role()}>(${formula(2, ["x0"])} & ${random.pick(["~x0", "~x0", "~i"])})`,
    `A ${formula(3, [])}`,
    formula(4, []),
    random.pick(["", `down y. [${role()}][${role()}]~y`, `<>{<=2} ${literal([])}`]),
  ];
  return statements.filter(Boolean).join("; ");
}
