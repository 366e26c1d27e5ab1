// Finds a grid of characters in a file as people save it. It imports nothing from Node.
import type { Warn } from "../../contract/format.js";
import type { Level } from "../../contract/level.js";
import { mapSyntaxOf } from "./map-syntax.js";

export { mapSyntaxOf };

export interface GridRow {
  /** Without the spaces around it. */
  readonly text: string;
  /** Where it begins in the file, counted from 1. */
  readonly line: number;
  readonly column: number;
}

export function splitLines(text: string): string[] {
  return text.split(/\r{0,2}\n|[\r\u0085\u2028\u2029]/);
}

function countIn(text: string, alphabet: ReadonlySet<string>): number {
  let count = 0;
  for (const character of text) if (alphabet.has(character)) count++;
  return count;
}

/** The longest run of rows that lie `spacing` lines apart, with nothing but blank lines between them. */
function longestRun(
  filled: readonly GridRow[],
  isRow: (row: GridRow) => boolean,
  spacing: number,
): GridRow[] {
  let longest: GridRow[] = [];
  let run: GridRow[] = [];
  for (const row of filled) {
    if (!isRow(row) || row.line !== (run.at(-1)?.line ?? 0) + spacing) run = [];
    if (isRow(row)) run.push(row);
    if (run.length > longest.length) longest = run;
  }
  return longest;
}

/** The longest run of lines made mostly of the alphabet, and the other lines that are not blank. */
export function findGrid(text: string, alphabet: string): { rows: GridRow[]; skipped: GridRow[] } {
  const symbols = new Set(alphabet);
  const filled = splitLines(text)
    .map((whole, index) => ({
      text: whole.trim(),
      line: index + 1,
      column: whole.length - whole.trimStart().length + 1,
    }))
    .filter((row) => row.text !== "");
  const likely = new Set(filled.filter((row) => countIn(row.text, symbols) * 2 > row.text.length));
  const isRow = (row: GridRow): boolean => likely.has(row);
  const close = longestRun(filled, isRow, 1);
  // Text pasted through a mail program or a chat often comes double-spaced.
  const run = close.length > 1 ? close : longestRun(filled, isRow, 2);

  // A short word such as "Box" is mostly tiles too.
  const width = commonestLength(run);
  const isCaption = ({ text: own }: GridRow): boolean =>
    own.length < width / 2 && countIn(own, symbols) < own.length;
  const rows = run.slice(
    run.findIndex((row) => !isCaption(row)),
    run.findLastIndex((row) => !isCaption(row)) + 1,
  );
  const inside = new Set(rows);
  return { rows, skipped: filled.filter((row) => !inside.has(row)) };
}

/** The share of all visible characters that are in the alphabet and in the grid. */
export function gridFit(text: string, alphabet: string): number {
  // The rows of numbers in a Tiled map look like a grid, but mean its tileset's tiles.
  if (mapSyntaxOf(text)) return 0;
  const { rows, skipped } = findGrid(text, alphabet);
  const symbols = new Set(alphabet);
  const known = rows.reduce((sum, row) => sum + countIn(row.text, symbols), 0);
  return (
    known /
    Math.max(
      1,
      [...rows, ...skipped].reduce((sum, row) => sum + row.text.length, 0),
    )
  );
}

/** The rows of the grid in a text, with a warning for whatever else the text holds. */
export function takeGrid(text: string, alphabet: string, warn: Warn): GridRow[] {
  const syntax = mapSyntaxOf(text);
  if (syntax) throw new SyntaxError(`It is a map in the format "${syntax}", and not a grid of characters.`);
  const { rows, skipped } = findGrid(text, alphabet);
  if (skipped.length > 0 && rows.length > 0) {
    const which = skipped.length === 1 ? "line" : `${skipped.length} lines, from line`;
    warn(
      `Skipped ${which} ${skipped[0].line}: the level is on lines ${rows[0].line} to ${rows.at(-1)?.line}.`,
    );
  }
  return rows;
}

/** Reads the grid in a text. Each tile is the place of its character in the alphabet. */
export function readGrid(text: string, alphabet: string, warn: Warn): Level {
  return readRows(takeGrid(text, alphabet, warn), alphabet);
}

export function readRows(rows: readonly GridRow[], alphabet: string): Level {
  const listed = [...alphabet].join(" ");
  if (rows.length === 0) throw new SyntaxError(`It holds no level: no line is made of the tiles ${listed}.`);
  const width = commonestLength(rows);
  const places = new Map([...alphabet].map((symbol, place) => [symbol, place]));
  for (const { text, line, column } of rows) {
    let x = 0;
    for (const character of text) {
      if (!places.has(character)) {
        throw new SyntaxError(
          `Line ${line}, column ${column + x} holds ${JSON.stringify(character)}, which is none of the tiles ${listed}.`,
        );
      }
      x++;
    }
    if (x !== width) {
      throw new SyntaxError(
        `Line ${line}, column ${column + Math.min(x, width)}: the row is ${x} tiles wide, but the others are ${width}.`,
      );
    }
  }
  const tiles = new Uint8Array(width * rows.length);
  rows.forEach(({ text }, y) => {
    for (let x = 0; x < width; x++) tiles[y * width + x] = places.get(text[x]) ?? 0;
  });
  return { width, height: rows.length, tiles };
}

function commonestLength(rows: readonly GridRow[]): number {
  const counts = new Map<number, number>();
  for (const { text } of rows) counts.set(text.length, (counts.get(text.length) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best), [0, 0])[0];
}

/** A line a row, each with its line end. */
export function writeGrid({ width, height, tiles }: Level, alphabet: string): string {
  let text = "";
  for (let y = 0; y < height; y++) {
    text += `${Array.from(tiles.subarray(y * width, (y + 1) * width), (tile) => alphabet[tile]).join("")}\n`;
  }
  return text;
}
