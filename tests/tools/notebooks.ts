// Reruns the notebooks in examples and rewrites their outputs: `deno task notebooks [NAME…]`.
// Read the difference afterwards, because the prose speaks of the outputs.
import { EXAMPLES, examplesEnding, rerunLesson } from "../support/lessons.ts";
import { installKernel, outputsOf } from "../support/notebook.ts";

const named = Deno.args.map((name) => name.replace(/^.*\/|\.ipynb$/g, "") + ".ipynb");
const prefix = await installKernel();
try {
  for (const name of named.length > 0 ? named : examplesEnding(".ipynb")) {
    const notebook = await rerunLesson(name, prefix);
    const errors = outputsOf(notebook).flatMap(({ error }) => error ?? []);
    if (errors.length > 0) {
      console.error(`${name} is left as it was:\n${errors.join("\n")}`);
      Deno.exitCode = 1;
      continue;
    }
    await Deno.writeTextFile(`${EXAMPLES}/${name}`, JSON.stringify(notebook, null, 1) + "\n");
    console.log(name);
  }
} finally {
  await Deno.remove(prefix, { recursive: true });
}
