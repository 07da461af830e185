/** `findLast` by bisection, for a list in which the items that pass all come first. */
export function lastWhere<Item>(
  items: readonly Item[],
  passes: (item: Item) => boolean,
): Item | undefined {
  let low = 0;
  let high = items.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const item = items[middle];
    if (item !== undefined && passes(item)) low = middle + 1;
    else high = middle;
  }
  return items[low - 1];
}
