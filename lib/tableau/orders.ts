// In which order inferences are made. Those that cost nothing come first. What is left is whether
// to make new worlds before or after splitting the branch, and at which world to begin: the orders
// A to E are those of Götzmann, "Spartacus: A Tableau Prover for Hybrid Logic", section 5.3.
import { HyLabError, printable } from "../syntax/errors.ts";
import type { Branch } from "./branch.ts";
import type { Inference } from "./calculus.ts";
import { latest } from "./dependencies.ts";

/** When an inference is due unless its calculus says otherwise, lowest first. */
export const PRIORITY = {
  /** It closes the branch, or removes lines from it. */
  urgent: 0,
  /** It adds to the branch. */
  plain: 10,
  /** It splits the branch, but all ways save one close at once. */
  forced: 20,
  /** It makes a world or splits the branch, whichever the order puts first. */
  early: 30,
  /** The other of these. */
  late: 40,
} as const;

/** Ranks inferences of one priority, lowest first. Of equal ranks the oldest goes first. */
type Rank = (inference: Inference, branch: Branch) => number;

const inTurn: Rank = () => 0;
const oldWorld: Rank = ({ premisses: [line] }, branch) =>
  line?.kind === "formula" ? branch.age(line.world) : 0;
const newWorld: Rank = (inference, branch) => -oldWorld(inference, branch);
const oldChoice: Rank = ({ premisses: [line] }) => latest(line?.dependencies);

/** The priority and rank of inferences that make a world, and of those that split. */
export type Order = Readonly<Record<"create" | "split", readonly [number, Rank]>>;

const { early, late } = PRIORITY;

const ORDERS: Readonly<Record<string, Order>> = {
  // These two are fair: nothing waits for ever, even on a branch that never ends.
  "splits-first": { create: [late, inTurn], split: [early, inTurn] },
  "in-turn": { create: [early, inTurn], split: [early, inTurn] },
  "worlds-first": { create: [early, inTurn], split: [late, inTurn] },
  A: { create: [early, newWorld], split: [late, newWorld] },
  B: { create: [early, newWorld], split: [late, oldWorld] },
  C: { create: [early, newWorld], split: [late, oldChoice] },
  D: { create: [late, newWorld], split: [early, newWorld] },
  E: { create: [early, oldChoice], split: [early, oldChoice] },
};

/** The values of the switch `order`, besides `auto`. */
export function orderNames(): string[] {
  return Object.keys(ORDERS);
}

/** The order called `name`. */
export function orderNamed(name: string): Order {
  if (Object.hasOwn(ORDERS, name)) return ORDERS[name];
  throw new HyLabError(
    `There is no order "${printable(name)}". The orders are auto, ${orderNames().join(", ")}.`,
  );
}
