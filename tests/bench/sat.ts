// Times the SAT solver beside MiniSat on generated CNF: deno run -A tests/bench/sat.ts [MINISAT].
// Both times are CPU seconds. Single instances vary widely, so compare the totals.
import process from "node:process";
import { SatSolver } from "../../lib/engine/sat/solver.ts";
import { Budget } from "../../lib/syntax/budget.ts";
import { Random } from "../../lib/syntax/random.ts";

const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

function randomCnf(random, variables, width, ratio) {
  return times(
    Math.round(variables * ratio),
    () => times(width, () => random.below(2 * variables)),
  );
}

function colouring(random, nodes, colours, degree) {
  const has = (node, colour) => 2 * (node * colours + colour);
  const edges = times(nodes * degree / 2, () => [random.below(nodes), random.below(nodes)]);
  return edges.filter(([a, b]) => a !== b)
    .flatMap(([a, b]) => times(colours, (c) => [has(a, c) ^ 1, has(b, c) ^ 1]))
    .concat(times(nodes, (node) => times(colours, (c) => has(node, c))));
}

function pigeonhole(holes) {
  const sits = (pigeon, hole) => 2 * (pigeon * holes + hole);
  const apart = (a) =>
    times(a, (b) => times(holes, (h) => [sits(a, h) ^ 1, sits(b, h) ^ 1])).flat();
  return times(holes + 1, (a) => [times(holes, (h) => sits(a, h)), ...apart(a)]).flat();
}

const FAMILIES = {
  "random 3-SAT, 200 variables": times(10, (i) => () => randomCnf(new Random(i), 200, 3, 4.26)),
  "random 5-SAT, 45 variables": times(5, (i) => () => randomCnf(new Random(i), 45, 5, 21)),
  "easy 3-SAT, 50,000 variables": times(2, (i) => () => randomCnf(new Random(i), 50_000, 3, 3)),
  "4-colouring, 100 nodes": times(6, (i) => () => colouring(new Random(i), 100, 4, 9)),
  "pigeonhole, 8 holes": [() => pigeonhole(8)],
};

function ours(clauses) {
  const start = process.cpuUsage(), solver = new SatSolver();
  for (const clause of clauses) {
    for (const literal of clause) while (solver.variables <= literal >> 1) solver.newLiteral();
    solver.addClause(clause);
  }
  const sat = solver.solve([], new Budget()), { user, system } = process.cpuUsage(start);
  return { sat, seconds: (user + system) / 1e6 };
}

function theirs(clauses, file) {
  const dimacs = (literal) => (literal & 1 ? -1 : 1) * ((literal >> 1) + 1);
  Deno.writeTextFileSync(
    file,
    clauses.map((clause) => `${clause.map(dimacs).join(" ")} 0\n`).join(""),
  );
  const { code, stdout } = new Deno.Command(Deno.args[0] ?? "minisat", { args: [file] })
    .outputSync();
  const [, seconds] = /CPU time\s*: (\S+)/.exec(new TextDecoder().decode(stdout));
  return { sat: code === 10, seconds: Number(seconds) };
}

const file = Deno.makeTempFileSync({ suffix: ".cnf" });
for (const [name, instances] of Object.entries(FAMILIES)) {
  let own = 0, peer = 0;
  for (const make of instances) {
    const clauses = make(), a = ours(clauses), b = theirs(clauses, file);
    if (a.sat !== b.sat) throw new Error(`The solvers disagree on ${name}: see ${file}.`);
    own += a.seconds;
    peer += b.seconds;
  }
  const ratio = (own / peer).toFixed(2);
  console.log(
    `${name.padEnd(32)}${own.toFixed(2)} s, MiniSat ${peer.toFixed(2)} s: ${ratio} times`,
  );
}
Deno.removeSync(file);
