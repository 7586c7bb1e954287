// Adds a frame condition that HyLab lacks, confluence: any two successors have a common one.
import { match } from "npm:ts-pattern@5.9.2";
import { defineCalculus, hl, prove } from "../mod.ts";

const confluent = defineCalculus({
  name: "confluent",
  extends: "prefixed",
  rules: (line, branch, { create, edge }) =>
    match(line)
      .with({ kind: "edge", relation: "r" }, (one) =>
        branch.edgesFrom(one.from).each((other) => {
          if (other.relation !== "r" || other.index > one.index) return []; // Each pair once.
          const [y, z] = [one.to, other.to];
          const met = () =>
            branch.edgesFrom(y).now().some(({ to }) => branch.find(edge(z, "r", to)));
          // Worlds of which nothing is asked can all meet in one more, so they need no rule.
          const blank = (world: string) => branch.formulasAt(world).now().length === 0;
          return create("C", [one, other], (u) => [edge(y, "r", u), edge(z, "r", u)], {
            unless: () => met() || (blank(y) && blank(z)),
          });
        }))
      .otherwise(() => []),
});

const geach = hl`<>[]p -> []<>p`;
console.log("In K it is", prove(geach).verdict);
console.log(prove(geach, { method: confluent }));
