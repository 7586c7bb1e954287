// The weakest logics in which some famous axioms are valid. HyLab comes from the URL that you give,
// or else from the checkout:
//
//   deno run --allow-read --allow-import axioms.ts [URL/mod.ts]
const { hl, validIn }: typeof import("../mod.ts") = await import(Deno.args[0] ?? "../mod.ts");

const axioms = {
  distribution: hl`[](p -> q) -> []p -> []q`,
  density: hl`[][]p -> []p`,
  Brouwer: hl`p -> []<>p`,
  Geach: hl`<>[]p -> []<>p`,
  McKinsey: hl`[]<>p -> <>[]p`,
};

for (const [name, axiom] of Object.entries(axioms)) {
  const weakest = validIn(axiom).weakest.join(", ") || "none";
  console.log(name.padEnd(14), axiom.toUnicode().padEnd(22), weakest);
}
