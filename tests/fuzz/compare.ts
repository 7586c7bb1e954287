// One random problem through every method that takes it. Each method runs with its defaults or with
// switches drawn from the seed, so that over many problems every optimisation is on and off.
import { auto } from "../../lib/api/auto.ts";
import { finite, METHODS, solverOf, takes } from "../../lib/api/methods.ts";
import { loadAll } from "../../lib/api/parts.ts";
import { faultOf } from "../../lib/semantics/check.ts";
import { Budget } from "../../lib/syntax/budget.ts";
import { FEATURES, toQuery } from "../../lib/syntax/query.ts";
import { brute, bruteIsModel } from "../support/brute.ts";
import { askJudge } from "./judge.ts";
import { problemAt, PROFILES, Random, shrink } from "./random.ts";
import { alternatives } from "./switches.ts";

await loadAll();

/** Those that only ever prove spend their whole allowance on each satisfiable problem. */
const SHARE = { resolution: 0.1, quantified: 0.1 };
const ALWAYS = { finite: { maxWorlds: 4, maxIndividuals: 3 } };
const AUTO = {
  name: "auto",
  features: Object.keys(FEATURES),
  solver: { get: () => ({ solve: (query, budget) => auto(query, budget).outcome }) },
};

/** The names that `methods` may list. */
export const METHOD_NAMES = [...METHODS.map(({ name }) => name), "auto", "brute"];

function checkCore({ problem, formulas }, core) {
  const part = problem.with({ formulas: core.map((i) => formulas[i]), conclusion: undefined });
  const { status } = finite.get().solve(toQuery(part), new Budget(), ALWAYS.finite);
  if (status === "sat") throw new Error(`its core [${core}] has a model`);
}

/** What an outcome claims, with the size of its model. Throws if its model or its core is none. */
function claimOf(query, outcome, method) {
  if (outcome?.core) checkCore(query, outcome.core);
  if (outcome?.status === "open") {
    return { verdict: method.name === "binder" || method === AUTO ? "sat" : "unknown" };
  }
  if (outcome?.status !== "sat") return { verdict: outcome?.status ?? "unknown" };
  const { structure } = outcome, fault = faultOf(query, structure);
  if (fault) throw new Error(`its model is none: ${fault}`);
  if (structure.size <= 3 && !bruteIsModel(query, structure)) {
    throw new Error("the evaluator accepts its model, and the naive one does not");
  }
  return { verdict: "sat", worlds: structure.size };
}

/** The number of worlds below which `finite` claims that there is no model. */
function fewestBy(query, outcome, { minimal = true, maxWorlds }) {
  if (!outcome || query.features.has("quantifiers")) return undefined;
  return outcome.status !== "sat" ? maxWorlds + 1 : minimal ? outcome.structure.size : undefined;
}

/** A method with its settings for one problem: `{ name, label, takes(query), claim(query) }`. */
function entrant(method, random, ticks) {
  const { name } = method, switches = { ...ALWAYS[name] };
  if (random.chance(0.5)) {
    const odds = random.pick([0.2, 0.5]);
    for (const [key, values] of alternatives(method)) {
      if (random.chance(odds)) switches[key] = random.pick(values);
    }
  }
  const traced = method.calculus && random.chance(0.03);
  const solve = traced
    ? (...args) => method.calculus.get().prover.trace(...args).outcome
    : solverOf(method);
  const settings = Object.entries(switches).map(([key, value]) => ` ${key}=${value}`).join("");
  return {
    name,
    label: name + settings + (traced ? " (recording)" : ""),
    takes: (query) => takes(method, query),
    claim(query) {
      const allowance = ticks * (SHARE[name] ?? 1);
      const outcome = new Budget().attempt(allowance, (share) => solve(query, share, switches));
      const fewest = name === "finite" ? fewestBy(query, outcome, switches) : undefined;
      return { ...claimOf(query, outcome, method), fewest };
    },
  };
}

function entrants(seed, query, { methods, ticks, judge, judgeEvery = 1, extra = [] }) {
  // Where the engine takes the problem, `auto` is the engine.
  const rivals = takes(METHODS.find(({ name }) => name === "engine"), query) ? [] : [AUTO];
  const all = [...METHODS, ...rivals].entries()
    .filter(([, method]) => methods.includes(method.name) && takes(method, query))
    .map(([i, method]) => entrant(method, new Random(seed * 31 + i), ticks)).toArray();
  for (const method of extra) all.push(entrant(method, new Random(seed), ticks));
  const outsider = (name, claim, takes) => all.push({ name, label: name, claim, takes });
  if (methods.includes("brute")) outsider("brute", (q) => brute(q, 70), () => true);
  if (judge && seed % judgeEvery === 0) {
    outsider(
      judge,
      (q) => ({ verdict: askJudge(judge, q.problem) }),
      (q) => !q.features.has("star"),
    );
  }
  return all.filter((one) => one.takes(query));
}

function answer(one, query) {
  try {
    return { ...one, ...one.claim(query) };
  } catch (error) {
    return { ...one, verdict: "error", error };
  }
}

/** The one answer that is an error, or two that contradict each other; otherwise nothing. */
function culprits(answers) {
  const first = (verdict) => answers.find((one) => one.verdict === verdict);
  if (first("error")) return [first("error")];
  if (first("sat") && first("unsat")) return [first("sat"), first("unsat")];
  const bound = answers.find(({ fewest }) => fewest);
  const smaller = answers.find(({ verdict, worlds }) =>
    verdict === "sat" && worlds < bound?.fewest
  );
  if (smaller) return [bound, smaller];
}

function describe(problem, all, guilty) {
  const answersTo = (candidate, who) => {
    const query = toQuery(candidate);
    return who.filter((one) => one.takes(query)).map((one) => answer(one, query));
  };
  const stillFails = (candidate) =>
    culprits(answersTo(candidate, guilty))?.length === guilty.length;
  const small = shrink(problem, stillFails);
  const lines = answersTo(small, all).map(({ label, verdict, worlds, error }) =>
    `  ${label}: ${error ? error.stack.split("\n").slice(0, 4).join("\n  ") : verdict}` +
    (verdict === "sat" && worlds ? ` (size ${worlds})` : "")
  );
  return [`${small}`.replaceAll("\n", "; "), ...lines].join("\n");
}

/**
 * Runs the problems of a profile with the seeds from `seed` on, and calls `onFailure` with an
 * account of each error or disagreement. Returns counts by method and verdict, with the time taken,
 * and under "any" what all the methods together made of the problems.
 */
export function compare({ profile, seed, count, size, ...options }, onFailure) {
  const tally = {};
  const note = (name, verdict, ms) => {
    tally[name] ??= { sat: 0, unsat: 0, unknown: 0, error: 0, ms: 0 };
    tally[name][verdict]++, tally[name].ms += ms;
  };
  for (let at = seed; at < seed + count; at++) {
    const problem = problemAt(at, { features: PROFILES[profile], size }), query = toQuery(problem);
    const begun = performance.now();
    const all = entrants(at, query, { methods: METHOD_NAMES, ticks: 100_000, ...options });
    const answers = all.map((one) => {
      const start = performance.now(), answered = answer(one, query);
      note(one.name, answered.verdict, performance.now() - start);
      return answered;
    });
    const guilty = culprits(answers);
    const verdict = answers.find(({ verdict }) => verdict !== "unknown")?.verdict ?? "unknown";
    note("any", guilty ? "error" : verdict, performance.now() - begun);
    if (guilty) onFailure(`--profile ${profile} --seed ${at}: ${describe(problem, all, guilty)}`);
  }
  return tally;
}
