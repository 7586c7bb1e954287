// A rule that looks harmless and is not, and how to find that out.
import { match } from "npm:ts-pattern@5.9.2";
import { defineCalculus, disagreement } from "../mod.ts";

const hasty = defineCalculus({
  name: "hasty",
  extends: "prefixed",
  // "What is necessary is possible." That holds only where there is a world to see.
  rules: (line, _branch, { create, edge, holds }) =>
    match(line)
      .with(
        { kind: "formula", formula: { kind: "box", program: { kind: "relation" } } },
        (box) =>
          create("□◇", [box], (y) => [
            edge(box.world, box.formula.program.name, y),
            holds(y, box.formula.body),
          ]),
      )
      .otherwise(() => []),
});

console.log(disagreement(hasty));
