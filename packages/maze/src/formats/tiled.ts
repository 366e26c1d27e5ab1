import type { Level, TiledRules } from "@evolevel/contract";
import { checkSize, MOST_CHECKPOINTS, withAllMarks } from "../marks.js";
import { isChromatic, RED } from "../tiles.js";

function checkMaze(level: Level): void {
  const { width, tiles, marks } = level;
  for (const [name, most] of Object.entries({ entrance: 1, exit: 1, checkpoints: MOST_CHECKPOINTS })) {
    const count = marks?.[name]?.length ?? 0;
    if (count > most)
      throw new SyntaxError(`It has ${count} objects of the type "${name}", but a maze has at most ${most}.`);
  }
  const stray = tiles.findIndex((tile) => tile >= RED !== isChromatic(level));
  if (stray >= 0) {
    throw new SyntaxError(
      `The cell at ${stray % width},${Math.floor(stray / width)} is unlike the first, but a maze is all walls and open cells, or all colours.`,
    );
  }
}

export const tiled: TiledRules = {
  tiles: { wall: { properties: { collides: true } } },
  checkSize,
  toMap: withAllMarks,
  fromMap(level) {
    checkMaze(level);
    return withAllMarks(level);
  },
};
