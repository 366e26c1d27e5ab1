// The backdrop of open ground: a blue sky over distant hills.
import type { Level, Painter } from "@evolevel/contract";
import { TILE } from "@evolevel/toolkit/drawing";
import { type Backdrop, paintBands, type Span } from "./parts.js";

const SKY = [
  "#69b7ee",
  "#73bdf0",
  "#7ec3f2",
  "#89c9f3",
  "#95d0f5",
  "#a1d6f6",
  "#aedcf7",
  "#bbe3f8",
  "#c8e9f9",
  "#d6effa",
];
const CLOUD = "#f2faff";
const CLOUD_SPACING = 190;
const HILL_STEP = 4;

/** Pale, so that no hill looks like a floor. `drift` is the parallax: 0 moves with the camera, and 1 with the level. */
const RIDGES = [
  { colour: "#a3cfea", height: 74, wavelength: 83, drift: 0.3 },
  { colour: "#97c9d3", height: 40, wavelength: 51, drift: 0.55 },
];

function paintCloud(painter: Painter, x: number, y: number, width: number): void {
  painter.box(x, y + 10, width, 6, CLOUD);
  painter.box(x + 4, y + 6, width - 10, 12, CLOUD);
  painter.box(x + 12, y + 2, width - 26, 6, CLOUD);
  painter.box(x + 16, y, width - 36, 4, CLOUD);
}

function paintHills(painter: Painter, height: number, span: Span): void {
  const { left, right, camera } = span;
  paintBands(painter, span, height, SKY);
  const cloudShift = Math.round(camera * 0.8);
  for (
    let cloud = Math.floor((left - cloudShift) / CLOUD_SPACING) - 1;
    cloud * CLOUD_SPACING + cloudShift < right;
    cloud++
  ) {
    const jitter = Math.abs(Math.sin(cloud * 12.9898));
    const y = Math.round((0.04 + 0.25 * Math.abs(Math.sin(cloud * 4.1))) * height);
    const x = cloud * CLOUD_SPACING + cloudShift + Math.round(jitter * 110);
    paintCloud(painter, x, y, 44 + 2 * Math.round(jitter * 11));
  }
  for (const { colour, height: usual, wavelength, drift } of RIDGES) {
    const shift = Math.round(camera * (1 - drift));
    for (let x = Math.floor((left - shift) / HILL_STEP) * HILL_STEP; x + shift < right; x += HILL_STEP) {
      const wave = 0.3 * Math.sin(x / wavelength) + 0.16 * Math.sin((2.3 * x) / wavelength + 1);
      const rise = 2 * Math.round((Math.min(usual, height / 2) * (1 + wave)) / 2);
      painter.box(x + shift, height - rise, HILL_STEP, rise, colour);
    }
  }
}

export function hills({ height }: Level): Backdrop {
  return (painter, span) => paintHills(painter, height * TILE, span);
}
