import type { Level } from "@evolevel/core";
import { isChromatic } from "../tiles.js";

export function requireWalls(level: Level): Level {
  if (isChromatic(level))
    throw new SyntaxError("The maze is made of colours, but this format holds only walls.");
  return level;
}
