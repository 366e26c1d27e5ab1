import type { Format } from "@evolevel/core";
import { findGrid, gridFit, readGrid, writeGrid } from "@evolevel/core/text-grid";
import { LEGEND, RED } from "../tiles.js";
import { withMarks, withoutMarks, writeMarks } from "./marks-text.js";

const ALPHABET = LEGEND.map(({ symbol }) => symbol).join("");

/** Walls as `#` and open cells as `.`, or the colours `R O Y G B V`. */
export const mazeFormat: Format = {
  fit: (text) => gridFit(withoutMarks(text), ALPHABET),
  read(text, warn) {
    const gridText = withoutMarks(text);
    const grid = readGrid(gridText, ALPHABET, warn);
    const stray = grid.tiles.findIndex((tile) => tile >= RED !== grid.tiles[0] >= RED);
    if (stray >= 0) {
      const { line, column } = findGrid(gridText, ALPHABET).rows[Math.floor(stray / grid.width)];
      throw new SyntaxError(
        `Line ${line}, column ${column + (stray % grid.width)} mixes colours with # and ., but a maze is made of one or the other.`,
      );
    }
    return withMarks(grid, text);
  },
  write: (level) => writeGrid(level, ALPHABET) + writeMarks(level),
};
