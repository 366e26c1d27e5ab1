// Splits a text into lines. The limits let an oversized file be refused quickly and in little memory.
import { checkLimit, formatCount } from "../json/limits.js";

const MOST_LINES = 100_000;
const LONGEST_LINE = 1_000_000;

const MOST_ROWS = 10_000;
const MOST_CELLS = 5_000_000;

const LINE_END = /\r{0,2}\n|[\r\u0085\u2028\u2029]/;

/** Throws a SyntaxError for a text with too many lines. */
export function splitLines(text: string): string[] {
  const lines = text.split(LINE_END, MOST_LINES + 2);
  checkLimit(lines.length - Number(lines.at(-1) === ""), MOST_LINES, "lines");
  return lines;
}

/** Throws a SyntaxError if the rows hold more cells than any level may have. */
export function checkBulk(rows: readonly ArrayLike<unknown>[]): void {
  checkCells(rows.reduce((sum, row) => sum + row.length, 0));
}

export function checkRows(count: number): void {
  checkLimit(count, MOST_ROWS, "rows of tiles");
}

export function checkCells(count: number): void {
  checkLimit(count, MOST_CELLS, "cells");
}

export function checkLengths(lines: readonly string[]): void {
  const long = lines.findIndex((line) => line.length > LONGEST_LINE);
  if (long >= 0)
    throw new SyntaxError(`Line ${long + 1} is over the limit of ${formatCount(LONGEST_LINE)} characters.`);
}

/** Whether a line reads as words: it has three different letters in a row, and is no long unbroken string. */
export function isProse(line: string): boolean {
  const head = line.trim().slice(0, 200);
  return (head.length < 16 || /[\s:=]/.test(head)) && /(\p{L})(?!\1)(\p{L})(?!\1|\2)\p{L}/u.test(head);
}

/** Whether a line is a few small numbers, such as a size or coordinates above a grid. */
export function isFigures(line: string): boolean {
  return line.length < 40 && /^\W*\d{1,3}(?:[ \t,;x]+\d{1,4}){0,5}\W*$/.test(line) && !/[#.*%@-]/.test(line);
}

export function commonest(values: readonly number[]): number {
  const counts = new Map<number, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return [...counts].reduce((best, entry) => (entry[1] > best[1] ? entry : best), [0, 0])[0];
}
