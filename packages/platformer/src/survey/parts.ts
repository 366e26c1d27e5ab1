// The WebAssembly kernel imports this file too, so it holds nothing but constants.

// What a tile is to a designer. Ground is the bottom row, a step is a block that is piled on it, and a ledge is
// solid in mid-air or a one-way platform. Blocks are bricks and question blocks in mid-air, and a secret is a
// hidden one. A roof, which is the blocks that hang from the top row, counts as air.
export const AIR = 0;
export const GROUND = 1;
export const STEP = 2;
export const LEDGE = 3;
export const BLOCK = 4;
export const PIPE = 5;
export const CANNON = 6;
export const ENEMY = 7;
export const COIN = 8;
export const SPIKES = 9;
export const SECRET = 10;

/** A thing this near to either end of the level crowds the start or the flag. */
export const END_MARGIN = 3;
/** Floor that an enemy needs ahead of it, or it falls off before anyone meets it. */
export const FLOOR_AHEAD = 3;

// A column's shape is the mask of its floors, mixed with the masks of these times an odd number each.
export const BLOCKS_HASH = 0x2c1b3c6d;
export const ENEMIES_HASH = 0x297a2d39;
export const COINS_HASH = 0x01000193;

/** Two structures nearer than this in a row look like one jumble. */
export const SPACING = 3;
