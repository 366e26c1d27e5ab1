// Tables: rows whose cells are parted by commas, semicolons, tabs or spaces, perhaps in brackets and quotes.

import { checkCells, checkRows, commonest, isFigures, isProse } from "./lines.js";
import { isShort, type Words } from "./words.js";

/** For each line, a character for each of its cells, or undefined if the line is not a row. */
type Rows = (string | undefined)[];

/** How many characters of a line are read to decide whether it is a row. */
const SAMPLE = 400;

const QUOTED_ROW = /^[\s[({]*(["'])([^"']*)\1[\s\])},;]*$/;

/** A row of a list in a program, as in `maze = [[0, 1],`, without what surrounds its cells. */
function unwrap(line: string): string {
  const [opening] = /^\s{0,99}(?:\w{1,40} ?= ?)?(?:array)?[[({][[({ ]{0,9}/.exec(line) ?? [];
  if (!opening) return line;
  const end = line.slice(opening.length).search(/[\])}][\])},; \t]{0,20}$/);
  return end < 0 ? line : line.slice(opening.length, opening.length + end);
}

function cellsOf(line: string, separator: string): string[] {
  if (separator === " ") return unwrap(line).trim().split(/\s+/).map(unquote);
  return unwrap(line).split(separator).map(unquote);
}

function unquote(padded: string): string {
  const cell = padded.trim();
  return cell.length > 1 && `"'`.includes(cell[0]) && cell.at(-1) === cell[0]
    ? cell.slice(1, -1).trim()
    : cell;
}

function isRow(line: string, separator: string): boolean {
  const cells = cellsOf(line.slice(0, SAMPLE), separator);
  const filled = cells.filter(Boolean);
  if (separator === " ")
    return cells.length > 1 && cells.slice(0, line.length > SAMPLE ? -1 : undefined).every(isShort);
  return cells.length > 1 && filled.filter(isShort).length * 2 >= filled.length + Number(filled.length > 0);
}

/** Finds the cell separator. Spaces are cells in many drawings, so a space counts only if it splits every likely row. */
function separatorOf(lines: readonly string[]): string | undefined {
  const filled = lines.filter((line) => /[^\s[\](){};]/.test(line));
  const sample = filled.length > 200 ? [...filled.slice(0, 100), ...filled.slice(-100)] : filled;
  return [",", ";", "\t", " "].find((separator) => {
    const others = sample.filter((line) => !isRow(line, separator));
    const rivals = others.filter((line) => !isProse(line) && !isFigures(line)).length;
    const rows = sample.length - others.length;
    return rows > 1 && (separator === " " ? rivals === 0 : rows > 2 * rivals);
  });
}

/** Some programs print a space after every cell, also after a cell that is a space. */
function everyOther(lines: readonly string[], isKept: readonly boolean[]): Rows | undefined {
  const rows = lines.filter((_, at) => isKept[at]);
  const left = rows.reduce((least, row) => Math.min(least, row.search(/\S/)), Number.POSITIVE_INFINITY);
  const cells: Rows = [];
  for (const [at, line] of lines.entries()) {
    let row = "";
    for (let x = left; isKept[at] && x < line.length; x += 2) {
      if (x + 1 < line.length && line[x + 1] !== " ") return undefined;
      row += line[x];
    }
    cells.push(isKept[at] ? row : undefined);
  }
  return cells;
}

function partedRows(lines: readonly string[], separator: string, words: Words): Rows {
  let count = 0;
  let total = 0;
  const rows = lines.map((line) => {
    if (!isRow(line, separator)) return undefined;
    const cells = cellsOf(line, separator);
    total += cells.length;
    checkRows(++count);
    checkCells(total);
    return cells.map((cell) => words.add(cell)).join("");
  });
  if (separator === " " && !rows.some((row) => row?.includes("0"))) {
    const isKept = rows.map((row, at) => row !== undefined && !isFigures(lines[at]));
    const hasGaps = lines.some((line, at) => isKept[at] && /\S {3}/.test(line.trim()));
    const spaced = hasGaps ? everyOther(lines, isKept) : undefined;
    if (spaced) return spaced;
  }
  // A size or coordinates may stand above or below the rows.
  const width = commonest(rows.flatMap((row) => row?.length ?? []).reverse());
  const isNote = (row: string, at: number): boolean => isFigures(lines[at]) && row.length < width - 1;
  return rows.map((row, at) => (row && isNote(row, at) ? undefined : row));
}

function quotedRows(lines: readonly string[]): Rows | undefined {
  const rows = lines.map((line) => QUOTED_ROW.exec(line)?.[2]);
  const isAside = (line: string): boolean => isProse(line) || /^[\s[\](){};]*$/.test(line);
  const isAll = lines.every((line, at) => rows[at] !== undefined || isAside(line));
  return isAll && rows.filter((row) => row && !isProse(row)).length > 1 ? rows : undefined;
}

export function readTable(lines: readonly string[], words: Words): Rows | undefined {
  const separator = separatorOf(lines);
  if (!separator) return quotedRows(lines);
  const rows = partedRows(lines, separator, words);
  // Single characters with uneven gaps between them are a drawing, not a table.
  const isDrawing =
    separator === " " &&
    rows.some((row, at) => row && !/[\d ]/.test(row) && /\S {2}/.test(lines[at].trim())) &&
    new Set(rows.flatMap((row) => row?.length ?? [])).size > 1;
  return isDrawing ? undefined : rows;
}
