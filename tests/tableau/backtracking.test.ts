import { includes, latest, members, only, union, without } from "../../lib/tableau/dependencies.ts";
import { Trail } from "../../lib/tableau/trail.ts";
import { assertEquals, describe, fc, it } from "../support/testing.ts";

describe("dependency sets", () => {
  it("behave as sets", () => {
    const setOf = (choices) => choices.map(only).reduce(union, undefined);
    const sorted = (choices) => [...new Set(choices)].sort((a, b) => b - a);
    const choices = fc.array(fc.nat(12));
    fc.assert(
      fc.property(choices, choices, fc.nat(12), (a, b, choice) => {
        const both = union(setOf(a), setOf(b)), all = sorted([...a, ...b]);
        assertEquals(members(both), all);
        assertEquals(latest(both), all[0] ?? -1);
        assertEquals(includes(both, choice), all.includes(choice));
        assertEquals(members(without(both, choice)), all.filter((other) => other !== choice));
      }),
      { seed: 1 },
    );
  });
});

describe("the trail", () => {
  it("takes back every kind of change", () => {
    const make = () => ({ list: [1], set: new Set([1]), map: new Map([["a", [1]]]), field: 1 });
    const trail = new Trail(), state = make(), mark = trail.mark();
    trail.push(state.list, 2);
    assertEquals([trail.add(state.set, 1), trail.add(state.set, 2)], [false, true]);
    for (const key of ["a", "b"]) trail.append(state.map, key, 2);
    trail.set(state.map, "a", [3]);
    trail.assign(state, "field", 2);
    trail.undo(mark);
    assertEquals(state, make());
  });
});
