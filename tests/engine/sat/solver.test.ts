import { SatSolver } from "../../../lib/engine/sat/solver.ts";
import { Budget } from "../../../lib/syntax/budget.ts";
import { assert, assertEquals, describe, fc, it } from "../../support/testing.ts";

const VARIABLES = 9;

function satisfiable(clauses) {
  for (let bits = 0; bits < 1 << VARIABLES; bits++) {
    if (clauses.every((clause) => clause.some((l) => (bits >> (l >> 1) & 1) !== (l & 1)))) {
      return true;
    }
  }
  return false;
}

/** Each pigeon sits in a hole, if its selector is assumed, and no two share one. */
function pigeons(solver, count, holes) {
  const sits = Array.from({ length: count }, () => {
    return Array.from({ length: holes }, () => solver.newLiteral());
  });
  return sits.map((row, pigeon) => {
    const selector = solver.newLiteral();
    solver.addClause([selector ^ 1, ...row]);
    for (const other of sits.slice(0, pigeon)) {
      row.forEach((literal, hole) => solver.addClause([literal ^ 1, other[hole] ^ 1]));
    }
    return selector;
  });
}

describe("the SAT solver", () => {
  it("agrees with brute force as clauses and assumptions come and go", async () => {
    const literal = fc.nat(2 * VARIABLES - 1);
    const step = fc.record({
      clause: fc.array(literal, { minLength: 2, maxLength: 4 }),
      keep: fc.nat(4),
      assume: fc.array(literal, { maxLength: 2 }),
      skip: fc.boolean(),
    });
    const steps = fc.array(step, { minLength: 20, maxLength: 70, size: "max" });
    const agrees = fc.property(steps, (steps) => {
      const solver = new SatSolver(), clauses = [];
      let assumptions = [];
      for (let v = 0; v < VARIABLES; v++) solver.newLiteral();
      for (const { clause, keep, assume, skip } of steps) {
        clauses.push(clause);
        solver.addClause(clause);
        if (skip) continue;
        assumptions = [...assumptions.slice(0, keep), ...assume];
        if (solver.solve(assumptions, new Budget())) {
          assert(assumptions.every((l) => solver.isTrue(l)));
          assert(clauses.every((clause) => clause.some((l) => solver.isTrue(l))));
        } else {
          assert(solver.core.every((l) => assumptions.includes(l)));
          assert(!satisfiable([...solver.core.map((l) => [l]), ...clauses]));
        }
      }
    });
    await fc.assert(agrees, { seed: 1, numRuns: 400 });
  });

  it("has an empty core once the clauses contradict each other", () => {
    const solver = new SatSolver();
    solver.addClause([]);
    assertEquals([solver.solve([solver.newLiteral()], new Budget()), solver.core], [false, []]);
  });

  it("goes on after its budget ran out, through restarts and deletions", () => {
    const solver = new SatSolver(), selectors = pigeons(solver, 9, 8), budget = new Budget();
    assertEquals(budget.attempt(5000, (share) => solver.solve(selectors, share)), undefined);
    assertEquals(solver.solve(selectors, budget), false);
    assertEquals(solver.core.length, 9);
    assert(solver.conflicts > 4000);
    assertEquals(solver.solve(selectors.slice(1), budget), true);
  });
});
