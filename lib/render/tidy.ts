// Lays out a tree of boxes: a parent is centred over its children, and subtrees are pushed together
// until their outlines touch (Reingold and Tilford, "Tidier Drawings of Trees"). The libraries for
// this recurse on depth. Sizes are whole numbers, of characters or of pixels.

/** A box in a tree. Parents come before their children. */
export interface Box {
  readonly width: number;
  readonly height: number;
  readonly children: readonly number[];
}

/** Where the boxes go, and the size of it all. */
export interface Arrangement {
  readonly lefts: readonly number[];
  readonly centres: readonly number[];
  readonly tops: readonly number[];
  readonly width: number;
  readonly height: number;
}

/** One side of a subtree: down to each `bottom`, it is at `x + shift`. The top is last. */
interface Side {
  readonly steps: { readonly bottom: number; readonly x: number }[];
  shift: number;
}

/** Leaves `gap` between neighbours, and `drop` between a box and its children. */
export function tidy(boxes: readonly Box[], gap: number, drop: number): Arrangement {
  const tops = boxes.map(() => 0), offsets = boxes.map(() => 0);
  boxes.forEach(({ height, children }, i) => {
    for (const child of children) tops[child] = tops[i] + height + drop;
  });
  const outlines = new Array<[Side, Side]>(boxes.length);
  for (let i = boxes.length - 1; i >= 0; i--) {
    const { width, height, children } = boxes[i], bottom = tops[i] + height;
    const [left, right] = outlines[i] = pack(children, outlines, offsets, gap);
    if (children.length > 0) {
      extend(left, bottom + drop, offsets[children[0]]);
      extend(right, bottom + drop, offsets[children.at(-1)!] + 1);
    }
    extend(left, bottom, -(width >> 1));
    extend(right, bottom, width - (width >> 1));
  }
  boxes.forEach(({ children }, i) => {
    for (const child of children) offsets[child] += offsets[i];
  });
  const margin = boxes.reduce((most, box, i) => Math.max(most, (box.width >> 1) - offsets[i]), 0);
  const centres = offsets.map((x) => x + margin);
  const lefts = centres.map((x, i) => x - (boxes[i].width >> 1));
  const width = boxes.reduce((most, box, i) => Math.max(most, lefts[i] + box.width), 0);
  const height = boxes.reduce((most, box, i) => Math.max(most, tops[i] + box.height), 0);
  return { lefts, centres, tops, width, height };
}

/** Sets the children side by side around 0, writes their `offsets` and returns their outline. */
function pack(
  children: readonly number[],
  outlines: readonly [Side, Side][],
  offsets: number[],
  gap: number,
): [Side, Side] {
  if (children.length === 0) return [{ steps: [], shift: 0 }, { steps: [], shift: 0 }];
  let [left, right] = outlines[children[0]];
  for (const child of children.slice(1)) {
    const [nextLeft, nextRight] = outlines[child];
    offsets[child] = overlap(right, nextLeft) + gap;
    nextLeft.shift += offsets[child];
    nextRight.shift += offsets[child];
    left = cover(left, nextLeft);
    right = cover(nextRight, right);
  }
  const middle = offsets[children.at(-1)!] >> 1;
  for (const child of children) offsets[child] -= middle;
  left.shift -= middle;
  right.shift -= middle;
  return [left, right];
}

function extend(side: Side, bottom: number, x: number): void {
  side.steps.push({ bottom, x: x - side.shift });
}

/** How far the `right` side of one subtree reaches past the `left` side of the next. */
function overlap(right: Side, left: Side): number {
  let most = -Infinity;
  for (let i = right.steps.length - 1, j = left.steps.length - 1; i >= 0 && j >= 0;) {
    const a = right.steps[i], b = left.steps[j];
    most = Math.max(most, a.x + right.shift - b.x - left.shift);
    if (a.bottom <= b.bottom) i--;
    if (b.bottom <= a.bottom) j--;
  }
  return most;
}

/** The side that one sees when `near` stands in front of `far`. */
function cover(near: Side, far: Side): Side {
  const depth = near.steps[0].bottom;
  if (depth >= far.steps[0].bottom) return near;
  while (far.steps.at(-1)!.bottom <= depth) far.steps.pop();
  for (const { bottom, x } of near.steps) extend(far, bottom, x + near.shift);
  return far;
}
