/** The texts `part(0)` to `part(count - 1)`, with `glue` between them. */
export const row = (count, part, glue) =>
  Array.from({ length: count }, (_, i) => part(i)).join(glue);
