import type { Level } from "@evolevel/contract";
import { firstColumnTile, lastColumnTile } from "./blank.js";
import { canStandOn, isBlock, isCannon, isEnd, isEnemy, isPipe } from "./tile-roles.js";
import { CANNON_BASE, EMPTY, PIPE_SHAFT, SCENERY, SOLID, SPIKES } from "./tiles.js";

type TileRule = (tile: number, x: number, y: number, level: Level) => boolean;

type TileTest = (tile: number) => boolean;
type LevelRule = (level: Level) => boolean;

function everyTile(rule: TileRule): LevelRule {
  return (level) =>
    level.tiles.every((tile, at) => rule(tile, at % level.width, Math.floor(at / level.width), level));
}

function tileAt({ width, height, tiles }: Level, x: number, y: number): number {
  return y >= 0 && y < height ? tiles[y * width + x] : EMPTY;
}

/** Each tile that passes `isSubject` must have a tile that passes `isNeeded`, `down` rows below it. */
function needs(isSubject: TileTest, down: number, isNeeded: TileTest): LevelRule {
  return everyTile((tile, x, y, level) => !isSubject(tile) || isNeeded(tileAt(level, x, y + down)));
}

/** What the domain asks of every generated level. A plant is the top of a pipe, so the rules for pipes hold it too. */
export const SOUND_LEVEL: Readonly<Record<string, LevelRule>> = {
  "a pipe stands on a solid tile": needs(isPipe, 1, (below) => below === PIPE_SHAFT || isBlock(below)),
  "a pipe has its top": needs((tile) => tile === PIPE_SHAFT, -1, isPipe),
  "the tiles to the right of a pipe are empty": everyTile(
    (tile, x, y, level) => !isPipe(tile) || (x <= level.width - 3 && tileAt(level, x + 1, y) === EMPTY),
  ),
  "a cannon stands on a solid tile": needs(isCannon, 1, (below) => below === CANNON_BASE || isBlock(below)),
  "a cannon has its muzzle": needs((tile) => tile === CANNON_BASE, -1, isCannon),
  "spikes stand on a solid tile": needs((tile) => tile === SPIKES, 1, isBlock),
  "an enemy stands on something": needs(isEnemy, 1, canStandOn),
};

/** Further invariants, which hold for an encoding that ends its decoding with `repair`. */
export const REPAIRED_LEVEL: Readonly<Record<string, LevelRule>> = {
  "the start and the flag are those of the blank level": everyTile((tile, x, y, { width, height }) => {
    if (x === 0) return tile === firstColumnTile(height - 1 - y);
    return x === width - 1 ? tile === lastColumnTile(height - 1 - y) : !isEnd(tile);
  }),
  "the bottom row is ground and gaps": everyTile(
    (tile, _x, y, { height }) => y < height - 1 || tile === SOLID || tile === EMPTY || tile === SCENERY,
  ),
};
