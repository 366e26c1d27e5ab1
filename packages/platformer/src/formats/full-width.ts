// Other tools hold a pipe at its full width, so their tiles are ours plus the two right halves.
import type { Level, Warn } from "@evolevel/core";
import { isRightOfPipe } from "../pipes.js";
import { isPipe } from "../tile-roles.js";
import { EMPTY, FLAG_POLE, PIPE_SHAFT, PIPE_TOP, SOLID } from "../tiles.js";

const RIGHT_TOP = FLAG_POLE + 1;
const RIGHT_SHAFT = FLAG_POLE + 2;

/** The right half that goes with the tile of a pipe's left half. */
function rightHalfOf(tile: number): number {
  return tile === PIPE_TOP ? RIGHT_TOP : RIGHT_SHAFT;
}

export function widenPipes(level: Level, warn: Warn): Level {
  const { width } = level;
  let covered = 0;
  let cramped = 0;
  const tiles = level.tiles.map((tile, at) => {
    if (isRightOfPipe(level, at)) {
      covered += Number(tile !== EMPTY);
      return rightHalfOf(level.tiles[at - 1]);
    }
    if (!isPipe(tile) || ((at + 1) % width > 0 && isRightOfPipe(level, at + 1))) return tile;
    cramped++;
    return SOLID;
  });
  if (covered > 0) warn(`Lost ${covered} coins or enemies under the right halves of pipes.`);
  if (cramped > 0)
    warn(`Wrote ${cramped} pipe tiles as solid, since there is no room for their right halves.`);
  return { ...level, tiles };
}

/** Drops the right halves of pipes. A half without its partner becomes solid, which keeps the level's shape. */
export function narrowPipes(level: Level, warn: Warn): Level {
  const { width, tiles: wide } = level;
  const isWhole = (left: number): boolean =>
    isPipe(wide[left]) && (left + 1) % width > 0 && wide[left + 1] >= RIGHT_TOP;
  let halves = 0;
  const tiles = wide.map((tile, at) => {
    if (isWhole(at - 1)) return EMPTY;
    if (isWhole(at) || (!isPipe(tile) && tile < RIGHT_TOP)) return tile;
    halves++;
    return SOLID;
  });
  if (halves > 0) warn(`Read ${halves} tiles of pipes that are one tile wide as solid.`);
  return { ...level, tiles };
}

/** Pairs up, from the left, the tiles of pipes that a file marks with one symbol for all four corners. */
export function shapePipes({ width, tiles }: Level, isUnshaped: (at: number) => boolean): void {
  for (let at = 0; at < tiles.length; at++) {
    if (!isUnshaped(at)) continue;
    tiles[at] = isUnshaped(at - width) ? PIPE_SHAFT : PIPE_TOP;
    if ((at + 1) % width === 0 || !isUnshaped(at + 1)) continue;
    at++;
    tiles[at] = rightHalfOf(tiles[at - 1]);
  }
}
