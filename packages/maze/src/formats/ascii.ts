import type { Format } from "@evolevel/contract";
import { writeGrid } from "@evolevel/formats";
import { entranceOf, exitOf } from "../marks.js";
import { OPEN } from "../tiles.js";
import { hasDigits } from "./binary.js";
import { drawingFit, drawingOf, LEGEND_NAMES, readDrawing } from "./drawing.js";
import { withEnds } from "./guess-ends.js";
import { withMarks, writeMarks } from "./marks-text.js";
import { requireWalls } from "./walls-only.js";

const ALPHABET = " #SE.";
const ENTRANCE = ALPHABET.indexOf("S");
const EXIT = ALPHABET.indexOf("E");

/** Reads any drawn maze. Writes walls as `#`, open cells as spaces, and the ends as `S` and `E`. */
export const ascii: Format = {
  legendNames: LEGEND_NAMES,
  fit(text, legend) {
    const drawing = drawingOf(text, legend);
    return hasDigits(drawing) ? 0 : drawingFit(drawing);
  },
  read: (text, warn, legend) =>
    withEnds(withMarks(readDrawing(drawingOf(text, legend), warn), text), warn, true),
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
    return (
      writeGrid({ width, height, tiles: drawn }, ALPHABET) +
      writeMarks(level, canDrawEnds ? "drawn" : "stated")
    );
  },
};
