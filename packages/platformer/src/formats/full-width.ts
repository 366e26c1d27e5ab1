// Other tools store a pipe two tiles wide. A pipe in the last column has its right half outside the level.
import type { Level, Warn } from "@evolevel/contract";
import { isRightOfPipe } from "../pipes.js";
import { isPipe } from "../tile-roles.js";
import {
  EMPTY,
  PIPE_SHAFT,
  PIPE_SHAFT_LEFT,
  PIPE_SHAFT_RIGHT,
  PIPE_TOP,
  PIPE_TOP_LEFT,
  PIPE_TOP_RIGHT,
  PLANT_PIPE,
  SOLID,
} from "../tiles.js";

function rightHalfOf(tile: number): number {
  return tile === PIPE_SHAFT ? PIPE_SHAFT_RIGHT : PIPE_TOP_RIGHT;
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
    if (!isPipe(tile) || (at + 1) % width === 0 || isRightOfPipe(level, at + 1)) return tile;
    cramped++;
    return SOLID;
  });
  if (covered > 0) warn(`Lost ${covered} coins or enemies under the right halves of pipes.`);
  if (cramped > 0)
    warn(`Wrote ${cramped} pipe tiles as solid, since there is no room for their right halves.`);
  return { ...level, tiles };
}

/** Drops the right halves of whole pipes. A half without its partner stays, as a tile of its own. */
export function narrowPipes(level: Level, warn: Warn): Level {
  const { width, tiles: wide } = level;
  const isWhole = (left: number): boolean =>
    isPipe(wide[left]) && (left + 1) % width > 0 && wide[left + 1] === rightHalfOf(wide[left]);
  let plants = 0;
  const tiles = wide.map((tile, at) => {
    if (isWhole(at - 1)) return EMPTY;
    if (isWhole(at) || !isPipe(tile) || (at + 1) % width === 0) return tile;
    plants += Number(tile === PLANT_PIPE);
    return tile === PIPE_SHAFT ? PIPE_SHAFT_LEFT : PIPE_TOP_LEFT;
  });
  if (plants > 0) warn(`Lost ${plants} plants, whose pipes lack their right halves.`);
  return { ...level, tiles };
}

/** Joins two halves into a whole pipe. A legend may name them as left and right halves, or name both as the pipe. */
export function joinPipes(level: Level): Level {
  const tiles = level.tiles.slice();
  for (let at = 0; at < tiles.length; at++) {
    const left = tiles[at];
    const whole = left === PIPE_TOP_LEFT ? PIPE_TOP : left === PIPE_SHAFT_LEFT ? PIPE_SHAFT : left;
    if (!isPipe(whole) || (at + 1) % level.width === 0) continue;
    if (tiles[at + 1] === rightHalfOf(whole) || tiles[at + 1] === whole) tiles.set([whole, EMPTY], at);
  }
  return { ...level, tiles };
}
