import type { Painter, Sprite } from "@evolevel/contract";
import { TILE } from "@evolevel/toolkit/drawing";

const drawn = new WeakMap<Sprite, HTMLCanvasElement>();

export function createCanvas(width: number, height: number): HTMLCanvasElement {
  return Object.assign(document.createElement("canvas"), { width, height });
}

export function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  return canvas.getContext("2d") as CanvasRenderingContext2D;
}

function imageOf(sprite: Sprite): HTMLCanvasElement {
  let image = drawn.get(sprite);
  if (!image) {
    const overhang = Math.max(0, ...sprite.map(([, y]) => -y));
    image = createCanvas(TILE, TILE + overhang);
    const painter = canvasPainter(image, 0, -overhang);
    for (const box of sprite) painter.box(...box);
    drawn.set(sprite, image);
  }
  return image;
}

/** A painter for a canvas whose top left corner shows the pixel at (`left`, `top`). */
export function canvasPainter(canvas: HTMLCanvasElement, left = 0, top = 0): Painter {
  const context = contextOf(canvas);
  context.setTransform(1, 0, 0, 1, -left, -top);
  return {
    box(x, y, width, height, colour) {
      context.fillStyle = colour;
      context.fillRect(x, y, width, height);
    },
    sprite(sprite, x, y) {
      const image = imageOf(sprite);
      context.drawImage(image, x, y + TILE - image.height);
    },
  };
}
