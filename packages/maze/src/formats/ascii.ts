import type { Format, Point, Warn } from "@evolevel/core";
import { type GridRow, gridFit, readRows, takeGrid, writeGrid } from "@evolevel/core/text-grid";
import { entranceOf, exitOf } from "../marks.js";
import { OPEN, WALL } from "../tiles.js";
import { withMarks, withoutMarks, writeMarks } from "./marks-text.js";
import { requireWalls } from "./walls-only.js";

const ALPHABET = " #SE+.";
const ENTRANCE = ALPHABET.indexOf("S");
const EXIT = ALPHABET.indexOf("E");

/** Spaces are cells here, so each row gets back those that were trimmed, up to the edges of the maze. */
function withSpaces(rows: readonly GridRow[], warn: Warn): GridRow[] {
  const left = rows.reduce((least, { column }) => Math.min(least, column), Number.POSITIVE_INFINITY);
  const padded = rows.map(({ text, line, column }) => ({
    text: " ".repeat(column - left) + text,
    line,
    column: left,
  }));
  const width = padded.reduce((most, { text }) => Math.max(most, text.length), 0);
  const short = padded.find(({ text }) => text.length < width);
  if (short) warn(`Line ${short.line} ends early or in spaces; the rest of such a row was read as open.`);
  return padded.map((row) => ({ ...row, text: row.text.padEnd(width) }));
}

/** Walls as `#`, open cells as spaces, the ends as `S` and `E`, and a solution as `+`. */
export const ascii: Format = {
  fit: (text) => gridFit(withoutMarks(text), ALPHABET),
  read(text, warn) {
    const found = takeGrid(withoutMarks(text), ALPHABET, warn);
    // Some tools put a space after every cell. Read as open cells, those would put holes in every wall.
    if (
      found.length > 0 &&
      found.every((row) => /^\S( +\S)+$/.test(row.text) && !/^(..)*.\S/.test(row.text))
    ) {
      throw new SyntaxError(
        `Line ${found[0].line} and all below have a space after every cell; take those spaces out.`,
      );
    }
    const rows = withSpaces(found, warn);
    const { width, height, tiles } = readRows(rows, ALPHABET);
    const drawn: Record<string, Point[]> = {};
    for (const [name, tile] of Object.entries({ entrance: ENTRANCE, exit: EXIT })) {
      const [first, last] = [tiles.indexOf(tile), tiles.lastIndexOf(tile)];
      if (first < 0) continue;
      const point = { x: last % width, y: Math.floor(last / width) };
      const { line, column } = rows[point.y];
      if (first !== last)
        throw new SyntaxError(`Line ${line}, column ${column + point.x} holds a second ${name}.`);
      drawn[name] = [point];
    }
    return withMarks(
      { width, height, tiles: tiles.map((tile) => (tile === WALL ? WALL : OPEN)) },
      text,
      drawn,
    );
  },
  write(level) {
    const { width, height, tiles } = requireWalls(level);
    // Spaces at the edge of a maze without a frame would be lost, so it gets dots.
    const isEdge = (at: number): boolean => at < width || at >= width * (height - 1) || (at + 1) % width < 2;
    const [entrance, exit] = [entranceOf(level), exitOf(level)].map(({ x, y }) => y * width + x);
    const canDrawEnds = entrance !== exit && tiles[entrance] === OPEN && tiles[exit] === OPEN;
    const drawn = tiles.map((tile, at) => {
      if (canDrawEnds && (at === entrance || at === exit)) return at === entrance ? ENTRANCE : EXIT;
      return tile === OPEN && isEdge(at) ? ALPHABET.indexOf(".") : tile;
    });
    return writeGrid({ width, height, tiles: drawn }, ALPHABET) + writeMarks(level, canDrawEnds);
  },
};
