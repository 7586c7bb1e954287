// HyLab needs no installing. A script of your own starts with its address:
//
//   import { hl, prove } from "URL/mod.ts";
//
// This one takes the address as an argument, and without one uses the checkout:
//
//   deno run --allow-read --allow-import first.ts [URL/mod.ts]
const { hl, prove }: typeof import("../mod.ts") = await import(Deno.args[0] ?? "../mod.ts");

const claim = hl`[]p -> <>p`;
console.log(prove(claim).why());
console.log();
console.log(prove(claim, { logic: "D" }));
