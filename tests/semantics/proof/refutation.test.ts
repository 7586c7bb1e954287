import { faultOfRefutation } from "../../../lib/semantics/proof/refutation.ts";
import { assertEquals, assertMatch, describe, it } from "../../support/testing.ts";

const maker = (head) => (...args) => ({ head, args });
const symbol = (kind, sort = "individual") => maker({ kind, sort, index: 0 });

function predicate(kind = "predicate") {
  const head = { kind, sort: "truth", index: 0 };
  return [maker(head), maker({ ...head, denies: head })];
}

const [P, notP] = predicate(), [Q, notQ] = predicate(), [equal] = predicate("equality");
const [a, b, x] = [symbol("function")(), symbol("function")(), symbol("variable")()];
const f = symbol("function"), world = symbol("function", "world")();

const clause = (literals, ...premisses) => ({
  literals,
  premisses: premisses.map(([clause, ...images]) => ({ clause, images })),
});

/** The fault in deducing the empty clause in one step, from `[literals, image of x]`. */
function fault(...instances) {
  const premisses = instances.map(([literals, ...images]) => [clause(literals), ...images]);
  return faultOfRefutation(new Set(premisses.map(([axiom]) => axiom)), clause([], ...premisses));
}

describe("the checker of refutations", () => {
  it("accepts resolution on the right instance only", () => {
    assertEquals(fault([[P(x)], a], [[notP(a)]]), undefined);
    assertMatch(fault([[P(x)], b], [[notP(a)]]), /does not follow/);
    assertMatch(fault([[P(x), Q(x)], a], [[notP(a)]]), /does not follow/);
  });

  it("knows congruence, but not its converse", () => {
    assertEquals(fault([[equal(a, b)]], [[P(f(a))]], [[notP(f(b))]]), undefined);
    assertMatch(fault([[equal(f(a), f(b))]], [[P(a)]], [[notP(b)]]), /does not follow/);
  });

  it("keeps sorts apart", () => {
    assertMatch(fault([[P(x)], world], [[notP(world)]]), /does not follow/);
  });

  it("checks every step back to the axioms", () => {
    const rule = clause([notP(x), Q(x)]), fact = clause([P(a)]), denial = clause([notQ(a)]);
    const last = clause([], [clause([Q(a)], [rule, a], [fact])], [denial]);
    assertEquals(faultOfRefutation(new Set([rule, fact, denial]), last), undefined);
    assertMatch(faultOfRefutation(new Set([rule, denial]), last), /does not follow/);
    assertMatch(faultOfRefutation(new Set([fact]), fact), /not empty/);
  });

  it("refuses a circle", () => {
    const last = clause([]);
    last.premisses.push({ clause: last, images: [] });
    assertMatch(faultOfRefutation(new Set(), last), /itself/);
  });
});
