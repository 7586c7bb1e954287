import { loadGraphviz } from "../../lib/deps.ts";
import { toDot, toHtml, toLatex, toSvg } from "../../lib/render/rich.ts";
import { toText } from "../../lib/render/text.ts";
import { HyLabError } from "../../lib/syntax/errors.ts";
import {
  assert,
  assertEquals,
  assertMatch,
  assertNotMatch,
  assertStringIncludes,
  assertThrows,
  describe,
  it,
} from "../support/testing.ts";
import {
  ANSWER,
  blocksNaming,
  deepTableau,
  HOSTILE_NAMES,
  HUGE,
  model,
  PICTURES,
  range,
} from "./gallery.ts";

const tagsOf = (markup) => markup.match(/<\/?\w+/g);
const unescaped = (text) =>
  text.replace(
    /&(#?\w+);/g,
    (_, e) => ({ lt: "<", gt: ">", amp: "&", quot: '"' })[e] ?? String.fromCharCode(e.slice(1)),
  );
const isPicture = ({ kind }) => kind === "model" || kind === "derivation";

describe("HTML, SVG, LaTeX and DOT", () => {
  it("give the same output each time", async () => {
    const blocks = [...ANSWER, ...Object.values(PICTURES)];
    assertEquals(await toHtml(blocks), await toHtml(blocks));
    assertEquals(await toLatex(blocks), await toLatex(blocks));
  });

  it("make a whole document only when asked", async () => {
    assertMatch(await toHtml(ANSWER, { standalone: true }), /^<!doctype html>[^]*<\/html>\n$/);
    assertMatch(await toHtml(ANSWER), /^<div .*<\/div>$/);
    assertMatch(await toLatex(ANSWER, { standalone: true }), /^\\documentclass/);
    assertMatch(await toLatex([PICTURES.closed]), /^% Needs .*forest}\n\\begin{forest}/);
  });

  it("put a picture's captions in its SVG file", async () => {
    assertMatch(await toSvg(PICTURES.s4), /^<svg xmlns[^]*frame conditions[^]*<\/svg>\n$/);
  });

  it("join each logic of the cube to those just stronger", async () => {
    assertEquals((await toLatex([PICTURES.cube])).match(/\\draw/g).length, 26);
  });

  it("refuse to draw what is no picture", () => {
    assertThrows(() => toDot(ANSWER[0]), HyLabError, "no DOT form");
  });
});

describe("names stay text", () => {
  it("in HTML", async () => {
    const expected = new Set(tagsOf(await toHtml(blocksNaming("a"))));
    for (const name of HOSTILE_NAMES) {
      const html = await toHtml(blocksNaming(name));
      assertEquals(new Set(tagsOf(html)).difference(expected), new Set(), name);
      assertNotMatch(html.replace(/"[^"<>]*"/g, ""), /["\p{Cc}\p{Cs}]|<[^>]*onerror/u);
    }
  });

  it("in SVG", async () => {
    const ours = new Set(["svg", "g", "rect", "circle", "path", "text", "tspan"]);
    for (const block of HOSTILE_NAMES.flatMap(blocksNaming).filter(isPicture)) {
      for (const tag of tagsOf(await toSvg(block))) assert(ours.has(tag.replace(/\W/g, "")), tag);
    }
  });

  it("in LaTeX, which is all ASCII", async () => {
    const latex = await toLatex(HOSTILE_NAMES.flatMap(blocksNaming));
    assertNotMatch(latex, /\\input|\^\^|[^\n -~]/);
    assertStringIncludes(latex, 'G\\"{o}del');
  });

  it("in DOT, as Graphviz reads it", async () => {
    const viz = await loadGraphviz();
    for (const name of HOSTILE_NAMES.slice(0, 7)) {
      const blocks = blocksNaming(name).filter(isPicture);
      const [svg] = blocks.map((block) => viz.renderString(toDot(block), { format: "svg" }));
      const texts = [...svg.matchAll(/<text[^>]*>([^<]*)/g)].map(([, text]) => unescaped(text));
      // A caption, a world, an atom and a relation.
      assert(texts.filter((text) => text === name).length >= 4, name);
    }
  });
});

describe("huge things", () => {
  for (const [name, make] of Object.entries(HUGE)) {
    it(`are cut, and say so: ${name}`, async () => {
      const block = make(), outputs = [toText([block], { color: true }), await toHtml([block])];
      if (isPicture(block)) outputs.push(await toSvg(block));
      for (const output of outputs) {
        assert(new TextEncoder().encode(output).length < 200_000);
        assertMatch(output, /Left out: [^]*full:[^]*:save/);
      }
    });
  }

  it("stay small when there are many of them", async () => {
    const columns = range(12).map(() => ({ blocks: [deepTableau(30)] }));
    assert((await toHtml([{ kind: "columns", columns }])).length < 200_000);
  });

  it("are whole on request, however deep", async () => {
    const chain = model(3000, { edges: { r: range(2999).flatMap((i) => [i, i + 1]) } });
    for (const [block, last] of [[chain, "w2999"], [deepTableau(3000), "6001."]]) {
      const full = { full: true };
      for (const output of [await toSvg(block, full), toDot(block, full)]) {
        assertStringIncludes(output, last);
        assertNotMatch(output, /Left out/);
      }
    }
  });
});
