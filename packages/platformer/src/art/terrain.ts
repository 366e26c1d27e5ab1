// How solid tiles lie among their neighbours, for the looks that draw them as one mass.
import type { Level } from "@evolevel/contract";
import { isRightOfPipe, TILES, Tile } from "../physics/physics.js";
import { endsWhere } from "./sprites/platforms.js";

type IsPart = (level: Level, at: number) => boolean;

/** The depth of a generated roof. Tiles that hang lower are not extended. */
const ROOF_ROWS = 2;

export const isSolid: IsPart = ({ tiles }, at) => tiles[at] === Tile.SOLID;

/** For a tile of the bottom row: whether it is a gap with nothing in it. */
export const isPit: IsPart = (level, at) =>
  level.tiles[at] === Tile.SCENERY || (level.tiles[at] === Tile.EMPTY && !isRightOfPipe(level, at));

/** Whether a tile is solid, with no solid tile above or below it. */
export const isCrown: IsPart = (level, at) =>
  isSolid(level, at) && !isSolid(level, at - level.width) && !isSolid(level, at + level.width);

/** Whether a tile is solid, or a brick in a stack that reaches the top row. */
export const isRock: IsPart = ({ width, tiles }, at) => {
  if (tiles[at] === Tile.SOLID) return true;
  let above = at;
  while (above >= 0 && (tiles[above] === Tile.BRICK || TILES[tiles[above]].standIn === "brick"))
    above -= width;
  return above < 0;
};

/** The `ENDS` bits for the sides on which a mass of tiles ends. A mass continues beyond the level's edges. */
export function endsAt(level: Level, at: number, isPart: IsPart): number {
  const { width, height } = level;
  return endsWhere((across, down) => {
    const [x, y] = [(at % width) + across, Math.floor(at / width) + down];
    return x >= 0 && x < width && y >= 0 && y < height && !isPart(level, y * width + x);
  });
}

/** A copy of a level for painting, with its roof extended over the start and the flag so that it does not look cut off. */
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
