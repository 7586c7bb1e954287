// The results as Markdown.
import { isDecided, isSolved, isWrong, problemKey } from "./results.ts";

/** A ratio of times is taken only where the peer needs longer than this, in seconds. */
const NOT_TRIVIAL = 0.5;

const by = (results, key) => Map.groupBy(results, (result) => result[key]);
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);
const problemCount = (results) => new Set(results.map(problemKey)).size;

function table(title, head, rows) {
  if (rows.length === 0) return [];
  const line = (cells) =>
    `| ${cells.map((cell) => `${cell}`.replaceAll("|", "\\|")).join(" | ")} |`;
  const rule = head.map((_, i) => i === 0 ? "---" : "---:");
  return [`## ${title}`, [head, rule, ...rows].map(line).join("\n")];
}

/** How many each prover solved, the most in bold. A dash if it ran none of them. */
function solvedCells(results, provers) {
  const own = by(results.filter(({ verdict }) => verdict !== "refused"), "prover");
  const counts = provers.map((prover) => own.get(prover)?.filter(isSolved).length);
  const most = Math.max(...counts.map((count) => count ?? 0));
  return counts.map((count) =>
    count === undefined ? "–" : count === most && own.size > 1 ? `**${count}**` : count
  );
}

function solvedTable(title, heading, parts, provers) {
  const rows = [...parts].map(([name, results]) => [
    name,
    problemCount(results),
    ...solvedCells(results, provers),
  ]);
  return table(title, [heading, "Problems", ...provers], rows);
}

/** Pairs of results, for the problems that both provers solved. */
function solvedByBoth(results, one, other) {
  return [...Map.groupBy(results.filter(isSolved), problemKey).values()]
    .map((runs) => [one, other].map((prover) => runs.find((run) => run.prover === prover)))
    .filter(([a, b]) => a && b);
}

const totalTimes = (pairs) => [0, 1].map((i) => sum(pairs.map((pair) => pair[i].seconds)));

function ratios(results, [ours, ...others]) {
  const rows = others.flatMap((other) => {
    const pairs = solvedByBoth(results, ours, other).filter(([, b]) => b.seconds > NOT_TRIVIAL);
    if (pairs.length === 0) return [];
    const [a, b] = totalTimes(pairs);
    return [[other, pairs.length, `${b.toFixed(1)} s`, `${a.toFixed(1)} s`, (a / b).toFixed(2)]];
  });
  const title =
    `Time on the problems that both solve, and that take the other over ${NOT_TRIVIAL} s`;
  return table(title, ["Other", "Problems", "Its time", `${ours}'s`, "Ratio"], rows);
}

/** Each `method+switch=value` against the plain method. */
function switchGains(results, variants) {
  const solved = (prover) => results.filter((run) => run.prover === prover && isSolved(run)).length;
  const rows = variants.map((variant) => {
    const base = variant.split("+")[0], change = solved(variant) - solved(base);
    const [time, baseTime] = totalTimes(solvedByBoth(results, variant, base));
    const ratio = baseTime > 0 ? (time / baseTime).toFixed(2) : "–";
    return [`\`${variant}\``, solved(variant), change > 0 ? `+${change}` : change, ratio];
  });
  const head = ["Setting", "Solved", "Against the defaults", "Time ratio where both solve"];
  return table("What each switch gains", head, rows);
}

function details(results, prover) {
  const rows = [...by(results.filter((run) => run.prover === prover), "suite")].map(
    ([suite, runs]) => {
      const solved = by(runs.filter(isSolved), "verdict"),
        most = (key) => Math.max(...runs.map((run) => run[key]));
      return [
        suite,
        ...["sat", "unsat"].map((verdict) => solved.get(verdict)?.length ?? 0),
        runs.filter(isWrong).length,
        runs.filter(({ verdict }) => verdict === "skipped").length,
        `${most("seconds").toFixed(1)} s`,
        `${most("mb")} MB`,
      ];
    },
  );
  const head = [
    "Suite",
    "Sat or invalid",
    "Unsat or valid",
    "Wrong",
    "Not run",
    "Longest",
    "Peak memory",
  ];
  return table(`${prover} in detail`, head, rows);
}

/** Wrong verdicts, crashes, and disagreements where the answer is not known. */
export function faults(results) {
  const found = results.flatMap((run) => {
    const where = `${run.prover} on ${problemKey(run)}`;
    if (isWrong(run)) {
      return [{ provers: [run.prover], text: `${where}: ${run.verdict}, not ${run.expect}` }];
    }
    if (run.verdict !== "crash") return [];
    return [{ provers: [run.prover], text: `${where}: ${run.note.replace(/\s+/g, " ")}` }];
  });
  const open = results.filter((run) => isDecided(run) && !run.expect);
  for (const [key, runs] of Map.groupBy(open, problemKey)) {
    if (by(runs, "verdict").size === 1) continue;
    const answers = runs.map(({ prover, verdict }) => `${prover} ${verdict}`).join(", ");
    found.push({ provers: runs.map(({ prover }) => prover), text: `${key}: ${answers}` });
  }
  return found;
}

/** The provers in order of appearance, without the variants of a method that is there too. */
export function mainProvers(results) {
  const all = [...by(results, "prover").keys()];
  return all.filter((name) => !/\w\+\w/.test(name) || !all.includes(name.split("+")[0]));
}

/** The whole report. It takes the first prover for ours. */
export function markdown(results) {
  const provers = mainProvers(results), suites = by(results, "suite");
  const variants = [...by(results, "prover").keys()].filter((name) => !provers.includes(name));
  const problems = faults(results).map(({ text }) => `- ${text}`);
  return [
    ...solvedTable(`Solved within ${results[0].limit} s each`, "Suite", suites, provers),
    ...ratios(results, provers),
    ...switchGains(results, variants),
    ...details(results, provers[0]),
    "## Wrong verdicts, disagreements and crashes",
    problems.join("\n") || "None.",
    ...[...suites].flatMap(([suite, own]) =>
      solvedTable(suite, "Class", by(own, "group"), provers)
    ),
  ].join("\n\n") + "\n";
}
