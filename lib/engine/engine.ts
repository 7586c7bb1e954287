// The engine: a decision procedure for hybrid PDL with converse and difference, over all frame
// conditions, by incremental SAT with model repair. docs/engine.md has the whole picture.
import type { Outcome, Solver } from "../semantics/outcome.ts";
import type { Query } from "../syntax/query.ts";
import type { Setting } from "./encoding.ts";
import { markStages } from "./eventualities.ts";
import { Graph } from "./graph.ts";
import { Memory, OutOfMemory } from "./memory.ts";
import { readModel } from "./model.ts";
import { NamedWorlds } from "./named.ts";
import { Roles } from "./roles.ts";
import { Search } from "./search.ts";
import { Simplifier } from "./simplify.ts";
import { strategyFor } from "./strategy.ts";
import { translate, type Translation } from "./translate.ts";
import { Traps } from "./traps.ts";

/** Switches: `core` asks which formulas an `unsat` needs; `plain` turns all optimisations off. */
export const solve: Solver = (query, budget, switches = {}) => {
  const graph = new Graph(), roles = new Roles(graph, query.signature.relations, query.frame);
  if (query.features.has("converse")) roles.looksBack = true;
  let strategy = strategyFor(query, switches);
  const translation = translate(query, new Simplifier(graph, roles, strategy.simplify), budget);
  if (graph.stages.size > 0) strategy = { ...strategy, layers: 0, band: Infinity };
  const memory = new Memory(switches.bytes as number | undefined);
  memory.watch(graph);
  try {
    return decide(
      query,
      translation,
      { graph, roles, strategy, budget, memory },
      switches.core === true,
    );
  } catch (error) {
    if (!(error instanceof OutOfMemory)) throw error;
    return { status: "unknown", reason: "the engine's search would need more than 2 GB of memory" };
  }
};

function decide(query: Query, translation: Translation, setting: Setting, core: boolean): Outcome {
  const named = new NamedWorlds(setting, translation, core), search = new Search(setting, named);
  const stats = (): Record<string, number> => {
    return { rounds: named.round, worlds: search.made, conflicts: search.conflicts };
  };
  let traps: Traps | undefined;
  while (named.solve()) {
    while (!named.isStale && search.meetDemands()) {
      const stages = setting.graph.stages.size === 0 ? [] : markStages(
        setting,
        named.roots(),
        (world, literal) => search.demands.has(world, literal),
      );
      if (stages.every((stage) => stage.fulfilled)) {
        const structure = readModel(query, translation.props, setting, named);
        return { status: "sat", structure, stats: stats() };
      }
      (traps ??= new Traps(setting, named, search)).repair(stages);
      search.distrust();
    }
  }
  return { status: "unsat", stats: stats(), ...(core ? { core: named.core() } : {}) };
}
