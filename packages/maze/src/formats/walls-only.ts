import type { Level } from "@evolevel/core";
import { isChromatic } from "../tiles.js";

/** Returns the level, or throws a SyntaxError if it is made of colours. */
export function requireWalls(level: Level): Level {
  if (isChromatic(level))
    throw new SyntaxError("The maze is made of colours, but this format holds only walls.");
  return level;
}
