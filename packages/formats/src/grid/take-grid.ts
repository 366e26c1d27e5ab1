// Takes a level's rows from a file, and makes sure that no part of the level is left out.
import type { Warn } from "@evolevel/contract";

import { asSheet, counterOf, findGrid, type GridRow, type Source } from "./find-grid.js";
import { checkCells, commonest, isFigures, isProse } from "./lines.js";
import { placeIn, unknownIn } from "./read-rows.js";
import type { Sheet } from "./sheet.js";

/** Throws if a skipped line is as wide as the level or made of its tiles. Prose, numbers and ruled lines are allowed. */
function refuseMore(
  sheet: Sheet,
  rows: readonly GridRow[],
  skipped: readonly GridRow[],
  alphabet: string,
): void {
  const width = commonest(rows.map(({ text }) => text.length));
  const known = counterOf(`${alphabet} `);
  const more = skipped.find(({ text, line, column }, at) => {
    if (sheet.kind !== "characters" && !sheet.captions?.has(line - 1)) return true;
    const isAsWide = text.length === width || sheet.lines[line - 1].length === width;
    const isTiles = known(text) === text.length;
    if (isProse(text)) return text.length === width && known(text) * 4 > text.length * 3;
    if (isFigures(text)) return isAsWide && isTiles && !text.includes(" ");
    const isRule = column === 1 && /^[-=_*#~]/.test(text) && counterOf(text[0])(text) === text.length;
    const isUnderline = skipped[at - 1]?.line === line - 1 && isProse(skipped[at - 1].text);
    if (isRule && (isUnderline || !isAsWide)) return false;
    return isAsWide || isTiles || (text.length * 2 >= width && known(text) * 2 > text.length);
  });
  if (!more) return;
  const stray = unknownIn(more, alphabet, sheet);
  const isBeside = more.line === rows[0].line - 1 || more.line === (rows.at(-1) as GridRow).line + 1;
  if (stray && isBeside) throw stray;
  const hasSpaces = !alphabet.includes(" ") && (more.column > rows[0].column || more.text.includes(" "));
  const advice = hasSpaces
    ? "if spaces are tiles, say which with --legend 'space=NAME'"
    : "a file must hold one level, with nothing between its rows";
  throw (
    (!hasSpaces && stray) ||
    new SyntaxError(
      `${placeIn(more, 0, sheet)} looks like more of the level on lines ${rows[0].line} to ${rows.at(-1)?.line}; ${advice}.`,
    )
  );
}

/** Where spaces are tiles, restores the spaces that were trimmed from each row, up to the edges of the level. */
function withSpaces(sheet: Sheet, rows: readonly GridRow[], warn: Warn): GridRow[] {
  const wholeOf = ({ line }: GridRow): string => sheet.lines[line - 1];
  // Spaces beside all rows are a margin, unless the file is a table, a row is all spaces, or each side has exactly one.
  const length = wholeOf(rows[0]).length;
  const hasOpenSides =
    rows.every((row) => wholeOf(row).length === length && row.column > 1 && wholeOf(row).endsWith(" ")) &&
    rows.some(({ text }) => text.length === length - 2);
  const hasMargin = sheet.kind === "characters" && !hasOpenSides && rows.every(({ text }) => text !== "");
  const left = hasMargin
    ? rows.reduce((least, { column }) => Math.min(least, column - 1), Number.POSITIVE_INFINITY)
    : 0;
  const endOf = (row: GridRow): number =>
    hasMargin ? row.column - 1 + row.text.length : wholeOf(row).length;
  const right = rows.reduce((most, row) => Math.max(most, endOf(row)), 0);
  // Short rows are filled up, which must not make a huge grid of a small file.
  checkCells((right - left) * rows.length);
  const short = rows.find((row) => wholeOf(row).length < right);
  if (short) warn(`Line ${short.line} ends early; the rest of such a row was read as spaces.`);
  if (left > 0 || rows.every((row) => wholeOf(row).length > right))
    warn(
      "Took the spaces beside all its rows for a margin; if they are cells, write them as another character.",
    );
  return rows.map((row) => ({
    text: (" ".repeat(row.column - 1 - left) + row.text).padEnd(right - left),
    line: row.line,
    column: left + 1,
  }));
}

/** Returns the rows of the grid, and warns of other content. Throws if that content looks like more of the level. */
export function takeGrid(source: Source, alphabet: string, warn: Warn): GridRow[] {
  const sheet = asSheet(source);
  if (sheet.fault) throw new SyntaxError(sheet.fault);
  const { rows, skipped } = findGrid(source, alphabet);
  if (rows.length === 0) return rows;
  if (rows.every(({ text }) => /^-?\d$/.test(text)))
    throw new SyntaxError(
      `Line ${rows[0].line} begins a list of one number a line, but a level has a whole row on each.`,
    );
  refuseMore(sheet, rows, skipped, alphabet);
  if (skipped.length > 0) {
    const which = skipped.length === 1 ? "line" : `${skipped.length} lines, from line`;
    warn(
      `Skipped ${which} ${skipped[0].line}: the level is on lines ${rows[0].line} to ${rows.at(-1)?.line}.`,
    );
  }
  const fields = Object.keys(sheet.fields ?? {}).map((key) => JSON.stringify(key.slice(0, 20)));
  if (fields.length > 0) warn(`Skipped ${fields.slice(0, 8).join(", ")}: the level is only the grid.`);
  return source === sheet && alphabet.includes(" ") ? withSpaces(sheet, rows, warn) : rows;
}
