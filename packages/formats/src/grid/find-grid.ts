// Finds the rows of a level among the lines of a file.
import { checkRows, commonest, isFigures, isProse } from "./lines.js";
import { plainSheetOf, type Sheet } from "./sheet.js";

export interface GridRow {
  /** Without the spaces around it. */
  readonly text: string;
  /** Where the row begins in the file, counted from 1. */
  readonly line: number;
  readonly column: number;
}

/** A string is read as plain characters. Pass `sheetOf(text)` to accept tables and JSON too. */
export type Source = string | Sheet;

export const asSheet = (source: Source): Sheet =>
  typeof source === "string" ? plainSheetOf(source) : source;

/** For each character code up to the alphabet's highest, the character's last index in the alphabet, or -1. */
export function placesOf(alphabet: string): Int16Array {
  const codes = alphabet.split("").map((symbol) => symbol.charCodeAt(0));
  const places = new Int16Array(Math.max(0, ...codes) + 1).fill(-1);
  for (const [place, code] of codes.entries()) places[code] = place;
  return places;
}

/** Returns a function that counts the characters of a text that are in an alphabet. */
export function counterOf(alphabet: string): (text: string) => number {
  const places = placesOf(alphabet);
  return (text) => {
    let count = 0;
    for (let at = 0; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (code < places.length && places[code] >= 0) count++;
    }
    return count;
  };
}

/** The longest run of rows that lie `spacing` lines apart, with nothing but blank lines between them. */
function longestRun(filled: readonly GridRow[], likely: ReadonlySet<GridRow>, spacing: number): GridRow[] {
  let longest: GridRow[] = [];
  let run: GridRow[] = [];
  for (const row of filled) {
    if (!likely.has(row) || row.line !== (run.at(-1)?.line ?? 0) + spacing) run = [];
    if (likely.has(row)) run.push(row);
    if (run.length > longest.length) longest = run;
  }
  return longest;
}

/** The lines that are not blank. Where a space is a tile, a line of spaces as long as most others is a row too. */
function filledLines({ lines }: Sheet, hasSpaces: boolean): GridRow[] {
  const usual = hasSpaces && commonest(lines.filter((line) => line.trim()).map((line) => line.length));
  return lines.flatMap((whole, index) => {
    const text = whole.trim();
    if (text === "" && whole.length !== usual) return [];
    return { text, line: index + 1, column: text ? whole.length - whole.trimStart().length + 1 : 1 };
  });
}

/** The longest run of lines made mostly of the alphabet, and the other lines that are not blank. */
export function findGrid(source: Source, alphabet: string): { rows: GridRow[]; skipped: GridRow[] } {
  const sheet = asSheet(source);
  const known = counterOf(alphabet);
  const isDrawn = sheet.kind === "characters";
  const filled = filledLines(sheet, source === sheet && alphabet.includes(" "));
  const likely = new Set(
    filled.filter(({ text, line }) =>
      isDrawn ? known(text) * 2 > text.length || text === "" : !sheet.captions?.has(line - 1),
    ),
  );
  checkRows(likely.size);
  const close = longestRun(filled, likely, 1);
  // Text pasted through a mail program or a chat often comes double-spaced.
  const run = close.length > 1 ? close : longestRun(filled, likely, 2);

  // A short word such as "Box" is mostly tiles too, and so is "10 10" above zeros and ones.
  const width = commonest(run.map(({ text }) => text.length));
  const isCaption = ({ text }: GridRow): boolean =>
    isDrawn &&
    text.length !== width &&
    (isFigures(text)
      ? text.length < width - 1
      : known(text) < text.length && (text.length < width / 2 || isProse(text)));
  const rows = run.slice(
    run.findIndex((row) => !isCaption(row)),
    run.findLastIndex((row) => !isCaption(row)) + 1,
  );
  const inside = new Set(rows);
  return { rows, skipped: filled.filter((row) => row.text !== "" && !inside.has(row)) };
}

/** The share of all visible characters that are in the alphabet and in the grid. */
export function gridFit(source: Source, alphabet: string): number {
  const { rows, skipped } = findGrid(source, alphabet);
  const known = counterOf(alphabet);
  const all = [...rows, ...skipped].reduce((sum, row) => sum + row.text.length, 0);
  return rows.reduce((sum, row) => sum + known(row.text), 0) / Math.max(1, all);
}
