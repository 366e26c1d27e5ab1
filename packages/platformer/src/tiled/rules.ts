import type { TiledRules } from "@evolevel/contract";
import { checkEnds, checkSize } from "../formats/check-level.js";
import { narrowPipes, widenPipes } from "../formats/full-width.js";
import { heroProperties } from "./hero-properties.js";
import { TILE_ROLES } from "./map-roles.js";

export const tiled: TiledRules = {
  tiles: TILE_ROLES,
  properties: heroProperties,
  checkSize,
  toMap: widenPipes,
  fromMap: (wide, warn) => checkEnds(narrowPipes(wide, warn), warn),
};
