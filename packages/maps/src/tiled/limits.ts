// What keeps a refusal quick and small.
export const MOST_CELLS: number = 2 ** 22;
export const MOST_CELLS_IN_ALL_LAYERS: number = 2 ** 25;
export const MOST_OBJECTS = 40_000;
export const DEEPEST_GROUP = 32;
/** Between XML's tags, cells aside. */
export const MOST_TEXT = 2_000_000;
