/** Groups the items by key, in the order in which the keys first appear. */
export function groupBy<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[][] {
  const groups = new Map<unknown, Item[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)?.push(item);
  }
  return [...groups.values()];
}

/** Returns the first item of each group, then the second of each, and so on. Within a round, items keep their order. */
export function roundRobin<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
  const turns = new Map(groupBy(items, keyOf).flatMap((group) => group.map((item, turn) => [item, turn])));
  return items.toSorted((one, other) => Number(turns.get(one)) - Number(turns.get(other)));
}
