import type { Crossover, Size } from "@evolevel/contract";

/** Exchanges the columns from `left` up to `right`. */
function swapColumns(first: Uint8Array, second: Uint8Array, left: number, right: number, size: Size): void {
  for (let row = 0; row < size.height * size.width; row += size.width) {
    for (let at = row + left; at < row + right; at++) {
      const tile = first[at];
      first[at] = second[at];
      second[at] = tile;
    }
  }
}

/** Each child has at least one inner column of each parent. */
export const onePoint: Crossover<{ shuffle: boolean }> = {
  description: "one parent left of a column, and the other from there on",
  parameters: { shuffle: { description: "whether the parents come in random order", default: false } },
  create:
    ({ shuffle }, size) =>
    (_mother, _father, first, second, random) => {
      const cut = random.between(2, size.width - 2);
      if (shuffle && random.chance(0.5)) swapColumns(first, second, 1, cut, size);
      else swapColumns(first, second, cut, size.width - 1, size);
    },
};

export const twoPoint: Crossover = {
  description: "swaps the columns between two cuts",
  create: (_settings, size) => (_mother, _father, first, second, random) => {
    const one = random.between(1, size.width - 2);
    const other = random.between(1, size.width - 2);
    swapColumns(first, second, Math.min(one, other), Math.max(one, other) + 1, size);
  },
};
