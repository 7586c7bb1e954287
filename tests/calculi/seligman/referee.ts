// Reads a drawn tableau as a logician would, knowing only its lines and its horizontal rules, and
// checks that it keeps to the blocks and to R1 to R5.
import { assert } from "../../support/testing.ts";

const unsigned = (formula) => formula.kind === "not" ? formula.body : formula;

/** Throws at the first line that ST* does not allow. */
export function referee({ root, steps }) {
  const work = [[root, [], ""]];
  for (const [{ lines, children, end }, above, opening] of work) {
    const branch = [...above];
    let block = opening;
    for (const { id, content, step, opensBlock } of lines) {
      const { rule, premisses } = steps[step], { formula } = content;
      const check = (holds, law) => assert(holds, `line ${id} (${rule}) breaks ${law}`);
      const cited = premisses.map((id) => branch.find((line) => line.id === id));
      check(content.world === undefined, "the ban on prefixes");
      check(cited.every(Boolean), "the order of lines");
      check(!!opensBlock === (rule === "GoTo"), "the drawing of blocks");
      if (rule === "GoTo") {
        check(branch.at(-1).rule !== "GoTo", "R4");
        const name = branch.find((line) => line.rule === "Name")?.formula.name;
        block = formula.name === name ? "" : formula.name;
      } else check(!branch.some((l) => l.block === block && l.formula === formula), "R1");

      if (rule === "Name") check(branch.every((line) => line.rule === "input"), "R3");
      else if (rule === "@" || rule === "¬@") {
        check(unsigned(cited[0].formula).target.name === block, "R5");
        check(cited[1].rule === "GoTo" && cited[1].block === block, "R5");
      } else if (rule === "Nom*") {
        const [copied, j] = cited;
        check(copied.formula === formula && j.formula.name === block, "Nom*");
        check(copied.block === j.block && j.block !== block, "Nom*");
        check(j.block !== "" || branch.some((line) => line.rule === "Name"), "Nom*");
      } else check(cited.every((line) => line.block === block), "the blocks");
      if (rule === "◇" || rule === "¬□") {
        check(!branch.some((l) => l.step !== step && l.rule === rule && l.on === cited[0]), "R2");
      }
      branch.push({ id, formula, rule, step, block, on: cited[0] });
    }
    if (end?.kind === "closed") {
      const [one, other] = end.clash.map((id) => branch.find((line) => line.id === id));
      const denies = (a, b) => a.formula.kind === "not" && a.formula.body === b.formula;
      assert(
        other
          ? one.block === other.block && (denies(one, other) || denies(other, one))
          : ["true", "false"].includes(unsigned(one.formula).kind),
        `lines ${end.clash} do not clash`,
      );
    }
    for (const child of children) work.push([child, branch, block]);
  }
}
