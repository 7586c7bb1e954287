// Problems in which eventualities, invariants and nominals get in each other's way. Uniformly random
// formulas seldom do that, and it is where backjumping over a bad loop could go wrong.
import { Random } from "../../fuzz/random.ts";

const SIMPLE = { steps: ["a", "a", "b"], stars: ["a*", "a*", "b*"] };
const COMPOUND = {
  steps: ["a", "a", "b", "a + b"],
  stars: ["a*", "(a + b)*", "(a + b)*", "(a;a)*", "(q?;a)*", "(a*;b)*", "(p? + a)*", "(a;(~i)?)*"],
};

/** The text of the problem with this seed. */
export function tangle(seed) {
  const random = new Random(seed), pick = (items) => items[random.below(items.length)];
  const { steps, stars } = pick([SIMPLE, COMPOUND]);
  const atoms = pick([["p", "q"], ["p", "q", "i"], ["p", "i", "j"]]);
  const literal = () => pick(["", "~"]) + pick(atoms);
  const eventuality = () =>
    `<${pick(stars)}>${pick([literal, () => `(${literal()} & ${literal()})`])()}`;
  const parts = [
    literal,
    literal,
    literal,
    eventuality,
    () => `[${pick(steps)}]${literal()}`,
    () => `[${pick(steps)}]${literal()}`,
    () => `[${pick(stars)}]${literal()}`,
    () => `<${pick(steps)}>(${part()} & ${literal()})`,
    () => `[${pick(steps)}]${part()}`,
    () => `${pick(["@i", "@i", "@i", "E", "A", "D", "~D"])} ${part()}`,
  ];
  const part = () => pick(parts)();
  const invariant = () =>
    `${pick([`[${pick(stars)}]`, `[${stars[0]}]`, "A "])}(${part()} | ${part()})`;
  const some = (most, make) => Array.from({ length: 1 + random.below(most) }, make);
  return [...some(2, eventuality), ...some(4, invariant), ...some(3, part)].join("; ");
}
