// Limits on a map, so that an oversized one is refused quickly and in little memory.
export const MOST_CELLS: number = 2 ** 22;
export const MOST_CELLS_IN_ALL_LAYERS: number = 2 ** 25;
export const MOST_OBJECTS = 40_000;
export const DEEPEST_GROUP = 32;
/** The most characters between XML tags. Cells do not count. */
export const MOST_TEXT = 2_000_000;
