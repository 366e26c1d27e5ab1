import type { Format, Level } from "@evolevel/contract";
import { writeGrid } from "@evolevel/formats";
import { Flood } from "../metrics/flood.js";
import { OPEN, WALL } from "../tiles.js";
import { type Drawing, drawingFit, drawingOf, LEGEND_NAMES, readDrawing } from "./drawing.js";
import { edgeOf, isWall, withEnds } from "./guess-ends.js";
import { withMarks, writeMarks } from "./marks-text.js";
import { requireWalls } from "./walls-only.js";

export const hasDigits = ({ meanings }: Drawing): boolean => meanings.has("0") || meanings.has("1");

/** Returns the maze inverted if 0 seems to be the wall: 0s make the frame, and a quarter or more are connected 1s. */
function inverted(level: Level): Level | undefined {
  const { width, height } = level;
  if (Math.min(width, height) < 5 || edgeOf(level).filter((point) => isWall(level, point)).length > 2)
    return undefined;
  const tiles = level.tiles.map((tile) => (tile === WALL ? OPEN : WALL));
  const open = tiles.reduce((sum, tile) => sum + Number(tile === OPEN), 0);
  if (open * 4 < tiles.length) return undefined;
  const first = tiles.indexOf(OPEN);
  const flood = new Flood(level);
  flood.fill({
    width,
    height,
    tiles,
    marks: { entrance: [{ x: first % width, y: Math.floor(first / width) }] },
  });
  if (flood.reached < open) return undefined;
  for (const { x, y } of Object.values(level.marks ?? {}).flat()) tiles[y * width + x] = OPEN;
  return { ...level, tiles };
}

/** Walls as 1 and open cells as 0, side by side or in a table. */
export const binary: Format = {
  legendNames: LEGEND_NAMES,
  fit(text, legend) {
    const drawing = drawingOf(text, legend);
    return hasDigits(drawing) ? drawingFit(drawing) : 0;
  },
  read(text, warn, legend) {
    const drawing = drawingOf(text, legend);
    const drawn = readDrawing(drawing, warn);
    const marked = withMarks(drawn, text);
    const { kind } = drawing.sheet;
    // Plain digits with mark lines under them are how we write a maze, and there 1 is always the wall.
    const isOurs = kind === "characters" && /^entrance:/m.test(text);
    const isGuess = !legend && !isOurs && drawing.meanings.has("0") && drawing.meanings.has("1");
    const flipped = isGuess ? inverted(marked) : undefined;
    if (flipped)
      warn("Took 0 for a wall, since its frame is made of 0s; if 1 is the wall, give --legend '1=wall'.");
    const hasDrawnEnds = Object.keys(drawn.marks ?? {}).length > 0;
    let hasGuessed = false;
    const level = withEnds(
      flipped ?? marked,
      (warning) => {
        hasGuessed = true;
        warn(warning);
      },
      kind !== "characters" || hasDrawnEnds,
    );
    if (
      (hasGuessed || hasDrawnEnds) &&
      isGuess &&
      !flipped &&
      edgeOf(level).filter((point) => !isWall(level, point)).length > 2
    )
      warn("Took 1 for a wall; if 0 is the wall, give --legend '0=wall'.");
    return level;
  },
  write: (level) =>
    writeGrid(requireWalls(level), "01") + writeMarks(level, inverted(level) ? "stated" : "usual"),
};
