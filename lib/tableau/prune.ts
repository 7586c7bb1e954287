// A search writes many lines that its proof never uses. Going up from each clash, this keeps the
// lines that the clash needs, and drops every split that one of its ways closes without.
import { type Recursion, run } from "../syntax/traverse.ts";
import type { Entry, Fork, Stretch } from "./recorder.ts";

/** The input is shown whole up to this many lines, and beyond that only what the proof uses. */
const WHOLE_INPUT = 12;

interface Pruned {
  /** Its entries are in reverse, so that the stretches above can add theirs. */
  readonly stretch: Stretch;
  /** If it is closed, the entries above it that it needs. */
  readonly needs?: Set<Entry>;
  /** Whether it needs an entry that the split above it assumed. */
  readonly assumes?: boolean;
}

/** A copy of a record in which every closed part has only what it needs, up to a time. */
export function prune(root: Stretch, until: number): Stretch {
  const inputs = root.entries.filter((entry) => entry.act.time === 0).length;
  const isKept = ({ act }: Entry): boolean => act.pinned && (act.time > 0 || inputs <= WHOLE_INPUT);

  function* visit(whole: Stretch): Recursion<Pruned> {
    const stretch = until === Infinity ? whole : cut(whole, until);
    const ways: Pruned[] = [];
    for (const way of stretch.fork?.ways ?? []) ways.push(yield visit(way));
    const { clash, fork } = stretch;
    const below = fork
      ? joined(fork, ways)
      : { stretch: { entries: [], clash }, needs: clash && new Set(clash.entries) };
    const { needs, stretch: { entries } } = below;
    const assumes = stretch.entries.length > 0 &&
      keepNeeded(stretch.entries, entries, isKept, needs);
    return { stretch: below.stretch, needs, assumes };
  }
  return inOrder(run(visit(root)).stretch);
}

function cut({ entries, fork, clash }: Stretch, until: number): Stretch {
  return {
    entries: entries.filter(({ act }) => act.time <= until),
    fork: fork && fork.act.time <= until ? fork : undefined,
    clash: clash && clash.time <= until ? clash : undefined,
  };
}

/** The ways of a split as one: a way that closes without it, or else all of them under it. */
function joined({ act, ways: recorded }: Fork, ways: Pruned[]): Pruned {
  const alone = act.pinned ? undefined : ways.find((way) => way.needs && !way.assumes);
  if (alone) return alone;
  ways.forEach((way, place) => showHeads(way.stretch, recorded[place], act));
  const stretch = { entries: [], fork: { act, ways: ways.map((way) => inOrder(way.stretch)) } };
  if (ways.some((way) => !way.needs)) return { stretch };
  const sets = ways.map((way) => way.needs!);
  const needs = sets.reduce((a, b) => a.size >= b.size ? a : b);
  for (const set of sets) if (set !== needs) { for (const entry of set) needs.add(entry); }
  for (const entry of [...act.premisses, ...act.context]) needs.add(entry);
  return { stretch, needs };
}

/** A split that is shown has all of its conclusions shown. */
function showHeads({ entries }: Stretch, recorded: Stretch, act: Fork["act"]): void {
  while (entries.at(-1)?.act === act) entries.pop();
  for (const entry of recorded.entries.filter((e) => e.act === act).reverse()) entries.push(entry);
}

/** Adds to `kept` the entries that are needed, last first. Returns whether one was assumed. */
function keepNeeded(
  entries: readonly Entry[],
  kept: Entry[],
  isKept: (entry: Entry) => boolean,
  needs?: Set<Entry>,
): boolean {
  let assumes = false;
  for (let end = entries.length, start; end > 0; end = start) {
    const { act } = entries[end - 1];
    for (start = end - 1; start > 0 && entries[start - 1].act === act;) start--;
    const together = entries.slice(start, end).reverse();
    // A new world is introduced with all that is said of it.
    const used = !needs || together.some((entry) => needs.has(entry));
    const whole = !needs || (act.made.length > 0 && used);
    for (const entry of together) {
      const explains = used && entry.fact.kind === "text";
      if (!needs?.delete(entry) && !whole && !explains && !isKept(entry)) continue;
      kept.push(entry);
      assumes ||= entry.assumed;
      for (const list of [act.premisses, act.context, entry.source]) {
        for (const premiss of list) needs?.add(premiss);
      }
    }
  }
  return assumes;
}

function inOrder(stretch: Stretch): Stretch {
  stretch.entries.reverse();
  return stretch;
}
