import { CountingSolver } from "../../../lib/engine/sat/counting.ts";
import { SatSolver } from "../../../lib/engine/sat/solver.ts";
import { Budget } from "../../../lib/syntax/budget.ts";
import { Random } from "../../../lib/syntax/random.ts";
import { assert, assertEquals, describe, it } from "../../support/testing.ts";

/** Restarts at its first free decision as if for the hundredth time, and so counts at once. */
class Eager extends CountingSolver {
  hasCounted = false;

  pick() {
    if (this.hasCounted) return super.pick();
    this.hasCounted = true;
    this.restarts = 100;
    this.nextRestart = 0;
    return 0;
  }
}

describe("counting", () => {
  it("agrees with plain search on pigeons whose holes leak", () => {
    let counted = 0;
    for (let seed = 0; seed < 400; seed++) {
      const random = new Random(seed),
        holes = 3 + random.below(3),
        leak = random.pick([0, 0, 0.02, 0.1]);
      const eager = new Eager(), plain = new SatSolver(), seats = [], pigeons = [];
      const fresh = () => (plain.newLiteral(), eager.newLiteral() ^ random.below(2));
      plain.newLiteral();
      for (let count = holes + random.below(3); count > 0; count--) {
        const pigeon = fresh(), own = [];
        for (let hole = 0; hole < holes; hole++) {
          if (random.chance(0.1)) continue;
          const shared = seats.length > 0 && random.chance(leak);
          own.push({ hole, literal: shared ? random.pick(seats).literal : fresh() });
        }
        for (const seat of own) {
          for (const other of seats) {
            if (other.hole !== seat.hole || random.chance(leak)) continue;
            for (const solver of [eager, plain]) {
              solver.addClause([seat.literal ^ 1, other.literal ^ 1]);
            }
          }
        }
        const literals = [...new Set(own.map((seat) => seat.literal))];
        eager.addChoice(pigeon, literals);
        plain.addClause([pigeon ^ 1, ...literals]);
        seats.push(...own);
        pigeons.push(pigeon);
      }
      const fits = eager.solve(pigeons, new Budget());
      assertEquals(fits, plain.solve(pigeons, new Budget()), `seed ${seed}`);
      if (!fits && eager.conflicts === 0) counted++;
    }
    assert(counted > 50, `only ${counted} were refuted by counting`);
  });
});
