// The engine: a decision procedure for hybrid PDL with converse and difference, over all frame
// conditions, by incremental SAT with model repair. docs/engine.md has the whole picture.
import type { Outcome, Solver } from "../semantics/outcome.ts";
import type { Budget } from "../syntax/budget.ts";
import type { Query } from "../syntax/query.ts";
import type { Setting } from "./encoding.ts";
import { markStages } from "./eventualities.ts";
import { Graph } from "./graph.ts";
import { Memory, OutOfMemory } from "./memory.ts";
import { readModel } from "./model.ts";
import { NamedWorlds } from "./named.ts";
import { Prober, type Trial } from "./probing.ts";
import { Roles } from "./roles.ts";
import { Search } from "./search.ts";
import { Simplifier } from "./simplify.ts";
import { type Strategy, strategyFor } from "./strategy.ts";
import { translate } from "./translate.ts";
import { Traps } from "./traps.ts";

/** Switches: `core` asks which formulas an `unsat` needs; the others are those of `Strategy`. */
export const solve: Solver = (query, budget, switches = {}) => {
  try {
    return decide(query, strategyFor(query, switches), budget, switches.core === true);
  } catch (error) {
    if (!(error instanceof OutOfMemory)) throw error;
    return {
      status: "unknown",
      reason: "the engine's search ran out of memory (the switch bytes raises its limit)",
    };
  }
};

function decide(query: Query, strategy: Strategy, budget: Budget, wantsCore: boolean): Outcome {
  const graph = new Graph(), roles = new Roles(graph, query);
  const prober = strategy.probe ? new Prober(graph, trialFor(query, strategy), budget) : undefined;
  const translation = translate(
    query,
    new Simplifier(graph, roles, strategy.simplify, prober),
    budget,
  );
  // What is learned about a trap has to reach every world, so eventualities take a single layer.
  if (graph.stages.size > 0) strategy = { ...strategy, layers: 0, band: Infinity };
  const setting = { graph, roles, strategy, budget, memory: new Memory(graph, strategy.bytes) };
  const named = new NamedWorlds(setting, translation, wantsCore),
    search = new Search(setting, named);
  const hasModel = repair(setting, named, search);
  const stats = { rounds: named.round, worlds: search.made, conflicts: search.conflicts };
  if (!hasModel) return { status: "unsat", stats, ...wantsCore && { core: named.core() } };
  return { status: "sat", structure: readModel(query, translation.props, setting, named), stats };
}

/** Runs rounds until the worlds are a model, or the named ones have no solution. */
function repair(setting: Setting, named: NamedWorlds, search: Search): boolean {
  let traps: Traps | undefined;
  while (named.solve()) {
    while (!named.isStale && search.meetDemands()) {
      if (setting.graph.stages.size === 0) return true;
      const stages = markStages(setting, named.roots(), search.demands);
      if (stages.every((stage) => stage.fulfilled)) return true;
      (traps ??= new Traps(setting, named, search)).repair(stages);
      search.distrust();
    }
  }
  return false;
}

function trialFor(query: Query, strategy: Strategy): Trial {
  return (graph, formula, budget) => {
    const roles = new Roles(graph, query), memory = new Memory(graph, strategy.bytes);
    const setting = { graph, roles, strategy: { ...strategy, layers: 0 }, budget, memory };
    const problem = { formulas: [formula], axioms: roles.axioms(), props: [], nominals: 0 };
    const named = new NamedWorlds(setting, problem, false);
    return repair(setting, named, new Search(setting, named));
  };
}
