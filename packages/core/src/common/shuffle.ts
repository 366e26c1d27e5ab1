import type { Random } from "@evolevel/contract";

/** Fisher and Yates's shuffle, in place. */
export function shuffle(items: Float64Array, random: Random): Float64Array {
  for (let last = items.length - 1; last > 0; last--) {
    const other = random.below(last + 1);
    const item = items[last];
    items[last] = items[other];
    items[other] = item;
  }
  return items;
}
