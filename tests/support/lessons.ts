// The notebooks in examples: which there are, and how to run one afresh.
import { runNotebook } from "./notebook.ts";
import { ROOT } from "./process.ts";

export const EXAMPLES = `${ROOT}examples`;

/** The file names in examples that end so. */
export function examplesEnding(ending) {
  const names = [...Deno.readDirSync(EXAMPLES)].map(({ name }) => name);
  return names.filter((name) => name.endsWith(ending)).sort();
}

/** A notebook as it is committed. */
export async function readLesson(name) {
  return JSON.parse(await Deno.readTextFile(`${EXAMPLES}/${name}`));
}

/** A notebook as it runs now on the kernel under `prefix`, with nothing of this run but outputs. */
export async function rerunLesson(name, prefix) {
  const notebook = await runNotebook(await readLesson(name), prefix, { env: { NO_COLOR: "1" } });
  for (const cell of notebook.cells) if (cell.outputs) cell.outputs = joined(cell.outputs);
  const kernelspec = { display_name: "HyLab", language: "typescript", name: "hylab" };
  return { ...notebook, metadata: { kernelspec, language_info: notebook.metadata.language_info } };
}

/** The outputs with each run of printed text as one, since chance decides how it is cut up. */
function joined(outputs) {
  const result = [];
  for (const output of outputs) {
    const last = result.at(-1);
    if (output.output_type === "stream" && last?.name === output.name) {
      last.text.push(...output.text);
    } else result.push(output);
  }
  return result;
}
