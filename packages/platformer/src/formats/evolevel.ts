// Our own text format: the course's, with a symbol for every further tile, under a line that names it.
import type { Format } from "@evolevel/core";
import { readGrid, writeGrid } from "@evolevel/core/text-grid";
import { TILES } from "../tile-table.js";
import { checkEnds, checkSize } from "./check-level.js";

const VERSION = 1;
const ALPHABET = TILES.map(({ symbol }) => symbol).join("");

/** Without it, a slip of the finger in a course file would be read as one of the further tiles. */
const HEADING = /^[ \t]*evolevel platformer (\d+)[ \t]*$/m;

export const evolevel: Format = {
  fit: (text) => Number(HEADING.test(text)),
  read(text, warn) {
    const [, version = VERSION] = HEADING.exec(text) ?? [];
    if (Number(version) !== VERSION)
      throw new SyntaxError(
        `It is in version ${version} of its format, but this evolevel reads version ${VERSION}.`,
      );
    // The heading's line end stays, so that messages count lines as the file does.
    const level = readGrid(text.replace(HEADING, ""), ALPHABET, warn);
    checkSize(level);
    checkEnds(level, warn);
    return level;
  },
  write: (level) => `evolevel platformer ${VERSION}\n${writeGrid(level, ALPHABET)}`,
};
