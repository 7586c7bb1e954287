import { COMMANDS } from "../../repl/interactive/commands.ts";
import { complete, vocabularyOf } from "../../repl/interactive/completion.ts";
import {
  assert,
  assertEquals,
  assertMatch,
  assertNotEquals,
  assertNotMatch,
  assertStringIncludes,
  describe,
  it,
} from "../support/testing.ts";
import { newSession } from "./support.ts";

// deno-fmt-ignore
const CONVERSATIONS = {
  "classifies a valid formula": [["p | ~p"], /^valid/],
  "classifies a contradiction": [["@i p & @i ~p"], /^unsatisfiable/],
  "classifies what is neither": [["<>p"], /^satisfiable but not valid/],
  "proves an entailment": [["p, p -> q |- q"], /^valid/],
  "remembers a bare declaration": [["transitive r", "[]p -> [][]p"], /^valid/],
  "keeps a declaration beside a formula to that line": [["reflexive r; []p |- p", "[]p |- p"], /^invalid/],
  "lets a line overrule the logic": [[":logic S5", "logic K; []p |- p"], /^invalid/],
  "asks the last question again in another logic": [[":prove []p -> p", ":logic t", ":prove"], /^valid.*in T/],
  "splices a definition as a tree": [[":let a = p | q", ":prove a & s -> s"], /^valid/],
  "keeps a definition's meaning when a name in it is defined": [[":let a = p", ":let p = ~q", "a -> ~q"], /^satisfiable but/],
  "redefines a name by its old meaning": [[":let a = p", ":let a = a & q"], /^a = p ∧ q/],
  "refuses a circular definition": [[":let a = a & q"], /^error: a is used before it is defined/],
  "binds no name inside a definition": [[":let a = x", ":sat down x. ~a"], /^satisfiable/],
  "takes assumptions as premisses": [[":assume A (p -> <>q)", ":prove p -> <>q"], /^valid/],
  "checks the assumptions": [[":sat p", ":assume q", ":assume ~q", ":sat"], /^unsatisfiable/],
  "knows an assumption's nominals": [[":assume @mary p", "mary -> p"], /^valid/],
  "refuses a name of two kinds": [[":assume q", ":assume @q p"], /^error: q is a nominal in one/],
  "forgets an assumption": [[":assume p", ":assume q", ":forget 1", ":prove p"], /^invalid {2}q ⊢ p/],
  "forgets everything": [[":let a = true", ":logic T", ":reset", ":prove a | ([]p -> p)"], /^invalid/],
  "draws a tableau though the method is the engine": [[":method engine", ":tableau <>p & []~p"], /×[^]*prefixed/],
  "lists the methods": [[":method prefixed", ":method"], /prefixed \(set\)[^]*seligman/],
  "refuses a switch that the method lacks": [[":method prefixed", ":switch magic on"], /no switch "magic"/],
  "says unknown at the timeout": [[":method finite", ":timeout 0.02", ":sat <>p & []~p & D p"], /^unknown[^]*0.02 s/],
  "tells formulas apart": [[":equiv []p, [][]p"], /^not equivalent/],
  "draws the cube": [[":cube []p -> [][]p"], /^valid from K4 up/],
  "writes LaTeX": [[":latex []p |- p"], /^\\Box p \\vdash p$/],
  "evaluates at a world": [[":use w0 -> w1; w1: p", ":holds p at w1"], /^true {2}p at w1/],
  "knows a model's nominals, and the definitions": [[":let a = <>p", ":use u -> v; v: p, {mary}", ":holds a & <>mary"], /^true/],
  "says where": [[":use w0 -> w1, w2; w2: p", ":where []p"], /holds at w1, w2/],
  "says why": [[":prove []p", ":why"], /□p fails at w0/],
  "names frame conditions": [[":use w0 -> w1; w1 -> w0", ":conditions"], /^r is serial, symmetric\.$/],
  "shrinks": [[":use w0 -> w1, w2", ":shrink"], /^From 3 worlds to 2/],
  "offers no stale model": [[":sat p", ":sat false", ":model"], /^error: The last answer, unsat, has no model/],
  "goes back to the user's model": [[":use u -> v", ":sat p", ":use", ":where true"], /holds at u, v/],
  "steps": [[":sat <>p & []~p", ":step", ":step", ":step", ":back"], /Step 1/],
  "proves by hand": [[":hand []p |- [](p | q)", ":apply 2", ":undo", ":apply", ":finish"], /the claim is valid/],
  "explains an illegal move": [[":hand p & q", ":apply 7"], /^error: There is no line 7/],
  "suggests a command": [[":prvoe p"], /Did you mean :prove\?/],
  "takes help without its colon": [["help"], /:tableau/],
};

describe("the REPL", () => {
  for (const [title, [lines, expected]] of Object.entries(CONVERSATIONS)) {
    it(title, async () => assertMatch(await newSession().say(...lines), expected));
  }

  it("shows other models than the one it has shown", async () => {
    const { session, say } = newSession(), seen = new Set();
    for (const line of [":sat <>p", ":next", ":next", ":next"]) {
      await say(line);
      assert(session.focus.model.holds("<>p"));
      seen.add(JSON.stringify(session.focus.model));
    }
    assertEquals(seen.size, 4);
  });

  it("has a line in :help, and a working example, for its commands", async () => {
    const help = await newSession().say(":help");
    for (const { name, example } of COMMANDS) {
      assertStringIncludes(help, `  :${name} `);
      if (!example || name === "save") continue;
      const answer = await newSession().say(
        ":use w0 -> w1",
        ":hand p & q",
        ":method prefixed",
        example,
      );
      assertNotMatch(answer, /^error/);
      assertNotEquals(answer, "");
    }
  });

  it("loses nothing to bad input", async () => {
    const { session, say } = newSession();
    await say(":let a = p", ":assume q", ":logic T");
    const before = session.workspace;
    for (const name of COMMANDS.filter(({ takes }) => takes).map(({ name }) => name)) {
      assertMatch(await say(`:${name} ) \x1b[31m`), /^error: [^]*$/);
      assert(!(await say(`:${name} \x1b[31m`)).includes("\x1b"), name);
    }
    assert(session.workspace === before);
  });

  it("completes commands, their arguments and names", async () => {
    const { session, say } = newSession();
    await say(":let axiom = true", ":sat raining");
    const offers = (line) => complete(line, vocabularyOf(session))[0];
    assertEquals(offers(":lo"), [":load ", ":logic "]);
    assertEquals(offers(":logic S"), ["S4", "S5"]);
    assertEquals(offers(":method sel"), ["seligman"]);
    assertEquals([offers("p&ax"), offers(":prove rai"), offers("tra")], [["axiom"], ["raining"], [
      "transitive",
    ]]);
    assertEquals(offers(`:load ${import.meta.dirname}/supp`), [
      `${import.meta.dirname}/support.ts`,
    ]);
  });
});
