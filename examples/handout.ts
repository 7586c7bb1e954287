// Writes a proof as a LaTeX document. HyLab comes from the URL that you give, or else from the
// checkout:
//
//   deno run --allow-read --allow-import handout.ts [URL/mod.ts] > handout.tex
const { prove }: typeof import("../mod.ts") = await import(Deno.args[0] ?? "../mod.ts");

const proof = prove("@i <>j, @j p, @i [](p -> q) |- @j q");
console.log(await proof.toLatex({ standalone: true }));
