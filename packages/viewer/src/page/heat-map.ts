import { contextOf, createCanvas } from "./canvas-painter.js";
import { card, element, formatNumber } from "./dom.js";
import type { ArchiveData, Points } from "./page-data.js";
import { withAxes } from "./plot.js";

/** From deep violet through teal to yellow, growing lighter all the way. */
function colourOf(share: number): string {
  return `oklch(${36 + 54 * share}% 0.13 ${300 - 200 * share})`;
}

interface Cells extends Pick<ArchiveData, "x" | "y"> {
  readonly title: string;
  /** Row by row from the lowest y, with null for an empty cell. */
  readonly values: Points;
  /** The name of the values, and the two ends of the colour scale. */
  readonly label: string;
  readonly lowest: number;
  readonly highest: number;
  readonly note?: string;
}

export function cellMap({ title, x, y, values, label, lowest, highest, note }: Cells): HTMLElement {
  const canvas = createCanvas(x.cells, y.cells);
  const context = contextOf(canvas);
  values.forEach((value, cell) => {
    if (value === null) return;
    context.fillStyle = colourOf(highest > lowest ? (value - lowest) / (highest - lowest) : 1);
    context.fillRect(cell % x.cells, y.cells - 1 - Math.floor(cell / x.cells), 1, 1);
  });
  canvas.addEventListener("pointermove", ({ offsetX, offsetY }) => {
    const column = Math.floor((offsetX / canvas.clientWidth) * x.cells);
    const row = y.cells - 1 - Math.floor((offsetY / canvas.clientHeight) * y.cells);
    canvas.title = `${label} ${formatNumber(values[row * x.cells + column] ?? null)}`;
  });

  const filled = values.filter((value) => value !== null).length;
  const ramp = element("span", "ramp");
  ramp.style.background = `linear-gradient(to right, ${[0, 0.25, 0.5, 0.75, 1].map(colourOf).join()})`;
  return card(
    title,
    `${filled} of ${values.length} cells filled`,
    withAxes(canvas, x, y),
    element("p", "scale quiet", `${label} ${formatNumber(lowest)}`, ramp, formatNumber(highest)),
    note && element("p", "scale quiet", note),
  );
}

export function heatMap({ x, y, fitness, axes }: ArchiveData): HTMLElement {
  const values = fitness.filter((value) => value !== null);
  const lowest = values.reduce((least, value) => Math.min(least, value), values[0] ?? 0);
  const highest = values.reduce((most, value) => Math.max(most, value), lowest);
  const others = axes.slice(2).map(({ metric }) => metric);
  const note = others.length > 0 ? `Each cell shows its best over all of ${others.join(", ")}.` : undefined;
  return cellMap({ title: "Map", x, y, values: fitness, label: "fitness", lowest, highest, note });
}
