import type { Art, Level, Painter, Point, Region, Sprite, Subject } from "@evolevel/contract";
import { paintLegend, pixels, TILE } from "@evolevel/toolkit/drawing";
import { Flood } from "../metrics/flood.js";
import { canPass, checkpointsOf, entranceOf, exitOf, isChromatic, WALL } from "../rules.js";
import { rules } from "../walk.js";

const STONE = "#34455f";
const DARK = "#1f2a3d";
const GREEN = "#2fae66";
const PINK = "#ef476f";
const GOLD = "#ffc531";

const FLOORS: readonly Sprite[] = [[[0, 0, 16, 16, "#f7f2e6"]], [[0, 0, 16, 16, "#f1ead9"]]];
const SHADOW: Sprite = [[0, 0, 16, 3, "#d9d0ba"]];
const WALL_TOP: Sprite = [[0, 0, 16, 16, STONE]];
const WALL_RIM: Sprite = [[0, 0, 16, 2, "#526888"]];
const WALL_FACE: Sprite = [
  [0, 11, 16, 5, DARK],
  [3, 12, 1, 4, STONE],
  [11, 12, 1, 4, STONE],
];

function badge(colour: string, middle: readonly string[]): Sprite {
  const rim = ["....kkkkkkkk....", "...kcccccccck...", "..kcccccccccck.."];
  return pixels({ k: DARK, c: colour, w: "#ffffff" }, 2, [
    ...rim,
    ...middle.map((row) => `..kcc${row}cck..`),
    ...rim.toReversed(),
  ]);
}

const ENTRANCE = badge(GREEN, ["cwwccc", "cwwwcc", "cwwwwc", "cwwwwc", "cwwwcc", "cwwccc"]);
const EXIT = badge(PINK, ["wwkkww", "wwkkww", "kkwwkk", "kkwwkk", "wwkkww", "wwkkww"]);
const CHECKPOINT = pixels({ k: "#9c5f12", c: GOLD, w: "#fff7d6" }, 3, [
  ".......kk.......",
  "......kwck......",
  ".....kwccck.....",
  "....kwccccck....",
  "...kwccccccck...",
  "...kcccccccck...",
  "....kcccccck....",
  ".....kcccck.....",
  "......kcck......",
  ".......kk.......",
]);

/** Whether every cell on the edge is a wall, apart from the entrance and the exit. */
function hasOuterWall(level: Level): boolean {
  const { width, height, tiles } = level;
  const ends = [entranceOf(level), exitOf(level)].map(({ x, y }) => y * width + x);
  const isClosed = (at: number): boolean => tiles[at] === WALL || ends.includes(at);
  for (let x = 0; x < width; x++) if (!isClosed(x) || !isClosed((height - 1) * width + x)) return false;
  for (let y = 0; y < height; y++) if (!isClosed(y * width) || !isClosed((y + 1) * width - 1)) return false;
  return true;
}

/** @param isFramed Whether all that lies outside the maze is drawn as wall. Otherwise it is floor. */
function paintCell(
  painter: Painter,
  { level, legend }: Subject,
  x: number,
  y: number,
  isFramed: boolean,
): void {
  const { width, height, tiles } = level;
  const put = (sprite: Sprite): void => painter.sprite(sprite, x * TILE, y * TILE);
  const isWall = (row: number): boolean =>
    x < 0 || row < 0 || x >= width || row >= height ? isFramed : tiles[row * width + x] === WALL;
  if (isWall(y)) {
    put(WALL_TOP);
    if (!isWall(y - 1)) put(WALL_RIM);
    if (!isWall(y + 1)) put(WALL_FACE);
  } else if (isChromatic(level)) {
    // A line stands wherever two colours bar a move, which the colours alone are slow to show.
    const at = y * level.width + x;
    painter.box(x * TILE, y * TILE, TILE, TILE, legend[tiles[at]].colour);
    if (x > 0 && !canPass(tiles[at], tiles[at - 1]))
      painter.box(x * TILE - 1, y * TILE - 1, 3, TILE + 2, DARK);
    if (y > 0 && !canPass(tiles[at], tiles[at - level.width]))
      painter.box(x * TILE - 1, y * TILE - 1, TILE + 2, 3, DARK);
  } else {
    put(FLOORS[(x + y) & 1]);
    if (isWall(y - 1)) put(SHADOW);
  }
}

/** The region may reach into the frame. */
function paint(painter: Painter, subject: Subject, region: Region): void {
  const isFramed = !hasOuterWall(subject.level);
  for (let y = region.y; y < region.y + region.height; y++) {
    for (let x = region.x; x < region.x + region.width; x++) paintCell(painter, subject, x, y, isFramed);
  }
  const { level } = subject;
  const mark = (sprite: Sprite, { x, y }: Point): void => painter.sprite(sprite, x * TILE, y * TILE);
  for (const checkpoint of checkpointsOf(level)) mark(CHECKPOINT, checkpoint);
  mark(ENTRANCE, entranceOf(level));
  mark(EXIT, exitOf(level));
}

/** Returns the cell nearest to the exit that can be reached. */
function nearestToExit(level: Level): Point {
  const exit = exitOf(level);
  const gapOf = ({ x, y }: Point): number => Math.abs(x - exit.x) + Math.abs(y - exit.y);
  const flood = new Flood(level);
  flood.fill(level);
  const reached = Array.from(flood.order.subarray(0, flood.reached), (cell) => flood.pointOf(cell));
  return reached.reduce(
    (nearest, cell) => (gapOf(cell) < gapOf(nearest) ? cell : nearest),
    entranceOf(level),
  );
}

const art: Art = {
  margin: 1,
  paint,
  rules,
  marks: { entrance: ENTRANCE, exit: EXIT },
  blockedAt: (level) => ({ ...nearestToExit(level), width: 1, height: 1 }),
  paintPlain(painter, { level, legend }, side) {
    paintLegend(painter, level, legend, side);
    const dot = ({ x, y }: Point, colour: string): void =>
      painter.box(x * side, y * side, side, side, colour);
    for (const checkpoint of checkpointsOf(level)) dot(checkpoint, GOLD);
    dot(entranceOf(level), GREEN);
    dot(exitOf(level), PINK);
  },
};

export default art;
