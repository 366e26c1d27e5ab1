import type { Format } from "@evolevel/contract";
import { findGrid, gridFit, placeIn, readRows, sheetOf, takeGrid, writeGrid } from "@evolevel/formats";
import { LEGEND } from "../tiles.js";
import { withEnds } from "./guess-ends.js";
import { withMarks, withoutMarks, writeMarks } from "./marks-text.js";
import { checkOneKind } from "./walls-only.js";

const ALPHABET = LEGEND.map(({ symbol }) => symbol).join("");

/** Walls as `#` and open cells as `.`, or the colours `R O Y G B V`. */
export const mazeFormat: Format = {
  fit(text) {
    const sheet = sheetOf(withoutMarks(text));
    // In a Moving AI file, G is ground and O is a wall. A JSON file may give the ends, which this format does not read.
    if (sheet.kind === "moving-ai" || Object.keys(sheet.fields ?? {}).length > 0) return 0;
    // Beside walls, a colour's letter is more likely an end or a floor.
    const { rows } = findGrid(sheet, ALPHABET);
    const isMixed = [/[#.]/, /[A-Z]/].every((kind) => rows.some((row) => kind.test(row.text)));
    return gridFit(sheet, ALPHABET) * (isMixed ? 0.999 : 1);
  },
  read(text, warn) {
    const sheet = sheetOf(withoutMarks(text));
    const rows = takeGrid(sheet, ALPHABET, warn);
    const grid = readRows(rows, ALPHABET, sheet);
    checkOneKind(grid, (at) => placeIn(rows[Math.floor(at / grid.width)], at % grid.width, sheet));
    return withEnds(withMarks(grid, text), warn, sheet.kind !== "characters");
  },
  write: (level) => writeGrid(level, ALPHABET) + writeMarks(level),
};
