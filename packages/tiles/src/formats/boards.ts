// Finds the boards in an XSB file, among its titles, comments and solutions.
import { splitLines } from "@evolevel/formats";
import { titlesOf } from "./titles.js";

export interface Board {
  /** The place of its first line, from 0. */
  readonly first: number;
  readonly lines: readonly string[];
  readonly title?: string;
}

/** A row starts with a wall. It may count repeats, as in `4#`, and a line may hold several rows with `|` between them. */
const ROW = /^[ _\d(-]*[#*B][ #.$*@+pPbB_\d|()-]*(?<!\d)$/;
/** A line that starts with a wall and has more tiles is a row with a mistake, and is kept so that it gets an error. */
const FAULTY_ROW = /^[\s_-]*#(?:[\s_-]*[.$*@+]|.*#)/;
const HEADING = /^#+ *[\p{L}\d][^#]*$/u;
const OUTER_WALL = /^[ _-]*###[ #_-]*$/;
const FEWEST_ROWS = 3;

const isWholeBoard = (line: string): boolean => ROW.test(line) && line.split("|").length >= FEWEST_ROWS;
const looksLikeRow = (line = ""): boolean => ROW.test(line) || (FAULTY_ROW.test(line) && !HEADING.test(line));

/** Any line between two rows is a row too, unless those are the outer walls of two boards. */
function isRowAt(lines: readonly string[], at: number): boolean {
  const neighbours = [lines[at - 1], lines[at + 1]];
  const isInside =
    neighbours.every((line) => looksLikeRow(line) && !isWholeBoard(line)) &&
    !neighbours.every((line) => OUTER_WALL.test(line));
  return looksLikeRow(lines[at]) || (isInside && /^\s*#/.test(lines[at]));
}

export function findBoards(text: string): Board[] {
  const lines = splitLines(text).map((line) => line.trimEnd());
  const spans: [first: number, end: number][] = [];
  for (let first = 0; first < lines.length; ) {
    let end = first + 1;
    if (isRowAt(lines, first) && !isWholeBoard(lines[first]))
      while (end < lines.length && isRowAt(lines, end) && !isWholeBoard(lines[end])) end++;
    const own = lines.slice(first, end);
    const isLarge = own.length >= FEWEST_ROWS || own.some((line) => /[@$|]/.test(line));
    if (isLarge && own.some((line) => ROW.test(line.trimStart())) && /[^#\s]/.test(own.join("")))
      spans.push([first, end]);
    first = end;
  }
  const gaps = [[0, 0], ...spans].map(([, end], place) => lines.slice(end, spans[place]?.[0]));
  const titles = titlesOf(gaps);
  return spans.map(([first, end], place) => ({
    first,
    lines: lines.slice(first, end),
    title: titles[place],
  }));
}
