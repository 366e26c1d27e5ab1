// Reads a maze as people draw or tabulate it.
import type { Level, Point, UserLegend, Warn } from "@evolevel/contract";
import { findGrid, gridFit, placeIn, readRows, type Sheet, sheetOf, takeGrid } from "@evolevel/formats";
import { checkSize, MOST_CHECKPOINTS } from "../marks.js";
import { LEGEND, OPEN, WALL } from "../tiles.js";
import { formatPoint } from "./guess-ends.js";
import { isEndKey, jsonEnds } from "./json-ends.js";
import { withoutMarks } from "./marks-text.js";
import { withoutPosts } from "./posts.js";
import { type Meanings, meaningsOf } from "./symbols.js";
import { checkOneKind } from "./walls-only.js";

/** The fit when symbols are guessed. It is below 1, so that a format with exactly these symbols wins. */
const GUESSED_FIT = 0.9999;

const NARROWEST_LEVEL = 16;

const MOST_MARKS = { entrance: 1, exit: 1, checkpoint: MOST_CHECKPOINTS };

export const LEGEND_NAMES: readonly string[] = [
  ...LEGEND.map(({ name }) => name),
  ...Object.keys(MOST_MARKS),
];

export interface Drawing {
  readonly sheet: Sheet;
  readonly meanings: Meanings;
  readonly alphabet: string;
  readonly hasLegend: boolean;
  /** Whether spaces were guessed to be the floor, with no legend and no other floor character. */
  readonly isSpaceGuessed: boolean;
}

/** The last result is cached, because the ASCII and the binary format ask about the same text in turn. */
let last: { text: string; legend?: UserLegend; drawing: Drawing } | undefined;

export function drawingOf(text: string, legend?: UserLegend): Drawing {
  if (last?.text === text && last.legend === legend) return last.drawing;
  const plain = sheetOf(withoutMarks(text));
  const sheet = withoutPosts(plain) ?? plain;
  const meanings = meaningsOf(sheet, legend);
  const alphabet = [...meanings.keys()].join("");
  const isSpaceGuessed =
    !legend && sheet.kind === "characters" && alphabet.includes(" ") && !/[-._]/.test(alphabet);
  last = { text, legend, drawing: { sheet, meanings, alphabet, hasLegend: Boolean(legend), isSpaceGuessed } };
  return last.drawing;
}

/** A grid of only dashes and spaces is not a maze. Dashes above a row of walls are more likely a side-view level. */
export function drawingFit({ sheet, meanings, alphabet }: Drawing): number {
  if (/^[- ]*$/.test(alphabet)) return 0;
  const { rows } = findGrid(sheet, alphabet);
  const wallsIn = (row = ""): number => [...row].filter((symbol) => meanings.get(symbol) === "wall").length;
  const [top, bottom] = [rows[0]?.text, rows.at(-1)?.text ?? ""];
  const isSideOn = meanings.has("-") && wallsIn(top) === 0 && wallsIn(bottom) * 2 >= bottom.length;
  return gridFit(sheet, alphabet) * (isSideOn ? 0.5 : /^([ #SE+.]+|[01]+)$/.test(alphabet) ? 1 : GUESSED_FIT);
}

/** Spaces above and beside ground are more likely sky than floor. */
function hasSky({ width, height, tiles }: Level): boolean {
  const wallsAt = (first: number, step: number, count: number): number =>
    Array.from({ length: count }, (_, at) => tiles[first + at * step]).filter((tile) => tile === WALL)
      .length / count;
  const sides = Math.min(wallsAt(0, width, height), wallsAt(width - 1, width, height));
  return wallsAt(0, 1, width) < 0.5 && sides < 0.5 && wallsAt(width * (height - 1), 1, width) > 0.6;
}

/** A wide grid with a clear top row, and more walls in its bottom row than in all its upper half. */
function hasGround({ width, height, tiles }: Level): boolean {
  const wallsIn = (first: number, end: number): number =>
    tiles.subarray(first * width, end * width).reduce((sum, tile) => sum + Number(tile === WALL), 0);
  if (width < Math.max(NARROWEST_LEVEL, height + 1) || wallsIn(0, 1) > 0) return false;
  return wallsIn(height - 1, height) > Math.max(width / 4, wallsIn(0, height >> 1));
}

/** The index of a path mark with no other beside it, or -1. A lone mark must mean something else. */
function findStrayPath({ width, tiles: places }: Level, names: readonly string[]): number {
  const isOnPath = (at: number): boolean => names[places[at]] === "path";
  if (!names.includes("path")) return -1;
  return places.findIndex(
    (_, at) => isOnPath(at) && ![-1, 1, -width, width].some((step) => isOnPath(at + step)),
  );
}

/** The maze with only the marks that its grid or its JSON shows. */
export function readDrawing(
  { sheet, meanings, alphabet, hasLegend, isSpaceGuessed }: Drawing,
  warn: Warn,
): Level {
  const fields = Object.fromEntries(Object.entries(sheet.fields ?? {}).filter(([key]) => !isEndKey(key)));
  const rows = takeGrid({ ...sheet, fields }, alphabet, warn);
  const grid = readRows(rows, alphabet, sheet);
  checkSize(grid);
  const { width, tiles: places } = grid;
  const names = [...meanings.values()];
  const pointAt = (at: number): Point => ({ x: at % width, y: Math.floor(at / width) });
  const placeAt = (at: number): string => placeIn(rows[pointAt(at).y], at % width, sheet);
  const adviceAt = (at: number): string =>
    `say what it means with --legend '${sheet.words.wordOf(alphabet[places[at]])}=NAME'`;

  const tileAt = names.map((name) =>
    Math.max(
      OPEN,
      LEGEND.findIndex((kind) => kind.name === name),
    ),
  );
  const level = { ...grid, tiles: places.map((place) => tileAt[place]) };
  if (isSpaceGuessed && hasSky(level))
    throw new SyntaxError(
      "It looks like a level whose sky is spaces; say what they are with --legend 'space=empty', or 'space=open' in a maze.",
    );
  if (!hasLegend && hasGround(level))
    warn("Read as a maze, though it has sky above ground; if it is a level, name its tiles with --legend.");
  const stray = findStrayPath(grid, names);
  // A solution that we wrote, with + and #, may be a single step long.
  if (stray >= 0 && !(alphabet[places[stray]] === "+" && meanings.get("#") === "wall"))
    throw new SyntaxError(
      `${placeAt(stray)} holds "${alphabet[places[stray]]}", which is on no path; ${adviceAt(stray)}.`,
    );
  const paths = [...alphabet].filter((_, place) => names[place] === "path" && places.includes(place));
  if (paths.length > 0) warn(`Read ${paths.join(" and ")} as a path over open cells; or use --legend.`);

  checkOneKind(level, placeAt);
  const marks: Record<string, readonly Point[]> = {
    ...(sheet.fields && jsonEnds(level, sheet.fields, warn)),
  };
  for (const [name, most] of Object.entries(MOST_MARKS)) {
    const points: Point[] = [];
    for (let at = 0; names.includes(name) && at < places.length; at++) {
      if (names[places[at]] !== name || points.push(pointAt(at)) <= most) continue;
      const fault = most === 1 ? `a second ${name}` : `more than ${most} checkpoints`;
      throw new SyntaxError(`${placeAt(at)} holds ${fault}.`);
    }
    if (points.length > 0) marks[name === "checkpoint" ? "checkpoints" : name] = points;
  }
  if (meanings.get(".") === "exit" && marks.exit)
    warn(`Took its one dot, at ${formatPoint(marks.exit[0])}, for the exit.`);
  return { ...level, marks };
}
