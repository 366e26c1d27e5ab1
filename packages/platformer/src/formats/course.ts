import type { Format } from "@evolevel/contract";
import { writeGrid } from "@evolevel/formats";
import { TILES } from "../tile-table.js";
import { checkEnds } from "./check-level.js";

import { withStandIns } from "./stand-ins.js";
import { symbolReader, TIE_BREAK } from "./symbol-reader.js";

const ALPHABET = TILES.flatMap(({ symbol, standIn }) => (standIn ? [] : symbol)).join("");

const hasSymbol = (tile: number): boolean => tile < ALPHABET.length;

/** A file with no start, flag or pipe may also be in the VGLC format. Its height or a drawn path decides. */
function isLikelierVglc(rows: readonly string[]): boolean {
  const isLikeCorpus = (rows.length >= 12 && rows.length <= 15) || rows.some((row) => row.includes("x"));
  return isLikeCorpus && !rows.some((row) => /[mvfMT|]/.test(row));
}

const reader = symbolReader({
  alphabet: ALPHABET,
  flag: "v",
  weigh: (rows) => (isLikelierVglc(rows) ? 1 - TIE_BREAK : 1),
});

export const course: Format = {
  ...reader,
  read: (text, warn, legend) => checkEnds(reader.read(text, warn, legend), warn),
  // The course's Unity player drops the last character of every line, so it needs a CR there.
  lineEnd: "\r\n",
  holds: ({ tiles }) => tiles.every(hasSymbol),
  write(level, warn) {
    // The course's Unity player needs exactly one start and one flag.
    checkEnds(level, warn);
    return writeGrid(withStandIns(level, hasSymbol, warn), ALPHABET);
  },
};
