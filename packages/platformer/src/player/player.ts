import type { Level, Player, Point } from "@evolevel/contract";
import { isRightOfPipe, TILES, Tile } from "../physics/physics.js";
import { canStandOn } from "../tile-roles.js";
import { describeHero } from "./hero-words.js";
import { PlatformerSession } from "./session.js";

/** Moves the start to the floor nearest a tile. If the tile's column has no floor, it looks further left. */
function startingAt(level: Level, { x, y }: Point): Level {
  const { width, height } = level;
  const tiles = level.tiles.map((tile) => (tile === Tile.START ? Tile.EMPTY : tile));
  const isFloor = (at: number): boolean => isRightOfPipe(level, at) || canStandOn(tiles[at]);
  const canStartAt = (at: number): boolean => !isFloor(at) && !TILES[tiles[at]].hurts && isFloor(at + width);
  const rows = Array.from({ length: height - 1 }, (_, row) => row).sort(
    (one, other) => Math.abs(one - y - 0.1) - Math.abs(other - y - 0.1),
  );
  for (let column = Math.min(x, width - 2); column >= 0; column--) {
    const row = rows.find((one) => canStartAt(one * width + column));
    if (row !== undefined) return { ...level, tiles: tiles.with(row * width + column, Tile.START) };
  }
  return level;
}

export const player: Player = {
  help: "← → move · Space jumps · Shift runs · R restarts",
  controls: ["left", "right", "up", "run", "jump"],
  pad: ["left", "right", "run", "jump"],
  start: ({ level }, solution, from) =>
    new PlatformerSession(from ? startingAt(level, from) : level, solution),
  describe: describeHero,
};
