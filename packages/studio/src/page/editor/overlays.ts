// Draws on top of a level. Coordinates are pixels from the level's top left, and `side` is a tile's size in pixels.
import type { Point } from "@evolevel/core/browser";
import { canvasPainter, createCanvas, paintDiscs, type Region, TRAIL } from "@evolevel/viewer/parts";
import type { Project } from "../../project/project.js";
import type { Findings } from "../../work/inspect.js";

type Context = CanvasRenderingContext2D;

const LOCK = "#5b21b6";
const BLOCKED = "#e5173f";
const SELECTED = "#ffd43b";
const HATCH = 10;

let hatch: HTMLCanvasElement | undefined;

/** The pattern for locked tiles. It has a dark line beside a light line, so that it shows on any art. */
function hatchOf(): HTMLCanvasElement {
  const canvas = createCanvas(HATCH, HATCH);
  const painter = canvasPainter(canvas);
  for (const [offset, colour] of [`${LOCK}70`, "#ffffff60"].entries())
    for (let step = 0; step < HATCH; step++)
      painter.box((step + offset) % HATCH, HATCH - 1 - step, 1, 1, colour);
  return canvas;
}

function outline(context: Context, path: Path2D, colour: string, rim = "#ffffff"): void {
  Object.assign(context, { lineCap: "round", lineJoin: "round", strokeStyle: rim, lineWidth: 4 });
  context.stroke(path);
  Object.assign(context, { strokeStyle: colour, lineWidth: 2 });
  context.stroke(path);
}

function pathOf({ x, y, width, height }: Region, side: number): Path2D {
  const path = new Path2D();
  path.rect(x * side, y * side, width * side, height * side);
  return path;
}

/** Hatches the locked tiles that are in view, and draws a line where they meet free ones. */
export function drawLocks(context: Context, { locks, level }: Project, view: Region, side: number): void {
  const [area, edges] = [new Path2D(), new Path2D()];
  const line = (x: number, y: number, across: number, down: number): void => {
    edges.moveTo(x * side, y * side);
    edges.lineTo((x + across) * side, (y + down) * side);
  };
  for (let y = view.y; y < view.y + view.height; y++) {
    for (let x = view.x, first = x; x < view.x + view.width; x++) {
      const at = y * level.width + x;
      if (x > 0 && locks[at] !== locks[at - 1]) line(x, y, 0, 1);
      if (y > 0 && locks[at] !== locks[at - level.width]) line(x, y, 1, 0);
      if (!locks[at]) first = x + 1;
      else if (x + 1 === view.x + view.width || !locks[at + 1])
        area.rect(first * side, y * side, (x + 1 - first) * side, side);
    }
  }
  hatch ??= hatchOf();
  context.fillStyle = context.createPattern(hatch, "repeat") ?? LOCK;
  context.fill(area);
  outline(context, edges, LOCK);
}

export function drawBlock(context: Context, region: Region, side: number): void {
  const path = pathOf(region, side);
  context.fillStyle = `${BLOCKED}55`;
  context.fill(path);
  outline(context, path, BLOCKED);
}

/** The winning route and the places of death, or else where the way is blocked. */
export function drawFindings(context: Context, findings: Findings, side: number): void {
  const { route = [], playtest, blocked } = findings;
  context.beginPath();
  for (const { x, y } of route) context.lineTo(x * side, y * side);
  Object.assign(context, { strokeStyle: TRAIL, lineWidth: Math.max(1.5, side / 8), lineCap: "round" });
  context.setLineDash([0, Math.max(4, side / 3)]);
  context.stroke();
  context.setLineDash([]);
  if (playtest) paintDiscs(context, playtest, side);
  if (blocked) drawBlock(context, blocked, side);
}

export function drawSelection(context: Context, region: Region, side: number): void {
  const path = pathOf(region, side);
  context.fillStyle = `${SELECTED}38`;
  context.fill(path);
  outline(context, path, SELECTED, "#1d2447");
}

export function drawCursor(context: Context, cursor: Point, side: number): void {
  outline(context, pathOf({ ...cursor, width: 1, height: 1 }, side), "#ffffff", "#1d2447");
}

/** Draws column numbers on a band, spaced far enough apart to fit. */
export function drawRuler(context: Context, view: Region, side: number, top: number, height: number): void {
  context.fillStyle = "#1d2447";
  context.fillRect(view.x * side, top, view.width * side, height);
  Object.assign(context, {
    fillStyle: "#d5dbee",
    font: "11px system-ui, sans-serif",
    textBaseline: "middle",
  });
  const step = [5, 10, 20].find((columns) => columns * side >= 60) ?? 50;
  for (let x = step * Math.floor(view.x / step); x < view.x + view.width; x += step) {
    context.fillRect(x * side, top + 4, 1, height - 4);
    context.fillText(String(x), x * side + 4, top + height / 2 + 1);
  }
}
