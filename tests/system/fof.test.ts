// E, a first-order prover, reads the standard translation and judges it against the finite search.
import { spawnSync } from "node:child_process";
import { write } from "../../lib/formats/write.ts";
import { parseNative } from "../../lib/syntax/parse.ts";
import { hasSmallModel } from "../formats/support.ts";
import { problems, PROFILES } from "../fuzz/random.ts";
import { assert, assertEquals, it } from "../support/testing.ts";

function statusOf(problem) {
  const input = write(problem, "fof");
  const flags = ["--auto", "--silent", "--processed-clauses-limit=500", "--cpu-limit=5"];
  const { stdout, stderr } = spawnSync("eprover", flags, { input, encoding: "utf8" });
  return /SZS status (\w+)/.exec(stdout)?.[1] ?? assert(false, `${stderr}\n${input}`);
}

for (
  const [text, status] of [
    ["logic S4; []p |- [][]p", "Theorem"],
    ["logic T; []p |- [][]p", "CounterSatisfiable"],
    ["<>{>=3} p; [](i | j)", "Unsatisfiable"],
    ["down x. <>x |- <><>true", "Theorem"],
    ["<(a ; p?)^- + b>q |- p | <b>q", "Theorem"],
    ["domains cumulative; [] forall x. P(x) |- forall x. []P(x)", "Theorem"],
    ["domains varying; [] forall x. P(x) |- forall x. []P(x)", "CounterSatisfiable"],
    ["nonrigid c; forall x. []P(x); domains cumulative |- []P(c)", "CounterSatisfiable"],
  ]
) {
  it(`E finds ${status} for ${text}`, () => assertEquals(statusOf(parseNative(text)), status));
}

it("E reads every translation, and refutes none that has a model", () => {
  const features = PROFILES.everything.filter((feature) => feature !== "star");
  let refuted = 0;
  for (const problem of problems({ features, count: 100 })) {
    if (!/^(Theorem|Unsatisfiable|ContradictoryAxioms)$/.test(statusOf(problem))) continue;
    assert(!hasSmallModel(problem), String(problem));
    refuted++;
  }
  assert(refuted > 0);
});
