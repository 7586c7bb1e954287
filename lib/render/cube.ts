// The modal cube as a diagram, in its usual perspective: K at the front, bottom left, and S5 at the
// back, top right. A line joins each logic to those just stronger.
import { consequences, type Logic, LOGICS } from "../syntax/frame.ts";
import type { Diagram, Edge, Node } from "./diagram.ts";
import { directRoutes, type Layout, type Point } from "./geometry.ts";
import { type BlockOf, cubeKey, cubeLabel } from "./wording.ts";

// deno-fmt-ignore
const PLACES: Readonly<Record<Logic, Point>> = {
                  S4: [150, 22],                                                   S5:  [600, 22],
  T: [42, 112],                                                    B:  [492, 112],
                  D4: [150, 172],                 D45: [330, 172],
                                  D5: [250, 222],
  D: [42, 262],                                                    DB: [492, 262],
                  K4: [150, 322],                 K45: [330, 322],                 KB4: [600, 322],
                                  K5: [250, 372],
  K: [42, 412],                                                    KB: [492, 412],
};

/** The cube, with where a formula is valid. */
export function cubeLayout(cube: BlockOf<"cube">): Layout {
  const logics = Object.keys(LOGICS) as Logic[];
  const nodes = logics.map((logic): Node => {
    const valid = cube.valid[logic], { text, ink } = cubeLabel(cube, logic, " ");
    const shade = cube.weakest.includes(logic) ? "weakest" : valid ? "yes" : "no";
    const title = [{ text, ink: valid === false ? "quiet" : ink }];
    return { title, lines: [], shade: valid === undefined ? undefined : shade };
  });
  const edges = logics.flatMap((weak, from) =>
    logics.flatMap((strong, to): Edge[] => {
      const between = logics.some((logic) => isWeaker(weak, logic) && isWeaker(logic, strong));
      if (!isWeaker(weak, strong) || between) return [];
      const heavy = cube.valid[weak] === true;
      return [{ from, to, label: [], ink: heavy ? 2 : "quiet", heads: 0, heavy }];
    })
  );
  const diagram: Diagram = { kind: "cube", nodes, edges, captions: [cubeKey(cube)] };
  const shapes = logics.map((logic) => ({
    width: 40 + 11 * logic.length,
    height: 30,
    round: false,
  }));
  const centres = logics.map((logic) => PLACES[logic]);
  const routes = directRoutes(diagram, shapes, centres);
  return { diagram, shapes, centres, routes, width: 644, height: 434 };
}

function isWeaker(weak: Logic, strong: Logic): boolean {
  const has = consequences(LOGICS[strong]);
  return weak !== strong && LOGICS[weak].every((condition) => has.has(condition));
}
