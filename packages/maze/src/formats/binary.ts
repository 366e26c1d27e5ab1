import type { Format } from "@evolevel/core";
import { gridFit, mapSyntaxOf, readGrid, writeGrid } from "@evolevel/core/text-grid";
import { withMarks, withoutMarks, writeMarks } from "./marks-text.js";
import { requireWalls } from "./walls-only.js";

const ALPHABET = "01";

/** Strips separators, so that a column number in a message counts cells and not characters. */
function digitsOf(text: string): string {
  // A Tiled map is no maze, and it may have millions of commas.
  return mapSyntaxOf(text) ? text : withoutMarks(text).replace(/[,;\t "[\]]/g, "");
}

/** Walls as 1 and open cells as 0, with or without commas. */
export const binary: Format = {
  fit: (text) => gridFit(digitsOf(text), ALPHABET),
  read: (text, warn) => withMarks(readGrid(digitsOf(text), ALPHABET, warn), text),
  write: (level) => writeGrid(requireWalls(level), ALPHABET) + writeMarks(level),
};
