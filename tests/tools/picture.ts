// Remakes docs/picture.png, a screenshot of real output: `deno run -A tests/tools/picture.ts`.
import { prove } from "../../mod.ts";
import { escaped } from "../../lib/render/markup.ts";
import { ROOT } from "../support/process.ts";
import { launchChromium, notebookPage } from "../system/pictures_support.ts";

const CELLS = [
  'prove("<>i, [](p -> q), @i p |- @i q")',
  'prove("[]p |- [][]p", { logic: "T" }).why()',
];

const STYLE = `<style>
  body { margin: 0 }
  main { display: grid; grid-template-columns: auto auto; gap: 28px; box-sizing: border-box;
    width: 900px; padding: 18px 20px 10px }
  pre { margin: 0 0 14px; padding: 8px 10px; border: 1px solid #ddd; border-radius: 6px;
    background: #f6f8fa; font: 13px "DejaVu Sans Mono", monospace }
</style>`;

/** A line of code above what it gives. */
async function cell(code) {
  const answer = new Function("prove", `return ${code}`)(prove);
  return `<section><pre>${escaped(code)}</pre>${await answer.toHTML()}</section>`;
}

const cells = await Promise.all(CELLS.map(cell));
const browser = await launchChromium();
try {
  const page = await browser.newPage({ deviceScaleFactor: 2 });
  await page.setContent(notebookPage(`${STYLE}<main>${cells.join("")}</main>`, "light"));
  await page.locator("main").screenshot({ path: `${ROOT}docs/picture.png` });
} finally {
  await browser.close();
}
