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
    const painter = canvasPainter(contextOf(image));
    for (const [x, y, ...rest] of sprite) painter.box(x, y + overhang, ...rest);
    drawn.set(sprite, image);
  }
  return image;
}

export function canvasPainter(context: CanvasRenderingContext2D): Painter {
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
