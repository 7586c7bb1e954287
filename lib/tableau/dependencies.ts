// Dependency sets, which backjumping needs: the choices that a fact rests on, by their depths on the
// branch. A set is an immutable list with the latest choice first, so that sets share their tails
// and the usual step, one new choice on top of old ones, takes constant time.

/** A set of choices. `NO_CHOICE` is the empty one. */
export type Dependencies = { readonly latest: number; readonly rest: Dependencies } | undefined;

/** What a fact rests on when it follows from the input alone. */
export const NO_CHOICE: Dependencies = undefined;

/** The set of one choice. */
export function only(choice: number): Dependencies {
  return { latest: choice, rest: NO_CHOICE };
}

/** The latest choice in a set, which is where a backjump lands; -1 if it is empty. */
export function latest(set: Dependencies): number {
  return set ? set.latest : -1;
}

/** The choices in either set. It is one of the two whenever that contains the other. */
export function union(a: Dependencies, b: Dependencies): Dependencies {
  if (!a || a === b) return b;
  if (!b) return a;
  const front: number[] = [];
  let x: Dependencies = a, y: Dependencies = b, onlyInA = false, onlyInB = false;
  while (x && y && x !== y) {
    const choice: number = Math.max(x.latest, y.latest);
    front.push(choice);
    if (x.latest === choice) x = x.rest;
    else onlyInB = true;
    if (y.latest === choice) y = y.rest;
    else onlyInA = true;
  }
  if (!onlyInB && (x || !y)) return a;
  if (!onlyInA && (y || !x)) return b;
  return prepend(front, x ?? y);
}

/** The set without one choice. */
export function without(set: Dependencies, choice: number): Dependencies {
  const front: number[] = [];
  let rest = set;
  for (; rest && rest.latest > choice; rest = rest.rest) front.push(rest.latest);
  return rest?.latest === choice ? prepend(front, rest.rest) : set;
}

/** Whether the set has a choice. */
export function includes(set: Dependencies, choice: number): boolean {
  while (set && set.latest > choice) set = set.rest;
  return set?.latest === choice;
}

/** The choices of a set, latest first. */
export function members(set: Dependencies): number[] {
  const found: number[] = [];
  for (; set; set = set.rest) found.push(set.latest);
  return found;
}

function prepend(front: readonly number[], rest: Dependencies): Dependencies {
  for (let i = front.length - 1; i >= 0; i--) rest = { latest: front[i], rest };
  return rest;
}
