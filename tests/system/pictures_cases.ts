// Tableaux as the calculi record them, and models with edges in all directions.
import { Budget } from "../../lib/syntax/budget.ts";
import { Random } from "../../lib/syntax/random.ts";
import { model, range } from "../render/gallery.ts";
import { ask } from "../support/solve.ts";

const PROBLEMS = [
  ["prefixed", "[](p -> q) & []p & <>~q"],
  ["prefixed", "A <>p & (i | q) & @i ~q"],
  ["prefixed", "transitive; []<>p & <>p & D i & <r^->(q | ~p)"],
  ["prefixed", "(p | q | s) & (~p | q) & (p | ~q) & (~p | ~q) & (~s | <>(p & ~p))"],
  ["binder", "A <>p & down x. <>(~x & <>x)"],
  ["substitution", "nominals a, b; @a <>p; @b []~p; <><> @a b"],
  ["identity", "nominals a, b; @a <>p; @b []~p; <><> @a b"],
  ["saturation", "A <>p & []<>i & E (i & q)"],
  ["saturation", "(<>(i & p) | <>(i & q)) & @i (~p & ~q)"],
  ["seligman", "(<>@i p | <>(i & p)) & ~@i p"],
  ["seligman", "i & <>true & [](<>true & i)"],
  ["clausal", "<r*>p & [r*]~p"],
  ["clausal", "<r*>p & ~p & []~p & @i <>i"],
  ["demo", "<(a;b)*>p & ~p & [a][b]~p"],
  ["pruning", "<a*>p & ~p & [a]~p"],
  ["quantified", "~((forall x. []P(x)) -> []forall x. P(x))"],
];

export async function realTableaux() {
  const blocks = [];
  for (const [method, text] of PROBLEMS) {
    const { prover } = await import(`../../lib/calculi/${method}/mod.ts`);
    const { derivation } = prover.trace(ask(text), new Budget(20));
    blocks.push({ kind: "derivation", derivation });
  }
  return blocks;
}

export function randomModels(count) {
  const random = new Random(1);
  return range(count).map((i) => {
    const size = 2 + i % 9, worlds = (n) => range(n).map(() => random.below(size));
    return model(size, {
      edges: { r: worlds(2 * size), knows: worlds(2 * (i % 5)) },
      valuation: { p: worlds(size), ...i % 2 && { [`a_long_name_${i}`]: worlds(2) } },
      nominals: { i: random.below(size) },
    });
  });
}
