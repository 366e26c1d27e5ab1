// What the text formats share in reading: tables, path marks and a user's legend.
import type { Format, Level, UserLegend, Warn } from "@evolevel/contract";
import { findGrid, type GridRow, gridFit, legendIn, readGrid, type Sheet, sheetOf } from "@evolevel/formats";
import { READABLE_SIZES } from "../sizes.js";
import { TILES } from "../tile-table.js";
import { EMPTY } from "../tiles.js";
import { checkSize } from "./check-level.js";
import { joinPipes } from "./full-width.js";

/** Taken from a fit so that the format loses a tie. It is small enough that the tie can still be detected. */
export const TIE_BREAK = 1e-9;

/** Just under the fit of a maze whose symbols are guessed. */
const MAZE_LIKE_FIT = 0.9999 - TIE_BREAK;

const PATH_MARK = "x";
const NAMES = TILES.map(({ name }) => name);

interface Spelling {
  /** The format's symbols. The first is the empty tile. */
  readonly alphabet: string;
  /** The symbol of a flag. A tall file without a flag is refused. */
  readonly flag?: string;
  /** Returns a factor on the fit. In the rows that it gets, the cells that a legend names are empty. */
  weigh?(rows: readonly string[]): number;
  /** Makes a level from a grid of indices into the alphabet. It may add rows at the top. */
  toLevel?(grid: Level, warn: Warn): Level;
}

/** Editors drop the spaces at the end of a line, so if spaces are empty tiles, each line is padded again. */
function sheetWith(text: string, legend?: UserLegend): Sheet {
  const sheet = sheetOf(text);
  if (legend?.get(" ") !== "empty" || sheet.kind !== "characters") return sheet;
  const last = sheet.lines.findLastIndex((line) => line.trim() !== "");
  const width = sheet.lines.reduce((most, line) => Math.max(most, line.length), 0);
  if (width > READABLE_SIZES.max.width || last > READABLE_SIZES.max.height) return sheet;
  return { ...sheet, lines: sheet.lines.slice(0, last + 1).map((line) => line.padEnd(width)) };
}

/** An x marks a path only where the ground is made of something else. */
function hasPathMarks({ lines }: Sheet): boolean {
  const ground = lines.findLast((line) => /[X#]/.test(line)) ?? "";
  const countOf = (pattern: RegExp): number => ground.slice(0, 10_000).split(pattern).length;
  return (
    countOf(/[X#]/) > countOf(/x/) &&
    lines.some(
      (line) => line.includes(PATH_MARK) && !/^x{5}[x-]*$/.test(line) && line.length === ground.length,
    )
  );
}

/** Whether a grid is more likely a maze: it has no X, or neither sky nor ground, or walls down both sides. */
function isLikelierMaze(rows: readonly GridRow[]): boolean {
  const walled = rows.filter(({ text }) => text[0] !== "-" && text.at(-1) !== "-");
  const [top, bottom] = [rows[0]?.text ?? "", rows.at(-1)?.text ?? ""];
  const lacksSkyAndGround =
    rows.length <= 2 * top.length &&
    /[^-]/.test(top) &&
    bottom.replaceAll("-", "").length * 2 < bottom.length;
  return (
    lacksSkyAndGround || walled.length * 4 > rows.length * 3 || !rows.some(({ text }) => text.includes("X"))
  );
}

/** Other games use the same symbols for other tiles, and some tools write a column a line. */
function refuseTall({ width, height }: Level): void {
  if (height <= Math.max(32, 2 * width)) return;
  throw new SyntaxError(
    `It is ${width}x${height} tiles with no flag, so it is likely another game's or lies on its side; if not, name its tiles with --legend '-=empty,...'.`,
  );
}

/** The characters that a path or a legend adds, each with its tile's name. They override those of the alphabet. */
function extrasOf(sheet: Sheet, legend?: UserLegend): Map<string, string> {
  const pathMarks = hasPathMarks(sheet) ? [[PATH_MARK, "empty"] as const] : [];
  return new Map([...pathMarks, ...legendIn(sheet, legend)]);
}

export function symbolReader({
  alphabet,
  flag,
  weigh,
  toLevel,
}: Spelling): Pick<Format, "fit" | "read" | "legendNames"> {
  return {
    legendNames: NAMES,
    fit(text, legend) {
      const sheet = sheetWith(text, legend);
      const extras = extrasOf(sheet, legend);
      const all = alphabet + [...extras.keys()].join("");
      const { rows } = findGrid(sheet, all);
      const plain = rows.map((row) =>
        legend
          ? Array.from(sheet.lines[row.line - 1], (symbol) => (extras.has(symbol) ? "-" : symbol)).join("")
          : row.text,
      );
      return gridFit(sheet, all) * (weigh?.(plain) ?? 1) * (isLikelierMaze(rows) ? MAZE_LIKE_FIT : 1);
    },
    read(text, warn, legend) {
      const sheet = sheetWith(text, legend);
      const extras = extrasOf(sheet, legend);
      const grid = readGrid(sheet, alphabet + [...extras.keys()].join(""), warn);
      checkSize(grid);
      if (flag && !legend && !grid.tiles.includes(alphabet.indexOf(flag))) refuseTall(grid);
      if (extras.has(PATH_MARK) && !legend?.has(PATH_MARK) && grid.tiles.includes(alphabet.length))
        warn("Read x as a path drawn on empty tiles; or say what it means with --legend.");
      const own = { ...grid, tiles: grid.tiles.map((place) => (place < alphabet.length ? place : 0)) };
      const level = toLevel?.(own, warn) ?? own;
      if (!legend) return level;
      const tileAt = Array.from(extras.values(), (name) => NAMES.indexOf(name));
      const added = level.tiles.length - grid.tiles.length;
      grid.tiles.forEach((place, at) => {
        const tile = tileAt[place - alphabet.length] ?? EMPTY;
        if (tile !== EMPTY) level.tiles[added + at] = tile;
      });
      return joinPipes(level);
    },
  };
}
