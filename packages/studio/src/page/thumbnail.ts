import {
  artOf,
  canvasPainter,
  contextOf,
  createCanvas,
  type Region,
  type Subject,
  TILE,
} from "@evolevel/viewer/parts";

/** A region larger than this is drawn in plain colours. */
const MOST_PIXELS = 12_000_000;

/** Draws a region of a level in its art, at `TILE` pixels per tile. It reuses `canvas` if one is given. */
export function drawRegion(subject: Subject, region: Region, canvas = createCanvas(1, 1)): HTMLCanvasElement {
  Object.assign(canvas, { width: region.width * TILE, height: region.height * TILE });
  artOf(subject).paint(canvasPainter(canvas, region.x * TILE, region.y * TILE), subject, region);
  return canvas;
}

function drawPlain(subject: Subject, { x, y, width, height }: Region): HTMLCanvasElement {
  const canvas = createCanvas(width, height);
  artOf(subject).paintPlain(canvasPainter(canvas, x, y), subject, 1);
  return canvas;
}

/** Draws a region of a level on a canvas, which it resizes to at most `mostWidth` pixels across. */
export function drawThumbnail(
  canvas: HTMLCanvasElement,
  subject: Subject,
  region: Region,
  mostWidth: number,
): void {
  const isLarge = region.width * region.height * TILE ** 2 > MOST_PIXELS || region.width > mostWidth;
  const picture = (isLarge ? drawPlain : drawRegion)(subject, region);
  const scale = Math.min(1, mostWidth / picture.width);
  canvas.width = Math.ceil(picture.width * scale);
  canvas.height = Math.ceil(picture.height * scale);
  const context = contextOf(canvas);
  context.imageSmoothingQuality = "high";
  context.drawImage(picture, 0, 0, canvas.width, canvas.height);
}
