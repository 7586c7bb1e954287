// The values that each switch can take besides its default. A calculus lists its own switches.
import { orderNames } from "../../lib/tableau/orders.ts";

const OFF = [false], ON = [true];

const OF_SOLVERS = {
  engine: { plain: ON, core: ON, simplify: OFF, stay: OFF, layers: [0, 1], band: [1, 2] },
  incremental: { blocking: OFF, lookahead: OFF },
  finite: { minimal: OFF, symmetry: OFF, sparse: OFF },
};

/** Pairs of a switch of the method and its other values. */
export function alternatives({ name, calculus }) {
  if (!calculus) return Object.entries(OF_SOLVERS[name] ?? {});
  return Object.entries(calculus.get().prover.switches ?? {}).flatMap(([key, usual]) => {
    if (key === "order") return [[key, orderNames().filter((order) => order !== usual)]];
    return typeof usual === "boolean" ? [[key, [!usual]]] : [];
  });
}

/** Any order, and each other switch of a prover on with probability `on`. */
export function anySwitches({ switches }, random, on = 0.5) {
  return Object.fromEntries(
    Object.keys(switches).map((name) => [
      name,
      name === "order" ? random.pick(orderNames()) : random.chance(on),
    ]),
  );
}
