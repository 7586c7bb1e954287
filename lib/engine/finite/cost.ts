// What an encoding will take, known before it is made: to try cheap sizes first, and to refuse one
// that would not fit in memory.
import { consequences } from "../../syntax/frame.ts";
import type { Size } from "./candidate.ts";
import type { Circuit, Gate } from "./circuit.ts";

/** The most bytes that the encodings of one search may take together. */
export const MEMORY = 1.5e9;
/** Bytes for a variable and for a short clause, with the slack of arrays that grow by doubling. */
const VARIABLE = 200;
export const CLAUSE = 110;

/** The most instances that a gate can have. */
export function instanceCount(gate: Gate, { sorts }: Circuit, size: Size): number {
  let count = gate.roams && !gate.rigid ? size.worlds : 1;
  for (const slot of gate.free) count *= sorts[slot] === "bound" ? size.individuals : size.worlds;
  return count;
}

/** An estimate from above of the bytes that the grounding takes. */
export function bytesNeeded(circuit: Circuit, size: Size): number {
  const { worlds: n, individuals: m } = size, { signature, frame, quantification } = circuit.query;
  const gadget = VARIABLE + 2 * CLAUSE;
  let bytes = (3 * signature.nominals.length + 1) * n * gadget + n * m * VARIABLE;
  for (const stated of frame.conditions.values()) {
    const own = consequences(stated), cubes = +own.has("transitive") + +own.has("euclidean");
    bytes += n * n * (gadget + (quantification.domains === "cumulative" ? m * CLAUSE : 0));
    bytes += (own.has("symmetric") ? Math.min(cubes, 1) : cubes) * n ** 3 * CLAUSE;
  }
  bytes += frame.inclusions.length * n * n * CLAUSE;
  for (const arity of signature.functions.values()) bytes += 2 * n * m ** (arity + 1) * gadget;
  for (const arity of signature.predicates.values()) bytes += n * m ** arity * VARIABLE;
  for (const gate of circuit.gates) {
    bytes += instanceCount(gate, circuit, size) * instanceBytes(gate, size, gadget);
  }
  return bytes;
}

function instanceBytes({ operation: op, parts }: Gate, size: Size, gadget: number): number {
  const { worlds, individuals } = size;
  if ("count" in op) {
    const span = op.range.over === "domain" ? individuals : op.range.over === "state" ? 1 : worlds;
    if (op.kind === "all" && op.count === 0) return VARIABLE + span * CLAUSE;
    const cells = op.kind === "some" && op.count === 1
      ? 0
      : op.count * Math.max(span - op.count + 1, 0) + span;
    return VARIABLE + (span + cells) * gadget;
  }
  if (op.kind === "and") return VARIABLE + parts.length * CLAUSE;
  if (op.kind === "or" || op.kind === "down") return VARIABLE + CLAUSE + 8 * parts.length;
  const unknown = parts.filter(({ operation }) => operation.kind !== "bound").length;
  if (unknown === 0 && op.kind !== "equals") return op.kind === "fact" ? VARIABLE / 2 : 4;
  const width = op.kind === "apply" ? individuals : 1;
  return width * (VARIABLE + individuals ** unknown * (CLAUSE + 8 * parts.length));
}
