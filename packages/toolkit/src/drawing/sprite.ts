import type { Box, Sprite } from "@evolevel/contract";

/** The side of a tile, in pixels. */
export const TILE = 16;

/** By facing, and then by step. */
export type Walk = Readonly<Record<"left" | "right", readonly Sprite[]>>;

/** A sprite from rows of letters that stand for colours. Any other character is clear. */
export function pixels(
  palette: Readonly<Record<string, string>>,
  top: number,
  rows: readonly string[],
): Sprite {
  return rows.flatMap((row, y) =>
    [...row.matchAll(/(.)\1*/g)]
      .filter(([, letter]) => letter in palette)
      .map(({ 0: run, 1: letter, index }): Box => [index, top + y, run.length, 1, palette[letter]]),
  );
}

export function mirrored(sprite: Sprite): Sprite {
  return sprite.map(([x, y, width, height, colour]) => [TILE - x - width, y, width, height, colour]);
}

export function moved(boxes: readonly Box[], across: number, down: number): Box[] {
  return boxes.map(([x, y, width, height, colour]) => [x + across, y + down, width, height, colour]);
}

/** A whole tile that is lit from the top left. */
export function bevelled(dark: string, face: string, light: string): Box[] {
  return [
    [0, 0, 16, 16, dark],
    [0, 0, 15, 15, light],
    [1, 1, 14, 14, face],
  ];
}

/** The sprite with each colour of `from` changed to the one of the same name in `to`. */
export function recoloured<Name extends string>(
  sprite: Sprite,
  from: Readonly<Record<Name, string>>,
  to: Readonly<Record<Name, string>>,
): Sprite {
  const names = Object.keys(from) as Name[];
  return sprite.map(([x, y, width, height, colour]) => {
    const name = names.find((one) => from[one] === colour);
    return [x, y, width, height, name ? to[name] : colour];
  });
}
