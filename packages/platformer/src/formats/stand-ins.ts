import type { Level, Warn } from "@evolevel/contract";
import { COURSE_TILE, TILES } from "../tile-table.js";

/** Replaces each tile that a format has no symbol for with its stand-in, and says so. */
export function withStandIns(level: Level, hasSymbol: (tile: number) => boolean, warn: Warn): Level {
  const lacking = [...new Set(level.tiles)]
    .filter((tile) => !hasSymbol(tile))
    .sort((one, other) => one - other);
  if (lacking.length === 0) return level;
  const changes = lacking.map((tile) => `${TILES[tile].name} as ${TILES[tile].standIn}`);
  warn(`Wrote ${changes.join(", ")}, since the format has no such tiles.`);
  return { ...level, tiles: level.tiles.map((tile) => (lacking.includes(tile) ? COURSE_TILE[tile] : tile)) };
}
