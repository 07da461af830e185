import { addToGroup } from '@lexipo/utils/internal';

/** Whether `a` belongs before `b`, where the two sides inserted at one place. */
export type Precedes = (a: string, b: string) => boolean;

function keepsOrderOf(base: readonly string[], side: readonly string[]): boolean {
  const inBase = new Set(base);
  const inSide = new Set(side);
  const expected = base.filter((key) => inSide.has(key));
  return side.filter((key) => inBase.has(key)).every((key, index) => key === expected[index]);
}

/** The runs of keys that only this side has, by the shared key that each follows. */
function insertionsOf(
  side: readonly string[],
  other: ReadonlySet<string>,
): Map<string | undefined, string[]> {
  const runs = new Map<string | undefined, string[]>();
  let anchor: string | undefined;
  for (const key of side) {
    if (other.has(key)) anchor = key;
    else addToGroup(runs, anchor, key);
  }
  return runs;
}

/**
 * Orders the keys that either side has. The shared ones stand as on the side that moved them, or
 * as in `ours` if both did. Any other stays behind the shared key that it followed.
 */
export function mergeOrder(
  base: readonly string[],
  ours: readonly string[],
  theirs: readonly string[],
  precedes: Precedes = () => false,
): string[] {
  const inOurs = new Set(ours);
  const inTheirs = new Set(theirs);
  const ourRuns = insertionsOf(ours, inTheirs);
  const theirRuns = insertionsOf(theirs, inOurs);
  const followsTheirs = keepsOrderOf(base, ours) && !keepsOrderOf(base, theirs);
  const shared = (followsTheirs ? theirs : ours).filter(
    (key) => inOurs.has(key) && inTheirs.has(key),
  );
  const merged: string[] = [];
  for (const anchor of [undefined, ...shared]) {
    if (anchor !== undefined) merged.push(anchor);
    const theirRun = (theirRuns.get(anchor) ?? []).values();
    let their = theirRun.next();
    for (const key of ourRuns.get(anchor) ?? []) {
      for (; !their.done && precedes(their.value, key); their = theirRun.next()) {
        merged.push(their.value);
      }
      merged.push(key);
    }
    for (; !their.done; their = theirRun.next()) merged.push(their.value);
  }
  return merged;
}

/** Gives a repeated key a number, so that each of its occurrences can be told from the others. */
export function keyNumberer(): (key: string) => string {
  const counts = new Map<string, number>();
  return (key) => {
    const count = counts.get(key) ?? 0;
    counts.set(key, count + 1);
    return `${count} ${key}`;
  };
}

/** Merges lists of lines: what either side added is there, and what either removed is not. */
export function mergeLines(
  baseLines: readonly string[],
  ourLines: readonly string[],
  theirLines: readonly string[],
): string[] {
  const base = baseLines.map(keyNumberer());
  const ours = ourLines.map(keyNumberer());
  const theirs = theirLines.map(keyNumberer());
  const inOurs = new Set(ours);
  const inTheirs = new Set(theirs);
  const removed = new Set(base.filter((key) => !inOurs.has(key) || !inTheirs.has(key)));
  return mergeOrder(base, ours, theirs, (a, b) => a < b)
    .filter((key) => !removed.has(key))
    .map((key) => key.slice(key.indexOf(' ') + 1));
}

/** The value that one side alone changed, or else ours. */
export function changedValue<Value>(base: Value, ours: Value, theirs: Value): Value {
  return ours === base ? theirs : ours;
}
