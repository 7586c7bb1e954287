import { toHtml, toSvg } from "../../lib/render/rich.ts";
import { ANSWER, blocksNaming, HOSTILE_NAMES, HUGE, PICTURES } from "../render/gallery.ts";
import { afterAll, assert, assertEquals, beforeAll, describe, it } from "../support/testing.ts";
import { randomModels, realTableaux } from "./pictures_cases.ts";
import { launchChromium, notebookPage, sanitised, THEMES } from "./pictures_support.ts";

/** Runs in the page: the labels that meet another, or leave their node or their picture. */
function misplacedLabels() {
  const { document, NodeFilter } = globalThis, labels = [], faults = [];
  const walker = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    const node = walker.currentNode, range = document.createRange();
    range.selectNodeContents(node);
    if (!node.data.trim()) continue;
    const owner = node.parentElement.closest("text") ?? node;
    for (const box of range.getClientRects()) labels.push({ node, owner, box });
  }
  const shared = (a, b) =>
    Math.min(a.right, b.right) - Math.max(a.left, b.left) > 1 &&
    Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 2;
  const within = (a, b) =>
    a.left >= b.left - 1 && a.right <= b.right + 1 && a.top >= b.top - 1 &&
    a.bottom <= b.bottom + 1;
  const outlines = [...document.querySelectorAll("g > g > :is(circle, rect)")];
  labels.forEach(({ node, owner, box }, i) => {
    const own = outlines.find((outline) => outline.parentElement.contains(node));
    const frame = own ?? node.parentElement.closest("svg, [style*=grid-row], .hylab");
    if (!within(box, frame.getBoundingClientRect())) faults.push(`${node.data} is cut off`);
    if (
      !own && outlines.some((o) => o.tagName === "rect" && shared(box, o.getBoundingClientRect()))
    ) {
      faults.push(`${node.data} lies on a node`);
    }
    for (const other of labels.slice(0, i)) {
      if (other.owner !== owner && shared(box, other.box)) {
        faults.push(`${node.data} meets ${other.node.data}`);
      }
    }
  });
  return { count: labels.length, faults };
}

/** Runs in the page: the least contrast between a piece of text and what is behind it. */
function leastContrast() {
  const { document, getComputedStyle } = globalThis;
  const rgb = (color) => color.match(/[\d.]+/g).map(Number);
  const mix = (over, under, alpha) => under.slice(0, 3).map((c, i) => c + (over[i] - c) * alpha);
  const light = (color) => {
    const [r, g, b] = color.map((c) => ((c / 255 + 0.055) / 1.055) ** 2.4);
    return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
  };
  const behind = (element) => {
    const color = rgb(getComputedStyle(element).backgroundColor);
    return element === document.body
      ? color
      : mix(color, behind(element.parentElement), color[3] ?? 1);
  };
  const ratios = [...document.querySelectorAll("body *")]
    .filter((element) => [...element.childNodes].some((node) => node.data?.trim()))
    .map((element) => {
      const { color, fill, opacity } = getComputedStyle(element), inSvg = element.closest("svg");
      const outline = element.closest("g")?.firstChild;
      const ground = outline ? rgb(getComputedStyle(outline).fill) : behind(element);
      const ratio = light(mix(rgb(inSvg ? fill : color), ground, opacity)) / light(ground);
      return Math.max(ratio, 1 / ratio);
    });
  return Math.min(...ratios);
}

describe("pictures in Chromium", () => {
  let browser, page, pictures;
  beforeAll(async () => {
    browser = await launchChromium();
    page = await browser.newPage({ viewport: { width: 1000, height: 700 } });
    const hostile = HOSTILE_NAMES.flatMap((name) => blocksNaming(name).slice(0, 3));
    const huge = ["long", "deep", "wide", "fan", "star", "tangle", "atoms"].map((name) =>
      HUGE[name]()
    );
    pictures = [
      ...Object.values(PICTURES),
      ...await realTableaux(),
      ...randomModels(18),
      ...hostile,
      ...huge,
    ];
  });
  afterAll(() => browser.close());

  const checkLabels = async (markup, index) => {
    await page.setContent(notebookPage(markup, "light"));
    const { count, faults } = await page.evaluate(misplacedLabels);
    assert(count > 0);
    assertEquals(faults, [], `picture ${index}: ${faults.slice(0, 5).join("; ")}`);
  };

  it("have no label that meets another or is cut off, as SVG", async () => {
    for (const [i, block] of pictures.entries()) await checkLabels(await toSvg(block), i);
  });

  it("have none as sanitised HTML either", async () => {
    await checkLabels(sanitised(await toHtml(ANSWER)), -1);
    for (const [i, block] of pictures.entries()) {
      if (block.derivation?.kind === "tree") await checkLabels(sanitised(await toHtml([block])), i);
    }
  });

  it("load as images whatever the names, and run nothing", async () => {
    const images = await Promise.all(pictures.map((block) => toSvg(block)));
    const files = images.map((svg) => `<img src="data:image/svg+xml,${encodeURIComponent(svg)}">`);
    const answers = await Promise.all(HOSTILE_NAMES.map((name) => toHtml(blocksNaming(name))));
    await page.setContent(notebookPage([...files, ...answers].join(""), "light"));
    const widths = await page.$$eval("img", (all) => all.map((image) => image.naturalWidth));
    assertEquals(widths.length, files.length + 2 * answers.length);
    assert(widths.every((width) => width > 0));
    assertEquals(await page.locator("script, [onerror]").count(), 0);
  });

  for (const theme of Object.keys(THEMES)) {
    it(`look the same after JupyterLab's sanitiser, and are legible: ${theme}`, async () => {
      const html = await toHtml([...ANSWER, ...Object.values(PICTURES)]), shots = [];
      for (const version of [html, sanitised(html)]) {
        await page.setContent(notebookPage(version, theme));
        shots.push(await page.screenshot({ fullPage: true }));
      }
      assert(shots[0].equals(shots[1]), "the sanitiser changed the picture");
      const sources = await page.$$eval("img", (all) => all.map((image) => image.src));
      const inlined = sources.map((source) => decodeURIComponent(source.replace(/^.*?,/, "")));
      await page.setContent(notebookPage(sanitised(html) + inlined.join(""), theme));
      const contrast = await page.evaluate(leastContrast);
      assert(contrast >= 3, `a contrast of ${contrast}`);
    });
  }
});
