import type { Size } from "@evolevel/contract";

/** The side of a tile, in the physics and in pictures. */
export const TILE_PIXELS = 16;

const LARGEST: Size = { width: 10_000, height: 256 };

/** The levels that can be read and measured. */
export const READABLE_SIZES: { readonly min: Size; readonly max: Size } = {
  min: { width: 5, height: 2 },
  max: LARGEST,
};

/** The levels that can be generated: the flag needs ten rows. */
export const GENERATED_SIZES: typeof READABLE_SIZES = { min: { width: 16, height: 10 }, max: LARGEST };
