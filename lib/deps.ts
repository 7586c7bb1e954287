// Every run-time dependency, pinned. They are full specifiers because a module imported by URL
// does not get an import map.
import type { Viz } from "npm:@viz-js/viz@3.31.0";

export { match, P } from "npm:ts-pattern@5.9.2";

/** Graphviz is a megabyte of WebAssembly, so it is loaded when the first graph is drawn. */
export async function loadGraphviz(): Promise<Viz> {
  return await (await import("npm:@viz-js/viz@3.31.0")).instance();
}
