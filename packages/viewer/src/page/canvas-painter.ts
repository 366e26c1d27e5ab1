import { type Painter, type Sprite, TILE } from "../art/painter.js";

const drawn = new Map<Sprite, HTMLCanvasElement>();

export function createCanvas(width: number, height: number): HTMLCanvasElement {
  return Object.assign(document.createElement("canvas"), { width, height });
}

export function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  return canvas.getContext("2d") as CanvasRenderingContext2D;
}

function imageOf(sprite: Sprite): HTMLCanvasElement {
  let image = drawn.get(sprite);
  if (!image) {
    image = createCanvas(TILE, TILE);
    const painter = canvasPainter(contextOf(image));
    for (const box of sprite) painter.box(...box);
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
    sprite: (sprite, x, y) => context.drawImage(imageOf(sprite), x, y),
  };
}
