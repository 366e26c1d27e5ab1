import type { Level } from "@evolevel/contract";
import { isChromatic, RED } from "../tiles.js";

/** Returns the level, or throws a SyntaxError if it is made of colours. */
export function requireWalls(level: Level): Level {
  if (isChromatic(level))
    throw new SyntaxError("The maze is made of colours, but this format holds only walls.");
  return level;
}

/** Throws a SyntaxError for a maze of both colours and walls. */
export function checkOneKind(level: Level, placeAt: (at: number) => string): void {
  const hasColours = isChromatic(level);
  const stray = level.tiles.findIndex((tile) => tile >= RED !== hasColours);
  if (stray >= 0)
    throw new SyntaxError(
      `${placeAt(stray)} mixes colours with # and ., but a maze is made of one or the other.`,
    );
}
