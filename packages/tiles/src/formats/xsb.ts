// XSB, the usual text format of Sokoban. A file may hold a collection of levels.
import type { Format, Level, Warn } from "@evolevel/contract";
import { writeGrid } from "@evolevel/formats";
import { Flood, movesWhere, UNREACHED } from "@evolevel/toolkit/grid";
import { XSB_FLOOR, XSB_PLAYER, XSB_SYMBOLS, XSB_WALL } from "../legend/sokoban-tiles.js";
import { type Board, findBoards } from "./boards.js";

const LONGEST_SIDE = 1000;
const SYNONYMS: Readonly<Record<string, string>> = { "-": " ", _: " ", p: "@", P: "+", b: "$", B: "*" };
const PAST_WALLS = movesWhere(XSB_SYMBOLS.length, (_, to) => to < XSB_SYMBOLS.length && to !== XSB_WALL);
/** A plain grid that is open at its edge is better read as text, which keeps the floor outside its walls. */
const OPEN_GRID_FIT = 0.9;

function tooLarge(line: number): SyntaxError {
  return new SyntaxError(
    `Line ${line} makes the level larger than the limit of ${LONGEST_SIDE}x${LONGEST_SIDE}.`,
  );
}

/** Writes out repeats such as `3#` and `2(#-)`, innermost first. */
function expand(row: string, line: number): string {
  for (let text = row; ; ) {
    if (text.length > LONGEST_SIDE) throw tooLarge(line);
    const found = /(\d+)([^\d()])|(\d*)\(([^()\d]*)\)/.exec(text);
    if (!found) return text;
    const count = Number(found[1] ?? (found[3] || 1));
    if (count > LONGEST_SIDE) throw tooLarge(line);
    text =
      text.slice(0, found.index) +
      (found[2] ?? found[4]).repeat(count) +
      text.slice(found.index + found[0].length);
  }
}

/** Each tile is its place in XSB_SYMBOLS. */
function gridOf({ first, lines }: Board): Level {
  const rows: number[][] = [];
  for (const [place, text] of lines.entries()) {
    const line = first + place + 1;
    for (const row of text.replace(/\|$/, "").split("|")) {
      const symbols = [...expand(row, line)];
      const tiles = symbols.map((symbol) => XSB_SYMBOLS.indexOf(SYNONYMS[symbol] ?? symbol));
      const stray = tiles.indexOf(-1);
      if (stray >= 0)
        throw new SyntaxError(
          `Line ${line}, column ${stray + 1} holds ${JSON.stringify(symbols[stray])}, but XSB has only the tiles # . $ * @ + and the space.`,
        );
      if (rows.push(tiles) > LONGEST_SIDE) throw tooLarge(line);
    }
  }
  const width = Math.max(...rows.map(({ length }) => length));
  const tiles = new Uint8Array(width * rows.length);
  for (const [y, row] of rows.entries()) tiles.set(row, y * width);
  return { width, height: rows.length, tiles };
}

function edgeOf({ width, height, tiles }: Level): number[] {
  return [...tiles.keys()].filter((at) => at < width || at >= width * (height - 1) || (at + 1) % width < 2);
}

/** Makes walls of the spaces outside the outer wall. If the player can walk out there, they stay floor. */
function fillOutside(grid: Level, warn: Warn): void {
  const { width, tiles } = grid;
  const flood = new Flood(grid, XSB_WALL);
  const cellOf = (at: number): number => flood.cellOf({ x: at % width, y: Math.floor(at / width) });
  flood.load(tiles);
  for (const at of edgeOf(grid)) if (tiles[at] !== XSB_WALL) flood.addSource(cellOf(at));
  flood.spread(PAST_WALLS);
  const outside = [...tiles.keys()].filter((at) => flood.distance[cellOf(at)] !== UNREACHED);
  if (outside.some((at) => tiles[at] >= XSB_PLAYER))
    warn("Its outer wall has a gap, so the player can walk outside it.");
  else for (const at of outside) if (tiles[at] === XSB_FLOOR) tiles[at] = XSB_WALL;
}

/** @param tiles The legend's tile for each of XSB_SYMBOLS. */
export function xsbFormat(tiles: readonly number[]): Format {
  const holds = (level: Level): boolean =>
    level.tiles.every((tile) => tiles.includes(tile)) &&
    edgeOf(level).every((at) => level.tiles[at] === tiles[XSB_WALL]);
  return {
    extensions: [".xsb", ".sok"],
    fit(text) {
      const [board] = findBoards(text);
      if (!board) return 0;
      const lines = text.trimEnd().split("\n");
      const isGrid = lines.every((line) => line.length === lines[0].length && !/[^#.$*@+-]/.test(line));
      const isClosed = lines.every((line, y) =>
        (y % (lines.length - 1) === 0 ? /^#+$/ : /^#.*#$/).test(line),
      );
      return isGrid && !isClosed ? OPEN_GRID_FIT : 1;
    },
    read(text, warn) {
      const boards = findBoards(text);
      if (boards.length === 0)
        throw new SyntaxError("It holds no Sokoban level: no three lines in a row start with a wall.");
      if (boards.length > 1)
        warn(`It is a collection of ${boards.length} levels, and only the first was read.`);
      const grid = gridOf(boards[0]);
      const players = grid.tiles.filter((tile) => tile >= XSB_PLAYER).length;
      if (players > 1)
        throw new SyntaxError(
          `It has ${players} players, but a level has one. Put a blank line between two levels.`,
        );
      fillOutside(grid, warn);
      return { ...grid, tiles: grid.tiles.map((place) => tiles[place]) };
    },
    holds,
    write(level, warn) {
      if (level.tiles.some((tile) => !tiles.includes(tile)))
        throw new SyntaxError("It has tiles that Sokoban lacks, so XSB cannot hold it.");
      if (!holds(level)) warn("Its outer wall has a gap, which other Sokoban programs may refuse.");
      return writeGrid({ ...level, tiles: level.tiles.map((tile) => tiles.indexOf(tile)) }, XSB_SYMBOLS);
    },
    split: (text) =>
      findBoards(text).map(({ first, lines, title }) => ({
        title,
        linesBefore: first,
        text: lines.join("\n"),
      })),
    join: (levels) =>
      levels.map(({ title, text }) => `; ${title?.replace(/\s/g, " ")}\n\n${text}`).join("\n"),
  };
}
