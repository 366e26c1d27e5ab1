import type { Format } from "@evolevel/core";
import { findGrid, gridFit, readGrid, writeGrid } from "@evolevel/core/text-grid";
import { TILES } from "../tile-table.js";
import { checkEnds, checkSize } from "./check-level.js";
import { VGLC_HEIGHT } from "./research-formats.js";
import { withStandIns } from "./stand-ins.js";

const ALPHABET = TILES.flatMap(({ symbol, standIn }) => (standIn ? [] : symbol)).join("");

/** Enough to lose a tie with another format, and too little to hide that there was one. */
const GIVING_WAY = 1e-9;

const hasSymbol = (tile: number): boolean => tile < ALPHABET.length;

/** A file with no start, flag or pipe may be the corpus's as well, and its height decides. */
function isLikelierVglc(text: string): boolean {
  const { rows } = findGrid(text, ALPHABET);
  return rows.length === VGLC_HEIGHT && !rows.some((row) => /[mvfMT|]/.test(row.text));
}

export const course: Format = {
  fit: (text) => gridFit(text, ALPHABET) * (isLikelierVglc(text) ? 1 - GIVING_WAY : 1),
  read(text, warn) {
    const level = readGrid(text, ALPHABET, warn);
    checkSize(level);
    checkEnds(level, warn);
    return level;
  },
  holds: ({ tiles }) => tiles.every(hasSymbol),
  write(level, warn) {
    // The course's player needs exactly one of each.
    checkEnds(level, warn);
    return writeGrid(withStandIns(level, hasSymbol, warn), ALPHABET);
  },
};
