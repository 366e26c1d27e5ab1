import type { Crossover } from "@evolevel/contract";

/** Uses no randomness, and breaks up any shape that the parents do not share. */
export const checkerboard: Crossover = {
  description: "a checkerboard of the parents' tiles, and its complement",
  create:
    (_settings, { width, height }) =>
    (mother, father, first, second) => {
      for (let y = 0; y < height; y++) {
        for (let at = y * width + 1 - (y % 2); at < (y + 1) * width; at += 2) {
          first[at] = father[at];
          second[at] = mother[at];
        }
      }
    },
};
