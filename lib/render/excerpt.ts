// Chooses what to show of a tableau that is too large: its top, and the part that the reader came
// for, which is the step in focus or else the end of an open branch. The rest becomes counted gaps.
import type { Line, ProofTree, Segment } from "../tableau/derivation.ts";
import type { Allowance } from "./allowance.ts";

/** Lines that are left out. */
export interface Gap {
  readonly missing: number;
}

/** A segment as it is shown, or a gap in place of whole subtrees. Parents come before children. */
export interface Piece {
  /** The index of the piece above, or -1. */
  readonly parent: number;
  readonly entries: readonly (Line | Gap)[];
  readonly segment?: Segment;
  /** For a gap at the end of a branch: whether every branch in it closes. */
  readonly closed?: boolean;
}

/** A segment with the totals of its subtree. */
interface Place {
  readonly segment: Segment;
  readonly parent?: Place;
  readonly children: Place[];
  lines: number;
  closed: boolean;
}

/** Segments shown above the one that the reader came for. */
const APPROACH = 3;

/** The pieces to draw, from the top down and from left to right. */
export function excerpt(tree: ProofTree, allowance: Allowance): Piece[] {
  const places = survey(tree.root);
  const { kept, bridge } = choose(places, target(tree, places), allowance.segments);
  const quota = share([...kept].map((place) => place.segment.lines.length), allowance.lines);
  const cited = citedLines(tree, kept, allowance.items);
  const pieces: Piece[] = [];
  const stack: [Place | Place[], number][] = [[places[0], -1]];
  while (stack.length > 0) {
    const [next, parent] = stack.pop()!, index = pieces.length;
    if (!Array.isArray(next)) {
      const { segment, children } = next;
      pieces.push({ parent, segment, entries: thin(segment.lines, quota, cited) });
      for (const group of grouped(children, kept, bridge?.from).reverse()) {
        stack.push([group, index]);
      }
    } else if (next[0] === bridge?.from) {
      pieces.push({ parent, entries: [{ missing: bridge.from.lines - bridge.to.lines }] });
      stack.push([bridge.to, index]);
    } else {
      const missing = next.reduce((sum, place) => sum + place.lines, 0);
      pieces.push({ parent, entries: [{ missing }], closed: next.every((place) => place.closed) });
    }
  }
  return pieces;
}

/** Every segment, level by level. */
function survey(root: Segment): Place[] {
  const placeOf = (segment: Segment, parent?: Place): Place => {
    const closed = segment.children.length > 0 || segment.end?.kind === "closed";
    return { segment, parent, children: [], lines: segment.lines.length, closed };
  };
  const places = [placeOf(root)];
  for (const place of places) {
    for (const segment of place.segment.children) {
      place.children.push(placeOf(segment, place));
      places.push(place.children.at(-1)!);
    }
  }
  for (const { parent, lines, closed } of places.toReversed()) {
    if (!parent) continue;
    parent.lines += lines;
    parent.closed &&= closed;
  }
  return places;
}

function target({ focus }: ProofTree, places: readonly Place[]): Place {
  const inFocus = ({ segment: { lines, end } }: Place): boolean =>
    lines.some((line) => line.step === focus) || (!!end && "step" in end && end.step === focus);
  return (focus === undefined ? undefined : places.find(inFocus)) ??
    places.find((place) => place.segment.end?.kind === "open") ?? places[0];
}

/** The segments to show. A `bridge` is the gap that leads from the top part to the lower one. */
function choose(
  places: readonly Place[],
  goal: Place,
  most: number,
): { kept: Set<Place>; bridge?: { from: Place; to: Place } } {
  if (places.length <= most) return { kept: new Set(places) };
  // Each segment on the rim brings gaps with it, which take room too.
  const kept = new Set(places.slice(0, Math.ceil(most / 4)));
  const path: Place[] = [];
  for (let place = goal; !kept.has(place); place = place.parent!) path.push(place);
  const near = path.slice(0, APPROACH + 1);
  for (const place of near) kept.add(place);
  for (const place of near.slice(1)) {
    for (const child of place.children.slice(0, 2)) kept.add(child);
  }
  if (near.length === path.length) return { kept };
  return { kept, bridge: { from: path.at(-1)!, to: near.at(-1)! } };
}

/** The children, with each row of those that are left out gathered into one list. */
function grouped(children: Place[], kept: Set<Place>, apart?: Place): (Place | Place[])[] {
  const groups: (Place | Place[])[] = [];
  for (const child of children) {
    const last = groups.at(-1);
    if (kept.has(child)) groups.push(child);
    else if (Array.isArray(last) && child !== apart && last[0] !== apart) last.push(child);
    else groups.push([child]);
  }
  return groups;
}

/** The largest quota such that the lengths, each cut to it, come to no more than `total`. */
function share(lengths: number[], total: number): number {
  lengths.sort((a, b) => a - b);
  for (const [i, length] of lengths.entries()) {
    const each = Math.floor(total / (lengths.length - i));
    if (length > each) return Math.max(2, each);
    total -= length;
  }
  return Infinity;
}

/** The lines that the focus and the ends of branches point at. */
function citedLines({ steps, focus }: ProofTree, kept: Set<Place>, most: number): Set<number> {
  const step = focus === undefined ? undefined : steps[focus];
  const lists = step ? [step.premisses, step.conclusions] : [];
  for (const { segment: { end } } of kept) {
    if (end?.kind === "closed") lists.push(end.clash);
    if (end?.kind === "open") lists.push(end.remarks.flatMap((remark) => remark.line ?? []));
  }
  return new Set(lists.flatMap((ids) => ids.slice(0, most)));
}

/** The first and last lines and the cited ones, with gaps between. */
function thin(lines: readonly Line[], quota: number, cited: Set<number>): readonly (Line | Gap)[] {
  if (lines.length <= quota + 1) return lines;
  const head = Math.ceil(quota * 2 / 3), tail = lines.length - (quota - head);
  const entries: (Line | Gap)[] = [];
  let from = 0;
  for (let i = 0; i <= lines.length; i++) {
    if (i >= head && i < tail && !cited.has(lines[i].id)) continue;
    if (i > from) entries.push(i === from + 1 ? lines[from] : { missing: i - from });
    if (i < lines.length) entries.push(lines[i]);
    from = i + 1;
  }
  return entries;
}
