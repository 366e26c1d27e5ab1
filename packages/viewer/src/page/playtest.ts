// How a level's card shows its playtest.
import type { Playtest, Size } from "@evolevel/core";
import { contextOf } from "./canvas-painter.js";
import { element } from "./dom.js";

/** In tiles: the radius of the disc for one death, and the smallest radius that is drawn. */
const UNIT_RADIUS = 0.15;
const LEAST_RADIUS = 0.3;

export function playtestFigures({ winRate, difficulty }: Playtest): HTMLElement {
  const text = `difficulty ${difficulty.toFixed(2)} · wins ${Math.round(100 * winRate)}%`;
  const figures = element("span", "playtest quiet", text);
  figures.title = "How a simulated, imperfect player fared. A larger red disc marks more deaths.";
  return figures;
}

/** Draws a disc at each place of death, with an area proportional to the deaths. `side` is a tile's size in pixels. */
export function paintDiscs(context: CanvasRenderingContext2D, { deaths }: Playtest, side: number): void {
  context.fillStyle = "#e5173f99";
  context.strokeStyle = "#ffffff";
  context.lineWidth = side / 6;
  for (const { x, y, count } of deaths) {
    const radius = side * Math.max(LEAST_RADIUS, UNIT_RADIUS * Math.sqrt(count));
    context.beginPath();
    context.arc((x + 0.5) * side, (y + 0.5) * side, radius, 0, 2 * Math.PI);
    context.fill();
    context.stroke();
  }
}

/** Draws the discs on a picture of a whole level. */
export function paintDeaths(canvas: HTMLCanvasElement, { width, height }: Size, playtest: Playtest): void {
  // A picture may have a margin, which has the same width on every side.
  const side = width === height ? canvas.width / width : (canvas.width - canvas.height) / (width - height);
  const margin = (canvas.width - side * width) / 2;
  const context = contextOf(canvas);
  context.save();
  context.translate(margin, margin);
  paintDiscs(context, playtest, side);
  context.restore();
}
