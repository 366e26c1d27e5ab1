// How solid tiles lie among their neighbours, for the looks that draw them as one mass.
import type { Level } from "@evolevel/contract";
import { isRightOfPipe, TILES, Tile } from "../physics/physics.js";
import { endsWhere } from "./sprites/platforms.js";

type IsPart = (level: Level, at: number) => boolean;

/** As deep as the generator builds a roof. What hangs lower is left as it is. */
const ROOF_ROWS = 2;

export const isSolid: IsPart = ({ tiles }, at) => tiles[at] === Tile.SOLID;

/** For a tile of the bottom row: whether it is a gap with nothing in it. */
export const isPit: IsPart = (level, at) =>
  level.tiles[at] === Tile.SCENERY || (level.tiles[at] === Tile.EMPTY && !isRightOfPipe(level, at));

/** Solid with none above or below it. */
export const isCrown: IsPart = (level, at) =>
  isSolid(level, at) && !isSolid(level, at - level.width) && !isSolid(level, at + level.width);

/** Solid, or bricks that reach up to the top row. */
export const isRock: IsPart = ({ width, tiles }, at) => {
  if (tiles[at] === Tile.SOLID) return true;
  let above = at;
  while (above >= 0 && (tiles[above] === Tile.BRICK || TILES[tiles[above]].standIn === "brick"))
    above -= width;
  return above < 0;
};

/** The sides on which a mass ends at a tile, as `ENDS`. It goes on beyond the level's edges. */
export function endsAt(level: Level, at: number, isPart: IsPart): number {
  const { width, height } = level;
  return endsWhere((across, down) => {
    const [x, y] = [(at % width) + across, Math.floor(at / width) + down];
    return x >= 0 && x < width && y >= 0 && y < height && !isPart(level, y * width + x);
  });
}

/** A copy to paint from. A roof has no tiles over the start and the flag, where it would look cut off. */
export function withWholeRoof(level: Level): Level {
  const { width, height } = level;
  const tiles = Uint8Array.from(level.tiles);
  for (const [edge, inward] of [
    [0, 1],
    [width - 1, -1],
  ]) {
    for (let at = edge; at < Math.min(ROOF_ROWS, height - 1) * width && width > 1; at += width) {
      if (tiles[at] !== Tile.EMPTY || !isRock(level, at + inward)) break;
      tiles[at] = isSolid(level, at + inward) ? Tile.SOLID : Tile.BRICK;
    }
  }
  return { ...level, tiles };
}
