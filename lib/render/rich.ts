// Answers as HTML, SVG, LaTeX and DOT.
import { HyLabError } from "../syntax/errors.ts";
import { type Allowance, allowances, isSmall } from "./allowance.ts";
import { cubeLayout } from "./cube.ts";
import type { Diagram } from "./diagram.ts";
import type { Block, DrawOptions } from "./document.ts";
import { diagramDot, treeDot } from "./dot.ts";
import type { Layout } from "./geometry.ts";
import { proofDiagram } from "./graph.ts";
import { htmlFragment, htmlPage } from "./html.ts";
import { latex } from "./latex.ts";
import { layOut } from "./layout.ts";
import { modelDiagram } from "./model.ts";
import { Scribe } from "./spans.ts";
import { diagramDrawing, svgFile, treeDrawing } from "./svg.ts";
import { type Tableau, tableauOf } from "./tableau.ts";
import { treeLayout } from "./tree_layout.ts";

/** The blocks as HTML with no script, for light and dark pages. */
export async function toHtml(blocks: readonly Block[], options: DrawOptions = {}): Promise<string> {
  const fragment = await smallEnough(options, (allowance) => htmlFragment(blocks, allowance));
  return options.standalone ? htmlPage(fragment) : fragment;
}

/** A model, a derivation or the cube as an SVG file, with its captions. */
export function toSvg(block: Block, options: DrawOptions = {}): Promise<string> {
  const file = (layout: Layout): string => svgFile(diagramDrawing(layout), layout.diagram.captions);
  return smallEnough(options, async (allowance) => {
    if (block.kind === "cube") return file(cubeLayout(block));
    const picture = pictureOf(block, allowance, "SVG");
    if ("nodes" in picture) return file(await layOut(picture));
    return svgFile(treeDrawing(treeLayout(picture.branches)), picture.captions);
  });
}

/** The blocks as LaTeX: trees in `forest`, graphs in TikZ. */
export function toLatex(blocks: readonly Block[], options: DrawOptions = {}): Promise<string> {
  const standalone = options.standalone ?? false;
  return smallEnough(options, (allowance) => latex(blocks, { allowance, standalone }));
}

/** A model or a derivation in Graphviz's language. */
export function toDot(block: Block, options: DrawOptions = {}): string {
  const picture = pictureOf(block, allowances(options)[0], "DOT");
  return "nodes" in picture ? diagramDot(picture) : treeDot(picture);
}

function pictureOf(block: Block, allowance: Allowance, format: string): Diagram | Tableau {
  const scribe = new Scribe(allowance);
  if (block.kind === "model") return modelDiagram(block.view, scribe);
  if (block.kind !== "derivation") {
    throw new HyLabError(
      `There is no ${format} form of this ${block.kind}; HTML and LaTeX have one.`,
    );
  }
  const { derivation } = block;
  return derivation.kind === "graph"
    ? proofDiagram(derivation, scribe)
    : tableauOf(derivation, scribe);
}

async function smallEnough(
  options: DrawOptions,
  draw: (allowance: Allowance) => Promise<string>,
): Promise<string> {
  let output = "";
  for (const allowance of allowances(options)) if (isSmall(output = await draw(allowance))) break;
  return output;
}
