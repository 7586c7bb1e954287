// A real browser, and the sanitiser that JupyterLab's rendermime applies to an untrusted notebook.
import { Sanitizer } from "npm:@jupyterlab/apputils@4.7.6/lib/sanitizer.js";
import { chromium } from "npm:playwright-core@1.66.1";

export function launchChromium() {
  const executablePath = Deno.env.get("PATH").split(":").map((folder) => `${folder}/chromium`)
    .find((path) => {
      try {
        return Deno.statSync(path).isFile;
      } catch {
        return false;
      }
    });
  if (!executablePath) throw new Error("These tests need chromium on the PATH.");
  return chromium.launch({ executablePath });
}

export const sanitised = (html) => new Sanitizer().sanitize(html);

/** The ground and the text colour of JupyterLab's two themes. */
export const THEMES = { light: ["#fff", "#212121"], dark: ["#111", "#fff"] };

/** A page like a notebook's output area, with the rules of JupyterLab's that touch our elements. */
export function notebookPage(html, theme) {
  const [ground, ink] = THEMES[theme];
  return `<!doctype html><meta charset="utf-8"><style>
    body { background: ${ground}; color: ${ink}; font: 14px system-ui; margin: 16px }
    img { max-width: 100%; height: auto }
    table { margin: 0 auto 1em; table-layout: fixed }
    td, th { text-align: right; padding: .5em }
  </style>${html}`;
}
