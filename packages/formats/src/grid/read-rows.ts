// Turns rows of characters into tiles, and reports where a row is wrong.
import type { Level } from "@evolevel/contract";
import { counterOf, type GridRow, placesOf } from "./find-grid.js";
import { commonest } from "./lines.js";
import type { Sheet } from "./sheet.js";

/** The position of a cell, such as "Line 3, column 7", for the start of a message. */
export function placeIn({ line, column }: GridRow, x: number, sheet?: Sheet): string {
  const unit = sheet?.kind === "json" || sheet?.kind === "table" ? "cell" : "column";
  return `${sheet?.kind === "json" ? "Row" : "Line"} ${line}, ${unit} ${column + x}`;
}

function spell(symbol: string, sheet?: Sheet): string {
  return symbol === " " ? "space" : (sheet?.words.wordOf(symbol) ?? symbol);
}

function listOf(alphabet: string, sheet?: Sheet): string {
  return Array.from(new Set(alphabet), (symbol) => spell(symbol, sheet)).join(" ");
}

/** The error for a row's first character that is not in the alphabet. */
export function unknownIn(row: GridRow, alphabet: string, sheet?: Sheet): SyntaxError | undefined {
  let x = 0;
  for (const symbol of row.text) {
    if (!alphabet.includes(symbol)) {
      const cell = JSON.stringify(sheet?.words.wordOf(symbol) ?? symbol);
      const key = JSON.stringify(spell(symbol, sheet)).slice(1, -1);
      return new SyntaxError(
        `${placeIn(row, x, sheet)} holds ${cell}, which is none of the tiles ${listOf(alphabet, sheet)}; say what it means with --legend '${key}=NAME'.`,
      );
    }
    x++;
  }
  return undefined;
}

/** A tile's number is the last index of its character in the alphabet. */
export function readRows(rows: readonly GridRow[], alphabet: string, sheet?: Sheet): Level {
  if (rows.length === 0)
    throw new SyntaxError(`It holds no level: no line is made of the tiles ${listOf(alphabet, sheet)}.`);
  const width = commonest(rows.map(({ text }) => text.length));
  const known = counterOf(alphabet);
  for (const row of rows) {
    const { length } = row.text;
    const stray = known(row.text) < length && unknownIn(row, alphabet, sheet);
    if (stray) throw stray;
    if (length !== width) {
      throw new SyntaxError(
        `${placeIn(row, Math.min(length, width), sheet)}: the row is ${length} tiles wide, but the others are ${width}.`,
      );
    }
  }
  const places = placesOf(alphabet);
  const tiles = new Uint8Array(width * rows.length);
  rows.forEach(({ text }, y) => {
    for (let x = 0; x < width; x++) tiles[y * width + x] = places[text.charCodeAt(x)];
  });
  return { width, height: rows.length, tiles };
}
