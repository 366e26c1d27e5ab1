// Finds a grid of characters in a file as people save it. It imports nothing from Node.
import type { Level, Warn } from "@evolevel/contract";
import type { Source } from "./grid/find-grid.js";
import { readRows } from "./grid/read-rows.js";
import { takeGrid } from "./grid/take-grid.js";

export { type Decoded, decodeText } from "./decode-text.js";
export { findGrid, type GridRow, gridFit } from "./grid/find-grid.js";
export { isProse, splitLines } from "./grid/lines.js";
export { placeIn } from "./grid/read-rows.js";
export { legendIn, type Sheet, sheetOf } from "./grid/sheet.js";
export { readRows, takeGrid };

/** Reads the grid in a text or a sheet. A tile's number is the index of its character in the alphabet. */
export function readGrid(source: Source, alphabet: string, warn: Warn): Level {
  return readRows(
    takeGrid(source, alphabet, warn),
    alphabet,
    typeof source === "string" ? undefined : source,
  );
}

/** Writes one line for each row. Every line ends with LF. */
export function writeGrid({ width, height, tiles }: Level, alphabet: string): string {
  let text = "";
  for (let y = 0; y < height; y++) {
    text += `${Array.from(tiles.subarray(y * width, (y + 1) * width), (tile) => alphabet[tile]).join("")}\n`;
  }
  return text;
}
