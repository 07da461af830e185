/** Starts the work for each item in order, with at most `limit` of them under way at once. */
export async function sideBySide<Item>(
  items: readonly Item[],
  limit: number,
  work: (item: Item) => Promise<void>,
): Promise<void> {
  // The loops share one iterator, so each item is taken once.
  const waiting = items.values();
  const takeItems = async (): Promise<void> => {
    for (const item of waiting) await work(item);
  };
  await Promise.all(Array.from({ length: limit }, takeItems));
}
