import type { Box, Painter, Sprite } from "@evolevel/contract";

/** The outline's offsets. There is none below, where a figure's feet meet the floor. */
const SIDES = [
  [-1, 0],
  [1, 0],
  [0, -1],
];

/** Silhouettes by colour. A canvas and an SVG cache each sprite by identity, so the same object must be reused. */
const silhouettes = new Map<string, WeakMap<Sprite, Sprite>>();

/** A painter that puts a line of a colour round each sprite, if a colour is given. */
export function rimmed(painter: Painter, colour?: string): Painter {
  if (!colour) return painter;
  const known = silhouettes.get(colour) ?? new WeakMap<Sprite, Sprite>();
  silhouettes.set(colour, known);
  return {
    box: (...box) => painter.box(...box),
    sprite(sprite, x, y) {
      const silhouette =
        known.get(sprite) ??
        sprite.map(([left, top, width, height]): Box => [left, top, width, height, colour]);
      known.set(sprite, silhouette);
      for (const [across, down] of SIDES) painter.sprite(silhouette, x + across, y + down);
      painter.sprite(sprite, x, y);
    },
  };
}
