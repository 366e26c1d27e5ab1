import { TILE_PIXELS } from "../sizes.js";
import { LEGEND } from "../tile-table.js";

/** The tileset of a Tiled map. Its tile n is our tile n + 1, since an empty cell needs no tile. */
export const TILESET = {
  name: "evolevel-platformer",
  /** The file of its picture, which lies beside the map and has all tiles in one row. */
  image: "evolevel-platformer.png",
  tilePixels: TILE_PIXELS,
  tileNames: LEGEND.slice(1).map(({ name }) => name),
} as const;
