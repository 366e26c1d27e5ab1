// Our own text format: the course's, with a symbol for every further tile, under a line that names it.
import type { Format } from "@evolevel/contract";
import { writeGrid } from "@evolevel/formats";
import { TILES } from "../tile-table.js";
import { checkEnds } from "./check-level.js";
import { symbolReader } from "./symbol-reader.js";

const VERSION = 1;
const ALPHABET = TILES.map(({ symbol }) => symbol).join("");

/** Without the heading, a typing error in a course file would be read as one of the further tiles. */
const HEADING = /^[ \t]*evolevel platformer (\d+)[ \t]*$/m;

const reader = symbolReader({ alphabet: ALPHABET });

export const evolevel: Format = {
  legendNames: reader.legendNames,
  fit: (text) => Number(HEADING.test(text)),
  read(text, warn, legend) {
    const [, version = VERSION] = HEADING.exec(text) ?? [];
    if (Number(version) !== VERSION)
      throw new SyntaxError(
        `It is in version ${version} of its format, but this evolevel reads version ${VERSION}.`,
      );
    // The heading's line end stays, so that messages count lines as the file does.
    return checkEnds(reader.read(text.replace(HEADING, ""), warn, legend), warn);
  },
  write: (level) => `evolevel platformer ${VERSION}\n${writeGrid(level, ALPHABET)}`,
};
