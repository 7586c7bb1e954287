import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import {
  afterAll,
  assert,
  assertEquals,
  assertStringIncludes,
  describe,
  it,
} from "../support/testing.ts";
import { cactus } from "./plot.ts";
import { hylab, peer } from "./provers.ts";
import { faults, markdown } from "./report.ts";
import { Results } from "./results.ts";
import { runAll } from "./schedule.ts";
import { problemsOf, Store, suitesNamed } from "./suites.ts";

const dir = Deno.makeTempDirSync(), store = new Store(join(dir, "suites"), dir);
const lwbFile = (...formulas) =>
  `benchmark formulas\nbegin\n${formulas.map((f, i) => `${i + 1}: ${f}\n`).join("")}end\n`;
for (
  const [path, text] of Object.entries({
    "lwb/kt/kt_a_p.txt": lwbFile("(box p0) -> p0", "(box p1) -> p1", "p0 -> p0", "true"),
    "qmltp/qmf/SYM/SYM001+1.p": "% Status   :      varying      cumulative   constant\n" +
      "%             S4  Non-Theorem  Unsolved  Theorem       v1.1\n" +
      "% Rating   :\n%             S4  0.50         0.67         0.17\nqmf(c,conjecture,p).\n",
  })
) {
  mkdirSync(dirname(join(store.archives, path)), { recursive: true });
  writeFileSync(join(store.archives, path), text);
}

describe("the benchmark", () => {
  afterAll(() => Deno.removeSync(dir, { recursive: true }));

  it("knows suites by their first parts", () => {
    assertEquals(suitesNamed("lwb"), ["lwb-K", "lwb-KT", "lwb-S4"]);
    assertEquals(suitesNamed("lwb-k"), ["lwb-K"]);
  });

  it("reads QMLTP's status by logic and domain", () => {
    const expected = (domains) => problemsOf(`qmltp-${domains}-S4`, store)[0].expect;
    assertEquals(["varying", "cumulative", "constant"].map(expected), ["sat", undefined, "unsat"]);
  });

  it("gives a peer the negated formula and the logic, and nothing outside its language", () => {
    const cegarbox = peer("cegarbox=prover"), [problem] = problemsOf("lwb-KT", store);
    const [, , file, ...flags] = cegarbox.command(problem, store);
    assertEquals(flags, ["-t"]);
    assertStringIncludes(Deno.readTextFileSync(file), "~([1]p0 => p0)");
    assertEquals(cegarbox.command(problemsOf("papers", store)[0], store), undefined);
  });

  it("runs the command line, gives up after two misses, and resumes", async () => {
    const quitter = {
      name: "quitter",
      grace: 0,
      command: () => [Deno.execPath(), "--version"],
      verdict: () => "unknown",
    };
    const problems = problemsOf("lwb-KT", store), file = join(dir, "results.jsonl");
    const run = async (count, provers) => {
      const results = new Results(file, 60), seen = [];
      const onResult = ({ verdict }) => seen.push(verdict);
      await runAll(problems.slice(0, count), {
        provers,
        store,
        results,
        patience: 2,
        jobs: 1,
        onResult,
      });
      return seen;
    };
    assertEquals(await run(1, [hylab("auto"), quitter]), ["unsat", "unknown"]);
    assertEquals(await run(4, [quitter]), ["unknown", "unknown", "skipped", "skipped"]);
    assertEquals(Deno.readTextFileSync(file).trim().split("\n").length, 5);
  });

  describe("report", () => {
    const results = [
      ["1", "HyLab", "sat", 0.5, "sat"],
      ["1", "<peer>", "sat", 2, "sat"],
      ["2", "HyLab", "unsat", 0.1, "unsat"],
      ["2", "<peer>", "sat", 0.1, "unsat"],
      ["3", "HyLab", "sat", 5.2],
      ["3", "<peer>", "unsat", 9],
      ["1", "HyLab+x=false", "sat", 1, "sat"],
    ].map(([name, prover, verdict, seconds, expect]) => (
      { suite: "s", group: "g", name, prover, verdict, seconds, expect, limit: 5, mb: 50 }
    ));

    it("counts neither a wrong verdict nor a late one, and compares times", () => {
      const text = markdown(results);
      assertStringIncludes(text, "| s | 3 | **2** | 1 |");
      assertStringIncludes(text, "| <peer> | 1 | 2.0 s | 0.5 s | 0.25 |");
      assertStringIncludes(text, "| `HyLab+x=false` | 1 | -1 | 2.00 |");
    });

    it("lists wrong verdicts and disagreements", () => {
      assertEquals(faults(results).map(({ text }) => text), [
        "<peer> on s/g/2: sat, not unsat",
        "s/g/3: HyLab sat, <peer> unsat",
      ]);
    });

    it("plots a line for each prover", () => {
      const svg = cactus(results);
      assertEquals(svg.match(/<polyline/g).length, 2);
      assert(!/NaN|<peer>/.test(svg));
    });
  });
});
