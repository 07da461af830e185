const LONGEST_COMPARED = 200;

/** Insertions, deletions, changes and swaps between two words; Infinity once past `bound`. */
function editDistance(a: string, b: string, bound: number): number {
  if (Math.abs(a.length - b.length) > bound) return Infinity;
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, j) => j);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      const change = previous[j - 1]! + (a[i - 1] === b[j - 1] ? 0 : 1);
      const isSwap = i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1];
      const swap = isSwap ? older[j - 2]! + 1 : Infinity;
      row[j] = Math.min(change, swap, previous[j]! + 1, row[j - 1]! + 1);
    }
    if (Math.min(...row) > bound) return Infinity;
    [older, previous] = [previous, row];
  }
  return previous[b.length]!;
}

/**
 * The candidate that `word` is most likely a typo of, if any is close. Ignores case.
 *
 * @hidden Plumbing for lexipo's own packages.
 */
export function nearest(word: string, candidates: Iterable<string>): string | undefined {
  const fold = (text: string): string => text.slice(0, LONGEST_COMPARED).toLowerCase();
  const wanted = fold(word);
  let bound = Math.max(1, Math.round(wanted.length * 0.4));
  let best: string | undefined;
  for (const candidate of candidates) {
    const distance = editDistance(wanted, fold(candidate), bound);
    if (distance > bound) continue;
    best = candidate;
    bound = distance - 1;
  }
  return best;
}
